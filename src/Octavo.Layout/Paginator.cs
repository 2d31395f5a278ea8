using Octavo.Layout.Blocks;
using Octavo.Layout.Flow;
using Octavo.Layout.Fonts;
using Octavo.Layout.Pages;
using Octavo.Layout.Shaping;

namespace Octavo.Layout;

/// <summary>Lays a document out once, for export. An editor uses <see cref="DocumentLayout"/>.</summary>
public static class Paginator
{
    private const int MostWarningsOfAKind = 20;

    /// <summary>
    /// The pages, at least one. Each is made when it is asked for and is not kept, so memory does not grow with their
    /// number.
    /// </summary>
    /// <param name="document">The document.</param>
    /// <param name="fonts">The fonts.</param>
    /// <param name="options">Settings that win over the document's.</param>
    /// <param name="onWarning">
    /// Hears each distinct warning once, up to twenty of a kind. <see cref="Page.Warnings"/> has them all.
    /// </param>
    /// <exception cref="LayoutException">
    /// At once, when the settings leave no room for text; while enumerating, at <see cref="LayoutOptions.MaxPages"/>.
    /// </exception>
    public static IEnumerable<Page> Paginate(
        this Document document,
        FontLibrary fonts,
        LayoutOptions? options = null,
        Action<LayoutWarning>? onWarning = null)
    {
        options ??= new LayoutOptions();
        return Pages(document, fonts, options.PageMakerFor(document), options.MaxPages, onWarning);
    }

    private static IEnumerable<Page> Pages(
        Document document, FontLibrary fonts, PageMaker maker, int maxPages, Action<LayoutWarning>? onWarning)
    {
        var blocks = new BlockLowering(fonts, new TextShaper());
        var reported = new List<LayoutWarning>();
        Cut? start = null;
        for (var number = 1; number == 1 || start is not null; number++)
        {
            if (number > maxPages)
            {
                throw new LayoutException(FormattableString.Invariant(
                    $"The document has more than {maxPages:N0} pages, the limit set by MaxPages."));
            }

            var body = maker.Fill(blocks, document.Root, start);
            var canvas = maker.Draw(body);
            Release(canvas, blocks);
            foreach (var warning in canvas.Warnings)
            {
                Report(warning, reported, onWarning);
            }

            start = body.Rest;
            yield return maker.Finish(canvas, number);
        }
    }

    private static void Release(Canvas drawn, BlockLowering blocks)
    {
        blocks.ForgetUnvisited();

        // A paragraph may go on for a thousand pages, and must not hold the glyphs of all of them.
        foreach (var (piece, index) in drawn.Origins)
        {
            (piece as ParagraphPiece)?.Lines.Release(index);
        }
    }

    private static void Report(LayoutWarning warning, List<LayoutWarning> reported, Action<LayoutWarning>? onWarning)
    {
        var count = reported.Count(other => other.Kind == warning.Kind);
        if (count > MostWarningsOfAKind || reported.Contains(warning))
        {
            return;
        }

        reported.Add(warning);
        onWarning?.Invoke(count < MostWarningsOfAKind
            ? warning
            : warning with { Message = $"{warning.Message} Further warnings of this kind are left out." });
    }
}
