using Octavo.Formatting;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Layout.Geometry;

/// <summary>An edge of a table's column, which a pointer can drag.</summary>
/// <param name="Table">The table's key.</param>
/// <param name="Column">The index of the column that ends at the edge.</param>
/// <param name="Rect">The edge on its page, with no width.</param>
/// <param name="Widths">The widths of all the columns as they are set.</param>
/// <param name="RightToLeft">Whether dragging to the left widens the column.</param>
internal sealed record ColumnEdge(NodeKey Table, int Column, PageRect Rect, ValueList<Length> Widths, bool RightToLeft);

/// <summary>
/// Where blocks, cells and the edges of columns lie. Keys are those of <see cref="PagedText.Document"/>.
/// </summary>
internal static class BlockGeometry
{
    /// <summary>
    /// A block's rectangles on a page: one for each column that it is in. Those of a rule or a page break are made
    /// high enough to point at.
    /// </summary>
    public static IReadOnlyList<PageRect> GetBlockRects(this PagedText layout, int pageIndex, NodeKey block) =>
        [.. BlocksOn(layout, pageIndex).Where(each => each.Node.Key == block).Select(each => RectOf(layout, each))];

    /// <summary>The innermost block at a spot. Its parents include any cell that it is in.</summary>
    public static PlacedBlock? BlockAt(this PagedText layout, int pageIndex, Length x, Length y) =>
        BlocksOn(layout, pageIndex).LastOrDefault(block =>
            block.Node is not TableRowNode && RectOf(layout, block).Contains(x, y));

    /// <summary>For a spot in a repeated header, the caret at the same spot of the header itself; else null.</summary>
    public static Caret? CaretInRepeatedHeader(this PagedText layout, int pageIndex, Length x, Length y)
    {
        var copy = layout.DrawingOf(pageIndex)?.Blocks.FindLast(block =>
            block is { IsRepeated: true, Story: null, Node: TableCellNode } && RectOf(layout, block).Contains(x, y));
        if (copy is null || layout.Document.Find(copy.Node.Key) is not { } cell
            || layout.GetCaretBox(new Caret(cell.Start)) is not { PageIndex: var home }
            || layout.GetBlockRects(home, cell.Key) is not [var original, ..])
        {
            return null;
        }

        return layout.HitTest(home, original.X + (x - copy.X), original.Y + (y - copy.Y));
    }

    /// <summary>What to shade on one page for a selection of cells, given two opposite corners.</summary>
    public static IReadOnlyList<PageRect> GetCellRects(this PagedText layout, int pageIndex, NodeKey from, NodeKey to)
    {
        if (layout.Document.Find(from)?.Parent?.Parent?.Node is not TableNode table)
        {
            return [];
        }

        var grid = new TableGrid(table);
        var cells = grid.CellsIn(grid.Around(from, to)).Select(each => each.Cell.Key).ToHashSet();
        return [.. BlocksOn(layout, pageIndex).Where(each => cells.Contains(each.Node.Key))
            .Select(each => RectOf(layout, each))];
    }

    /// <summary>
    /// The edge of a column within some distance of a spot, of the innermost table that has one there.
    /// </summary>
    public static ColumnEdge? ColumnEdgeAt(this PagedText layout, int pageIndex, Length x, Length y, Length tolerance)
    {
        foreach (var (block, edges) in Enumerable.Reverse(layout.DrawingOf(pageIndex)?.Tables ?? []))
        {
            var column = Enumerable.Range(0, edges.Length - 1).DefaultIfEmpty(-1)
                .MinBy(index => Apart(edges[index + 1], x));
            if (column >= 0 && layout.Owns(block) && block.Y <= y && y < block.Y + block.Height
                && Apart(edges[column + 1], x) <= tolerance)
            {
                var rect = new PageRect(edges[column + 1], block.Y, Length.Zero, block.Height);
                return new ColumnEdge(
                    block.Node.Key, column, rect, [.. edges.Zip(edges.Skip(1), Apart)], edges[0] > edges[^1]);
            }
        }

        return null;
    }

    internal static PageRect RectOf(PagedText layout, PlacedBlock block)
    {
        var lacking = block.Node is DecoratorNode ? Length.Max(layout.Em - block.Height, Length.Zero) : Length.Zero;
        var top = block.Node is HorizontalRuleNode ? block.Y - (lacking / 2) : block.Y;
        return new PageRect(block.X, top, block.Width, block.Height + lacking);
    }

    private static Length Apart(Length a, Length b) => Length.Max(a - b, b - a);

    private static IEnumerable<PlacedBlock> BlocksOn(PagedText layout, int pageIndex) =>
        layout.DrawingOf(pageIndex)?.Blocks.Where(layout.Owns) ?? [];
}
