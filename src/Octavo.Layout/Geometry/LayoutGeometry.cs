using Octavo.Formatting;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Layout.Geometry;

/// <summary>
/// Carets, clicks and selections on the pages of a layout. Points are those of <see cref="DocumentLayout.Document"/>,
/// and each method lays out the pages that it needs. A move with nowhere to go returns the caret that it was given.
/// </summary>
public static class LayoutGeometry
{
    /// <summary>Where to draw a caret. Null only when the document has no line at all.</summary>
    public static CaretBox? GetCaretBox(this DocumentLayout layout, Caret caret)
    {
        if (Locate(layout, caret) is not var (line, place))
        {
            return null;
        }

        // The caret has the size of the text before it, which is what typing will continue.
        var style = line.EdgeOf(place with { Affinity = Affinity.Upstream }).Cell?.Segment.Item.Style
            ?? line.Paragraph.Text.Strut;
        var metrics = style.Face.Metrics;
        return new CaretBox(
            line.PageIndex,
            line.XOf(line.EdgeOf(place).Edge),
            line.Placed.Baseline - style.Rise - style.Scale(metrics.Ascent),
            style.Scale(metrics.Ascent + metrics.Descent));
    }

    /// <summary>
    /// The caret nearest to a spot, which may be off the page. Null only when the document has no line.
    /// </summary>
    public static Caret? HitTest(this DocumentLayout layout, int pageIndex, Length x, Length y)
    {
        pageIndex = Math.Max(pageIndex, 0);
        var page = layout.DrawingOf(pageIndex) ?? layout.DrawingOf(pageIndex = layout.PageCount - 1)!;
        if (page.Lines.Count == 0)
        {
            return PageLine.Before(layout, pageIndex, 0) is { } above ? above.CaretAt(above.End)
                : PageLine.AtOrAfter(layout, pageIndex, 0) is { } below ? below.CaretAt(below.Start)
                : null;
        }

        var nearest = 0;
        for (var index = 1; index < page.Lines.Count; index++)
        {
            nearest = Distance(page.Lines[index], y) < Distance(page.Lines[nearest], y) ? index : nearest;
        }

        var line = new PageLine(layout, pageIndex, page, nearest);
        return line.CaretAt(line.PlaceNearest(x));
    }

    /// <summary>
    /// What to shade on one page for the selection between two points, given in either order. A selected line break
    /// or paragraph end shows as a narrow box. No later page is laid out.
    /// </summary>
    public static IReadOnlyList<PageRect> GetSelectionRects(
        this DocumentLayout layout, int pageIndex, Point from, Point to)
    {
        var rects = new List<PageRect>();
        var start = PointMapping.PositionOf(layout.Document, from);
        var end = PointMapping.PositionOf(layout.Document, to);
        (start, end) = start <= end ? (start, end) : (end, start);
        if (start < end && layout.DrawingOf(pageIndex) is { } page)
        {
            for (var index = 0; index < page.Lines.Count; index++)
            {
                SelectionShading.Shade(rects, new PageLine(layout, pageIndex, page, index), start, end);
            }
        }

        return rects;
    }

    /// <summary>The logical start of the caret's line.</summary>
    public static Caret LineStart(this DocumentLayout layout, Caret caret) =>
        Locate(layout, caret) is var (line, _) ? line.CaretAt(line.Start) : caret;

    /// <summary>The logical end of the caret's line, before any line break.</summary>
    public static Caret LineEnd(this DocumentLayout layout, Caret caret) =>
        Locate(layout, caret) is var (line, _) ? line.CaretAt(line.End) : caret;

    /// <summary>
    /// The caret nearest to <paramref name="goalX"/> on the line above; from the first line, that line's start. Pass
    /// the x at which a series of vertical moves began, so that short lines do not drag the caret aside.
    /// </summary>
    public static Caret MoveUp(this DocumentLayout layout, Caret caret, Length goalX) =>
        Locate(layout, caret) is not var (line, _) ? caret
        : line.Previous is { } above ? above.CaretAt(above.PlaceNearest(goalX))
        : line.CaretAt(line.Start);

    /// <summary>As <see cref="MoveUp"/>, to the line below; from the last line, that line's end.</summary>
    public static Caret MoveDown(this DocumentLayout layout, Caret caret, Length goalX) =>
        Locate(layout, caret) is not var (line, _) ? caret
        : line.Next is { } below ? below.CaretAt(below.PlaceNearest(goalX))
        : line.CaretAt(line.End);

    /// <summary>One grapheme to the left as the text is seen, and on to the neighbouring line at the edge.</summary>
    public static Caret MoveLeft(this DocumentLayout layout, Caret caret) => MoveAcross(layout, caret, right: false);

    /// <summary>One grapheme to the right as the text is seen, and on to the neighbouring line at the edge.</summary>
    public static Caret MoveRight(this DocumentLayout layout, Caret caret) => MoveAcross(layout, caret, right: true);

    private static (PageLine Line, TextPlace Place)? Locate(DocumentLayout layout, Caret caret) =>
        PageLine.Locate(layout, PointMapping.PositionOf(layout.Document, caret.Point), caret.Affinity);

    private static Caret MoveAcross(DocumentLayout layout, Caret caret, bool right)
    {
        if (Locate(layout, caret) is not var (line, place))
        {
            return caret;
        }

        var forward = right != line.RightToLeft;
        var edge = line.EdgeOf(place).Edge;
        if (edge == (right ? line.Cells.Count : 0))
        {
            if ((forward ? line.Next : line.Previous) is not { } neighbour)
            {
                return caret;
            }

            if (!(forward ? line : neighbour).Range.Wraps)
            {
                return neighbour.CaretAt(neighbour.Extreme(right: forward == neighbour.RightToLeft));
            }

            // The two sides of a wrap are one stop, so crossing it is not yet a move.
            (line, edge) = (neighbour, right ? 0 : neighbour.Cells.Count);
            if (line.Cells.Count == 0)
            {
                return line.CaretAt(line.Start);
            }
        }

        var reachesWrap = forward && line.Range.Wraps && edge == (right ? line.Cells.Count - 1 : 1);
        return reachesWrap && line.Next is { } below
            ? below.CaretAt(below.Extreme(!right))
            : line.CaretAt(right ? line.Cells[edge].RightEdge : line.Cells[edge - 1].LeftEdge);
    }

    private static Length Distance(PlacedLine line, Length y) =>
        Length.Max(line.Top - y, y + new Length(1) - (line.Top + line.Line.Height));
}
