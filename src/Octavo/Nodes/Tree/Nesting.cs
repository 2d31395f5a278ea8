namespace Octavo.Nodes;

/// <summary>The rules of a well-formed tree, which loading and editing both keep.</summary>
internal static class Nesting
{
    /// <summary>The element that must come between the two, or null when the child may stand there.</summary>
    public static ElementNode? WrapperFor(Node child, ElementNode parent) => (parent, child) switch
    {
        (_, { IsInline: false } and IUnknownNode) => null,
        (ListNode, not ListItemNode) => new ListItemNode(),
        (TableNode, not TableRowNode) => new TableRowNode(),
        (TableRowNode, not TableCellNode) => new TableCellNode(),
        (not ListNode, ListItemNode) => new ListNode(ListType.Bullet),
        (not TableNode, TableRowNode) => new TableNode(),
        (not TableRowNode, TableCellNode) => new TableNode(),
        ({ IsShadowRoot: true }, { IsInline: true }) => new ParagraphNode(),
        _ => null,
    };

    /// <summary>Whether two neighbours that each need a wrapper go into the same one.</summary>
    public static bool SharesWrapper(Node first, Node second) => (first, second) is
        ({ IsInline: true }, { IsInline: true })
        or (ListItemNode, ListItemNode)
        or (TableRowNode, TableRowNode)
        or (TableCellNode, TableCellNode);

    /// <summary>Whether two neighbours are one node in normal form.</summary>
    public static bool Merges(Node first, Node second) => (first, second) switch
    {
        (TextNode left, TextNode right) => left.MergesWith(right),
        (ListNode left, ListNode right) => left.MergesWith(right),
        _ => false,
    };
}
