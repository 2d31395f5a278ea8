using Octavo.Layout.Pages;
using Octavo.Pdf.Syntax;

namespace Octavo.Pdf;

/// <summary>
/// Writes pages as a PDF with subset fonts and text that can be searched and copied. Each page goes to the stream
/// before the next is asked for, the stream need not seek and is left open, and the same pages give the same bytes.
/// </summary>
public static class PdfWriter
{
    /// <summary>Blocks until the PDF is written. In the browser, where nothing may block, use the async form.</summary>
    public static void Write(IEnumerable<Page> pages, Stream output)
    {
        var file = new PdfFile();
        var tree = new PageTree(file);
        foreach (var page in pages)
        {
            tree.Add(page);
            output.Write(file.Drain().Span);
        }

        tree.FinishAsync().GetAwaiter().GetResult();
        output.Write(file.Drain().Span);
    }

    public static async Task WriteAsync(IEnumerable<Page> pages, Stream output, CancellationToken cancellation = default)
    {
        var file = new PdfFile();
        var tree = new PageTree(file);
        foreach (var page in pages)
        {
            tree.Add(page);
            await output.WriteAsync(file.Drain(), cancellation).ConfigureAwait(false);
        }

        await tree.FinishAsync().ConfigureAwait(false);
        await output.WriteAsync(file.Drain(), cancellation).ConfigureAwait(false);
    }
}
