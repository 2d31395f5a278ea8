using Octavo.Formatting;
using Octavo.Layout.Incremental;

namespace Octavo.Layout.Geometry;

/// <summary>Finds the parts of a line that a selection covers: several, where directions mix.</summary>
internal static class SelectionShading
{
    public static void Shade(List<PageRect> rects, PageLine line, Position start, Position end)
    {
        var paragraph = line.ParagraphPosition;
        var (from, to) = (OffsetOf(start, paragraph), OffsetOf(end, paragraph));
        var (range, top) = (line.Range, line.Placed.Top);
        if (to <= range.Start || from > range.ContentEnd)
        {
            return;
        }

        var first = rects.Count;
        var showsBreak = !range.Wraps && to > range.ContentEnd;
        var breakWidth = line.Paragraph.Text.Strut.Size / 3;
        if (showsBreak && line.RightToLeft)
        {
            Add(line.Left - breakWidth, line.Left);
        }

        if (from <= range.Start && to >= range.ContentEnd)
        {
            // Most selected lines are whole, and need no cells.
            Add(line.Left, line.Right);
        }
        else
        {
            for (var index = 0; index < line.Cells.Length; index++)
            {
                if (line.Cells[index].End > from && line.Cells[index].Start < to)
                {
                    Add(line.XOf(index), line.XOf(index + 1));
                }
            }
        }

        if (showsBreak && !line.RightToLeft)
        {
            Add(line.Right, line.Right + breakWidth);
        }

        for (var index = first; index < rects.Count; index++)
        {
            rects[index] = line.Placed.Turned(rects[index]);
        }

        void Add(Length left, Length right)
        {
            if (rects.Count > first && rects[^1].X + rects[^1].Width == left)
            {
                rects[^1] = rects[^1] with { Width = right - rects[^1].X };
            }
            else
            {
                rects.Add(new PageRect(left, top, right - left, range.Height));
            }
        }
    }

    private static int OffsetOf(Position position, Position paragraph) =>
        position.OffsetIn(paragraph) ?? (position <= paragraph ? -1 : int.MaxValue);
}
