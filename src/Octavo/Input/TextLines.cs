using Octavo.Nodes;

namespace Octavo.Input;

/// <summary>Turns plain text into nodes and back, a line for each block.</summary>
internal static class TextLines
{
    private static readonly string[] LineEnds = ["\r\n", "\n", "\r"];

    public static string[] Lines(string text) => text.Split(LineEnds, StringSplitOptions.None);

    /// <summary>The number of line ends, in a text that keeps to one kind.</summary>
    public static int CountIn(ReadOnlySpan<char> text) => Math.Max(text.Count('\n'), text.Count('\r'));

    /// <summary>The cells of a row are divided by tabs, as spreadsheets expect.</summary>
    public static string Of(Node node) => node switch
    {
        ElementNode { IsTextBlock: false, IsInline: false } container =>
            string.Join(container is TableRowNode ? '\t' : '\n', container.Children.Select(Of)),
        DecoratorNode => node.TextContent.Trim('\n'),
        _ => node.TextContent,
    };

    public static IEnumerable<Node> Paragraphs(string text) =>
        Lines(text).Select(line => new ParagraphNode([.. Inlines(line, new TextNode())]));

    /// <summary>Text, tabs and line breaks, in the format and style of <paramref name="look"/>.</summary>
    public static List<Node> Inlines(string text, TextNode look)
    {
        var nodes = new List<Node>();
        foreach (var (lineIndex, line) in Lines(text).Index())
        {
            if (lineIndex > 0)
            {
                nodes.Add(new LineBreakNode());
            }

            foreach (var (partIndex, part) in line.Split('\t').Index())
            {
                if (partIndex > 0)
                {
                    nodes.Add(new TabNode { Format = look.Format, Style = look.Style });
                }

                if (part.Length > 0)
                {
                    nodes.Add(look with { Text = part });
                }
            }
        }

        return nodes;
    }
}
