using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Pdf.Syntax;

namespace Octavo.Pdf;

/// <summary>
/// Writes tagged PDF with subset fonts and text that can be searched and copied. Each page goes to the stream before
/// the next is made, the stream need not seek and is left open, and the same pages give the same bytes.
/// </summary>
public static class PdfWriter
{
    /// <summary>Writes finished pages. It blocks, so it is not for the browser.</summary>
    /// <param name="pages">The pages.</param>
    /// <param name="output">The stream.</param>
    /// <param name="info">The title and author.</param>
    /// <param name="language">The language of the text, as a BCP 47 tag.</param>
    /// <exception cref="InvalidDataException">An image's pixels are damaged.</exception>
    internal static void Write(
        IEnumerable<Page> pages, Stream output, DocumentInfo? info = null, string? language = null)
    {
        var file = new PdfFile();
        var tree = new PageTree(file);
        foreach (var page in pages)
        {
            tree.Add(page);
            output.Write(file.Drain().Span);
        }

        tree.FinishAsync(info ?? new(), language).GetAwaiter().GetResult();
        output.Write(file.Drain().Span);
    }

    /// <summary>Lays a document out and writes it, waiting for any face that the library has yet to fetch.</summary>
    /// <exception cref="LayoutException">The settings leave no room for text, or a limit is passed.</exception>
    public static async Task WriteAsync(
        Document document,
        FontLibrary fonts,
        Stream output,
        LayoutOptions? options = null,
        Action<LayoutWarning>? onWarning = null,
        CancellationToken cancellation = default)
    {
        var file = new PdfFile();
        var tree = new PageTree(file);
        var reported = new HashSet<LayoutWarning>();
        bool usedStandIn;
        do
        {
            // A page with a stand-in face is dropped. Those before it had none, so they come out the same next time.
            usedStandIn = false;
            foreach (var page in document.Paginate(fonts, options, Report))
            {
                cancellation.ThrowIfCancellationRequested();
                if (fonts.HasPending)
                {
                    usedStandIn = true;
                    break;
                }

                if (page.Number > tree.Count)
                {
                    tree.Add(page);
                    await output.WriteAsync(file.Drain(), cancellation).ConfigureAwait(false);
                }
            }

            await (usedStandIn ? fonts.LoadPendingAsync() : Task.CompletedTask).ConfigureAwait(false);
        }
        while (usedStandIn);

        var language = options?.Text.Language ?? document.Root.State.Get(TextDefaults.Key).Language;
        await tree.FinishAsync(document.Root.State.Get(DocumentInfo.Key), language).ConfigureAwait(false);
        await output.WriteAsync(file.Drain(), cancellation).ConfigureAwait(false);

        void Report(LayoutWarning warning)
        {
            if (!fonts.HasPending && reported.Add(warning))
            {
                onWarning?.Invoke(warning);
            }
        }
    }
}
