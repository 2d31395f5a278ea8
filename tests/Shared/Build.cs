using Octavo.Nodes;

namespace Octavo.Testing;

/// <summary>Builds documents inline: <c>Doc(H(1, "Title"), P("plain ", Bold("bold")))</c>.</summary>
internal static class Build
{
    public static Node Br => new LineBreakNode();

    public static Node Tab => new TabNode();

    public static Node Hr => new HorizontalRuleNode();

    public static Document Doc(params Node[] blocks) => new(blocks);

    public static ParagraphNode P(params Node[] children) => new(children);

    public static HeadingNode H(int level, params Node[] children) => new(level, children);

    public static QuoteNode Quote(params Node[] children) => new(children);

    public static CodeNode Code(params Node[] children) => new(children);

    public static TextNode Bold(string text) => new(text, TextFormat.Bold);

    public static TextNode Italic(string text) => new(text, TextFormat.Italic);

    public static TextNode Styled(string text, string style) => new(text) { Style = style };

    public static TextNode Token(string text) => new(text) { Mode = TextMode.Token };

    public static LinkNode Link(string url, params Node[] children) => new(url, children);

    public static ListItemNode Li(params Node[] children) => new(children);

    /// <summary>Anything that is not an item, a nested list for example, is put in one.</summary>
    public static ListNode List(ListType type, params Node[] items) =>
        new(type, [.. items.Select(item => item as ListItemNode ?? Li(item))]);

    public static ListNode Ul(params Node[] items) => List(ListType.Bullet, items);

    public static ListNode Ol(params Node[] items) => List(ListType.Number, items);

    public static TableCellNode Cell(params Node[] blocks) => new(blocks);

    /// <summary>Anything that is not a cell is put in one.</summary>
    public static TableRowNode Row(params Node[] cells) =>
        new([.. cells.Select(cell => cell as TableCellNode ?? Cell(cell))]);

    public static TableNode Table(params Node[] rows) => new(rows);
}
