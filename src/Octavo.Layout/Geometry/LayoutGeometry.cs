using Octavo.Formatting;
using Octavo.Layout.Incremental;
using Octavo.Nodes;

namespace Octavo.Layout.Geometry;

/// <summary>
/// Carets, clicks and selections on the pages of a layout. Points are those of <see cref="PagedText.Document"/>,
/// and each method lays out the pages that it needs. A move with nowhere to go returns the caret that it was given.
/// </summary>
internal static class LayoutGeometry
{
    /// <summary>Where to draw a caret. Null only when none of the document is drawn.</summary>
    public static CaretBox? GetCaretBox(this PagedText layout, Caret caret)
    {
        if (Gaps.At(layout.Document, caret.Point) is { } gap && Gaps.BoxOf(layout, gap) is { } box)
        {
            return box;
        }

        if (Locate(layout, caret) is not var (line, place))
        {
            return null;
        }

        // The caret has the size of the text before it, which is what typing will continue.
        var style = line.EdgeOf(place with { Affinity = Affinity.Upstream }).Cell?.Segment.Item.Style
            ?? line.Paragraph.Text.Strut;
        var metrics = style.Face.Metrics;
        var rect = line.Placed.Turned(new(
            line.XOf(line.EdgeOf(place).Edge),
            line.Placed.Baseline - style.Rise - style.Scale(metrics.Ascent),
            Length.Zero,
            style.Scale(metrics.Ascent + metrics.Descent)));
        return new CaretBox(line.PageIndex, rect.X, rect.Y, rect.Height) { Width = rect.Width };
    }

    /// <summary>
    /// The caret nearest to a spot, which may be off the page. Null only when the document has no line.
    /// </summary>
    public static Caret? HitTest(this PagedText layout, int pageIndex, Length x, Length y)
    {
        pageIndex = Math.Max(pageIndex, layout.PageRange.First);
        pageIndex = layout.DrawingOf(pageIndex) is null ? layout.PageRange.Last : pageIndex;
        if (Gaps.Near(layout, pageIndex, y) is { } gap)
        {
            return Gaps.CaretAt(layout.Document, gap);
        }

        if (LineSearch.Nearest(PageLine.On(layout, pageIndex), x, y) is { } line)
        {
            return line.CaretAt(line.PlaceNearest(line.Placed.Unturned(x, y).X));
        }

        for (var index = pageIndex - 1; index >= layout.PageRange.First; index--)
        {
            if (PageLine.On(layout, index) is [.., var above])
            {
                return above.CaretAt(above.End);
            }
        }

        return PageLine.AtOrAfter(layout, Position.Root.Child(0)) is { } below ? below.CaretAt(below.Start) : null;
    }

    /// <summary>
    /// What to shade on one page for the selection between two points, given in either order. A selected line break
    /// or paragraph end shows as a narrow box. No later page is laid out.
    /// </summary>
    public static IReadOnlyList<PageRect> GetSelectionRects(
        this PagedText layout, int pageIndex, Point from, Point to)
    {
        var rects = new List<PageRect>();
        var start = PointMapping.PositionOf(layout.Document, from);
        var end = PointMapping.PositionOf(layout.Document, to);
        (start, end) = start <= end ? (start, end) : (end, start);
        if (start < end && layout.DrawingOf(pageIndex) is { } page)
        {
            foreach (var line in PageLine.On(layout, pageIndex))
            {
                SelectionShading.Shade(rects, line, start, end);
            }

            foreach (var block in page.Blocks)
            {
                if (block is { Node: HorizontalRuleNode } && layout.Owns(block)
                    && Position.Of(layout.Document, block.Node.Key) is var rule && start <= rule && rule < end)
                {
                    rects.Add(BlockGeometry.RectOf(layout, block));
                }
            }
        }

        return rects;
    }

    /// <summary>The logical start of the caret's line.</summary>
    public static Caret LineStart(this PagedText layout, Caret caret) =>
        Locate(layout, caret) is var (line, _) ? line.CaretAt(line.Start) : caret;

    /// <summary>The logical end of the caret's line, before any line break.</summary>
    public static Caret LineEnd(this PagedText layout, Caret caret) =>
        Locate(layout, caret) is var (line, _) ? line.CaretAt(line.End) : caret;

    /// <summary>
    /// The caret nearest to <paramref name="goalX"/> on the line above; from the first line, that line's start. Pass
    /// the x at which a series of vertical moves began, so that short lines do not drag the caret aside. In a table it
    /// keeps to its column, and in the next column of a page it keeps its distance from that column's edge.
    /// </summary>
    public static Caret MoveUp(this PagedText layout, Caret caret, Length goalX) => MoveBy(layout, caret, goalX, -1);

    /// <summary>As <see cref="MoveUp"/>, to the line below; from the last line, that line's end.</summary>
    public static Caret MoveDown(this PagedText layout, Caret caret, Length goalX) => MoveBy(layout, caret, goalX, 1);

    /// <summary>One grapheme to the left as the text is seen, and on to the neighbouring line at the edge.</summary>
    public static Caret MoveLeft(this PagedText layout, Caret caret) => MoveAcross(layout, caret, right: false);

    /// <summary>One grapheme to the right as the text is seen, and on to the neighbouring line at the edge.</summary>
    public static Caret MoveRight(this PagedText layout, Caret caret) => MoveAcross(layout, caret, right: true);

    private static (PageLine Line, TextPlace Place)? Locate(PagedText layout, Caret caret) =>
        PageLine.Locate(layout, PointMapping.PositionOf(layout.Document, caret.Point), caret.Affinity);

    private static Caret MoveBy(PagedText layout, Caret caret, Length goalX, int step)
    {
        if (Gaps.At(layout.Document, caret.Point) is { } gap)
        {
            return LeaveGap(layout, gap, step) ?? caret;
        }

        if (Locate(layout, caret) is not var (line, _))
        {
            return caret;
        }

        var found = LineSearch.Beyond(layout, line, goalX, step);
        return Gaps.Between(layout.Document, line.ParagraphPosition.Path[0], found?.Line, step)
            ?? (found is var (target, x)
                ? target.CaretAt(target.PlaceNearest(x))
                : line.CaretAt(step > 0 ? line.End : line.Start));
    }

    private static Caret? LeaveGap(PagedText layout, int gap, int step)
    {
        var position = Position.Root.Child(gap);
        var line = step > 0 ? PageLine.AtOrAfter(layout, position) : PageLine.Before(layout, position);
        return Gaps.Between(layout.Document, step > 0 ? gap : gap - 1, line, step)
            ?? line?.CaretAt(step > 0 ? line.Start : line.End);
    }

    private static Caret MoveAcross(PagedText layout, Caret caret, bool right)
    {
        if (Gaps.At(layout.Document, caret.Point) is { } gap)
        {
            return LeaveGap(layout, gap, right == (layout.Document.Root.Direction == Direction.RightToLeft) ? -1 : 1)
                ?? caret;
        }

        if (Locate(layout, caret) is not var (line, place))
        {
            return caret;
        }

        var forward = right != line.RightToLeft;
        var edge = line.EdgeOf(place).Edge;
        if (edge == (right ? line.Cells.Length : 0))
        {
            var neighbour = forward ? line.Next : line.Previous;
            var between = Gaps.Between(layout.Document, line.ParagraphPosition.Path[0], neighbour, forward ? 1 : -1);
            if (between is not null || neighbour is null)
            {
                return between ?? caret;
            }

            if (!(forward ? line : neighbour).Range.Wraps)
            {
                return neighbour.CaretAt(neighbour.Extreme(right: forward == neighbour.RightToLeft));
            }

            // The two sides of a wrap are one stop, so crossing it is not yet a move.
            (line, edge) = (neighbour, right ? 0 : neighbour.Cells.Length);
            if (line.Cells.Length == 0)
            {
                return line.CaretAt(line.Start);
            }
        }

        var reachesWrap = forward && line.Range.Wraps && edge == (right ? line.Cells.Length - 1 : 1);
        return reachesWrap && line.Next is { } below
            ? below.CaretAt(below.Extreme(!right))
            : line.CaretAt(right ? line.Cells[edge].RightEdge : line.Cells[edge - 1].LeftEdge);
    }
}
