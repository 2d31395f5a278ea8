using System.Text;
using Octavo.Input;
using Octavo.Printing;

namespace Octavo.Cli.Formats;

/// <summary>A kind of file that the tool can read, write or both. Its name is also its extension.</summary>
internal sealed record Format(
    string Name,
    Func<Stream, LoadOptions, Document>? Read,
    Action<Document, Stream, PrintOptions> Write,
    bool HasPages = false)
{
    public static Format Json { get; } = new("json", Document.Load, (document, output, _) => document.Save(output));

    public static IReadOnlyList<Format> All { get; } =
    [
        Json,
        new("txt", null, (document, output, _) => output.Write(Encoding.UTF8.GetBytes(document.TextContent))),
        new("pdf", null, DocumentPrinting.SavePdf, HasPages: true),
    ];

    public static IEnumerable<Format> Readable => All.Where(format => format.Read is not null);

    /// <summary>The format of a name or an extension, in any case.</summary>
    public static Format? Named(string name) =>
        All.FirstOrDefault(format => name.TrimStart('.').Equals(format.Name, StringComparison.OrdinalIgnoreCase));

    public static string List(IEnumerable<Format> formats) => string.Join(", ", formats.Select(format => format.Name));
}
