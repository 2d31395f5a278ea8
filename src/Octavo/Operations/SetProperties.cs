using Octavo.Nodes;

namespace Octavo.Operations;

/// <summary>
/// Changes anything about a node but its key, text and children: its format, its state, even its type.
/// <paramref name="Before"/> and <paramref name="After"/> are the node without its content. Only the fields in which
/// they differ are changed, so two changes to different fields of a node give the same in either order.
/// </summary>
public sealed record SetProperties(Node Before, Node After) : Operation
{
    /// <summary>That of the node, before and after.</summary>
    public NodeKey Key => Before.Key;

    /// <inheritdoc/>
    public override Operation Invert() => new SetProperties(After with { Key = Key }, Before);

    /// <inheritdoc/>
    public override Point Map(Point point) =>
        Before.HasInStories(point.Key) && !After.HasInStories(point.Key) ? new Point(Key, 0) : point;

    internal override NodeTree Apply(NodeTree tree)
    {
        var place = tree.Get(Key);
        Require(NodeContent.AreOneKind(place.Node, After));
        var merged = PropertyMerge.Apply(NodeContent.Emptied(place.Node), Before, After);
        return tree.ReplaceWithStories(place, NodeContent.Fill(merged, place.Node));
    }
}
