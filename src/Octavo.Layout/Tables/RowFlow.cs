using System.Runtime.InteropServices;
using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Nodes;

namespace Octavo.Layout.Tables;

/// <summary>The part of a cell on one page. It has no content when that ended on an earlier one.</summary>
internal sealed record CellPart(TableCellNode Cell, int Index, GridArea Area, Length Top, Margins Padding)
{
    public Piece? Content { get; init; }

    public bool IsContinued { get; init; }

    /// <summary>Whether it is whole, and would be the same wherever it fits.</summary>
    public bool IsSteady { get; init; }

    /// <summary>How far down the cell needs its rows to reach.</summary>
    public Length Bottom => Content is null ? Top : Top + Padding.Top + Content.Height + Padding.Bottom;
}

/// <summary>Where a row starts in its piece, and the row itself if it was taken from those that are kept.</summary>
internal sealed record RowPart(Length Top, KeptRow? Kept);

/// <summary>
/// Fills one space with rows. Each cell is fitted once, into all that is left below its top, so the cost does not
/// multiply when tables nest. A row ends below the cells that end in it, and is split if one of them is unfinished.
/// </summary>
internal sealed class RowFlow(TablePlan plan, ICellContent content, Space space, Action<Node> onRow)
{
    private const double TallestRow = 100_000;

    private readonly KeptRows _kept = plan.RowsIn(space.Width);
    private readonly List<CellPart> _cells = [];
    private readonly List<CellPart> _open = [];
    private readonly List<RowPart> _rows = [];
    private Length _bottom;

    private Columns Columns => _kept.Columns;

    public TablePiece? Pour(int first, RowCut? resumed, int end)
    {
        var (row, isSplit, endsPage) = (first, false, false);
        for (; row < end; row++)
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
        return new TablePiece(plan, Columns, first, _rows, _cells)
        {
            Left = plan.Style.OffsetIn(space.Width - Columns.Width),
            StartsInRow = resumed is { IsSplit: true },
            Height = _open.Aggregate(_bottom, (lowest, cell) => Length.Max(lowest, cell.Bottom)),
            Rest = row == end ? null : new Cut(row, open.Count == 0 ? null : new RowCut(open, isSplit)),
            EndsPage = endsPage,
        };
    }

    /// <summary>Whether a cell that ends in a row is unfinished.</summary>
    private bool IsSplit(int row) =>
        _open.Exists(cell => cell.Area.Bottom == row + 1 && cell.Content?.Rest is not null);

    private bool TryAdd(TableRowNode node, int row, RowCut? resumed, Space room)
    {
        var isWhole = resumed is not { IsSplit: true };
        var least = isWhole && node.Height > 0 ? Length.FromPixels(Math.Min(node.Height.Value, TallestRow)) : default;
        var (earlier, fits) = (_open.Count, least <= room.Height || room.IsFresh);
        for (var index = 0; index < resumed?.Cells.Count; index++)
        {
            var cell = resumed.Cells[index];
            fits &= TryOpen(Fit(plan.RowAt(row - cell.RowsAbove), row - cell.RowsAbove, cell.Index, cell, room));
        }

        for (var index = 0; isWhole && index < node.Children.Count; index++)
        {
            fits &= TryOpen(Fit(node, row, index, resumed: null, room));
        }

        if (!fits || (isWhole && !room.IsFresh && IsSplit(row) && KeepsWhole(node)))
        {
            _open.RemoveRange(earlier, _open.Count - earlier);
            return false;
        }

        var top = _bottom;
        _rows.Add(new RowPart(top, null));
        _bottom += Length.Min(least, Length.Max(room.Height, Length.Zero));
        foreach (var cell in CollectionsMarshal.AsSpan(_open))
        {
            _bottom = cell.Area.Bottom == row + 1 ? Length.Max(_bottom, cell.Bottom) : _bottom;
        }

        _cells.AddRange(CollectionsMarshal.AsSpan(_open)[earlier..]);
        if (!room.IsAtTop && !room.IsFresh && !plan.Shape.HasRowSpans && node.State.IsEmpty
            && _open.TrueForAll(cell => cell.IsSteady))
        {
            _kept.Add(new KeptRow(node, row, [.. _open], _bottom - top));
        }

        return true;
    }

    // Without pages, the padding of a split row would show as a seam.
    private bool KeepsWhole(TableRowNode row) =>
        row.State.Get(BlockFormat.Key).KeepTogether == true || plan.Parent.Medium == Styling.Medium.Pageless;

    private bool TryAddKept(TableRowNode node, int row)
    {
        if (_kept.Find(node, row) is not { } kept || _bottom + kept.Height > space.Height)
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

    private CellPart? Fit(TableRowNode node, int row, int index, OpenCell? resumed, Space room)
    {
        var (cells, area) = (node.Children, plan.Shape[row][index]);
        var cell = (TableCellNode)cells[index];
        var width = Columns.Edges[area.Right] - Columns.Edges[area.Left];
        var padding = PaddingIn(width, room);
        var part = new CellPart(cell, index, area, _bottom, padding) { IsContinued = resumed is not null };
        if (resumed is { Rest: null })
        {
            return part;
        }

        var inside = room with
        {
            Width = width - padding.Left - padding.Right,
            Height = room.Height - padding.Top - padding.Bottom,
        };
        var box = content.BoxOf(cells, index, plan.Style.For(cell, row + index == 0));
        return box.Fit(resumed?.Rest, inside) is not { } piece || (piece.Height > inside.Height && !room.IsFresh)
            ? null
            : part with { Content = piece, IsSteady = box is KeptBox kept && kept.Keeps(piece) };
    }

    // In a cell too small for both, padding gives way to text.
    private Margins PaddingIn(Length width, Space room)
    {
        var (top, right, bottom, left) = plan.Style.Padding;
        left = Columns.SidePadding ?? left;
        right = Columns.SidePadding ?? right;
        var spare = Length.Max(width - plan.Style.Em, Length.Zero);
        if (left + right > spare)
        {
            (left, right) = (spare / 2, spare / 2);
        }

        if (room.IsFresh && top + bottom > room.Height / 2)
        {
            top = bottom = Length.Max(room.Height / 8, Length.Zero);
        }

        return new Margins(top, right, bottom, left);
    }
}
