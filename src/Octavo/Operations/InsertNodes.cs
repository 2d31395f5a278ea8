using Octavo.Nodes;

namespace Octavo.Operations;

/// <summary>Puts new nodes, which have their keys already, into an element.</summary>
public sealed record InsertNodes(Point At, NodeList Nodes) : Operation
{
    /// <inheritdoc/>
    public override Operation Invert() => new RemoveNodes(At, Nodes);

    /// <inheritdoc/>
    public override Point Map(Point point) => Shift(point, At, 0, Nodes.Count);

    internal override NodeTree Apply(NodeTree tree) => tree.Insert(At.Key, At.Offset, [.. Nodes]);
}
