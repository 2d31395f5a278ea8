using Octavo.Nodes;

namespace Octavo.Conversion;

/// <summary>
/// Collects the blocks that a reader finds. Other formats give list items one by one with a depth, and this nests them
/// as Lexical does.
/// </summary>
internal sealed class BlockList
{
    private readonly List<Node> _blocks = [];

    // A level that was opened only to reach a deeper one has no kind until it gets an item of its own.
    private readonly List<(ListNode? Blank, List<Node> Items)> _open = [];

    /// <summary>Ends any list that is open.</summary>
    public void Add(Node block)
    {
        CloseTo(0);
        _blocks.Add(block);
    }

    /// <param name="item">An item that holds text.</param>
    /// <param name="list">An empty list of the item's kind. Its start is the item's number.</param>
    /// <param name="depth">Zero for the outermost level.</param>
    public void AddItem(ListItemNode item, ListNode list, int depth)
    {
        CloseTo(depth + 1);
        if (_open.Count > depth && _open[depth].Blank?.MergesWith(list) == false)
        {
            CloseTo(depth);
        }

        while (_open.Count <= depth)
        {
            _open.Add((null, []));
        }

        _open[depth] = (_open[depth].Blank ?? list, _open[depth].Items);
        _open[depth].Items.Add(item);
    }

    public Node[] ToArray()
    {
        CloseTo(0);
        return [.. _blocks];
    }

    private void CloseTo(int depth)
    {
        while (_open.Count > depth)
        {
            var (blank, items) = _open[^1];
            var list =
                (blank ?? ((ListItemNode)items[0]).NestedList! with { Start = 1 }) with { Children = [.. items] };
            _open.RemoveAt(_open.Count - 1);
            (_open.Count > 0 ? _open[^1].Items : _blocks).Add(_open.Count > 0 ? new ListItemNode(list) : list);
        }
    }
}
