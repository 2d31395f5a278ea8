using System.Runtime.InteropServices;
using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Nodes;

namespace Octavo.Layout.Tables;

/// <summary>Where a row starts in its piece, and the row itself if it was taken from those that are kept.</summary>
internal sealed record RowPart(Length Top, KeptRow? Kept);

/// <summary>
/// Fills one space with rows. Each cell is fitted once, into all that is left below its top, so the cost does not
/// multiply when tables nest. A row ends below the cells that end in it, and is split if one of them is unfinished.
/// </summary>
/// <param name="plan">The table.</param>
/// <param name="content">Lowers its cells.</param>
/// <param name="space">The room.</param>
/// <param name="onRow">Hears of each row that is looked at.</param>
/// <param name="first">The row to start with.</param>
/// <param name="above">The row that this one shares its upper line with.</param>
internal sealed class RowFlow(
    TablePlan plan, ICellContent content, Space space, Action<Node> onRow, int first, int above)
{
    private const double TallestRow = 100_000;

    private readonly KeptRows _kept = plan.RowsIn(space.Width);
    private readonly List<CellPart> _cells = [];
    private readonly List<CellPart> _open = [];
    private readonly List<RowPart> _rows = [];
    private Length _bottom;

    private Columns Columns => _kept.Columns;

    private CellFitter Fitter => field ??= new(plan, Columns, content);

    /// <param name="resumed">The cells that go on from the page before.</param>
    /// <param name="stop">The row that goes overleaf even if it fits.</param>
    /// <param name="end">The row after the last of those that are asked for.</param>
    public TablePiece? Pour(RowCut? resumed, int stop, int end)
    {
        var (row, isSplit, endsPage) = (first, false, false);
        for (; row < stop; row++)
        {
            var node = plan.RowAt(row);
            onRow(node);
            if (row > first && !endsPage && TryAddKept(node, row))
            {
                continue;
            }

            endsPage |= row > first && node.State.Get(BlockFormat.BreakBeforeKey) == true;
            var room = row == first ? space : space.Below(_bottom);
            if (endsPage || !TryAdd(node, row, row == first ? resumed : null, room))
            {
                break;
            }

            endsPage = _open.Exists(cell => cell.Area.Bottom == row + 1 && cell.Content is { EndsPage: true });
            isSplit = IsSplit(row);
            if (isSplit)
            {
                break;
            }

            _open.RemoveAll(cell => cell.Area.Bottom == row + 1);
        }

        if (_rows.Count == 0)
        {
            return null;
        }

        ValueList<OpenCell> open =
            [.. _open.Select(cell => new OpenCell(row - cell.Area.Top, cell.Index, cell.Content?.Rest))];
        var bottom = _open.Aggregate(_bottom, (lowest, cell) => Length.Max(lowest, cell.Bottom));
        TurnCells(bottom);

        // The line under a repeated header belongs to the row below it.
        var isTableEnd = end == plan.Shape.RowCount;
        var foot = isTableEnd ? FootOf(first + _rows.Count - 1) : Length.Zero;
        return new TablePiece(plan, Columns, first, _rows, _cells)
        {
            RowAbove = above,
            StartsInRow = resumed is { IsSplit: true },
            Foot = foot,
            Height = bottom + foot,
            Rest = row == end ? null : new Cut(row, open.Count == 0 ? null : new RowCut(open, isSplit)),
            EndsPage = endsPage,
            KeepsWithNext = isTableEnd && row == end && plan.KeepsWithNext(end - 1),
        };
    }

    private Length FootOf(int row) => plan.Edges.RoomBetween(row, row + 1);

    private (Node?, Node?) NeighboursOf(int row) =>
        (plan.Edges.FormattedRow(row - 1), plan.Edges.FormattedRow(row + 1));

    private void TurnCells(Length bottom)
    {
        foreach (ref var cell in CollectionsMarshal.AsSpan(_cells))
        {
            if (cell is { IsSteady: false, IsContinued: false }
                && cell.Cell.State.Get(CellFormat.Key).Rotation != TextRotation.None)
            {
                var below = cell.Area.Bottom - first;
                cell = Fitter.Turned(cell, (below < _rows.Count ? _rows[below].Top : bottom) - cell.Top);
            }
        }
    }

    /// <summary>By Word's rules the cells of a row all have the largest of their paddings above and below.</summary>
    private RowFrame FrameOf(int row, Space room)
    {
        var line = plan.Edges.RoomBetween(row == first ? above : row - 1, row);
        room = room with { Height = room.Height - FootOf(row) };
        var frame = new RowFrame(_bottom, room, line, Length.Zero, Length.Zero, Exact: null);
        foreach (var place in plan.Style.IsStyled ? plan.Edges.Across(row) : [])
        {
            frame = frame with
            {
                Above = Length.Max(frame.Above, place.Padding.Top),
                Below = Length.Max(frame.Below, place.Padding.Bottom),
            };
        }

        return frame;
    }

    /// <summary>Whether a cell that ends in a row is unfinished.</summary>
    private bool IsSplit(int row) =>
        _open.Exists(cell => cell.Area.Bottom == row + 1 && cell.Content?.Rest is not null);

    private bool TryAdd(TableRowNode node, int row, RowCut? resumed, Space room)
    {
        var isWhole = resumed is not { IsSplit: true };
        var frame = FrameOf(row, room);
        var least = Length.Zero;
        if (isWhole && node.Height > 0)
        {
            var isExact = node.State.Get(RowFormat.Key).HasExactHeight;
            least = Length.FromPixels(Math.Min(node.Height.Value, TallestRow));
            least += isExact ? frame.Below : frame.Line + frame.Above + frame.Below;
            frame = isExact ? frame with { Exact = Length.Min(least, frame.Room.Height) } : frame;
        }

        var (earlier, fits) = (_open.Count, least <= frame.Room.Height || room.IsFresh);
        for (var index = 0; index < resumed?.Cells.Count; index++)
        {
            var cell = resumed.Cells[index];
            fits &= TryOpen(Fitter.Fit(row - cell.RowsAbove, cell.Index, cell, frame));
        }

        for (var index = 0; isWhole && index < node.Children.Count; index++)
        {
            fits &= TryOpen(Fitter.Fit(row, index, resumed: null, frame));
        }

        if (!fits || (isWhole && !room.IsFresh && IsSplit(row) && KeepsWhole(node)))
        {
            _open.RemoveRange(earlier, _open.Count - earlier);
            return false;
        }

        var top = _bottom;
        _rows.Add(new RowPart(top, null));
        _bottom += Length.Min(least, Length.Max(frame.Room.Height, Length.Zero));
        foreach (var cell in CollectionsMarshal.AsSpan(_open))
        {
            _bottom = cell.Area.Bottom == row + 1 ? Length.Max(_bottom, cell.Bottom) : _bottom;
        }

        _cells.AddRange(CollectionsMarshal.AsSpan(_open)[earlier..]);
        if (!room.IsAtTop && !room.IsFresh && !plan.Shape.HasRowSpans && row > first
            && node.State.Get(BlockFormat.BreakBeforeKey) != true && _open.TrueForAll(cell => cell.IsSteady))
        {
            _kept.Add(new KeptRow(node, row, [.. _open], _bottom - top)
            {
                Neighbours = NeighboursOf(row),
                Foot = room.Height - frame.Room.Height,
            });
        }

        return true;
    }

    // Without pages, the padding of a split row would show as a seam.
    private bool KeepsWhole(TableRowNode row) =>
        row.State.Get(BlockFormat.Key).KeepTogether == true || plan.Parent.Medium == Styling.Medium.Pageless;

    private bool TryAddKept(TableRowNode node, int row)
    {
        if (_kept.Find(node, row) is not { } kept || _bottom + kept.Height + kept.Foot > space.Height)
        {
            return false;
        }

        var (upper, lower) = NeighboursOf(row);
        if (!ReferenceEquals(upper, kept.Neighbours.Above) || !ReferenceEquals(lower, kept.Neighbours.Below))
        {
            return false;
        }

        _rows.Add(new RowPart(_bottom, kept));
        _cells.AddRange(kept.Cells);
        _bottom += kept.Height;
        return true;
    }

    private bool TryOpen(CellPart? cell)
    {
        if (cell is not null)
        {
            _open.Add(cell);
        }

        return cell is not null;
    }
}
