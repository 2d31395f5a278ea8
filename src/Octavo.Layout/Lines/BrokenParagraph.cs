using System.Runtime.InteropServices;
using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Layout.Itemising;
using Octavo.Nodes;

namespace Octavo.Layout.Lines;

/// <summary>A paragraph broken to one width. Each line is set when it is first asked for.</summary>
internal sealed class BrokenParagraph
{
    private readonly LineFrame _frame;
    private readonly UnchangedLines? _earlier;
    private LineSetter? _setter;
    private SetLine?[]? _set;

    /// <summary>Breaks the text from an offset. Lines that look as they did in an earlier version are shared.</summary>
    public BrokenParagraph(LineFrame frame, int from = 0, BrokenParagraph? earlier = null)
        : this(frame, Break(frame, from, earlier))
    {
        _earlier = earlier?._set is { } lines ? new UnchangedLines(earlier._frame, lines) : earlier?._earlier;
    }

    private BrokenParagraph(LineFrame frame, List<LineRange> ranges) => (_frame, Ranges) = (frame, ranges);

    public ItemisedText Text => _frame.Text;

    public Length Width => _frame.Width;

    /// <summary>How far a line may reach, which a negative indent takes past the width.</summary>
    public Length Reach => Length.Max(_frame.Width, _frame.End);

    public List<LineRange> Ranges { get; }

    /// <summary>How many lines must share a page with the first.</summary>
    public int LinesBesideCap => Math.Min(_frame.Cap?.BaselineLine ?? 1, Ranges.Count);

    /// <summary>Whether the lines from an offset are those that breaking afresh from there would give.</summary>
    public bool ResumesAt(int offset, out int index) =>
        (index = LineStartingAt(offset)) == 0 || index >= LinesBesideCap;

    /// <summary>The height of a run of lines, with any more that a drop cap beside them needs.</summary>
    public Length HeightOf(int first, int count)
    {
        var height = 0L;
        foreach (var range in CollectionsMarshal.AsSpan(Ranges).Slice(first, count))
        {
            height += range.Gap.Emu + range.Height.Emu;
        }

        return Length.Max(new Length(height), CapDepthFrom(first));
    }

    public int CountFitting(int first, Length height, bool letsLeadingHang = false)
    {
        var (count, room) = (0, height.Emu);
        var ranges = CollectionsMarshal.AsSpan(Ranges)[first..];
        while (count < ranges.Length && (room -= ranges[count].Gap.Emu + ranges[count].Height.Emu) >= 0)
        {
            count++;
        }

        count += letsLeadingHang && count < ranges.Length && room + ranges[count].Leading.Emu >= 0 ? 1 : 0;
        while (count > 0 && count < ranges.Length && ranges[count].Gap < Length.Zero)
        {
            count++;
        }

        return count == 0 || CapDepthFrom(first) > height ? 0 : count;
    }

    /// <summary>The text from an offset, broken around floating objects.</summary>
    public BrokenParagraph Around(Surroundings around, int from)
    {
        var frame = from == 0 || _frame.Cap is null ? _frame : new(Text, _frame.Shape, _frame.Shaper, Width);
        return new BrokenParagraph(frame, new WrappedLines(frame, around).Break(from));
    }

    /// <summary>The most lines, up to a count, that end with a whole row.</summary>
    public int WholeRows(int first, int count)
    {
        while (count > 0 && first + count < Ranges.Count && Ranges[first + count].Gap < Length.Zero)
        {
            count--;
        }

        return count;
    }

    /// <summary>A run of these lines, of which the last ends early at an offset.</summary>
    public BrokenParagraph Part(int first, int last, int offset) => new(
        _frame,
        [
            .. Ranges[first..last],
            Ranges[last] with
            {
                ContentEnd = offset,
                End = offset,
                Wraps = true,
                IsHyphenated = false,
                IsCutShort = true,
            },
        ]);

    public SetLine Line(int index)
    {
        _set ??= new SetLine?[Ranges.Count];
        return _set[index] ??= _earlier?.Reuse(_frame, Ranges, index) ?? Set(index);
    }

    public FittedImage ImageOf(Item item) => _frame.ImageOf(item);

    /// <summary>Lets go of the glyphs of a line that has been set.</summary>
    public void Release(int index) => _set?[index] = null;

    private static List<LineRange> Break(LineFrame frame, int from, BrokenParagraph? earlier) =>
        from > 0 ? LineBreaker.Break(frame, from)
        : frame.Text.Initial is { } initial ? BreakWithCap(frame, initial)
        : earlier is not null && StandingBreaks.Of(earlier._frame, earlier.Ranges, frame) is { } standing
            ? LineBreaker.Break(frame, standing)
            : LineBreaker.Break(frame, 0);

    private static List<LineRange> BreakWithCap(LineFrame frame, Initial initial)
    {
        var ranges = BreakBesideCap(frame, initial);
        var leavesHole = initial.FitsParagraph && ranges.Count < initial.BaselineLine;
        return leavesHole ? BreakWithCap(frame, initial.Shallower()) : ranges;
    }

    /// <summary>
    /// The cap's size decides which text is beside it, and larger text there moves the baseline that it must reach.
    /// </summary>
    private static List<LineRange> BreakBesideCap(LineFrame frame, Initial initial)
    {
        const int MostTries = 3;
        var below = initial.BaselineLine - 1;
        var drop = frame.Text.Pitch * below;
        for (var tries = 1; ; tries++)
        {
            frame.Cap = new FittedCap(frame, initial, drop);
            var ranges = LineBreaker.Break(frame, 0);
            var present = Math.Min(below, ranges.Count - 1);
            drop = ranges[present].Ascent - ranges[0].Ascent + (frame.Text.Pitch * (below - present))
                + new Length(ranges.Take(present).Sum(range => range.Height.Emu));
            if (drop == frame.Cap.Drop || tries == MostTries)
            {
                return ranges;
            }
        }
    }

    /// <summary>The index of the line that starts at an offset, or -1.</summary>
    private int LineStartingAt(int offset)
    {
        var index = offset == 0 ? 0 : SortedSearch.CountWhile(Ranges.Count - 1, line => Ranges[line].Start < offset);
        return Ranges[index].Start == offset ? index : -1;
    }

    private SetLine Set(int index)
    {
        var line = (_setter ??= new LineSetter(_frame)).Set(Ranges[index]);
        return _earlier?.TwinOf(line.Line, Ranges, index) is { } twin ? line with { Line = twin } : line;
    }

    private Length CapDepthFrom(int first) => _frame.Cap is { } cap && Ranges[first].Start == 0
        ? Ranges[0].Ascent + cap.Drop + Text.Strut.Below
        : Length.Zero;
}
