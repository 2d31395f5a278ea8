using Octavo.Pdf;

namespace Octavo.Blazor;

/// <summary>A kind of file that the editor can open, download or both.</summary>
/// <param name="Name">What the writer sees, such as <c>PDF</c>.</param>
/// <param name="Extension">With its dot.</param>
/// <param name="MediaType">The type of a download.</param>
public sealed record FileFormat(string Name, string Extension, string MediaType)
{
    /// <summary>A format whose reader and writer wait for nothing.</summary>
    public FileFormat(
        string name,
        string extension,
        string mediaType,
        Func<Stream, LoadOptions, Document> read,
        Action<FileExport, Stream> write)
        : this(name, extension, mediaType)
    {
        Read = (input, options) => Task.FromResult(read(input, options));
        Write = (export, output) =>
        {
            write(export, output);
            return Task.CompletedTask;
        };
    }

    /// <summary>Lexical JSON, the stored format.</summary>
    public static FileFormat Json { get; } = new(
        "JSON",
        ".json",
        "application/json",
        Document.Load,
        (export, output) => export.WithEmbeddedImages().Save(output));

    /// <summary>Printing needs this format.</summary>
    public static FileFormat Pdf { get; } = new("PDF", ".pdf", "application/pdf")
    {
        Write = (export, output) => PdfWriter.WriteAsync(
            export.Document, export.Fonts, output, export.Layout, warning => export.Warn(warning.Message)),
    };

    /// <summary>Opens any HTML, and downloads a whole page.</summary>
    public static FileFormat Html { get; } = new(
        "HTML",
        ".html",
        "text/html",
        (input, options) => Document.LoadHtml(input, options),
        (export, output) => export.Current().WithEmbeddedImages().SaveHtml(output, new() { OnWarning = export.Warn }));

    /// <summary>Opens any usual encoding, and downloads UTF-8.</summary>
    public static FileFormat Text { get; } = new(
        "Text",
        ".txt",
        "text/plain",
        (input, options) => Document.LoadText(input, options),
        (export, output) => export.Current().Document.SaveText(output, export.Warn));

    /// <summary>What an editor offers unless it is told otherwise.</summary>
    public static IReadOnlyList<FileFormat> Standard { get; } = [Pdf, Html, Text, Json];

    /// <summary>
    /// Reads a file that is already in memory. It throws <see cref="DocumentFormatException"/> to refuse one.
    /// </summary>
    public Func<Stream, LoadOptions, Task<Document>>? Read { get; init; }

    /// <summary>Writes to a stream in memory.</summary>
    public Func<FileExport, Stream, Task>? Write { get; init; }
}
