using System.Runtime.InteropServices;
using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Layout.Tables;

/// <summary>Some rows of a table on one page.</summary>
/// <param name="plan">The table.</param>
/// <param name="columns">Its columns.</param>
/// <param name="first">The index of the first row.</param>
/// <param name="rows">The rows. The last reaches to the foot of the piece.</param>
/// <param name="cells">The cells, by the row in which each starts or resumes.</param>
internal sealed class TablePiece(TablePlan plan, Columns columns, int first, List<RowPart> rows, List<CellPart> cells)
    : Piece
{
    private static readonly LayoutWarning Squeezed = new(
        LayoutWarningKind.RuleBroken, "A table's columns are wider than the page, and were scaled to fit.");

    public Length Left { get; init; }

    /// <summary>Whether the first row began on an earlier page.</summary>
    public bool StartsInRow { get; init; }

    public bool IsRepeated { get; set; }

    /// <summary>Whether its top is the table's top on this page.</summary>
    public bool IsOpened { get; set; } = true;

    /// <summary>Whether its foot is the table's foot on this page.</summary>
    public bool IsClosed { get; set; } = true;

    private TableStyle Style => plan.Style;

    private int End => first + rows.Count;

    public override void Draw(Canvas canvas, Length x, Length y)
    {
        canvas.Warn(columns.AreSqueezed ? Squeezed : null);
        x += Left;
        if (IsOpened)
        {
            var edges = Array.ConvertAll(columns.Edges, edge => x + (Style.RightToLeft ? columns.Width - edge : edge));
            canvas.Tables.Add(new PlacedTable(canvas.Block!, edges));
        }

        var freeFrom = new int[plan.Shape.ColumnCount];
        for (var (row, next) = (first, 0); row < End; row++)
        {
            // The last row has the table's foot.
            if (rows[row - first] is { Kept: { } kept, Top: var top } && row < End - 1 && !IsRepeated
                && !canvas.IsSurvey)
            {
                if (kept.Drawing is null)
                {
                    DrawRow(kept.Drawing = new Canvas(), row, kept.Cells, freeFrom, Length.Zero, -top);
                }

                canvas.Copy(kept.Drawing, x, y + top);
                next += kept.Cells.Length;
                continue;
            }

            var start = next;
            while (next < cells.Count && cells[next].Area.Top <= row)
            {
                next++;
            }

            DrawRow(canvas, row, CollectionsMarshal.AsSpan(cells)[start..next], freeFrom, x, y);
        }
    }

    // For each column, freeFrom is the first row that no cell drawn so far covers.
    private void DrawRow(Canvas canvas, int row, ReadOnlySpan<CellPart> own, int[] freeFrom, Length x, Length y)
    {
        var frames = new List<Framed>(freeFrom.Length);
        foreach (var cell in own)
        {
            frames.Add(new Framed(cell, cell.Area, FrameOf(cell.Area, x, y)));
            freeFrom.AsSpan(cell.Area.Left..cell.Area.Right).Fill(cell.Area.Bottom);
        }

        // A short row leaves places empty, which are shaded and ruled like cells.
        for (var column = 0; column < freeFrom.Length; column++)
        {
            if (freeFrom[column] <= row && TopOf(row + 1) > TopOf(row))
            {
                var area = new GridArea(row, column, row + 1, column + 1);
                frames.Add(new Framed(null, area, FrameOf(area, x, y)));
            }
        }

        var traits = (IsRepeated ? BlockTraits.Repeated : BlockTraits.None)
            | (row == first && StartsInRow ? BlockTraits.Continued : BlockTraits.None);
        canvas.Enter(plan.RowAt(row), x, y + TopOf(row), columns.Width, TopOf(row + 1) - TopOf(row), traits);
        DrawFrames(canvas, CollectionsMarshal.AsSpan(frames));
        canvas.Leave();
    }

    private void DrawFrames(Canvas canvas, ReadOnlySpan<Framed> frames)
    {
        foreach (var (cell, area, frame) in frames)
        {
            if (Style.ShadeOf(cell?.Cell, area.Top - plan.HeaderRows) is { A: > 0 } shade)
            {
                canvas.Fills.Add(frame with { Color = shade });
            }
        }

        foreach (var (cell, area, frame) in frames)
        {
            if (cell is not null)
            {
                DrawCell(canvas, cell, frame);
            }

            if (Style.RuleWidth > Length.Zero)
            {
                DrawRules(canvas, area, frame);
            }
        }
    }

    private static void DrawCell(Canvas canvas, CellPart cell, Fill frame)
    {
        var traits = cell.IsContinued ? BlockTraits.Continued : BlockTraits.None;
        canvas.Enter(cell.Cell, frame.X, frame.Y, frame.Width, frame.Height, traits);
        var isWhole = !cell.IsContinued && cell.Content?.Rest is null;
        var spare = isWhole ? frame.Height - (cell.Bottom - cell.Top) : Length.Zero;
        var drop = cell.Cell.VerticalAlignment switch
        {
            VerticalAlignment.Middle => spare / 2,
            VerticalAlignment.Bottom => spare,
            _ => Length.Zero,
        };
        cell.Content?.Draw(canvas, frame.X + cell.Padding.Left, frame.Y + cell.Padding.Top + drop);
        canvas.Leave();
    }

    private Length TopOf(int row) => row < End ? rows[Math.Max(row - first, 0)].Top : Height;

    private Fill FrameOf(GridArea area, Length x, Length y)
    {
        var (near, far) = (columns.Edges[area.Left], columns.Edges[area.Right]);
        var (left, top) = (Style.RightToLeft ? columns.Width - far : near, TopOf(area.Top));
        return new Fill(x + left, y + top, far - near, TopOf(area.Bottom) - top, Style.RuleColor);
    }

    // A cell draws the rules above it and to its left, inside itself, and the others only at the table's edge.
    private void DrawRules(Canvas canvas, GridArea area, Fill frame)
    {
        var (rule, borders) = (Style.RuleWidth, Style.Borders);
        var (isFirst, isLast) = (area.Left == 0, area.Right == plan.Shape.ColumnCount);
        var (atLeft, atRight) = Style.RightToLeft ? (isLast, isFirst) : (isFirst, isLast);
        if (borders != TableBorders.Outer || (IsOpened && area.Top <= first))
        {
            canvas.Fills.Add(frame with { Height = rule });
        }

        if (IsClosed && area.Bottom >= End)
        {
            canvas.Fills.Add(frame with { Y = frame.Y + frame.Height - rule, Height = rule });
        }

        if (borders == TableBorders.All || (borders == TableBorders.Outer && atLeft))
        {
            canvas.Fills.Add(frame with { Width = rule });
        }

        if (borders != TableBorders.Rows && atRight)
        {
            canvas.Fills.Add(frame with { X = frame.X + frame.Width - rule, Width = rule });
        }
    }

    /// <summary>The rectangle of a cell, or of a place that has none.</summary>
    private sealed record Framed(CellPart? Cell, GridArea Area, Fill Frame);
}
