using Octavo.Editing;
using Octavo.Nodes;

namespace Octavo.Blazor.Surface;

internal static class Neighbours
{
    /// <summary>The leaves that hold the characters before and after a point of a node, within its block.</summary>
    public static IEnumerable<NodeRef> LeavesBeside(this NodeRef node, Point point)
    {
        if (node.TextBlock is not { } block)
        {
            return [];
        }

        var text = new BlockText(block);
        var offset = text.OffsetOf(point);
        return new[] { text.LeafAt(offset - 1), text.LeafAt(offset) }.OfType<NodeRef>().Distinct();
    }
}
