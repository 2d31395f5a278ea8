using Octavo.Nodes;
using Octavo.Traversal;

namespace Octavo.Editing;

/// <summary>What a selection of any kind holds.</summary>
public static class Selections
{
    /// <summary>
    /// The nodes that the selection touches; for a table selection, the cells and all that they hold.
    /// </summary>
    public static IReadOnlyList<NodeRef> GetNodes(this Selection selection, NodeRef root) => selection switch
    {
        RangeSelection range => new CaretRange(root, range.Anchor, range.Focus).GetNodes(),
        TableSelection cells =>
            [.. cells.GetCells(root).SelectMany(cell => cell.DepthFirst()).Select(visit => visit.Node)],
        _ => [.. ((NodeSelection)selection).Keys.Select(root.Find).OfType<NodeRef>()],
    };

    /// <summary>The cells of the rectangle, row by row.</summary>
    public static IReadOnlyList<NodeRef> GetCells(this TableSelection selection, NodeRef root)
    {
        var grid = new TableGrid(root.Find(selection.AnchorCell)!.Closest<TableNode>()!.As<TableNode>());
        var area = grid.Around(selection.AnchorCell, selection.FocusCell);
        return [.. grid.CellsIn(area).Select(each => root.Find(each.Cell.Key)!)];
    }

    /// <summary>The value of a CSS property where all the selected text has the same; else null.</summary>
    public static string? GetStyle(this Selection selection, NodeRef root, string property)
    {
        var styles = selection is RangeSelection { IsCollapsed: true } caret
            ? [caret.Style]
            : selection.GetText(root).Select(text => text.Style);
        return styles.Select(style => InlineStyle.Get(style, property)).Distinct().Take(2).ToList() is [var only]
            ? only
            : null;
    }

    /// <summary>The text nodes of which at least a character is selected.</summary>
    internal static IEnumerable<TextNode> GetText(this Selection selection, NodeRef root)
    {
        if (selection is not RangeSelection range)
        {
            return selection.GetNodes(root).Select(node => node.Node).OfType<TextNode>();
        }

        var (start, end) = SelectionRules.InOrder(root, range.Anchor, range.Focus);
        return SelectionRules.TextBetween(root, start, end).Select(slice => slice.Node.As<TextNode>());
    }

    internal static IReadOnlyList<NodeRef> SelectedNodes(this Transaction tx) => tx.Selection?.GetNodes(tx.Root) ?? [];

    /// <summary>The blocks of text that are selected, wholly or in part, in document order.</summary>
    internal static List<NodeRef> SelectedBlocks(this Transaction tx)
    {
        var (first, last) = tx.Range is { } range && tx.Ends(range) is var (start, end)
            ? (tx.BlockAt(start), tx.BlockAt(end))
            : default;
        var touched = tx.SelectedNodes().Select(node => node.TextBlock);
        return [.. touched.Prepend(first).Append(last).Except([tx.BlockOnlyReached()]).OfType<NodeRef>()];
    }

    /// <summary>A selection of whole lines ends at the start of the next block, which is not meant.</summary>
    internal static NodeRef? BlockOnlyReached(this Transaction tx) =>
        tx.Range is { IsCollapsed: false } range
        && tx.Ends(range) is var (start, end)
        && tx.BlockAt(end) is { } last
        && last.StartsAt(end)
        && tx.BlockAt(start) != last
        && (last.Length > 0 || !last.Scope.EndsAt(end))
            ? last
            : null;
}
