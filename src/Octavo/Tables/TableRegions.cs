using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>Where the regions of a style lie in one table.</summary>
/// <param name="Options">The regions that the table shows.</param>
/// <param name="RowCount">How many rows it has.</param>
/// <param name="ColumnCount">How many columns it has.</param>
/// <param name="HeaderRows">How many of its leading rows are marked as its header.</param>
/// <param name="Style">Its style, for the size of bands.</param>
internal sealed record TableRegions(
    TableStyleOptions Options, int RowCount, int ColumnCount, int HeaderRows, TableStyle Style)
{
    /// <summary>The regions that a cell is in, each with its bounds, the weakest first.</summary>
    public IEnumerable<(TableRegion Region, GridArea Bounds)> At(GridArea cell)
    {
        var all = new GridArea(0, 0, RowCount, ColumnCount);
        var top = !Shows(TableStyleOptions.FirstRow) ? 0 : HeaderRows > 0 && HeaderRows < RowCount ? HeaderRows : 1;
        var left = Shows(TableStyleOptions.FirstColumn) ? 1 : 0;
        var inFirstRow = cell.Top < top;
        var inFirstColumn = cell.Left < left;
        var inLastRow = Shows(TableStyleOptions.LastRow) && cell.Top == RowCount - 1 && !inFirstRow;
        var inLastColumn = Shows(TableStyleOptions.LastColumn) && cell.Right == ColumnCount && !inFirstColumn;

        yield return (TableRegion.WholeTable, all);
        if (Shows(TableStyleOptions.BandedRows) && !inFirstRow && !inLastRow)
        {
            var (isOdd, start, end) = BandOf(cell.Top, top, Style.RowsInBand, RowCount);
            yield return (isOdd ? TableRegion.OddRows : TableRegion.EvenRows, all with { Top = start, Bottom = end });
        }

        if (Shows(TableStyleOptions.BandedColumns) && !inFirstColumn && !inLastColumn)
        {
            var (isOdd, start, end) = BandOf(cell.Left, left, Style.ColumnsInBand, ColumnCount);
            var region = isOdd ? TableRegion.OddColumns : TableRegion.EvenColumns;
            yield return (region, all with { Left = start, Right = end });
        }

        if (inFirstColumn || inLastColumn)
        {
            var region = inFirstColumn ? TableRegion.FirstColumn : TableRegion.LastColumn;
            yield return (region, all with { Left = cell.Left, Right = cell.Right });
        }

        if (inFirstRow)
        {
            yield return (TableRegion.FirstRow, all with { Bottom = top });
        }
        else if (inLastRow)
        {
            yield return (TableRegion.LastRow, all with { Top = cell.Top });
        }

        if (inFirstRow && (inFirstColumn || inLastColumn))
        {
            yield return (inFirstColumn ? TableRegion.TopStartCell : TableRegion.TopEndCell, cell);
        }
        else if (inLastRow && (inFirstColumn || inLastColumn))
        {
            yield return (inFirstColumn ? TableRegion.BottomStartCell : TableRegion.BottomEndCell, cell);
        }
    }

    private static (bool IsOdd, int Start, int End) BandOf(int index, int first, int size, int count)
    {
        size = Math.Clamp(size, 1, Math.Max(count, 1));
        var band = (index - first) / size;
        var start = first + (band * size);
        return (band % 2 == 0, start, Math.Min(start + size, count));
    }

    private bool Shows(TableStyleOptions option) => (Options & option) != 0;
}
