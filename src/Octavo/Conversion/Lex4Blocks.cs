using System.Text.Json.Nodes;
using Octavo.Formatting;
using Octavo.Json;
using Octavo.Nodes;
using Octavo.Templates;

namespace Octavo.Conversion;

/// <summary>Writes nodes as those of Lex4's AST. What it has no node for gives its text.</summary>
internal static class Lex4Blocks
{
    public static JsonArray Of(IEnumerable<Node> blocks) => [.. blocks.SelectMany(Block)];

    private static IEnumerable<JsonNode> Block(Node node) => node switch
    {
        ListNode list => [List(list)],
        ElementNode { IsTextBlock: true } block => [TextBlock(block)],
        ElementNode container => container.Children.SelectMany(Block),
        _ => string.IsNullOrWhiteSpace(node.TextContent) ? [] : [TextBlock(new ParagraphNode(node.TextContent))],
    };

    private static JsonObject TextBlock(ElementNode block)
    {
        var firstLine = block.State.Get(BlockFormat.Key).FirstLineIndent?.Pixels ?? 0;
        var indent = block.Indent + (int)Math.Round(firstLine / Lex4Nodes.PixelsPerIndent);
        var alignment = block is QuoteNode ? null : block.Alignment switch
        {
            Alignment.None => null,
            Alignment.Start => "left",
            Alignment.End => "right",
            var other => StoredParts.Name(other),
        };
        return StoredFields.Write(
            ("type", block is HeadingNode ? "heading" : block is QuoteNode ? "blockquote" : "paragraph"),
            ("level", (block as HeadingNode)?.Level),
            ("alignment", alignment),
            ("indent", indent > 0 && block is not (HeadingNode or QuoteNode) ? indent : null),
            ("children", Inlines(block)));
    }

    private static JsonObject List(ListNode list) => new()
    {
        ["type"] = "list",
        ["listType"] = list.ListType != ListType.Number ? "unordered"
            : list.Numbering is ListNumbering.LowerLetters or ListNumbering.UpperLetters ? "ordered-alpha"
            : "ordered",
        ["items"] = new JsonArray([.. list.Children.OfType<ElementNode>().Select(item => StoredFields.Write(
            ("type", "list-item"),
            ("children", item.Children is [ListNode] ? new JsonArray() : Inlines(item)),
            ("nestedList", item.Children is [ListNode nested] ? List(nested) : null)))]),
    };

    private static JsonArray Inlines(ElementNode parent) => [.. parent.Children.SelectMany(Inline)];

    private static IEnumerable<JsonNode> Inline(Node node) => node switch
    {
        LineBreakNode => [StoredFields.Write(("type", "linebreak"))],
        TextNode text when text.State.Get(Variable.Key) is { } variable =>
            [StoredFields.Write(("type", "variable"), ("key", variable.Name), ("marks", Marks(text)))],
        TextNode text => [StoredFields.Write(("type", "text"), ("text", text.Text), ("marks", Marks(text)))],
        ElementNode segment when segment.State.Get(OptionalSegment.Key) =>
            [StoredFields.Write(("type", "optional-segment"), ("children", Inlines(segment)))],
        ElementNode element =>
            element.Children.Concat(element.IsInline ? [] : [new LineBreakNode()]).SelectMany(Inline),
        ImageNode image when ShapeText.LinesOf(image) is [_, ..] lines => lines.SelectMany(Inline),
        _ => ((node as ImageNode)?.AltText ?? node.TextContent) is { Length: > 0 } text ? Inline(text) : [],
    };

    private static JsonObject? Marks(TextNode text)
    {
        var family = InlineStyle.Get(text.Style, "font-family")?.Replace("\"", "").Replace("'", "");
        double? size = Length.TryParse(InlineStyle.Get(text.Style, "font-size"), out var length) ? length.Points : null;
        var marks = StoredFields.Write(
        [
            .. Lex4Nodes.Marks.Select(
                (name, bit) => (name, text.Format.HasFlag((TextFormat)(1 << bit)) ? (JsonNode)true : null)),
            ("fontFamily", family),
            ("fontSize", size),
        ]);
        return marks.Count > 0 ? marks : null;
    }
}
