using Octavo.Layout.Floats;
using Octavo.Layout.Flow;
using Octavo.Nodes;

namespace Octavo.Layout.Tables;

/// <summary>A table in the flow. Its cuts are row indexes, with a <see cref="RowCut"/> where cells are open.</summary>
/// <param name="rules">The table's rules.</param>
/// <param name="plan">Its grid and widths.</param>
/// <param name="content">Lowers its cells.</param>
/// <param name="onRow">Hears of each row that is looked at.</param>
internal sealed class TableBox(BoxRules rules, TablePlan plan, ICellContent content, Action<Node> onRow) : Box(rules)
{
    private static readonly LayoutWarning HeaderTooHigh = new(
        LayoutWarningKind.RuleBroken,
        "A table's header leaves too little of the page for its rows, and is not repeated.");

    public override Piece? Fit(Cut? from, Space space)
    {
        if (space.Around is not null)
        {
            var columns = plan.RowsIn(space.Width).Columns;
            return Clearance.Fit(Fit, from, space, (columns.Left, columns.Width));
        }

        var (first, rows, headerRows) = (from?.Index ?? 0, plan.Shape.RowCount, plan.HeaderRows);
        if (headerRows == 0 || first < headerRows || !plan.Style.RepeatsHeader)
        {
            var piece = Pour(from, rows, space);
            var strandsHeader = first < headerRows && piece is { Rest: { } rest, EndsPage: false }
                && (rest.Index < headerRows || (rest.Index == headerRows && rest.Inner is null));
            return strandsHeader && !space.IsFresh ? null : piece;
        }

        if (Pour(null, headerRows, space.Below(space.Height / 2) with { IsAtTop = true }) is { Rest: null } header)
        {
            var room = space with { Height = space.Height - header.Height };
            if (Pour(from, rows, room, under: headerRows - 1) is { } body && body.Height <= room.Height)
            {
                (header.IsRepeated, header.IsClosed) = (true, false);
                body.IsOpened = false;
                return GroupPiece.Stacked(header, body);
            }
        }

        return space.IsFresh ? GroupPiece.Stacked(null, Pour(from, rows, space)!, warning: HeaderTooHigh) : null;
    }

    /// <param name="from">Where to start.</param>
    /// <param name="end">The row before which to stop.</param>
    /// <param name="space">The room.</param>
    /// <param name="under">The last row of a repeated header that stands above.</param>
    private TablePiece? Pour(Cut? from, int end, Space space, int? under = null)
    {
        var first = from?.Index ?? 0;
        TablePiece? PourUntil(int stop) =>
            new RowFlow(plan, content, space, onRow, first, under ?? first - 1).Pour(from?.Inner as RowCut, stop, end);

        var piece = PourUntil(end);
        if (piece is not { Rest: { Inner: null or RowCut { IsSplit: false } } rest, EndsPage: false })
        {
            return piece;
        }

        var stop = rest.Index;
        while (stop > first && plan.KeepsWithNext(stop - 1))
        {
            stop--;
        }

        // Rows that are kept together from the top of a page would fit no other page either.
        var start = first == 0 ? plan.HeaderRows : first;
        return stop == rest.Index || (stop <= start && space.IsFresh) ? piece : stop > first ? PourUntil(stop) : null;
    }
}
