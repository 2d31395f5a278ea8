using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>
/// Changes the table that the selection is in, at the selected cells. Merged cells grow and shrink with it.
/// </summary>
internal sealed class TableEditing
{
    private readonly Transaction _tx;
    private readonly NodeRef _table;
    private readonly TableGrid _grid;
    private readonly GridArea _selected;

    private TableEditing(Transaction tx, NodeRef anchor, NodeRef focus)
    {
        _tx = tx;
        _table = anchor.RequiredParent.RequiredParent;
        PadRaggedRows(_table);
        _grid = new TableGrid(_table.As<TableNode>());
        _selected = _grid.Around(anchor.Key, focus.Key);
    }

    private TableNode Table => _table.As<TableNode>();

    /// <summary>Null unless both ends of the selection are in one table.</summary>
    public static TableEditing? At(Transaction tx) =>
        SelectedCells(tx) is var (anchor, focus) ? new TableEditing(tx, anchor, focus) : null;

    public static (NodeRef Anchor, NodeRef Focus)? SelectedCells(Transaction tx)
    {
        NodeKey[] ends = tx.Selection switch
        {
            RangeSelection range => [range.Anchor.Key, range.Focus.Key],
            TableSelection cells => [cells.AnchorCell, cells.FocusCell],
            NodeSelection nodes => [nodes.Keys[0], nodes.Keys[^1]],
            _ => [],
        };
        return Array.ConvertAll(ends, key => tx.Get(key).Closest<TableCellNode>()) is [{ } anchor, { } focus]
            && anchor.Parent?.Parent == focus.Parent?.Parent ? (anchor, focus) : null;
    }

    public static TableCellNode EmptyCell(CellHeader header = CellHeader.None) =>
        new(new ParagraphNode()) { Header = header };

    /// <summary>
    /// New rows look like the selected one. Under the last row of the header they belong to the body, and look like it.
    /// </summary>
    public void InsertRow(bool below, int count = 1)
    {
        var index = below ? _selected.Bottom : _selected.Top;
        var neighbour = below ? index - 1 : index;
        var staysInKind = !IsHeaderRow(neighbour) || (index < _grid.RowCount && IsHeaderRow(index));
        var isHeader = staysInKind && IsHeaderRow(neighbour);
        var model = staysInKind ? neighbour : index;
        var models = _grid.CellsIn(Rows(model, model + 1));
        var cells = new List<Node>();
        foreach (var (cell, area) in _grid.CellsIn(Rows(neighbour, neighbour + 1)).OrderBy(each => each.Area.Left))
        {
            if (area.Top < index && index < area.Bottom)
            {
                Resize(cell, area with { Bottom = area.Bottom + count });
                continue;
            }

            for (var column = area.Left; column < area.Right; column++)
            {
                var look = models.Find(each => each.Area.Left <= column && column < each.Area.Right).Cell;
                var header = isHeader ? cell.Header : cell.Header & CellHeader.Column;
                cells.Add(look is null ? EmptyCell(header) : CellLook.EmptyLike(look) with { Header = header });
            }
        }

        var modelRow = model < _grid.RowCount ? _table.Child(model)!.Node as TableRowNode : null;
        var row = new TableRowNode([.. cells]) { Height = modelRow?.Height }
            .With(BlockFormat.Key, modelRow?.State.Get(BlockFormat.Key) ?? new())
            .With(RowFormat.Key, modelRow?.State.Get(RowFormat.Key) ?? new());
        _table.Splice(index, 0, [.. Enumerable.Repeat(row, count)]);
        if (index < Table.FrozenRowCount)
        {
            _table.Set(Table with { FrozenRowCount = Table.FrozenRowCount + count });
        }
    }

    /// <summary>As <see cref="InsertRow"/>, for columns.</summary>
    public void InsertColumn(bool after)
    {
        var index = after ? _selected.Right : _selected.Left;
        var neighbour = after ? index - 1 : index;
        var staysInKind = !IsHeaderColumn(neighbour) || (index < _grid.ColumnCount && IsHeaderColumn(index));
        var isHeader = staysInKind && IsHeaderColumn(neighbour);
        var model = staysInKind ? neighbour : index;
        var models = new TableCellNode?[_grid.RowCount];
        foreach (var (cell, area) in _grid.CellsIn(Columns(model, model + 1)))
        {
            models.AsSpan(area.Top..area.Bottom).Fill(cell);
        }

        foreach (var (cell, area) in _grid.CellsIn(Columns(neighbour, neighbour + 1)))
        {
            if (area.Left < index && index < area.Right)
            {
                Resize(cell, area with { Right = area.Right + 1 });
                continue;
            }

            var header = isHeader ? cell.Header : cell.Header & CellHeader.Row;
            for (var row = area.Top; row < area.Bottom; row++)
            {
                var added = models[row] is { } look ? CellLook.EmptyLike(look) : EmptyCell();
                _table.Child(row)!.Splice(CellsBefore(row, index), 0, added with { Header = header });
            }
        }

        ChangeWidths(widths => widths.Insert(index, widths[neighbour]));
        if (index < Table.FrozenColumnCount)
        {
            _table.Set(Table with { FrozenColumnCount = Table.FrozenColumnCount + 1 });
        }
    }

    public void DeleteRows()
    {
        var (top, bottom) = (_selected.Top, _selected.Bottom);
        if (bottom - top == _grid.RowCount)
        {
            DeleteTable();
            return;
        }

        // From the right, so that cells which move down leave the places of those to their left as they were.
        foreach (var (cell, area) in _grid.CellsIn(Rows(top, bottom)).OrderByDescending(each => each.Area.Left))
        {
            var left = Math.Max(0, top - area.Top) + Math.Max(0, area.Bottom - bottom);
            if (left > 0)
            {
                var resized = Resize(cell, area with { Bottom = area.Top + left });
                if (area.Top >= top)
                {
                    resized.MoveTo(new Point(_table.Child(bottom)!.Key, CellsBefore(bottom, area.Left)));
                }
            }
        }

        _table.Splice(top, bottom - top);
        if (top < Table.FrozenRowCount)
        {
            _table.Set(Table with { FrozenRowCount = Math.Max(top, Table.FrozenRowCount - (bottom - top)) });
        }

        SelectNear(top, _selected.Left);
    }

    public void DeleteColumns()
    {
        var (left, right) = (_selected.Left, _selected.Right);
        if (right - left == _grid.ColumnCount)
        {
            DeleteTable();
            return;
        }

        foreach (var (cell, area) in _grid.CellsIn(Columns(left, right)))
        {
            if (Math.Max(0, left - area.Left) + Math.Max(0, area.Right - right) is > 0 and var width)
            {
                Resize(cell, area with { Right = area.Left + width });
            }
            else
            {
                _tx.Get(cell.Key).Remove();
            }
        }

        ChangeWidths(widths => widths.RemoveRange(left, right - left));
        if (left < Table.FrozenColumnCount)
        {
            _table.Set(Table with { FrozenColumnCount = Math.Max(left, Table.FrozenColumnCount - (right - left)) });
        }

        SelectNear(_selected.Top, left);
    }

    public void DeleteTable() => _tx.Select(RangeRemoval.Remove(_tx, _table.Before, _table.After));

    /// <summary>The first cell takes the room and the content of the others.</summary>
    public void Merge()
    {
        var cells = _grid.CellsIn(_selected);
        var first = Resize(cells[0].Cell, _selected);
        foreach (var other in cells.Skip(1).Select(each => _tx.Get(each.Cell.Key)))
        {
            if (!IsBlank(other))
            {
                first.Splice(0, IsBlank(first) ? 1 : 0);
                other.MoveContent(new Point(first.Key, first.Length));
            }

            other.Remove();
        }

        _tx.Select(first.End);
    }

    /// <summary>Gives each merged cell one place again, and empty cells the others.</summary>
    public void Split()
    {
        foreach (var (cell, area) in _grid.CellsIn(_selected).OrderByDescending(each => each.Area.Left))
        {
            Resize(cell, new GridArea(0, 0, 1, 1));
            for (var row = area.Top; row < area.Bottom; row++)
            {
                var kept = row == area.Top ? 1 : 0;
                Node[] added = [.. Enumerable.Repeat(CellLook.EmptyLike(cell), area.Right - area.Left - kept)];
                _table.Child(row)!.Splice(CellsBefore(row, area.Left) + kept, 0, added);
            }
        }
    }

    public void ToggleHeader(CellHeader kind)
    {
        var cells = _grid.CellsIn(
            kind == CellHeader.Row ? Rows(_selected.Top, _selected.Bottom) : Columns(_selected.Left, _selected.Right));
        var isOn = cells.TrueForAll(each => each.Cell.Header.HasFlag(kind));
        foreach (var (cell, _) in cells)
        {
            _tx.Get(cell.Key).Set(cell with { Header = isOn ? cell.Header & ~kind : cell.Header | kind });
        }
    }

    private static bool IsBlank(NodeRef cell) =>
        cell.Node is ElementNode { Children: [ParagraphNode { Children.Count: 0 }] };

    private static void PadRaggedRows(NodeRef table)
    {
        var grid = new TableGrid(table.As<TableNode>());
        var filled = new int[grid.RowCount];
        foreach (var (_, area) in grid.Cells)
        {
            for (var row = area.Top; row < area.Bottom; row++)
            {
                filled[row] += area.Right - area.Left;
            }
        }

        foreach (
            var row in table.Children.Where(row => row.Node is TableRowNode && filled[row.Index] < grid.ColumnCount))
        {
            row.Splice(row.Length, 0, [.. Enumerable.Repeat(EmptyCell(), grid.ColumnCount - filled[row.Index])]);
        }
    }

    private bool IsHeaderRow(int row) => row < Table.FrozenRowCount
        || _grid.CellsIn(Rows(row, row + 1)).TrueForAll(each => each.Cell.Header.HasFlag(CellHeader.Row));

    private bool IsHeaderColumn(int column) =>
        _grid.CellsIn(Columns(column, column + 1)).TrueForAll(each => each.Cell.Header.HasFlag(CellHeader.Column));

    private GridArea Rows(int top, int bottom) => new(top, 0, bottom, _grid.ColumnCount);

    private GridArea Columns(int left, int right) => new(0, left, _grid.RowCount, right);

    /// <summary>How many of the cells that started in a row lay left of a column.</summary>
    private int CellsBefore(int row, int column) => _grid.CellsStartingIn(row).Count(each => each.Area.Left < column);

    private NodeRef Resize(TableCellNode cell, GridArea area) =>
        _tx.Get(cell.Key).Set(cell with { RowSpan = area.Bottom - area.Top, ColumnSpan = area.Right - area.Left });

    private void ChangeWidths(Action<List<double>> change)
    {
        if (_table.As<TableNode>() is { ColumnWidths: { } widths } table && widths.Count >= _grid.ColumnCount)
        {
            var changed = widths.ToList();
            change(changed);

            // A table that may pass the margin is not scaled on the page, so a new column takes from the others.
            var scale = widths.Sum() / changed.Sum();
            if (scale < 1 && table.State.Get(TableFormat.Key).Fit is ColumnFit.Fixed or ColumnFit.Flexible)
            {
                changed = changed.ConvertAll(width => Math.Round(width * scale, 2));
            }

            _table.Set(table with { ColumnWidths = [.. changed] });
        }
    }

    private void SelectNear(int row, int column)
    {
        var grid = new TableGrid(_table.As<TableNode>());
        (row, column) = (Math.Min(row, grid.RowCount - 1), Math.Min(column, grid.ColumnCount - 1));
        var cells = grid.CellsIn(new GridArea(row, column, row + 1, column + 1));
        _tx.Select(cells is [var (cell, _), ..] ? _tx.Get(cell.Key).Start : _table.Start);
    }
}
