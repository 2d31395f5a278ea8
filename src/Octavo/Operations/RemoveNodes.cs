using Octavo.Nodes;

namespace Octavo.Operations;

/// <summary>Takes neighbouring nodes out of an element.</summary>
public sealed record RemoveNodes(Point At, NodeList Nodes) : Operation
{
    /// <inheritdoc/>
    public override Operation Invert() => new InsertNodes(At, Nodes);

    /// <inheritdoc/>
    public override Point Map(Point point) =>
        Nodes.Any(node => node.Holds(point.Key)) ? At : Shift(point, At, Nodes.Count, 0);

    internal override NodeTree Apply(NodeTree tree)
    {
        var children = tree.Get(At.Key).Children;
        Require(At.Offset >= 0 && At.Offset + Nodes.Count <= children.Count);
        var index = At.Offset;
        foreach (var node in Nodes)
        {
            Require(children[index++].Key == node.Key);
        }

        return tree.Remove(At.Key, At.Offset, Nodes.Count);
    }
}
