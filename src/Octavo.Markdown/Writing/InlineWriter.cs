using System.Net;
using System.Text;
using Octavo.Formatting;
using Octavo.Nodes;
using Octavo.Output;
using Octavo.Templates;

namespace Octavo.Markdown.Writing;

/// <summary>
/// Writes the text of blocks. Lines are divided by <c>\n</c>, which the caller turns into hard breaks.
/// </summary>
internal sealed class InlineWriter(Action<string> warn)
{
    // Markdown has marks for the first three. HTML serves for the rest, and wherever a mark would not be read as one.
    private static readonly (TextFormat Format, string? Mark, string Tag)[] Spans =
    [
        (TextFormat.Italic, "*", "em"), (TextFormat.Bold, "**", "strong"), (TextFormat.Strikethrough, "~~", "s"),
        (TextFormat.Underline, null, "u"), (TextFormat.Highlight, null, "mark"), (TextFormat.Subscript, null, "sub"),
        (TextFormat.Superscript, null, "sup"),
    ];

    private bool _isOneLine;
    private HashSet<NodeKey>? _touching;

    /// <summary>In the order of their marks.</summary>
    public List<Footnote> Notes { get; } = [];

    /// <summary>The names that links lead to. A block with such a bookmark ends in an anchor.</summary>
    public HashSet<string> Linked { get; } = new(Bookmarks.Comparer);

    public string Write(ElementNode block, bool isOneLine = false)
    {
        _isOneLine = isOneLine;
        _touching = DollarWriter.TouchingWordsIn(block);
        var anchors = Linked.Count == 0 ? [] : Bookmarks.NamesIn(block).Where(Linked.Remove);
        return Write([.. block.Children.SelectMany(Flatten)], TextFormat.None)
            + string.Concat(anchors.Select(name => $"<a id=\"{WebUtility.HtmlEncode(name)}\"></a>"));
    }

    private static TextFormat FormatOf(Node node) => node switch
    {
        TextNode text => text.State.Get(Footnote.Key) is null ? text.Format : TextFormat.None,
        ElementNode link => link.Children.Aggregate(~TextFormat.None, (shared, child) => shared & FormatOf(child)),
        _ => TextFormat.None,
    };

    /// <summary>
    /// Whether a mark between two characters can open or close emphasis around <paramref name="inner"/>.
    /// </summary>
    private static bool Flanks(char? inner, char? outer, char mark) => inner is { } edge
        && !char.IsWhiteSpace(edge)
        && outer != mark
        && (IsWordPart(edge) || outer is not { } beside || char.IsWhiteSpace(beside) || char.IsPunctuation(beside));

    private static bool IsWordPart(char? character) => character is { } known && char.IsLetterOrDigit(known);

    private IEnumerable<Node> Flatten(Node node)
    {
        var isLink = node is LinkNode and not AutoLinkNode { IsUnlinked: true };
        if (node is LinkNode link && isLink && !SafeLinks.IsSafe(link.Url))
        {
            warn(SafeLinks.Refusal(link.Url));
            isLink = false;
        }

        return node is not ElementNode element ? [node]
            : isLink ? [element with { Children = [.. element.Children.SelectMany(Flatten)] }]
            : element.Children.SelectMany(Flatten);
    }

    private string Write(ReadOnlySpan<Node> nodes, TextFormat open)
    {
        var pieces = new List<(string Text, int Span)>();
        while (!nodes.IsEmpty)
        {
            // The format that reaches furthest goes outermost, so that marks nest and are few.
            var (span, length) = (-1, 0);
            for (var index = 0; index < Spans.Length; index++)
            {
                var reach = 0;
                while (reach < nodes.Length && (FormatOf(nodes[reach]) & ~open).HasFlag(Spans[index].Format))
                {
                    reach++;
                }

                (span, length) = reach > length ? (index, reach) : (span, length);
            }

            if (span < 0)
            {
                length = TakeLeaf(nodes, open, out var text);
                pieces.Add((text, span));
            }
            else
            {
                pieces.Add((Write(nodes[..length], open | Spans[span].Format), span));
            }

            nodes = nodes[length..];
        }

        return Join(pieces, isInsideMarks: open != TextFormat.None);
    }

    private static string Join(List<(string Text, int Span)> pieces, bool isInsideMarks)
    {
        var markdown = new StringBuilder();
        foreach (var (index, (text, span)) in pieces.Index())
        {
            if (span < 0)
            {
                markdown.Append(text);
                continue;
            }

            // Spaces at either end go outside the marks, where they look the same.
            var (_, mark, tag) = Spans[span];
            var inner = mark is null ? text : text.Trim(' ');
            markdown.Append(mark is null ? "" : text[..^text.TrimStart(' ').Length]);
            var trailing = mark is null || inner.Length == 0 ? "" : text[text.TrimEnd(' ').Length..];
            char? before = markdown.Length > 0 ? markdown[^1] : null;
            char? after = trailing.Length > 0 ? ' ' : index + 1 == pieces.Count ? null
                : pieces[index + 1] is ([var first, ..], var next) && (next < 0 || first == ' ') ? first : mark?[0];

            // Marks that touch those around them are read rightly only when both ends do, as in ***this***.
            var touchesOneEnd = isInsideMarks && before is null != after is null;
            var isMarked = mark is not null && inner.Length > 0 && !touchesOneEnd
                && Flanks(inner[0], before, mark[0]) && Flanks(inner[^1], after, mark[0])
                && !(isInsideMarks && IsWordPart(before) != IsWordPart(after));
            markdown.Append(inner.Length == 0 ? "" : isMarked ? $"{mark}{inner}{mark}" : $"<{tag}>{inner}</{tag}>")
                .Append(trailing);
        }

        return markdown.ToString();
    }

    /// <summary>
    /// Writes the first node, with any that follow it and would run into it, and returns their number.
    /// </summary>
    private int TakeLeaf(ReadOnlySpan<Node> nodes, TextFormat open, out string markdown)
    {
        const TextFormat Written = (TextFormat)0xFF;
        var count = 1;
        switch (nodes[0])
        {
            case TextNode mark when mark.State.Get(Footnote.Key) is { } note:
                Notes.Add(note);
                markdown = FormattableString.Invariant($"[^{Notes.Count}]");
                break;
            case TextNode first:
                var text = new StringBuilder(Placeholders.SourceOf(first));
                for (; count < nodes.Length && nodes[count] is TextNode next && next.State.Get(Footnote.Key) is null
                    && (next.Format & Written) == (first.Format & Written); count++)
                {
                    text.Append(Placeholders.SourceOf(next));
                }

                var lines = Input.TextLines.Lines(text.ToString());
                Func<string, string> escape = first.Format.HasFlag(TextFormat.Code) ? Escaping.Code
                    : _touching is null ? Escaping.Text
                    : Escaping.BesideEquations;
                markdown = string.Join('\n', lines.Select(escape));
                break;
            case EquationNode equation:
                markdown = DollarWriter.Write(equation, _touching?.Contains(equation.Key) ?? true, _isOneLine);
                break;
            case LinkNode link when link.Url.AsSpan().ContainsAny("\"<>`\\"):
                markdown = $"<a href=\"{WebUtility.HtmlEncode(link.Url)}\">{Write([.. link.Children], open)}</a>";
                break;
            case LinkNode link:
                markdown = $"[{Write([.. link.Children], open)}]({Escaping.Destination(link.Url, link.Title)})";
                break;
            case ImageNode image when Shape.Of(image) is { } shape:
                markdown = ShapeText.LinesOf(image) is [_, ..] words
                    ? Write([.. words, .. Captions.LinesOf(image)], open)
                    : Write([ShapeDrawing.AsPicture(image, shape)], open);
                break;
            case ImageNode image:
                var source = SafeLinks.IsSafeImage(image.Source)
                    ? Html.Writing.PictureWriter.SourceForBrowsers(image.Source, warn)
                    : "";
                markdown = $"![{Escaping.Text(image.AltText)}]({Escaping.Destination(source, null)})"
                    + Write([.. ShapeText.LinesOf(image), .. Captions.LinesOf(image)], open);
                break;
            default:
                markdown = nodes[0] is LineBreakNode ? "\n" : Escaping.Text(nodes[0].TextContent);
                break;
        }

        return count;
    }
}
