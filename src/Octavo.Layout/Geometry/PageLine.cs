using Octavo.Formatting;
using Octavo.Layout.Blocks;
using Octavo.Layout.Flow;
using Octavo.Layout.Incremental;
using Octavo.Layout.Lines;
using Octavo.Layout.Pages;

namespace Octavo.Layout.Geometry;

/// <summary>One line of one page of a layout, until the layout is next updated.</summary>
internal sealed class PageLine
{
    private readonly DocumentLayout _layout;
    private readonly int _index;
    private readonly SetLine _line;
    private List<Cell>? _cells;

    public PageLine(DocumentLayout layout, int pageIndex, Canvas page, int index)
    {
        var piece = (ParagraphPiece)page.Origins[index].Piece;
        (_layout, _index, PageIndex) = (layout, index, pageIndex);
        _line = piece.Lines.Line(page.Origins[index].Index);
        Paragraph = piece.Paragraph;
        Placed = page.Lines[index];
    }

    public int PageIndex { get; }

    public ParagraphBox Paragraph { get; }

    public PlacedLine Placed { get; }

    public LineRange Range => _line.Range;

    public bool RightToLeft => Paragraph.Text.RightToLeft;

    public Length Left => OnPage(_line.Segments is [var first, ..] ? first.X : Length.Zero);

    public Length Right => OnPage(_line.Segments is [.., var last] ? last.X + last.Width : Length.Zero);

    public List<Cell> Cells => _cells ??= Cell.Of(_line, Paragraph.Text.Text);

    public Position ParagraphPosition => Position.Of(_layout.Document, Paragraph.Key);

    public TextPlace Start => new(Range.Start, Affinity.Downstream);

    public TextPlace End => new(Range.ContentEnd, Range.Wraps ? Affinity.Upstream : Affinity.Downstream);

    public PageLine? Next => AtOrAfter(_layout, PageIndex, _index + 1);

    public PageLine? Previous => Before(_layout, PageIndex, _index);

    /// <summary>The line at an index of a page, or else the first on a later page.</summary>
    public static PageLine? AtOrAfter(DocumentLayout layout, int pageIndex, int index)
    {
        for (; layout.DrawingOf(pageIndex) is { } page; pageIndex++, index = 0)
        {
            if (index < page.Lines.Count)
            {
                return new PageLine(layout, pageIndex, page, index);
            }
        }

        return null;
    }

    /// <summary>The line before an index of a page, or else the last on an earlier page.</summary>
    public static PageLine? Before(DocumentLayout layout, int pageIndex, int index)
    {
        for (; pageIndex >= 0 && layout.DrawingOf(pageIndex) is { } page; pageIndex--, index = int.MaxValue)
        {
            if (Math.Min(index, page.Lines.Count) is > 0 and var count)
            {
                return new PageLine(layout, pageIndex, page, count - 1);
            }
        }

        return null;
    }

    /// <summary>The line and the place in it for a position. Null when the document has no lines.</summary>
    public static (PageLine Line, TextPlace Place)? Locate(DocumentLayout layout, Position position, Affinity affinity)
    {
        var pageIndex = layout.PageIndexAt(position);
        var page = layout.DrawingOf(pageIndex)!;
        var (low, high) = (0, page.Lines.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            var candidate = new PageLine(layout, pageIndex, page, middle);
            var isBefore = candidate.ParagraphPosition.Child(candidate.Range.Start) <= position;
            (low, high) = isBefore ? (middle + 1, high) : (low, middle);
        }

        var line = Before(layout, pageIndex, low);
        if (line is not null && position.OffsetIn(line.ParagraphPosition) is { } offset)
        {
            var endsLineAbove = affinity == Affinity.Upstream && offset > 0 && offset == line.Range.Start;
            line = endsLineAbove && line.Previous is { Range.Wraps: true } above ? above : line;
            return (line, new TextPlace(Math.Min(offset, line.Range.ContentEnd), affinity));
        }

        // A point between blocks is shown at the start of the next line, unless it ends what holds the last one.
        var next = AtOrAfter(layout, pageIndex, low);
        return next is not null && (line is null || next.ParagraphPosition.Path.StartsWith(position.Path[..^1]))
            ? (next, next.Start)
            : line is null ? null : (line, line.End);
    }

    /// <summary>The caret at a place. It is upstream only where that makes a difference.</summary>
    public Caret CaretAt(TextPlace place)
    {
        var differs = place.Affinity == Affinity.Upstream
            && ((Range.Wraps && place.Offset == Range.End)
                || EdgeOf(place).Edge != EdgeOf(place with { Affinity = Affinity.Downstream }).Edge);
        var point = PointMapping.PointAt(_layout.Document, Paragraph, place);
        return new Caret(point, differs ? Affinity.Upstream : Affinity.Downstream);
    }

    /// <summary>How many cells lie left of a place, and the cell that it stands by, if the line has any.</summary>
    public (int Edge, Cell? Cell) EdgeOf(TextPlace place)
    {
        var before = Cells.FindIndex(cell => cell.End == place.Offset);
        var after = Cells.FindIndex(cell => cell.Start <= place.Offset && place.Offset < cell.End);
        var trails = before >= 0 && (after < 0 || place.Affinity == Affinity.Upstream);
        var index = trails ? before : after;
        return index < 0 ? (0, null) : (trails == Cells[index].Segment.RightToLeft ? index : index + 1, Cells[index]);
    }

    public Length XOf(int edge) => edge == 0 ? Left : OnPage(Cells[edge - 1].Right);

    /// <summary>The place at the line's left or right end.</summary>
    public TextPlace Extreme(bool right) => Cells.Count == 0 ? Start : right ? Cells[^1].RightEdge : Cells[0].LeftEdge;

    public TextPlace PlaceNearest(Length x)
    {
        x -= Placed.X;
        return Cells.Find(cell => x < cell.Right) is not { } hit ? Extreme(right: true)
            : x < (hit.Left + hit.Right) / 2 ? hit.LeftEdge
            : hit.RightEdge;
    }

    // However many spaces hang, the caret stays on the paper.
    private Length OnPage(Length x) => Length.Min(Length.Max(Placed.X + x, Length.Zero), _layout.PageSize.Width);
}
