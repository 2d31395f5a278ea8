using System.Text;
using Octavo.Conversion;
using Octavo.Formatting;
using Octavo.Input;
using Octavo.Nodes;
using Octavo.Output;

namespace Octavo;

/// <summary>Plain text in and out.</summary>
public static class TextFiles
{
    extension(Document document)
    {
        /// <summary>
        /// Reads a text file. An empty line ends a paragraph, and in a file without any, so does each line end. A form
        /// feed is a page break. Placeholders become variables and fields.
        /// </summary>
        /// <exception cref="DocumentFormatException">The file is not text, or is over a limit.</exception>
        public static Document LoadText(Stream stream, LoadOptions? options = null, TextOptions? text = null) =>
            Load(stream, options, text, paragraph => [.. TextLines.Inlines(paragraph, new TextNode())]);

        /// <inheritdoc cref="LoadText(Stream, LoadOptions?, TextOptions?)"/>
        public static Document LoadText(string path, LoadOptions? options = null, TextOptions? text = null)
        {
            using var stream = File.OpenRead(path);
            return Document.LoadText(stream, options, text);
        }

        /// <summary>Writes the text with its numbers as UTF-8, and names what that leaves out.</summary>
        public void SaveText(Stream stream, Action<string>? onWarning = null)
        {
            Losses.Report(document, "plain text", Features.None, onWarning);
            var shown = ShownText.WithMarkersAsText(document, onWarning, isPlainText: true);
            stream.Write(Encoding.UTF8.GetBytes(ShapeText.InLine(shown).TextContent));
        }

        /// <summary>Writes the same to a file. An existing one is replaced only once the new one is whole.</summary>
        public void SaveText(string path, Action<string>? onWarning = null) =>
            WholeFile.Write(path, stream => document.SaveText(stream, onWarning));
    }

    internal static Document Load(Stream stream, LoadOptions? options, TextOptions? text, Func<string, Node[]> inlines)
    {
        options ??= new LoadOptions();
        var content = TextInput.ReadText(stream, options);
        options.ForFileOf(content.Length).CheckParagraphs(TextLines.CountIn(content));
        content = content.ReplaceLineEnds();
        var joins = text?.JoinLines == true;
        var separator = joins || content.Contains("\n\n", StringComparison.Ordinal) ? "\n\n" : "\n";
        var blocks = new List<Node>();
        foreach (var page in content.Split('\f'))
        {
            blocks.AddRange(blocks.Count > 0 ? [new PageBreakNode()] : []);
            var paragraphs = joins ? Unwrapped(page) : page.Trim('\n').Split(separator);
            blocks.AddRange(paragraphs.Select(paragraph => new ParagraphNode(inlines(paragraph.Trim('\n')))));
        }

        return Imports.DocumentOf(new RootNode([.. blocks]), options);
    }

    private static string ReplaceLineEnds(this string text) =>
        string.Join('\n', TextLines.Lines(text).Select(line => line.AsSpan().Trim(" \t").IsEmpty ? "" : line));

    private static IEnumerable<string> Unwrapped(string text) => text
        .Split("\n\n", StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
        .Select(paragraph => string.Join(' ', paragraph.Split('\n', StringSplitOptions.TrimEntries)));
}
