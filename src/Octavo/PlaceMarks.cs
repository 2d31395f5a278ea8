using Octavo.Nodes;

namespace Octavo;

/// <summary>Keeps each value that marks a place, such as a section's start, on the block that starts there.</summary>
internal static class PlaceMarks
{
    /// <summary>Gives a block's marks to the one that is to start where it does. That one's own marks win.</summary>
    public static void PassPlaceTo(this NodeRef from, NodeRef? to)
    {
        var marks = from.Node.State.Place;
        if (!marks.IsEmpty && to is not null)
        {
            from.Set(from.Node with { State = from.Node.State.WithoutPlace });
            to.Set(to.Node with { State = to.Node.State.Over(marks) });
        }
    }

    /// <summary>Moves the marks of a block that is now inside another, such as a list, to the outermost.</summary>
    public static void Raise(NodeRef node)
    {
        while (!node.Node.State.Place.IsEmpty
            && node.Parent is { Node: ElementNode { IsShadowRoot: false } and not (TableNode or TableRowNode) } parent)
        {
            var holder = node.Index > 0 ? parent.Split(node.Index) : parent;
            node.PassPlaceTo(holder);
            node = holder;
        }
    }
}
