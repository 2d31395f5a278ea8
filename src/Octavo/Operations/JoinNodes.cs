using Octavo.Nodes;

namespace Octavo.Operations;

/// <summary>Appends the content of a text node or an element to the node before it, and removes it.</summary>
/// <param name="At">The end of the first node.</param>
/// <param name="Gap">The place in the parent between the two.</param>
/// <param name="Second">The second node without its content.</param>
public sealed record JoinNodes(Point At, Point Gap, Node Second) : Operation
{
    /// <inheritdoc/>
    public override Operation Invert() => new SplitNode(At, Gap, Second);

    /// <inheritdoc/>
    public override Point Map(Point point) =>
        point.Key == Second.Key ? At with { Offset = At.Offset + point.Offset }
        : point == Gap || Second.HasInStories(point.Key) ? At
        : Shift(point, Gap, 1, 0);

    internal override NodeTree Apply(NodeTree tree)
    {
        var first = tree.Get(At.Key);
        var second = first.Parent?.Child(first.Index + 1)?.Node;
        Require(first.Parent?.Node.Key == Gap.Key && first.Index + 1 == Gap.Offset && second?.Key == Second.Key);
        Require(At.Offset == NodeContent.Length(first.Node) && NodeContent.AreOneKind(first.Node, second!));
        tree = first.Node is TextNode text
            ? tree.Replace(first, text with { Text = text.Text + second!.TextContent })
            : tree.Move(new Point(Second.Key, 0), NodeContent.Length(second!), At);
        return tree.Remove(Gap.Key, Gap.Offset, 1);
    }
}
