using System.Text;
using System.Text.RegularExpressions;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Templates;

/// <summary>Placeholders where no token can stand: in addresses, descriptions and a file's properties.</summary>
internal static partial class PropertyPlaceholders
{
    /// <summary>Those of this node alone, as the nodes that they would be in text.</summary>
    public static List<Node> Of(Node node)
    {
        var found = new List<Node>();
        Fill(node, placeholder =>
        {
            found.Add(placeholder);
            return "";
        });
        return found;
    }

    public static Node Fill(Node node, Func<Node, string> valueOf) => node switch
    {
        LinkNode link => link with { Url = InAddress(link.Url, valueOf), Title = InText(link.Title, valueOf) },
        ImageNode image => image with
        {
            Source = InAddress(image.Source, valueOf),
            AltText = InText(image.AltText, valueOf)!,
        },
        RootNode when node.State.Get(DocumentInfo.Key) is var info => node.With(
            DocumentInfo.Key,
            info with { Title = InText(info.Title, valueOf), Author = InText(info.Author, valueOf) }),
        _ => node,
    };

    private static string? InText(string? text, Func<Node, string> valueOf) =>
        text is null ? null : Replace(text, (placeholder, _) => valueOf(placeholder));

    // Word and Markdown store an address with its braces and spaces escaped.
    private static string InAddress(string address, Func<Node, string> valueOf) =>
        address.StartsWith("data:", StringComparison.OrdinalIgnoreCase) ? address : Replace(
            EscapedBraces().Replace(address, typed => Uri.UnescapeDataString(typed.Value)),
            (placeholder, start) => start == 0 ? valueOf(placeholder).Trim() : Escaped(valueOf(placeholder)));

    // A value inside an address cannot end the part that it is in. Mail programs want the @ as it is.
    private static string Escaped(string value) => Uri.EscapeDataString(value.Trim()).Replace("%40", "@");

    private static string Replace(string text, Func<Node, int, string> valueAt)
    {
        var (filled, done) = (new StringBuilder(), 0);
        foreach (var (start, end, inLookOf) in Placeholders.Find(text))
        {
            filled.Append(text, done, start - done).Append(valueAt(inLookOf(new TextNode()), start));
            done = end;
        }

        return done == 0 ? text : filled.Append(text, done, text.Length - done).ToString();
    }

    [GeneratedRegex(@"(?:\{|%7[Bb]){2}(?:(?!%7[BbDd])[^{}]){1,2000}(?:\}|%7[Dd]){2}")]
    private static partial Regex EscapedBraces();
}
