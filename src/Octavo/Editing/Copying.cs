using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>Copies part of a document out as a document of its own.</summary>
public static class Copying
{
    /// <summary>
    /// The selected content, inside as much of its paragraphs, lists and tables as gives it its meaning.
    /// </summary>
    public static Document Copy(this Document document, Selection selection)
    {
        var root = document.RootRef;
        Node[] nodes = selection switch
        {
            RangeSelection range => Between(root, range),
            TableSelection cells => [Cells(root, cells)],
            _ => [.. selection.GetNodes(root).Select(node => node.Node)],
        };
        if (nodes is [var first, ..])
        {
            // A section starts before its first block, and so is not in a selection that starts with that.
            nodes[0] = first with { State = first.State.WithoutPlace };
        }

        var definitions = document.Root.State.Where(rules => rules is { TravelsWithCopies: true });
        return new Document(
            new RootNode(Array.ConvertAll(nodes, WithCopiedState)) { State = definitions }, document.Schema);
    }

    private static Node WithCopiedState(Node node)
    {
        node = node with { State = node.State.Where(rules => rules is not { IsCopied: false }) };
        return node is ElementNode element
            ? element with { Children = [.. element.Children.Select(WithCopiedState)] }
            : node;
    }

    /// <summary>The text of a block, without what the block itself looks like.</summary>
    private static ParagraphNode TextOf(ElementNode block) =>
        new ParagraphNode([.. block.Children]).With(StoredSuggestion.Key, block.State.Get(StoredSuggestion.Key));

    private static TableNode Cells(NodeRef root, TableSelection selection)
    {
        var table = root.Find(selection.AnchorCell)!.Closest<TableNode>()!.As<TableNode>();
        var grid = new TableGrid(table);
        var area = grid.Around(selection.AnchorCell, selection.FocusCell);
        Node Row(int index) => (ElementNode)table.Children[index] with
        {
            Children =
                [.. grid.CellsStartingIn(index).Where(each => each.Area.Overlaps(area)).Select(each => each.Cell)],
        };
        return table with
        {
            Children = [.. Enumerable.Range(area.Top, area.Bottom - area.Top).Select(Row)],
            ColumnWidths = table.ColumnWidths is { } widths ? [.. widths.Take(area.Left..area.Right)] : null,
        };
    }

    private static Node[] Between(NodeRef root, RangeSelection range)
    {
        var (start, end) = SelectionRules.InOrder(root, range.Anchor, range.Focus);
        var (first, last) = (SelectionRules.Resolve(root, start), SelectionRules.Resolve(root, end));

        // Text within one cell is copied as text, and text within one item as a paragraph.
        var common = first.CommonAncestor(last)!;
        var top = common.Node is TableNode or TableRowNode ? common.Closest<TableNode>()!.RequiredParent
            : common.TextBlock?.Parent ?? common.Closest(node => node.Node is ListNode)?.Parent ?? common.Scope;
        int[] PathTo(NodeRef node, Point point) => [.. node.GetPath()[top.Depth..], point.Offset];
        var nodes = ((ElementNode)Slice(top.Node, PathTo(first, start), PathTo(last, end))).Children;
        var isPart = common.TextBlock is { } block && !(block.StartsAt(start) && block.EndsAt(end));
        return nodes switch
        {
            [ListItemNode { NestedList: null } item] => [TextOf(item)],
            [ElementNode only and not CodeNode] when isPart => [TextOf(only)],

            // A selection of whole lines has nothing of the block at whose start it ends.
            [_, .., ElementNode { IsTextBlock: true, Children: [] }] when last.TextBlock is { Length: > 0 } =>
                [.. nodes.SkipLast(1), new ParagraphNode()],
            _ => [.. nodes],
        };
    }

    /// <summary>The node between two paths inside it. An empty path is the node's own edge.</summary>
    private static Node Slice(Node node, ReadOnlySpan<int> from, ReadOnlySpan<int> to)
    {
        if (node is TextNode text)
        {
            var part = text.Text[(from.IsEmpty ? 0 : from[0])..(to.IsEmpty ? text.Text.Length : to[0])];
            return part.Length == text.Text.Length ? text
                : text is CodeHighlightNode && part.Length > 0 ? text with { Text = part }
                : text.AsPlainText() with { Text = part };
        }

        if (node is not ElementNode element || (from.IsEmpty && to.IsEmpty))
        {
            return node;
        }

        var start = from.IsEmpty ? 0 : from[0];
        var end = to.IsEmpty ? element.Children.Count : to.Length > 1 ? to[0] + 1 : to[0];
        var children = new List<Node>();
        for (var index = start; index < end; index++)
        {
            var inFrom = index == start && !from.IsEmpty ? from[1..] : [];
            var inTo = index == end - 1 && !to.IsEmpty ? to[1..] : [];
            var child = Slice(element.Children[index], inFrom, inTo);
            if (child is not (TextNode { Text: "" } or ElementNode { CanBeEmpty: false, Children.Count: 0 }))
            {
                children.Add(child);
            }
        }

        var slice = element with { Children = [.. children] };
        if (from.ContainsAnyExcept(0))
        {
            slice = slice with { State = slice.State.SecondHalf };
        }

        if (element.State.Get(StoredSuggestion.Key).Count == 0)
        {
            return slice;
        }

        var skipped = from.IsEmpty ? "" : BlockText.Of(Slice(element with { State = NodeState.Empty }, [], from));
        return StoredSuggestion.Clip(slice, element, skipped.Length);
    }
}
