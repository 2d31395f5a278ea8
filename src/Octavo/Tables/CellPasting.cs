using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>Pastes cells over cells, as a spreadsheet does, and not as a table inside one of them.</summary>
internal static class CellPasting
{
    /// <summary>False unless the content is one table and the selection is in another.</summary>
    public static bool TryPaste(Transaction tx, Document content)
    {
        if (content.Root.Children is not [TableNode pasted] || TableEditing.At(tx) is null
            || TableEditing.SelectedCells(tx) is not var (anchor, focus))
        {
            return false;
        }

        var table = anchor.RequiredParent.RequiredParent;
        TableGrid Grid() => new(table.As<TableNode>());
        var (source, grid) = (new TableGrid(pasted), Grid());
        var (top, left, _, _) = grid.Around(anchor.Key, focus.Key);
        void Grow(int count, Action<TableEditing> add)
        {
            for (; count > 0; count--)
            {
                var corner = Grid().Cells.MaxBy(each => (each.Area.Bottom, each.Area.Right)).Cell.Key;
                tx.Selection = new TableSelection(corner, corner);
                add(TableEditing.At(tx)!);
            }
        }

        Grow(left + source.ColumnCount - grid.ColumnCount, editing => editing.InsertColumn(after: true));
        Grow(top + source.RowCount - grid.RowCount, editing => editing.InsertRow(below: true));

        // A merged cell takes all that falls on it.
        grid = Grid();
        NodeKey At(int row, int column) => grid.CellsIn(new(row, column, row + 1, column + 1))[0].Cell.Key;
        var targets = source.Cells.GroupBy(
            each => At(top + each.Area.Top, left + each.Area.Left), each => each.Cell.Children);
        foreach (var target in targets)
        {
            var cell = tx.Get(target.Key);
            Node[] blocks = [.. target.SelectMany(children => children).DefaultIfEmpty(new ParagraphNode())];
            cell.Splice(0, cell.Length, blocks);
            tx.Select(cell.End);
        }

        return true;
    }
}
