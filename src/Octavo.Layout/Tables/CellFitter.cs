using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Layout.Tables;

/// <summary>What the cells of one row on one page have in common.</summary>
/// <param name="Top">Where the row starts in its piece.</param>
/// <param name="Room">What is left from there.</param>
/// <param name="Line">The room that the line above it takes.</param>
/// <param name="Above">The least padding above each cell's text.</param>
/// <param name="Below">The least padding below it.</param>
/// <param name="Exact">The row's height, if its content has no say in it.</param>
internal readonly record struct RowFrame(
    Length Top, Space Room, Length Line, Length Above, Length Below, Length? Exact);

/// <summary>Fits the content of cells between their edges.</summary>
internal sealed class CellFitter(TablePlan plan, Columns columns, ICellContent content)
{
    private static readonly Length Unbounded = Length.FromPoints(1_000_000);

    private TableAppearance Style => plan.Style;

    /// <summary>Null if the cell had better begin overleaf.</summary>
    public CellPart? Fit(int row, int index, OpenCell? resumed, RowFrame frame)
    {
        var cells = plan.RowAt(row).Children;
        var cell = (TableCellNode)cells[index];
        var look = plan.Edges.Across(row)[plan.Shape[row][index].Left];
        var inherited = Style.For(cell, look, isFirst: row + index == 0);
        var format = cell.State.Get(CellFormat.Key);
        var padding = PaddingOf(look, frame);
        var part = new CellPart(cell, index, look, frame.Top, padding) { IsContinued = resumed is not null };
        if (resumed is { Rest: null })
        {
            return part;
        }

        if (format.Rotation != TextRotation.None)
        {
            return Unturned(part, inherited, frame);
        }

        var collapses = (format.IsGap || format.CollapsesWhenEmpty) && CellFormat.IsEmpty(cell);
        var inside = frame.Room with
        {
            Width = WidthOf(look.Area) - padding.Left - padding.Right,
            Height = frame.Room.Height - padding.Top - padding.Bottom,
            LetsLeadingHang = false,
        };
        var box = content.BoxOf(cells, index, inherited);
        var most = collapses ? Length.Zero
            : resumed is null && look.Area.Bottom == row + 1 ? frame.Exact - padding.Top - padding.Bottom
            : null;
        if (most is { } height)
        {
            var whole = Whole(box, inside.Width);
            height = Length.Max(height, Length.Zero);
            var shown = whole.Height <= height ? whole : new ClippedPiece(whole) { Height = height };
            return part with { Content = shown };
        }

        return box.Fit(resumed?.Rest, inside) is not { } piece || (piece.Height > inside.Height && !frame.Room.IsFresh)
            ? null
            : part with { Content = piece, IsSteady = box is KeptBox kept && kept.Keeps(piece) };
    }

    /// <summary>Sets the text of a rotated cell, once the height of its rows is known.</summary>
    public CellPart Turned(CellPart part, Length height)
    {
        var (padding, row) = (part.Padding, part.Area.Top);
        var length = Length.Max(height - padding.Top - padding.Bottom, Length.FromPoints(1));
        var width = WidthOf(part.Area) - padding.Left - padding.Right;
        var inherited = Style.For(part.Cell, part.Look, isFirst: row + part.Index == 0);
        var piece = Whole(content.BoxOf(plan.RowAt(row).Children, part.Index, inherited), length);
        var drop = TablePiece.DropOf(part.Cell, Length.Max(width - piece.Height, Length.Zero));
        var rotation = part.Cell.State.Get(CellFormat.Key).Rotation;
        return part with { Content = new RotatedPiece(piece, rotation, width, drop) { Height = length } };
    }

    private static Piece Whole(Box box, Length width)
    {
        var piece = box.Fit(null, new Space(width, Unbounded, IsFresh: true))!;
        return piece is { Rest: null, EndsPage: false } ? piece : new ClippedPiece(piece) { Height = piece.Height };
    }

    /// <summary>A rotated cell asks for the height of its longest word, unless its row has a height.</summary>
    private CellPart? Unturned(CellPart part, Inherited inherited, RowFrame frame)
    {
        var node = plan.RowAt(part.Area.Top);
        var word = node.Height > 0 ? Length.Zero : content.Measure(node.Children, part.Index, inherited).Min;
        var room = frame.Room.Height - part.Padding.Top - part.Padding.Bottom;
        return word > room && !frame.Room.IsFresh
            ? null
            : part with { Content = new GroupPiece([]) { Height = Length.Min(word, Length.Max(room, Length.Zero)) } };
    }

    private Length WidthOf(GridArea area) => columns.Edges[area.Right] - columns.Edges[area.Left];

    // In a cell too small for both, padding gives way to text.
    private Margins PaddingOf(CellAppearance look, RowFrame frame)
    {
        var (top, right, bottom, left) = ClearOfLines(look, frame);
        left = columns.SidePadding ?? left;
        right = columns.SidePadding ?? right;
        var spare = Length.Max(WidthOf(look.Area) - (Style.IsStyled ? Style.Em / 2 : Style.Em), Length.Zero);
        if (left + right > spare)
        {
            (left, right) = (spare / 2, spare / 2);
        }

        if (frame.Room.IsFresh && top + bottom > frame.Room.Height / 2)
        {
            top = bottom = Length.Max(frame.Room.Height / 8, Length.Zero);
        }

        return new Margins(top, right, bottom, left);
    }

    private Margins ClearOfLines(CellAppearance look, RowFrame frame)
    {
        var (top, end, bottom, start) = look.Padding;
        var isMirrored = Style.RightToLeft && !Style.IsStyled;
        (start, end) = isMirrored ? (end, start) : (start, end);
        top = Length.Max(top, frame.Above);
        bottom = Length.Max(bottom, frame.Below);
        if (Style.Cascade.Spacing > Length.Zero)
        {
            var (before, after) = TableLines.GapsBeside(plan, look.Area);
            top += look.Top.Thickness;
            bottom += look.Bottom.Thickness;
            start += before + look.Start.Thickness;
            end += after + look.End.Thickness;
        }
        else if (Style.IsStyled)
        {
            start = Length.Max(start, look.Start.Thickness / 2);
            end = Length.Max(end, look.End.Thickness / 2);
        }
        else
        {
            static Length Own(CellEdge edge) => edge.Source == EdgeSource.Cell ? edge.Thickness : Length.Zero;
            top = Length.Max(top, Own(look.Top));
            bottom = Length.Max(bottom, Own(look.Bottom));
            start = Length.Max(start, Own(look.Start));
            end = Length.Max(end, Own(look.End));
        }

        top += frame.Line;
        return Style.RightToLeft ? new(top, start, bottom, end) : new(top, end, bottom, start);
    }
}
