using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Layout.Blocks;

/// <summary>
/// Gives list items their markers. It remembers where it last counted to in each list, so the cost of a number is the
/// distance from the one before, and not from the list's start.
/// </summary>
internal sealed class ListCounter
{
    private const int Capacity = 256;

    private readonly Dictionary<int, (NodeList Items, int Index, int Counted)> _places = [];

    /// <summary>Whether a change to a list's items alters the indent or the side of all of them.</summary>
    public static bool MovesAllItems(ElementNode old, ElementNode now) =>
        (old, now) is (ListNode before, ListNode after)
        && (ListMarker.RoomIn(before) != ListMarker.RoomIn(after)
            || ListMarker.DirectionOf(before) != ListMarker.DirectionOf(after));

    /// <summary>Whether the items after a changed run have other numbers than they had.</summary>
    public static bool Renumbers(ElementNode old, ElementNode now, int start, int oldEnd) =>
        old is ListNode { ListType: ListType.Number }
        && Count(old.Children, start, oldEnd)
        != Count(now.Children, start, oldEnd + now.Children.Count - old.Children.Count);

    /// <summary>What a container's child inherits. A marker goes down to the first line of its item alone.</summary>
    public Inherited ForChild(ElementNode container, int index, Inherited inherited)
    {
        var marker = container is not ListNode list ? index == 0 ? inherited.Marker : null
            : list.Children[index] is ListItemNode { NestedList: null } item
                ? ListMarker.Of(list, item, list.ListType == ListType.Number ? NumberAt(list, index) : 0, inherited)
                : null;
        return marker == inherited.Marker ? inherited : inherited with { Marker = marker };
    }

    private static int Count(NodeList items, int start, int end)
    {
        var count = 0;
        for (var index = start; index < end; index++)
        {
            count += items[index] is ListItemNode { NestedList: null } ? 1 : 0;
        }

        return count;
    }

    private long NumberAt(ListNode list, int index)
    {
        var items = list.Children;
        var (from, counted) = (0, 0);
        if (_places.TryGetValue(list.Key.Value, out var place))
        {
            // What was counted past an edit is taken back.
            from = ReferenceEquals(place.Items, items)
                ? place.Index
                : Math.Min(place.Index, place.Items.CommonPrefixLength(items));
            counted = place.Counted - Count(place.Items, from, place.Index);
        }
        else if (_places.Count == Capacity)
        {
            _places.Clear();
        }

        counted += Count(items, from, index) - Count(items, index, from);
        _places[list.Key.Value] = (items, index, counted);
        return (long)list.Start + counted;
    }
}
