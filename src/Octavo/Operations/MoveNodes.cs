using Octavo.Nodes;

namespace Octavo.Operations;

/// <summary>
/// Moves neighbouring nodes. <paramref name="To"/> counts the children that are left once they are out.
/// </summary>
public sealed record MoveNodes(Point From, int Count, Point To) : Operation
{
    /// <inheritdoc/>
    public override Operation Invert() => new MoveNodes(To, Count, From);

    /// <inheritdoc/>
    public override Point Map(Point point) =>
        point.Key == From.Key && point.Offset > From.Offset && point.Offset < From.Offset + Count
            ? To with { Offset = To.Offset + point.Offset - From.Offset }
            : Shift(Shift(point, From, Count, 0), To, 0, Count);

    internal override NodeTree Apply(NodeTree tree) => tree.Move(From, Count, To);
}
