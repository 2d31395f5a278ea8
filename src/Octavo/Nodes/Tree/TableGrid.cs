namespace Octavo.Nodes;

/// <summary>A rectangle of a table's grid. The ends are exclusive.</summary>
internal readonly record struct GridArea(int Top, int Left, int Bottom, int Right)
{
    public bool Overlaps(GridArea other) =>
        Top < other.Bottom && other.Top < Bottom && Left < other.Right && other.Left < Right;

    public GridArea Moved(int down, int across) => new(Top + down, Left + across, Bottom + down, Right + across);

    public GridArea Union(GridArea other) =>
        new(
            Math.Min(Top, other.Top),
            Math.Min(Left, other.Left),
            Math.Max(Bottom, other.Bottom),
            Math.Max(Right, other.Right));
}

/// <summary>Where each cell of a table lies once spans are counted, as HTML places them.</summary>
internal sealed class TableGrid
{
    /// <summary>HTML's limit on a span of columns.</summary>
    public const int MaxColumnSpan = 1000;

    private readonly List<(TableCellNode Cell, GridArea Area)> _cells = [];
    private readonly List<int> _rowStarts = [0];

    public TableGrid(TableNode table)
    {
        RowCount = table.Children.Count;

        // For each column, the first row that the cells so far leave free.
        var freeFrom = new List<int>();
        foreach (var (row, node) in table.Children.Index())
        {
            var column = 0;
            foreach (var cell in ((node as ElementNode)?.Children ?? []).OfType<TableCellNode>())
            {
                while (column < freeFrom.Count && freeFrom[column] > row)
                {
                    column++;
                }

                var bottom = row + Math.Clamp(cell.RowSpan, 1, RowCount - row);
                var area = new GridArea(row, column, bottom, column + Math.Clamp(cell.ColumnSpan, 1, MaxColumnSpan));
                freeFrom.AddRange(Enumerable.Repeat(0, Math.Max(0, area.Right - freeFrom.Count)));
                for (; column < area.Right; column++)
                {
                    freeFrom[column] = Math.Max(freeFrom[column], bottom);
                }

                _cells.Add((cell, area));
            }

            _rowStarts.Add(_cells.Count);
        }

        ColumnCount = freeFrom.Count;
    }

    public int RowCount { get; }

    public int ColumnCount { get; }

    /// <summary>Row by row.</summary>
    public IReadOnlyList<(TableCellNode Cell, GridArea Area)> Cells => _cells;

    public List<(TableCellNode Cell, GridArea Area)> CellsStartingIn(int row) =>
        _cells[_rowStarts[row].._rowStarts[row + 1]];

    /// <summary>The cells of all rows, with one for each row that a cell spans and for each empty place.</summary>
    public long CountInRows() => ((long)RowCount * ColumnCount)
        - _cells.Sum(each => (each.Area.Right - each.Area.Left - 1L) * (each.Area.Bottom - each.Area.Top));

    public GridArea AreaOf(NodeKey cell) => _cells.Find(each => each.Cell.Key == cell).Area;

    public List<(TableCellNode Cell, GridArea Area)> CellsIn(GridArea area) =>
        _cells.FindAll(each => each.Area.Overlaps(area));

    /// <summary>The smallest rectangle that holds two cells and cuts none.</summary>
    public GridArea Around(NodeKey first, NodeKey second)
    {
        var area = AreaOf(first).Union(AreaOf(second));
        for (GridArea before = default; before != area;)
        {
            before = area;
            area = CellsIn(area).Aggregate(area, (sum, each) => sum.Union(each.Area));
        }

        return area;
    }
}
