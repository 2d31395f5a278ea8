using Octavo.Formatting;
using Octavo.Layout.Itemising;
using Octavo.Layout.Pages;

namespace Octavo.Layout.Lines;

/// <summary>A paragraph broken to one width. Each line is set when it is first asked for.</summary>
internal sealed class BrokenParagraph
{
    private readonly LineFrame _frame;
    private readonly SetLine?[]? _earlier;
    private LineSetter? _setter;
    private SetLine?[]? _set;

    /// <summary>Breaks the text from an offset. Lines that look as they did in an earlier version are shared.</summary>
    public BrokenParagraph(LineFrame frame, int from = 0, BrokenParagraph? earlier = null)
        : this(frame, from == 0 && frame.Text.Initial is not null
            ? BreakBesideCap(frame)
            : LineBreaker.Break(frame, from))
    {
        _earlier = earlier?._set ?? earlier?._earlier;
    }

    private BrokenParagraph(LineFrame frame, List<LineRange> ranges) => (_frame, Ranges) = (frame, ranges);

    public ItemisedText Text => _frame.Text;

    public Length Width => _frame.Width;

    public List<LineRange> Ranges { get; }

    /// <summary>How many lines must share a page with the first.</summary>
    public int LinesBesideCap => Math.Min(_frame.Cap?.BaselineLine ?? 1, Ranges.Count);

    /// <summary>Whether the lines from an offset are those that breaking afresh from there would give.</summary>
    public bool ResumesAt(int offset) => LineStartingAt(offset) is var index && (index == 0 || index >= LinesBesideCap);

    /// <summary>The height of a run of lines, with any more that a drop cap beside them needs.</summary>
    public Length HeightOf(int first, int count)
    {
        var height = 0L;
        for (var index = first; index < first + count; index++)
        {
            height += Ranges[index].Height.Emu;
        }

        return Length.Max(new Length(height), CapDepthFrom(first));
    }

    public int CountFitting(int first, Length height)
    {
        var count = 0;
        for (var room = height.Emu; first + count < Ranges.Count; count++)
        {
            room -= Ranges[first + count].Height.Emu;
            if (room < 0)
            {
                break;
            }
        }

        return count == 0 || CapDepthFrom(first) > height ? 0 : count;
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

    /// <summary>The index of the line that starts at an offset, or -1.</summary>
    public int LineStartingAt(int offset)
    {
        var (low, high) = (0, Ranges.Count - 1);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = Ranges[middle].Start < offset ? (middle + 1, high) : (low, middle);
        }

        return Ranges[low].Start == offset ? low : -1;
    }

    public SetLine Line(int index)
    {
        _set ??= new SetLine?[Ranges.Count];
        if (_set[index] is { } known)
        {
            return known;
        }

        // A line before the edit has kept its index, and one after it its distance from the end.
        var line = (_setter ??= new LineSetter(_frame)).Set(Ranges[index]);
        if (_earlier is not null
            && (Twin(line.Line, index) ?? Twin(line.Line, index + _earlier.Length - Ranges.Count)) is { } twin)
        {
            line = line with { Line = twin };
        }

        return _set[index] = line;
    }

    /// <summary>Lets go of the glyphs of a line that has been set.</summary>
    public void Release(int index) => _set?[index] = null;

    /// <summary>
    /// The cap's size decides which text is beside it, and larger text there moves the baseline that it must reach.
    /// </summary>
    private static List<LineRange> BreakBesideCap(LineFrame frame)
    {
        const int MostTries = 3;
        var below = frame.Text.Initial!.BaselineLine - 1;
        var drop = frame.Text.Pitch * below;
        for (var tries = 1; ; tries++)
        {
            frame.Cap = new FittedCap(frame, drop);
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

    private static bool LookAlike(Line a, Line b)
    {
        var alike = a.Text == b.Text && a.Width == b.Width && a.Height == b.Height && a.Ascent == b.Ascent
            && a.RightToLeft == b.RightToLeft && a.Runs.Count == b.Runs.Count && a.Images.SequenceEqual(b.Images)
            && a.Backgrounds.SequenceEqual(b.Backgrounds) && a.Decorations.SequenceEqual(b.Decorations);
        for (var index = 0; alike && index < a.Runs.Count; index++)
        {
            alike = LookAlike(a.Runs[index], b.Runs[index]);
        }

        return alike;
    }

    private static bool LookAlike(GlyphRun a, GlyphRun b) =>
        a.Text == b.Text && a.Face == b.Face && a.Size == b.Size && a.X == b.X && a.Width == b.Width
        && a.Rise == b.Rise && a.WordSpacing == b.WordSpacing && a.Color == b.Color && a.Link == b.Link
        && a.RightToLeft == b.RightToLeft && a.IsMissing == b.IsMissing && a.Role == b.Role;

    private Length CapDepthFrom(int first) => Ranges[first].Start == 0 && _frame.Cap is { } cap
        ? Ranges[0].Ascent + cap.Drop + Text.Strut.Below
        : Length.Zero;

    private Line? Twin(Line line, int index) =>
        index >= 0 && index < _earlier!.Length && _earlier[index]?.Line is { } old && LookAlike(old, line) ? old : null;
}
