using Octavo.Nodes;

namespace Octavo.Operations;

/// <summary>Divides a text node or an element in two.</summary>
/// <param name="At">The node, and the offset from which its content goes to the new one.</param>
/// <param name="Gap">The place in the parent just after the node.</param>
/// <param name="Second">The new node without its content.</param>
public sealed record SplitNode(Point At, Point Gap, Node Second) : Operation
{
    /// <inheritdoc/>
    public override Operation Invert() => new JoinNodes(At, Gap, Second);

    /// <inheritdoc/>
    public override Point Map(Point point) =>
        point.Key == At.Key && point.Offset > At.Offset ? new Point(Second.Key, point.Offset - At.Offset)
        : point.Key == Gap.Key && point.Offset >= Gap.Offset ? point with { Offset = point.Offset + 1 }
        : point;

    internal override NodeTree Apply(NodeTree tree)
    {
        var place = tree.Get(At.Key);
        var length = NodeContent.Length(place.Node);
        Require(place.Parent?.Node.Key == Gap.Key && place.Index + 1 == Gap.Offset);
        Require((uint)At.Offset <= length && NodeContent.AreOneKind(place.Node, Second));
        return place.Node is TextNode text
            ? tree.Replace(place, text with { Text = text.Text[..At.Offset] })
                .Insert(Gap.Key, Gap.Offset, [(TextNode)Second with { Text = text.Text[At.Offset..] }])
            : tree.Insert(Gap.Key, Gap.Offset, [Second]).Move(At, length - At.Offset, new Point(Second.Key, 0));
    }
}
