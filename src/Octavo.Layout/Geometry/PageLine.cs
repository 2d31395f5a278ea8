using System.Runtime.InteropServices;
using Octavo.Formatting;
using Octavo.Layout.Blocks;
using Octavo.Layout.Flow;
using Octavo.Layout.Incremental;
using Octavo.Layout.Lines;
using Octavo.Nodes;

namespace Octavo.Layout.Geometry;

/// <summary>One line of one page of a layout, until the layout is next updated.</summary>
internal sealed class PageLine
{
    private readonly PagedText _text;
    private readonly SetLine _line;
    private Cell[]? _cells;

    public PageLine(PagedText text, int pageIndex, Canvas page, int index)
    {
        var piece = (ParagraphPiece)page.Origins[index].Piece;
        (_text, PageIndex) = (text, pageIndex);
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

    public Cell[] Cells => _cells ??= Cell.Of(_line, Paragraph.Text.Text);

    public Position ParagraphPosition => Position.Of(_text.Document, Paragraph.Key);

    public TextPlace Start => new(Range.Start, Affinity.Downstream);

    public TextPlace End => new(Range.ContentEnd, Range.Wraps ? Affinity.Upstream : Affinity.Downstream);

    /// <summary>The next line in the order of the text, which in a table need not be that of the pages.</summary>
    public PageLine? Next => IsLast
        ? AtOrAfter(_text, ParagraphPosition.Next)
        : InLeaf(_text, ParagraphPosition, Paragraph.Key, Range.End);

    public PageLine? Previous => Range.Start == 0
        ? Before(_text, ParagraphPosition)
        : InLeaf(_text, ParagraphPosition, Paragraph.Key, Range.Start - 1);

    private bool IsLast => !Range.Wraps && Range.End == Range.ContentEnd;

    /// <summary>The lines of a text on one page, in the order drawn.</summary>
    public static List<PageLine> On(PagedText text, int pageIndex)
    {
        var lines = new List<PageLine>();
        var page = text.DrawingOf(pageIndex);
        for (var index = 0; index < page?.Lines.Count; index++)
        {
            if (text.Owns(page.Lines[index].Block))
            {
                lines.Add(new PageLine(text, pageIndex, page, index));
            }
        }

        return lines;
    }

    /// <summary>The first line after a position between blocks.</summary>
    public static PageLine? AtOrAfter(PagedText text, Position position) =>
        Leaves.From(text.Document, position, step: 1)
            .Select(leaf => InLeaf(text, leaf.Position, leaf.Key, 0))
            .FirstOrDefault(line => line is not null);

    /// <summary>The last line before a position between blocks.</summary>
    public static PageLine? Before(PagedText text, Position position) => Leaves.From(text.Document, position, step: -1)
        .Select(leaf => InLeaf(text, leaf.Position, leaf.Key, int.MaxValue))
        .FirstOrDefault(line => line is not null);

    /// <summary>The line and the place in it for a position. Null when the document has no lines.</summary>
    public static (PageLine Line, TextPlace Place)? Locate(PagedText text, Position position, Affinity affinity)
    {
        var (parent, offset) = (position.Parent, position.Path[^1]);
        var node = parent.NodeIn(text.Document);
        if (!BlockTree.IsContainer(node))
        {
            if (BlockTree.HasLines(node) && InLeaf(text, parent, node.Key, offset) is { } line)
            {
                var endsLineAbove = affinity == Affinity.Upstream && offset > 0 && offset == line.Range.Start;
                line = endsLineAbove && line.Previous is { Range.Wraps: true } above ? above : line;
                return (line, new TextPlace(Math.Min(offset, line.Range.ContentEnd), affinity));
            }

            position = parent;
        }

        // A point between blocks is shown at the start of the next line, unless it ends what holds the last one.
        var next = AtOrAfter(text, position);
        var previous =
            next?.ParagraphPosition.Path.StartsWith(position.Parent.Path) == true ? null : Before(text, position);
        return previous is not null ? (previous, previous.End) : next is null ? null : (next, next.Start);
    }

    /// <summary>The line of a leaf that has an offset; its last, for an offset past the end.</summary>
    private static PageLine? InLeaf(PagedText text, Position leaf, NodeKey key, int offset)
    {
        // The cells of a row go on side by side, so a line may be on any page from that on which its row starts.
        var row = leaf.OutermostRowIn(text.Document);
        var pageIndex = text.PageIndexAt(row ?? leaf.Child(Math.Min(offset, int.MaxValue - 1)));
        var end = (row?.Parent ?? leaf).Next;
        PageLine? found = null;
        for (; text.DrawingOf(pageIndex) is { } page; pageIndex++)
        {
            var origins = CollectionsMarshal.AsSpan(page.Origins);
            for (var index = origins.Length - 1; index >= 0; index--)
            {
                var piece = (ParagraphPiece)origins[index].Piece;
                if (piece.Paragraph.Key == key && piece.Lines.Ranges[origins[index].Index].Start <= offset
                    && text.Owns(page.Lines[index].Block))
                {
                    found = new PageLine(text, pageIndex, page, index);
                    break;
                }
            }

            if ((found is not null && (found.IsLast || offset < found.Range.End)) || !text.GoesOnBefore(pageIndex, end))
            {
                break;
            }
        }

        return found;
    }

    /// <summary>The caret at a place. It is upstream only where that makes a difference.</summary>
    public Caret CaretAt(TextPlace place)
    {
        var differs = place.Affinity == Affinity.Upstream
            && ((Range.Wraps && place.Offset == Range.End)
                || EdgeOf(place).Edge != EdgeOf(place with { Affinity = Affinity.Downstream }).Edge);
        var point = PointMapping.PointAt(_text.Document, Paragraph, place);
        return new Caret(point, differs ? Affinity.Upstream : Affinity.Downstream);
    }

    /// <summary>How many cells lie left of a place, and the cell that it stands by, if the line has any.</summary>
    public (int Edge, Cell? Cell) EdgeOf(TextPlace place)
    {
        var (cells, offset, before, after) = (Cells, place.Offset, -1, -1);
        for (var each = 0; each < cells.Length; each++)
        {
            var end = cells[each].End;
            before = end == offset ? each : before;
            after = offset < end && cells[each].Start <= offset ? each : after;
        }

        var trails = before >= 0 && (after < 0 || place.Affinity == Affinity.Upstream);
        var index = trails ? before : after;
        return index < 0 ? (0, null) : (trails == Cells[index].Segment.RightToLeft ? index : index + 1, Cells[index]);
    }

    public Length XOf(int edge) => edge == 0 ? Left : OnPage(Cells[edge - 1].Right);

    /// <summary>The place at the line's left or right end.</summary>
    public TextPlace Extreme(bool right) => Cells.Length == 0 ? Start : right ? Cells[^1].RightEdge : Cells[0].LeftEdge;

    public TextPlace PlaceNearest(Length x)
    {
        x -= Placed.X;
        return Array.Find(Cells, cell => x < cell.Right) is not { } hit ? Extreme(right: true)
            : x < (hit.Left + hit.Right) / 2 ? hit.LeftEdge
            : hit.RightEdge;
    }

    // However many spaces hang, the caret stays on the paper.
    private Length OnPage(Length x) => Placed.Rotation != TextRotation.None
        ? Placed.X + x
        : Length.Min(Length.Max(Placed.X + x, Length.Zero), _text.GetPageSize(PageIndex).Width);
}
