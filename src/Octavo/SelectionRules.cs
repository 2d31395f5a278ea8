using Octavo.Nodes;
using Octavo.Operations;

namespace Octavo;

/// <summary>Keeps a selection valid, and gives a newly placed one its format.</summary>
internal static class SelectionRules
{
    /// <summary>Negative when <paramref name="first"/> comes first in the document.</summary>
    public static int Compare(NodeRef anyNode, Point first, Point second)
    {
        if (first.Key == second.Key)
        {
            return first.Offset.CompareTo(second.Offset);
        }

        int[] PathTo(Point point) => [.. Resolve(anyNode, point).GetFullPath(), point.Offset];
        return PathTo(first).AsSpan().SequenceCompareTo(PathTo(second));
    }

    public static (Point Start, Point End) InOrder(NodeRef anyNode, Point anchor, Point focus) =>
        Compare(anyNode, anchor, focus) <= 0 ? (anchor, focus) : (focus, anchor);

    public static NodeRef Resolve(NodeRef anyNode, Point point) =>
        anyNode.Find(point.Key) is { Node: TextNode or ElementNode } node && (uint)point.Offset <= node.Length
            ? node
            : throw new ArgumentException($"The point {point} is not in a text node or element of this document.");

    /// <summary>The root of the story that a selection is in, or else that of the body.</summary>
    public static NodeRef RootOf(Selection? selection, NodeRef body) => body.Find(FirstKeyOf(selection))?.Root ?? body;

    public static RangeSelection Mapped(RangeSelection range, Operation operation) =>
        range with { Anchor = operation.Map(range.Anchor), Focus = operation.Map(range.Focus) };

    /// <summary>A selection whose story has been taken from its owner becomes a caret there.</summary>
    public static Selection? WithoutRemovedStory(Selection? selection, NodeRef owner) =>
        selection is null || owner.Find(FirstKeyOf(selection)) is not null
            ? selection
            : new RangeSelection(owner.Start);

    public static RangeSelection Placed(NodeRef root, Point anchor, Point focus)
    {
        var (format, style) = Resolve(root, anchor).Node switch
        {
            TextNode text => (text.Format, text.Style),
            ElementNode element when anchor == focus => (element.TextFormat, element.TextStyle),
            _ => (TextFormat.None, ""),
        };
        var (start, end) = InOrder(root, anchor, focus);
        return new RangeSelection(anchor, focus)
        {
            Format = anchor == focus ? format : SharedFormat(root, start, end),
            Style = style,
        };
    }

    /// <summary>
    /// Drops the selected nodes or cells that an operation removed, leaving a caret if nothing is left.
    /// </summary>
    public static Selection? WithoutRemoved(Selection? selection, NodeTree tree, Operation operation)
    {
        var gap = new RangeSelection(operation is JoinNodes join ? join.At : ((RemoveNodes)operation).At);
        return selection switch
        {
            NodeSelection nodes when !nodes.Keys.Any(tree.Contains) => gap,
            NodeSelection nodes => new NodeSelection([.. nodes.Keys.Where(tree.Contains)]),
            TableSelection cells when !tree.Contains(cells.AnchorCell) || !tree.Contains(cells.FocusCell) => gap,
            _ => selection,
        };
    }

    public static void Validate(Selection? selection, NodeRef root)
    {
        switch (selection)
        {
            case RangeSelection range when Resolve(root, range.Anchor) is var anchor
                && Resolve(root, range.Focus) is var focus && anchor != focus && anchor.Root != focus.Root:
                throw new ArgumentException("Both ends of a selection must be in the body, or in one story.");
            case NodeSelection nodes when nodes.Keys.Count == 0
                || nodes.Keys.Any(key => root.Find(key)?.Parent is null):
                throw new ArgumentException(
                    "A node selection needs one or more nodes of this document, below its root.");
            case TableSelection cells when TableOf(root, cells.AnchorCell) is not { } table
                || table != TableOf(root, cells.FocusCell):
                throw new ArgumentException("A table selection needs two cells of one table.");
        }
    }

    /// <summary>The text nodes that have characters between two points, in order, with the offsets of those.</summary>
    public static IEnumerable<(NodeRef Node, int Start, int End)> TextBetween(NodeRef root, Point start, Point end)
    {
        var last = Resolve(root, end);
        var stop = last.Node is TextNode ? Following(last) : LeafFrom(last, end.Offset);
        var first = Resolve(root, start);
        for (var leaf = first.Node is TextNode ? first : LeafFrom(first, start.Offset);
             leaf is not null && leaf != stop;
             leaf = Following(leaf))
        {
            var from = leaf.Key == start.Key ? start.Offset : 0;
            var to = leaf.Key == end.Key ? end.Offset : leaf.Length;
            if (leaf.Node is TextNode && to > from)
            {
                yield return (leaf, from, to);
            }
        }
    }

    private static NodeKey FirstKeyOf(Selection? selection) => selection switch
    {
        RangeSelection range => range.Anchor.Key,
        NodeSelection { Keys: [var first, ..] } => first,
        TableSelection cells => cells.AnchorCell,
        _ => NodeKey.None,
    };

    private static NodeRef? LeafFrom(NodeRef element, int index) =>
        element.Child(index)?.FirstLeaf ?? Following(element);

    private static NodeRef? Following(NodeRef node) =>
        node.Closest(each => each.NextSibling is not null)?.NextSibling!.FirstLeaf;

    private static NodeRef? TableOf(NodeRef root, NodeKey cell) =>
        root.Find(cell) is { Node: TableCellNode } found ? found.Parent?.Parent : null;

    private static TextFormat SharedFormat(NodeRef root, Point start, Point end)
    {
        TextFormat? shared = null;
        foreach (var (node, _, _) in TextBetween(root, start, end).TakeWhile(_ => shared != TextFormat.None))
        {
            var format = node.As<TextNode>().Format;
            shared = (shared ?? format) & format;
        }

        return shared ?? TextFormat.None;
    }
}
