using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Layout.Tables;

/// <summary>How each place of one version of a table looks, and which line lies between two places.</summary>
internal sealed class TableEdges(TableNode table, TableShape shape, TableCascade cascade)
{
    // A row is asked for together with its neighbours, and again when its page is drawn.
    private const int RowsKept = 64;

    private readonly (int Row, CellAppearance[] Places)[] _rows =
        new (int, CellAppearance[])[Math.Min(shape.RowCount, RowsKept)];

    /// <summary>For each column, the look of the cell that covers it in a row.</summary>
    public CellAppearance[] Across(int row)
    {
        ref var kept = ref _rows[row % RowsKept];
        if (kept.Places is null || kept.Row != row)
        {
            kept = (row, Resolve(row));
        }

        return kept.Places;
    }

    /// <summary>The line between two rows in a column. One of the rows may lie outside the table.</summary>
    public BorderLine? BetweenRows(int upper, int lower, int column)
    {
        var above = upper >= 0 ? Across(upper)[column] : null;
        var below = lower < shape.RowCount ? Across(lower)[column] : null;
        return above?.Area == below?.Area ? null : CellEdge.Shared(above?.Bottom ?? default, below?.Top ?? default);
    }

    /// <summary>The line before a column in a row, or after the last.</summary>
    public BorderLine? BeforeColumn(int row, int column)
    {
        var places = Across(row);
        var before = column > 0 ? places[column - 1] : null;
        var after = column < places.Length ? places[column] : null;
        return before is { IsGap: true } && after is { IsGap: true }
            ? null
            : CellEdge.Shared(before?.End ?? default, after?.Start ?? default);
    }

    /// <summary>The room that the thickest line between two rows takes, with the gap between cells.</summary>
    public Length RoomBetween(int upper, int lower)
    {
        if (cascade.Spacing > Length.Zero)
        {
            var outer = upper < 0 ? cascade.Edges.Top : lower == shape.RowCount ? cascade.Edges.Bottom : null;
            return cascade.Spacing + (outer?.Thickness ?? Length.Zero);
        }

        var room = Length.Zero;
        for (var column = 0; cascade.Style is not null && column < shape.ColumnCount; column++)
        {
            room = Length.Max(room, BetweenRows(upper, lower, column)?.Thickness ?? Length.Zero);
        }

        return room;
    }

    /// <summary>A row if any of its cells has a format, which its neighbours then depend on; otherwise null.</summary>
    public Node? FormattedRow(int row)
    {
        if (row >= 0 && row < shape.RowCount)
        {
            foreach (var cell in ((ElementNode)table.Children[row]).Children)
            {
                if (!cell.State.IsEmpty)
                {
                    return table.Children[row];
                }
            }
        }

        return null;
    }

    private CellAppearance[] Resolve(int row)
    {
        var places = new CellAppearance[shape.ColumnCount];
        for (var index = 0; index < shape[row].Length; index++)
        {
            Place(row, index);
        }

        for (var column = 0; column < places.Length; column++)
        {
            if (places[column] is null && shape.SpanInto(row, column) is var (top, index))
            {
                Place(top, index);
            }

            places[column] ??= cascade.Of(null, new GridArea(row, column, row + 1, column + 1));
        }

        return places;

        void Place(int top, int index)
        {
            var area = shape[top][index];
            var cell = (TableCellNode)((ElementNode)table.Children[top]).Children[index];
            Array.Fill(places, cascade.Of(cell, area), area.Left, area.Right - area.Left);
        }
    }
}
