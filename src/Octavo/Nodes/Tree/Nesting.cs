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

    /// <summary>The nodes, with each inline one in a wrapper of its own.</summary>
    public static Node[] EachInline(ReadOnlySpan<Node> nodes, Func<Node, Node> wrap) =>
        Array.ConvertAll(nodes.ToArray(), node => node is { IsInline: true } and not IUnknownNode ? wrap(node) : node);

    /// <summary>Whether two neighbours that each need a wrapper go into the same one.</summary>
    public static bool SharesWrapper(Node first, Node second) => (first, second) is
        ({ IsInline: true }, { IsInline: true })
        or (ListItemNode, ListItemNode)
        or (TableRowNode, TableRowNode)
        or (TableCellNode, TableCellNode);

    /// <summary>Where an item is divided, last place first: a nested list has an item to itself.</summary>
    public static IEnumerable<int> CutsIn(ListItemNode item)
    {
        for (var index = item.Children.Count - 1; index > 0; index--)
        {
            if (item.Children[index] is ListNode || item.Children[index - 1] is ListNode)
            {
                yield return index;
            }
        }
    }

    /// <summary>Whether two neighbours are one node in normal form.</summary>
    public static bool Merges(Node first, Node second) => (first, second) switch
    {
        (TextNode left, TextNode right) => left.MergesWith(right),
        (ListNode left, ListNode right) => left.MergesWith(right) && right.State.Place.IsEmpty,
        _ => false,
    };
}
