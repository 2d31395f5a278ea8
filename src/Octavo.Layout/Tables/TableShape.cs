using Octavo.Nodes;

namespace Octavo.Layout.Tables;

/// <summary>Where a table's cells lie. It lasts for as long as no cell comes, goes or changes its spans.</summary>
internal sealed class TableShape
{
    private readonly GridArea[][] _areas;

    // For each boundary between rows, whether a cell spans it.
    private readonly bool[] _isSpanned;

    // For each column that has any, the cells that span rows there, from the top.
    private readonly Dictionary<int, List<(int Row, int Index)>> _rowSpans = [];

    public TableShape(TableNode table)
    {
        var grid = new TableGrid(table);
        ColumnCount = grid.ColumnCount;
        _areas = new GridArea[grid.RowCount][];
        _isSpanned = new bool[grid.RowCount + 1];
        var freeFrom = new int[ColumnCount];
        var lowest = 0;
        for (var row = 0; row < grid.RowCount; row++)
        {
            _isSpanned[row] = lowest > row;
            HasRowSpans |= lowest > row;
            var cells = grid.CellsStartingIn(row);
            _areas[row] = new GridArea[cells.Count];
            for (var index = 0; index < cells.Count; index++)
            {
                // A span stops at a cell that comes down from above, so that no text is drawn over other text.
                var area = cells[index].Area;
                var right = area.Left;
                for (; right < area.Right && freeFrom[right] <= row; right++)
                {
                    freeFrom[right] = area.Bottom;
                    if (area.Bottom > row + 1)
                    {
                        _rowSpans.TryAdd(right, []);
                        _rowSpans[right].Add((row, index));
                    }
                }

                _areas[row][index] = area with { Right = right };
                lowest = Math.Max(lowest, area.Bottom);
            }
        }
    }

    public int ColumnCount { get; }

    public int RowCount => _areas.Length;

    public bool HasRowSpans { get; }

    /// <summary>The areas of the cells that start in a row.</summary>
    public GridArea[] this[int row] => _areas[row];

    /// <summary>Whether two versions of a row place their cells alike.</summary>
    public static bool AreAlike(ElementNode old, ElementNode now) =>
        old.Children.Count == now.Children.Count && old.Children.Zip(now.Children).All(pair =>
            pair is (TableCellNode a, TableCellNode b) && (a.RowSpan, a.ColumnSpan) == (b.RowSpan, b.ColumnSpan));

    /// <summary>The cell that comes down into a place from an earlier row, if one does.</summary>
    public (int Row, int Index)? SpanInto(int row, int column)
    {
        if (!_rowSpans.TryGetValue(column, out var spans))
        {
            return null;
        }

        var above = SortedSearch.CountWhile(spans.Count, index => spans[index].Row < row);
        return above > 0 && spans[above - 1] is var last && _areas[last.Row][last.Index].Bottom > row ? last : null;
    }

    /// <summary>The nearest boundary between rows, upwards (-1) or downwards (1), that no cell spans.</summary>
    public int ClearBoundary(int boundary, int step)
    {
        while (_isSpanned[boundary])
        {
            boundary += step;
        }

        return boundary;
    }
}
