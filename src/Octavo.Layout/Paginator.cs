using System.Runtime.CompilerServices;
using Octavo.Layout.Blocks;
using Octavo.Layout.Flow;
using Octavo.Layout.Pages;
using Octavo.Layout.Sections;
using Octavo.Layout.Shaping;
using Octavo.Nodes;

namespace Octavo.Layout;

/// <summary>Lays a document out once, for export. An editor uses <see cref="DocumentLayout"/>.</summary>
public static class Paginator
{
    private const int MostWarningsOfAKind = 20;

    /// <summary>
    /// The pages, at least one. Each is made when it is asked for and is not kept, so memory does not grow with their
    /// number. A document that shows its page count or its contents is laid out once more beforehand.
    /// </summary>
    /// <param name="document">The document.</param>
    /// <param name="fonts">The fonts.</param>
    /// <param name="options">Settings that win over the document's.</param>
    /// <param name="onWarning">
    /// Hears each distinct warning once, up to twenty of a kind, and after the last page one for all the characters
    /// that no font has. <see cref="Page.Warnings"/> has them all.
    /// </param>
    /// <exception cref="LayoutException">
    /// At once, when the settings leave no room for text; while enumerating, at <see cref="LayoutOptions.MaxPages"/>
    /// or an image over <see cref="LayoutOptions.MaxImagePixels"/>.
    /// </exception>
    public static IEnumerable<Page> Paginate(
        this Document document,
        FontLibrary fonts,
        LayoutOptions? options = null,
        Action<LayoutWarning>? onWarning = null)
    {
        options ??= new LayoutOptions();
        var maker = options.PageMakerFor(document, fonts, new TextShaper(), isExport: true);
        return Steps(maker, options.MaxPages, onWarning).OfType<Page>();
    }

    /// <summary>
    /// The pages of <see cref="Paginate"/> as a stream, which gives way to other work and heeds cancellation after
    /// each page that it lays out.
    /// </summary>
    /// <param name="document">The document.</param>
    /// <param name="fonts">The fonts.</param>
    /// <param name="options">Settings that win over the document's.</param>
    /// <param name="pageCap">The stream ends, with no error, after this many pages.</param>
    /// <param name="onWarning">Hears each distinct warning once, up to twenty of a kind.</param>
    /// <param name="cancellation">Ends the stream with an <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="LayoutException">As for <see cref="Paginate"/>.</exception>
    public static IAsyncEnumerable<Page> PaginateAsync(
        this Document document,
        FontLibrary fonts,
        LayoutOptions? options = null,
        int pageCap = int.MaxValue,
        Action<LayoutWarning>? onWarning = null,
        CancellationToken cancellation = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(pageCap);
        options ??= new LayoutOptions();
        var maker = options.PageMakerFor(document, fonts, new TextShaper(), isExport: true);
        return Stream(Steps(maker, options.MaxPages, onWarning), pageCap, cancellation);
    }

    /// <summary>
    /// The number that the page shows on which each heading, caption and bookmarked block starts, by the block's key.
    /// A Word file takes these for its contents and its references to pages.
    /// </summary>
    /// <exception cref="LayoutException">As for <see cref="Paginate"/>.</exception>
    public static IReadOnlyDictionary<NodeKey, string> FindPageNumbers(
        this Document document, FontLibrary fonts, LayoutOptions? options = null)
    {
        var labels = new Dictionary<NodeKey, string>();
        foreach (var page in document.Paginate(fonts, options))
        {
            var blocks = page.Blocks.Concat(page.Objects.SelectMany(each => each.Lines).Select(line => line.Block!));
            foreach (var block in blocks.Where(block => Formatting.Milestone.Of(block.Node) is not null))
            {
                labels.TryAdd(block.Node.Key, page.Label);
            }
        }

        return labels;
    }

    private static async IAsyncEnumerable<Page> Stream(
        IEnumerable<Page?> steps, int pageCap, [EnumeratorCancellation] CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        foreach (var page in steps)
        {
            if (page is not null)
            {
                yield return page;
                if (page.Number == pageCap)
                {
                    yield break;
                }
            }

            await Task.Yield();
            cancellation.ThrowIfCancellationRequested();
        }
    }

    /// <summary>The pages, after a null for each that had to be laid out beforehand to count them.</summary>
    private static IEnumerable<Page?> Steps(PageMaker maker, int maxPages, Action<LayoutWarning>? onWarning)
    {
        var tables = maker.Landmarks[Formatting.Contents.Key].Count;
        var listed = tables > 1 ? maker.Facts.Tally.All.Count(block => block.Level is not null) : 0;
        if (Formatting.Contents.RefusalOf(tables, listed) is { } cause)
        {
            throw new LayoutException(cause);
        }

        var labels = new Dictionary<NodeKey, string>();
        var sectionPages = new int[maker.Sections.Count];
        var (shown, count) = (1, 1);
        for (var (pass, isSettled) = (0, !maker.LooksAhead); !isSettled; pass++)
        {
            labels.Clear();
            Array.Clear(sectionPages);
            count = 0;
            var places = maker.Places.Version;
            foreach (var (filled, folio) in Fill(maker, shown, maxPages))
            {
                count = Math.Max(count, Math.Max(folio.Place, folio.Number));
                sectionPages[folio.Section] += folio.IsBlank ? 0 : 1;
                if (maker.ShowsPlaces)
                {
                    maker.Places.Note(filled, maker.Sections.LabelOf(folio));
                }

                foreach (var heading in tables > 0 ? filled.Places : [])
                {
                    labels.TryAdd(heading, maker.Sections.LabelOf(folio));
                }

                yield return null;
            }

            var hasMoved = (count != shown && maker.FlowShowsCount) || places != maker.Places.Version;
            isSettled = !hasMoved || pass == PageMaker.MostRecounts;
            shown = isSettled ? shown : count;
        }

        var reported = new List<LayoutWarning>();
        LineCount lines = default;
        var missing = new MissingCharacters();
        try
        {
            foreach (var (filled, folio) in Fill(maker, shown, maxPages))
            {
                var trim = maker.TrimOf(filled, folio, () => count, section => sectionPages[section], lines);
                if (maker.Sections.HaveLineNumbers)
                {
                    lines = maker.LineCounter.After(filled, lines, maker.Sections);
                }

                var canvas = maker.Draw(filled, folio, trim, heading => labels.GetValueOrDefault(heading, ""));
                Release(canvas);
                foreach (var warning in canvas.Warnings)
                {
                    missing.Add(warning);
                    if (warning.Kind != LayoutWarningKind.MissingCharacter)
                    {
                        Report(warning, reported, onWarning);
                    }
                }

                yield return maker.Finish(canvas, folio);
            }
        }
        finally
        {
            // One warning speaks for all pages, or for as many as the caller took.
            if (missing.Warning is { } warning)
            {
                onWarning?.Invoke(warning);
            }
        }
    }

    private static IEnumerable<(FilledPage Filled, Folio Folio)> Fill(PageMaker maker, int count, int maxPages)
    {
        Folio folio = default;
        for (var start = PageStart.First; start is not null;)
        {
            if (folio.Place >= maxPages)
            {
                throw new LayoutException(FormattableString.Invariant(
                    $"The document has more than {maxPages:N0} pages, the limit set by MaxPages."));
            }

            folio = maker.Sections.After(folio, maker.Sections.IndexAt(maker.Document, start.Body));
            var filled = maker.Fill(start, folio, count);
            maker.Blocks.ForgetUnvisited();
            start = filled.Next;
            yield return (filled, folio);
        }
    }

    private static void Release(Canvas drawn)
    {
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
