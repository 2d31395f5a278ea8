using Octavo.Nodes;

namespace Octavo.Traversal;

/// <summary>Lazy walks down and up the tree.</summary>
public static class TreeWalks
{
    /// <summary>
    /// Visits <paramref name="start"/> and what it holds, parents before children, with each node's depth. With an
    /// <paramref name="end"/> it goes on past <paramref name="start"/> until it has visited that node.
    /// </summary>
    public static IEnumerable<(NodeRef Node, int Depth)> DepthFirst(
        this NodeRef start, CaretDirection direction = CaretDirection.Next, NodeRef? end = null)
    {
        // As in Lexical, an end just before the start stops the walk at once, while an earlier one never does.
        var isJustBefore = end is not null && Walk(end, direction, start).ElementAtOrDefault(1).Node == start;
        return Walk(start, direction, isJustBefore ? start : end);
    }

    private static IEnumerable<(NodeRef Node, int Depth)> Walk(NodeRef start, CaretDirection direction, NodeRef? end)
    {
        var (top, depth) = (start.Depth, start.Depth);
        yield return (start, depth);
        NodeCaret? caret = start.Node is ElementNode
            ? new ChildCaret(start, direction)
            : new SiblingCaret(start, direction);
        depth += caret is ChildCaret ? 1 : 0;
        for (
            var last = start;
            last != end && caret is not null && (end is not null || depth > top);
            caret = caret.Step())
        {
            if (caret.NodeAtCaret is { } node)
            {
                yield return (last = node, depth);
                depth += node.Node is ElementNode ? 1 : 0;
            }
            else
            {
                depth--;
            }
        }
    }

    /// <summary>Everything of a type inside the node, in document order.</summary>
    public static IEnumerable<NodeRef> Descendants<T>(this NodeRef node)
        where T : Node => node.DepthFirst().Skip(1).Select(visit => visit.Node).Where(each => each.Node is T);

    /// <summary>The outermost nodes that match, among these and their descendants.</summary>
    public static IEnumerable<NodeRef> DescendantsMatching(
        this IEnumerable<NodeRef> nodes, Func<NodeRef, bool> matches) =>
        nodes.SelectMany(node => matches(node) ? [node] : node.Children.DescendantsMatching(matches));

    /// <summary>The node itself or its nearest ancestor that is an element and not inline.</summary>
    public static NodeRef? NearestBlock(this NodeRef node) =>
        node.Closest(each => each.Node is ElementNode { IsInline: false });

    /// <summary>The blocks of text in the node, or the node itself if it is one, in document order.</summary>
    internal static IEnumerable<NodeRef> TextBlocks(this NodeRef node) =>
        new[] { node }.DescendantsMatching(each => each.Node is ElementNode { IsTextBlock: true });
}
