using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;

namespace Octavo.Testing;

/// <summary>A small file that is over a limit, for the library, the tool and the API to refuse alike.</summary>
/// <param name="Name">Its extension tells its format.</param>
/// <param name="Limit">The option or fixed limit that the refusal names.</param>
/// <param name="Bytes">The file.</param>
internal sealed record OverLimit(string Name, string Limit, byte[] Bytes)
{
    private const int Endless = 20_000;

    private const string WideCell = """
        {"type":"table","children":[{"type":"tablerow","children":[{"type":"tablecell","colSpan":1000000}]}]}
        """;

    private OverLimit(string name, string limit, string text)
        : this(name, limit, Encoding.UTF8.GetBytes(text))
    {
    }

    public static IReadOnlyList<OverLimit> Files => field ??=
    [
        new("quotes.json", "MaxDepth", Lexical(Quotes(Endless))),
        new("arrays.lex4", "MaxDepth", $$"""{"version":"1.0.0","pages":{{Nested("[", "", "]", Endless)}}}"""),
        new("lists.html", "MaxDepth", Times("<li><dd>", Endless)),
        new("lists.md", "fixed limit of 128 levels", Times("- ", Endless) + "a"),
        new("tables.docx", "MaxDepth", Word(Nested("<tbl><tr><tc>", "", "</tc></tr></tbl>", Endless))),
        new("declared.docx", "MaxUnzippedBytes", Declaring(2_000_000_000, Word("<p/>"))),
        new("bomb.docx", "MaxUnzipRatio", Word(Times("<p/>", 1024), times: 17 * 1024)),
        new("span.html", "MaxTableCells", "<table><tr><td colspan=1000000>a</table>"),
        new("span.json", "MaxTableCells", Lexical(WideCell)),
        new("span.docx", "MaxTableCells", Word("<tbl><tr><tc><tcPr><gridSpan val='1000000'/></tcPr></tc></tr></tbl>")),
        new("grid.md", "MaxTableCells", $"{Times("|a", 2000)}\n{Times("|-", 2000)}\n{Times("|a\n", 2000)}"),
        new("paragraphs.docx", "MaxParagraphs", Word(Times("<p/>", 1000), times: 2000)),
        new("runs.docx", "MaxParagraphs", Word(Times("<r/>", 1000), times: 5000)),
        new("lines.txt", "MaxParagraphs", Times("a\n", 300_000)),
        new("ragged.md", "MaxParagraphs", $"{Times("|a", 990)}\n{Times("|-", 990)}\n{Times("|a\n", 990)}"),
        new("ragged.html", "MaxParagraphs", $"<table><tr>{Times("<td>a", 990)}{Times("<tr><td>a", 990)}"),
        new("spans.html", "MaxParagraphs", $"<table><tr>{Times("<td rowspan=0>", 990)}{Times("<tr>", 990)}"),
        new("header.json", "MaxTableCells", $$"""{"root":{{{State("header", "default", WideCell)}}} }"""),
        new("note.json", "MaxDepth", Lexical(
            $$"""{"type":"text","text":"*",{{State("footnote", "content", Quotes(260))}}}""")),
        new("caption.json", "MaxTableCells", Lexical(
            $$"""{"type":"image","showCaption":true,"caption":{"editorState":{{Lexical(WideCell)}}} }""")),
    ];

    public string Format => Path.GetExtension(Name)[1..];

    public static string Times(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    public static string Nested(string start, string inside, string end, int levels) =>
        Times(start, levels) + inside + Times(end, levels);

    public static string Lexical(string blocks) => $$$"""{"root":{"children":[{{{blocks}}}]}}""";

    public static byte[] Word(string body, int times = 1)
    {
        using var file = new MemoryStream();
        using (var zip = new ZipArchive(file, ZipArchiveMode.Create))
        {
            using var part = zip.CreateEntry("word/document.xml").Open();
            var bytes = Encoding.UTF8.GetBytes(body);
            part.Write("<document><body>"u8);
            for (var count = 0; count < times; count++)
            {
                part.Write(bytes);
            }

            part.Write("</body></document>"u8);
        }

        return file.ToArray();
    }

    /// <summary>The archive, with another unpacked size for its entry in its directory.</summary>
    public static byte[] Declaring(int size, byte[] zip)
    {
        BinaryPrimitives.WriteInt32LittleEndian(zip.AsSpan(zip.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24), size);
        return zip;
    }

    /// <summary>A PNG that says it is 60,000 pixels square.</summary>
    public static byte[] HugePicture()
    {
        byte[] png = [.. SamplePicture.Png];
        BinaryPrimitives.WriteInt32BigEndian(png.AsSpan(16), 60_000);
        BinaryPrimitives.WriteInt32BigEndian(png.AsSpan(20), 60_000);
        return png;
    }

    public static string WithHugePicture() =>
        Lexical($$"""{"type":"image","src":"data:image/png;base64,{{Convert.ToBase64String(HugePicture())}}"}""");

    public static string WithPageBreaks(int count) =>
        Lexical(string.Join(',', Enumerable.Repeat("""{"type":"page-break"}""", count)));

    /// <summary>The field of a node that holds a story.</summary>
    public static string State(string key, string field, string blocks) =>
        $$""" "$":{"octavo":{"{{key}}":{"{{field}}":{{Lexical(blocks)}}} } }""";

    public static string Quotes(int levels) => Nested("""{"type":"quote","children":[""", "", "]}", levels);
}
