using Octavo.Layout;

namespace Octavo.Formats;

/// <summary>A kind of file that can be read, written or both, for programs that are told the format by name.</summary>
public sealed class Format
{
    private readonly string[] _names;

    private Format(string mediaType, params string[] names) => (MediaType, _names) = (mediaType, names);

    private delegate Document Reader(Stream input, LoadOptions options, TextOptions? text);

    private delegate void Writer(Document document, Stream output, PrintOptions options, Action<string>? warn);

    /// <summary>Lexical JSON. Reading recognises the forms of Lex4 too.</summary>
    public static Format Json { get; } = new("application/json", "json", "lexical")
    {
        Reads = (input, options, _) => Document.Load(input, options),
        Writes = (document, output, _, _) => document.Save(output),
    };

    /// <summary>Reads any HTML, and writes a whole page.</summary>
    public static Format Html { get; } = new("text/html", "html", "htm", "xhtml")
    {
        Reads = (input, options, _) => Document.LoadHtml(input, options),
        Writes = (document, output, options, warn) =>
            Current(document, options).SaveHtml(output, new() { OnWarning = warn }),
    };

    /// <summary>CommonMark with tables, task lists, strikethrough and footnotes.</summary>
    public static Format Markdown { get; } = new("text/markdown", "md", "markdown")
    {
        Reads = (input, options, _) => Document.LoadMarkdown(input, options),
        Writes = (document, output, options, warn) => Current(document, options).SaveMarkdown(output, warn),
    };

    /// <summary>Reads any usual encoding, and writes UTF-8.</summary>
    public static Format Text { get; } = new("text/plain", "txt", "text")
    {
        Reads = (input, options, text) => Document.LoadText(input, options, text),
        Writes = (document, output, options, warn) => Current(document, options).SaveText(output, warn),
    };

    /// <summary>Plain text whose emphasis, code and links are read as Markdown.</summary>
    internal static Format TextWithMarkdown { get; } = new("text/plain", "txt")
    {
        Reads = (input, options, text) => Document.LoadTextWithMarkdown(input, options, text),
        Writes = Text.Writes,
    };

    /// <summary>Word's files and templates. Macros are neither run nor kept.</summary>
    public static Format Docx { get; } =
        new("application/vnd.openxmlformats-officedocument.wordprocessingml.document", "docx", "dotx", "docm")
        {
            Reads = (input, options, _) => Document.LoadDocx(input, options),
            Writes = (document, output, options, warn) => WriteDocx(document, output, options, warn),
            HasPages = true,
        };

    /// <summary>It can only be written.</summary>
    public static Format Pdf { get; } = new("application/pdf", "pdf")
    {
        Writes = (document, output, options, warn) => document.SavePdf(
            output, warn is null ? options : options with { OnWarning = warning => warn(warning.Message) }),
        HasPages = true,
    };

    /// <summary>Lex4's AST.</summary>
    public static Format Lex4 { get; } = new("application/json", "lex4")
    {
        Reads = Json.Reads,
        Writes = (document, output, _, warn) => document.SaveLex4(output, warn),
    };

    /// <summary>The formats that <see cref="Named"/> knows.</summary>
    public static IReadOnlyList<Format> All { get; } = [Json, Html, Markdown, Text, Docx, Pdf, Lex4];

    internal static IEnumerable<Format> Readable => All.Where(format => format.CanRead);

    /// <summary>The short name in lower case, such as <c>md</c>.</summary>
    public string Name => _names[0];

    /// <summary>With its dot.</summary>
    public string Extension => $".{(this == Lex4 ? Json : this).Name}";

    /// <summary>For a Content-Type header, without parameters.</summary>
    public string MediaType { get; }

    /// <summary>False for a format that is only written.</summary>
    public bool CanRead => Reads is not null;

    /// <summary>Whether page settings make a difference to what is written.</summary>
    internal bool HasPages { get; private init; }

    private Reader? Reads { get; init; }

    private Writer Writes { get; init; } = null!;

    /// <summary>The format of a name, an extension or a media type, in any case.</summary>
    public static Format? Named(string name) => All.FirstOrDefault(format =>
        format._names.Append(format.MediaType).Contains(name.TrimStart('.'), StringComparer.OrdinalIgnoreCase));

    /// <summary>Reads a document. The code page of text that is not Unicode is guessed, with a warning.</summary>
    /// <exception cref="DocumentFormatException">The input is not such a file, or is over a limit.</exception>
    public Document Read(Stream input, LoadOptions? options = null, TextOptions? text = null)
    {
        var read = Reads ?? throw new DocumentFormatException($"{Name} can be written but not read");
        return read(input, CodePages.Guessing(options ?? new()), text);
    }

    /// <summary>Writes a document, and leaves the stream open.</summary>
    /// <param name="document">The document.</param>
    /// <param name="output">Is left open.</param>
    /// <param name="options">Page settings, fonts and images, for a format that has pages.</param>
    /// <param name="onWarning">Hears what the file leaves out.</param>
    public void Write(
        Document document,
        Stream output,
        PrintOptions? options = null,
        Action<string>? onWarning = null) => Writes(document, output, options ?? new(), onWarning);

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal static void WriteDocx(
        Document document, Stream output, PrintOptions options, Action<string>? warn, bool countsBySection = false) =>
        StoredSettings.Apply(options.Layout, document).SaveDocx(output, new()
        {
            Images = options.Layout.Images,
            MaxImagePixels = options.Layout.MaxImagePixels,
            OnWarning = warn,
            PageNumbers = whole => whole.FindPageNumbers(options.Fonts, options.Layout),
            CountsBySection = countsBySection,
        });

    /// <summary>A format without pages shows a reference to one as it is in print.</summary>
    private static Document Current(Document document, PrintOptions options) =>
        document.UpdateFields(whole => whole.FindPageNumbers(options.Fonts, options.Layout));
}
