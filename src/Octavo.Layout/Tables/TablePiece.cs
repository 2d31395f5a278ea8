using System.Runtime.InteropServices;
using Octavo.Editing;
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

    /// <summary>The row that the first shares its upper line with.</summary>
    public int RowAbove { get; init; }

    /// <summary>The part of its height that the line under the last row takes.</summary>
    public Length Foot { get; init; }

    /// <summary>Whether the first row began on an earlier page.</summary>
    public bool StartsInRow { get; init; }

    public bool IsRepeated { get; set; }

    /// <summary>Whether its top is the table's top on this page.</summary>
    public bool IsOpened { get; set; } = true;

    /// <summary>Whether its foot is the table's foot on this page.</summary>
    public bool IsClosed { get; set; } = true;

    public int First => first;

    public int End => first + rows.Count;

    private TableAppearance Style => plan.Style;

    /// <summary>How far a cell's alignment moves its content, given the room that this leaves.</summary>
    public static Length DropOf(TableCellNode cell, Length spare) => cell.VerticalAlignment switch
    {
        VerticalAlignment.Middle => spare / 2,
        VerticalAlignment.Bottom => spare,
        _ => Length.Zero,
    };

    public Length TopOf(int row) => row < End ? rows[Math.Max(row - first, 0)].Top : Height;

    public override void Draw(Canvas canvas, Length x, Length y)
    {
        canvas.Warn(columns.AreSqueezed ? Squeezed : null);
        x += columns.Left;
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
            frames.Add(new Framed(cell, cell.Look, FrameOf(cell.Area, x, y)));
            freeFrom.AsSpan(cell.Area.Left..cell.Area.Right).Fill(cell.Area.Bottom);
        }

        // A short row leaves places empty, which are shaded and ruled like cells.
        for (var column = 0; column < freeFrom.Length; column++)
        {
            if (freeFrom[column] <= row && TopOf(row + 1) > TopOf(row))
            {
                var look = plan.Edges.Across(row)[column];
                frames.Add(new Framed(null, look, FrameOf(look.Area, x, y)));
            }
        }

        var traits = (IsRepeated ? BlockTraits.Repeated : BlockTraits.None)
            | (row == first && StartsInRow ? BlockTraits.Continued : BlockTraits.None);
        canvas.Enter(plan.RowAt(row), x, y + TopOf(row), columns.Width, TopOf(row + 1) - TopOf(row), traits);
        DrawFrames(canvas, CollectionsMarshal.AsSpan(frames), new TableLines(plan, columns, this, canvas.Fills));
        canvas.Leave();
    }

    private void DrawFrames(Canvas canvas, ReadOnlySpan<Framed> frames, TableLines lines)
    {
        foreach (var (cell, look, frame) in frames)
        {
            if (Style.ShadeOf(cell?.Cell, look, look.Area.Top - plan.HeaderRows) is { A: > 0 } shade)
            {
                canvas.Fills.Add(lines.Inside(look.Area, frame) with { Color = shade });
            }
        }

        foreach (var (cell, look, frame) in frames)
        {
            if (cell is not null)
            {
                DrawCell(canvas, cell, frame);
            }

            lines.Draw(look, frame);
        }
    }

    private void DrawCell(Canvas canvas, CellPart cell, Fill frame)
    {
        var traits = cell.IsContinued ? BlockTraits.Continued : BlockTraits.None;
        canvas.Enter(cell.Cell, frame.X, frame.Y, frame.Width, frame.Height, traits);
        var isWhole = !cell.IsContinued && cell.Content?.Rest is null;
        var height = cell.Area.Bottom >= End ? frame.Height - Foot : frame.Height;
        var drop = isWhole ? DropOf(cell.Cell, height - (cell.Bottom - cell.Top)) : Length.Zero;
        cell.Content?.Draw(canvas, frame.X + cell.Padding.Left, frame.Y + cell.Padding.Top + drop);
        canvas.Leave();
    }

    private Fill FrameOf(GridArea area, Length x, Length y)
    {
        var (near, far) = (columns.Edges[area.Left], columns.Edges[area.Right]);
        var (left, top) = (Style.RightToLeft ? columns.Width - far : near, TopOf(area.Top));
        return new Fill(x + left, y + top, far - near, TopOf(area.Bottom) - top, default);
    }

    /// <summary>The rectangle of a cell, or of a place that has none.</summary>
    private sealed record Framed(CellPart? Cell, CellAppearance Look, Fill Frame);
}
