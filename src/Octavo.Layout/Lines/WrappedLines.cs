using Octavo.Formatting;
using Octavo.Layout.Flow;

namespace Octavo.Layout.Lines;

/// <summary>
/// Breaks a paragraph beside floating objects. Each row of it has a line in every free stretch that holds a word, and a
/// row with none moves down.
/// </summary>
internal sealed class WrappedLines(LineFrame frame, Surroundings around)
{
    // As in Word, which puts not even an empty paragraph into less.
    private static readonly Length Narrowest = Length.FromPoints(18);

    private readonly List<LineRange> _lines = [];
    private int _rows;

    public List<LineRange> Break(int from)
    {
        var lowest = around.Exclusions.Max(each => each.Bottom);
        var (top, foot) = (Length.Zero, Length.Zero);

        // Each turn takes text, or moves down towards the lowest object's foot.
        while (top < lowest || foot < top)
        {
            var (row, band) = RowAt(from, top);
            if (row.Count == 0)
            {
                top = around.NextBelow(band)!.Value;
                continue;
            }

            var ascent = row.Max(line => line.Ascent);
            var height = ascent + row.Max(line => line.Height - line.Ascent);
            foreach (var (index, line) in row.Index())
            {
                _lines.Add(line with { Ascent = ascent, Height = height, Gap = index == 0 ? top - foot : -height });
            }

            if (IsLast(row[^1]))
            {
                return _lines;
            }

            from = row[^1].End;
            top += height;
            foot = top;
            _rows++;
        }

        return LineBreaker.Break(frame, from, _lines);
    }

    private static bool IsLast(LineRange line) => !line.Wraps && line.End == line.ContentEnd;

    /// <summary>The lines of a row. Its height decides what is beside it, so it is broken again if it grows.</summary>
    private (List<LineRange> Lines, PageRect Band) RowAt(int from, Length top)
    {
        var band = BandAt(from, top);
        var row = RowIn(band, from);
        if (row.Count > 0 && row.Max(line => line.Height - line.Leading) is var height && height > band.Height)
        {
            band = band with { Height = height };
            row = RowIn(band, from);
        }

        return (row, band);
    }

    private PageRect BandAt(int from, Length top)
    {
        var start = StartOf(from) - HangOf(from);
        var left = frame.Text.RightToLeft ? frame.Width - frame.End : start;
        return new PageRect(left, top, frame.End - start, new Length(1));
    }

    private Length StartOf(int offset) => frame.StartOf(offset, _rows);

    /// <summary>How far a marker stands before the text of a line.</summary>
    private Length HangOf(int offset) =>
        offset == 0 && frame.Marker is { } marker ? marker.Width + frame.MarkerGap : Length.Zero;

    private List<LineRange> RowIn(PageRect band, int from)
    {
        if (around.FirstIn(band) is null)
        {
            return [LineBreaker.BreakOne(frame, from, StartOf(from), frame.End).Line];
        }

        var free = around.FreeIn(band);
        var stretches = frame.Text.RightToLeft
            ? Enumerable.Reverse(free).Select(each => (frame.Width - each.Right, frame.Width - each.Left))
            : free;
        var row = new List<LineRange>();
        foreach (var (start, end) in stretches)
        {
            // A first line's indent counts from the object, as from the margin.
            var isAtEdge = row.Count == 0 && start + HangOf(from) <= StartOf(from);
            var indent = row.Count > 0 ? Length.Zero : Length.Max(HangOf(from), StartOf(from));
            var inset = isAtEdge ? StartOf(from) : start + indent;
            if (end - inset < Narrowest || LineBreaker.BreakOne(frame, from, inset, end) is not (var line, true))
            {
                continue;
            }

            row.Add(line);
            from = line.End;
            if (!line.Wraps)
            {
                break;
            }
        }

        return row;
    }
}
