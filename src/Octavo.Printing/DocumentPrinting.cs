using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Output;
using Octavo.Pdf;
using Octavo.Printing;

namespace Octavo;

/// <summary>PDF out, with the bundled fonts and native HarfBuzz. It does not run in a browser.</summary>
public static class DocumentPrinting
{
    /// <summary>Lays the document out and saves it as PDF. A file is replaced only once the new one is whole.</summary>
    /// <exception cref="LayoutException">The settings leave no room for text, or a limit is passed.</exception>
    public static void SavePdf(this Document document, string path, PrintOptions? options = null) =>
        WholeFile.Write(path, stream => document.SavePdf(stream, options));

    /// <summary>Lays the document out and writes it as PDF, a page at a time. The stream is left open.</summary>
    /// <exception cref="LayoutException">The settings leave no room for text, or a limit is passed.</exception>
    public static void SavePdf(this Document document, Stream output, PrintOptions? options = null)
    {
        options ??= new();
        var settings = document.Root.State;
        var language = options.Layout.Text.Language ?? settings.Get(TextDefaults.Key).Language;
        var pages = Lookahead.Of(options.PagesOf(document));
        PdfWriter.Write(pages, output, settings.Get(DocumentInfo.Key), language);
    }

    /// <inheritdoc cref="SavePdf(Document, Stream, PrintOptions?)"/>
    public static Task SavePdfAsync(
        this Document document, Stream output, PrintOptions? options = null, CancellationToken cancellation = default)
    {
        options ??= new();
        return PdfWriter.WriteAsync(document, options.Fonts, output, options.Layout, options.OnWarning, cancellation);
    }
}
