using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>Pastes cells over cells, as a spreadsheet does, and not as a table inside one of them.</summary>
internal sealed class CellPasting
{
    private readonly Transaction _tx;
    private readonly NodeRef _table;

    private CellPasting(Transaction tx, NodeRef table)
    {
        _tx = tx;
        _table = table;
    }

    /// <summary>False unless the content is one table and the selection is in another.</summary>
    public static bool TryPaste(Transaction tx, Document content)
    {
        if (content.Root.Children is not [TableNode pasted] || TableEditing.At(tx) is null
            || TableEditing.SelectedCells(tx) is not var (anchor, focus))
        {
            return false;
        }

        var pasting = new CellPasting(tx, anchor.RequiredParent.RequiredParent);
        var (top, left, _, _) = pasting.Grid().Around(anchor.Key, focus.Key);
        var source = new TableGrid(pasted);
        var cells = source.Cells.Select(each => (each.Cell, Area: each.Area.Moved(top, left))).ToList();
        pasting.GrowTo(top + source.RowCount, left + source.ColumnCount);
        foreach (var (_, area) in cells.Where(each => each.Cell is not { RowSpan: 1, ColumnSpan: 1 }))
        {
            pasting.MakeOneCellOf(area);
        }

        pasting.Fill(cells);
        return true;
    }

    private TableGrid Grid() => new(_table.As<TableNode>());

    private TableEditing EditingOf(NodeKey first, NodeKey last)
    {
        _tx.Selection = new TableSelection(first, last);
        return TableEditing.At(_tx)!;
    }

    private TableEditing EditingOfLastCell()
    {
        var corner = Grid().Cells.MaxBy(each => (each.Area.Bottom, each.Area.Right)).Cell.Key;
        return EditingOf(corner, corner);
    }

    private void GrowTo(int rows, int columns)
    {
        var grid = Grid();
        for (var count = grid.ColumnCount; count < columns; count++)
        {
            EditingOfLastCell().InsertColumn(after: true);
        }

        if (rows > grid.RowCount)
        {
            EditingOfLastCell().InsertRow(below: true, rows - grid.RowCount);
        }
    }

    /// <summary>Merged cells that lie across the area are split first.</summary>
    private void MakeOneCellOf(GridArea area)
    {
        foreach (var (cell, _) in Grid().CellsIn(area).Where(each => each.Cell is not { RowSpan: 1, ColumnSpan: 1 }))
        {
            EditingOf(cell.Key, cell.Key).Split();
        }

        var covered = Grid().CellsIn(area);
        EditingOf(covered[0].Cell.Key, covered[^1].Cell.Key).Merge();
    }

    /// <summary>A merged cell takes all that falls on it.</summary>
    private void Fill(List<(TableCellNode Cell, GridArea Area)> pasted)
    {
        var grid = Grid();
        var places = new NodeKey[grid.RowCount, grid.ColumnCount];
        foreach (var (cell, area) in grid.Cells)
        {
            for (var row = area.Top; row < area.Bottom; row++)
            {
                for (var column = area.Left; column < area.Right; column++)
                {
                    places[row, column] = cell.Key;
                }
            }
        }

        var keepsLook = _tx.Tags.Contains(UpdateTags.PlainText);
        foreach (var sources in pasted.GroupBy(each => places[each.Area.Top, each.Area.Left], each => each.Cell))
        {
            var target = _tx.Get(sources.Key);
            var old = target.As<TableCellNode>();
            var blocks = sources.SelectMany(cell => cell.Children).DefaultIfEmpty(new ParagraphNode());
            if (keepsLook)
            {
                blocks = blocks.Select(block => InLookOf(CellLook.EmptyLineOf(old), block.TextContent));
            }
            else
            {
                var first = sources.First();
                target.Set(
                    old with { BackgroundColor = first.BackgroundColor, VerticalAlignment = first.VerticalAlignment });
            }

            target.Splice(0, target.Length, [.. blocks]);
            _tx.Select(target.End);
        }
    }

    private static Node InLookOf(ParagraphNode line, string text) => line with
    {
        Children = [.. Input.TextLines.Inlines(text, new TextNode("", line.TextFormat) { Style = line.TextStyle })],
    };
}
