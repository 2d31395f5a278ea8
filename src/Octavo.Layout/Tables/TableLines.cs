using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Layout.Tables;

/// <summary>
/// Draws the lines of the cells in one piece of a table. A cell draws those above it and to its left, and the others
/// only at the table's edge.
/// </summary>
internal sealed class TableLines(TablePlan plan, Columns columns, TablePiece piece, List<Fill> fills)
{
    private TableAppearance Style => plan.Style;

    private BorderSet Outer => Style.Cascade.Edges;

    /// <summary>The parts of the gaps between cells that lie within a cell's columns.</summary>
    public static (Length Before, Length After) GapsBeside(TablePlan plan, GridArea area)
    {
        var gap = plan.Style.Cascade.Spacing;
        return (area.Left == 0 ? gap : gap / 2, area.Right == plan.Shape.ColumnCount ? gap : gap / 2);
    }

    /// <summary>A cell's rectangle without the gaps around it.</summary>
    public Fill Inside(GridArea area, Fill frame)
    {
        if (Style.Cascade.Spacing == Length.Zero)
        {
            return frame;
        }

        var (before, after) = GapsBeside(plan, area);
        var above = plan.Edges.RoomBetween(area.Top - 1, area.Top);
        var below = area.Bottom >= piece.End ? piece.Foot : Length.Zero;
        return frame with
        {
            X = frame.X + (Style.RightToLeft ? after : before),
            Y = frame.Y + above,
            Width = Length.Max(frame.Width - before - after, Length.Zero),
            Height = Length.Max(frame.Height - above - below, Length.Zero),
        };
    }

    public void Draw(CellAppearance look, Fill frame)
    {
        var area = look.Area;
        if (Style.Cascade.Spacing > Length.Zero)
        {
            DrawApart(look, frame);
            return;
        }

        DrawAcross(look, frame, isTop: true);
        if (piece.IsClosed && area.Bottom >= piece.End)
        {
            DrawAcross(look, frame, isTop: false);
        }

        var (left, right) = Style.RightToLeft ? (area.Right, area.Left) : (area.Left, area.Right);
        DrawDown(area, frame, left, isLeft: true);

        // This cell's shading has covered half of the line of a neighbour that began above it.
        var beside = Style.RightToLeft ? right - 1 : right;
        var top = Math.Max(area.Top, piece.First);
        if (beside < 0 || beside == plan.Shape.ColumnCount
            || (Style.IsStyled && plan.Edges.Across(top)[beside].Area.Top < top))
        {
            DrawDown(area, frame, right, isLeft: false);
        }
    }

    private static Length ThicknessOf(BorderLine? line) => line?.Thickness ?? Length.Zero;

    private void DrawApart(CellAppearance look, Fill frame)
    {
        var area = look.Area;
        if (!look.IsGap)
        {
            DrawBox(Inside(area, frame), look.Top.Line, look.Bottom.Line, look.Start.Line, look.End.Line);
        }

        DrawBox(
            frame,
            area.Top == 0 ? Outer.Top : null,
            area.Bottom == plan.Shape.RowCount ? Outer.Bottom : null,
            area.Left == 0 ? Outer.Start : null,
            area.Right == plan.Shape.ColumnCount ? Outer.End : null);
    }

    private void DrawBox(Fill box, BorderLine? top, BorderLine? bottom, BorderLine? start, BorderLine? end)
    {
        var (left, right) = Style.RightToLeft ? (end, start) : (start, end);
        fills.AddHorizontal(top, box.X, box.Y, box.Width);
        fills.AddHorizontal(bottom, box.X, box.Y + box.Height - ThicknessOf(bottom), box.Width);
        fills.AddVertical(left, box.X, box.Y, box.Height);
        fills.AddVertical(right, box.X + box.Width - ThicknessOf(right), box.Y, box.Height);
    }

    /// <summary>A cell that spans columns may share its edge with several, each with another line.</summary>
    private void DrawAcross(CellAppearance look, Fill frame, bool isTop)
    {
        var area = look.Area;
        for (int start = area.Left, end; start < area.Right; start = end)
        {
            var line = isTop ? LineAbove(look, start) : LineBelow(look, start);
            end = start + 1;
            while (end < area.Right && line == (isTop ? LineAbove(look, end) : LineBelow(look, end)))
            {
                end++;
            }

            var width = columns.Edges[end] - columns.Edges[start];
            var offset = columns.Edges[start] - columns.Edges[area.Left];
            if (Style.IsStyled && line is { Style: LineStyle.Solid or LineStyle.Doubled })
            {
                // It reaches over the lines that straddle its ends, so that the corners are closed.
                var row = isTop ? Math.Max(area.Top, piece.First) : piece.End - 1;
                var before = start == area.Left ? ThicknessOf(plan.Edges.BeforeColumn(row, start)) / 2 : Length.Zero;
                var after = end == area.Right ? ThicknessOf(plan.Edges.BeforeColumn(row, end)) / 2 : Length.Zero;
                offset -= before;
                width += before + after;
            }

            var x = frame.X + (Style.RightToLeft ? frame.Width - offset - width : offset);
            fills.AddHorizontal(line, x, isTop ? frame.Y : frame.Y + frame.Height - ThicknessOf(line), width);
        }
    }

    private BorderLine? LineAbove(CellAppearance look, int column)
    {
        var row = look.Area.Top;
        if (row <= piece.First && piece.IsOpened && !Style.IsStyled)
        {
            return Closing(look, look.Top, Outer.Top);
        }

        return row < piece.First
            ? look.Top.Line
            : plan.Edges.BetweenRows(row == piece.First ? piece.RowAbove : row - 1, row, column);
    }

    private BorderLine? LineBelow(CellAppearance look, int column) =>
        !Style.IsStyled ? Closing(look, look.Bottom, Outer.Bottom)
        : look.Area.Bottom > piece.End ? look.Bottom.Line
        : plan.Edges.BetweenRows(piece.End - 1, piece.End, column);

    /// <summary>A table without a style has its outer lines on every page.</summary>
    private static BorderLine? Closing(CellAppearance look, CellEdge edge, BorderLine? outer) =>
        look.IsGap || edge.Source == EdgeSource.Cell ? edge.Line : outer;

    private void DrawDown(GridArea area, Fill frame, int column, bool isLeft)
    {
        var (first, last) = (Math.Max(area.Top, piece.First), Math.Min(area.Bottom, piece.End));
        for (int start = first, end; start < last; start = end)
        {
            var line = plan.Edges.BeforeColumn(start, column);
            end = start + 1;
            while (end < last && line == plan.Edges.BeforeColumn(end, column))
            {
                end++;
            }

            // Word's lines straddle the edge of a column. Octavo's own lie inside the cell.
            var outside = Style.IsStyled ? ThicknessOf(line) / 2 : isLeft ? Length.Zero : ThicknessOf(line);
            var x = (isLeft ? frame.X : frame.X + frame.Width) - outside;
            var top = piece.TopOf(start);
            fills.AddVertical(line, x, frame.Y + top - piece.TopOf(first), piece.TopOf(end) - top);
        }
    }
}
