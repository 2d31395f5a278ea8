using Octavo.Formatting;
using Octavo.Layout.Itemising;
using Octavo.Layout.Pages;
using Octavo.Layout.Shaping;
using Octavo.Nodes;

namespace Octavo.Layout.Lines;

/// <summary>A paragraph broken to one width. Each line is set when it is first asked for.</summary>
internal sealed class BrokenParagraph
{
    private readonly LineSetter _setter;
    private readonly SetLine?[]? _earlier;
    private SetLine?[]? _set;

    /// <summary>Breaks the text from an offset. Lines that look as they did in an earlier version are shared.</summary>
    public BrokenParagraph(
        ItemisedText text, Alignment alignment, TextShaper shaper, Length width, int from, BrokenParagraph? earlier)
    {
        Text = text;
        Width = width;
        Ranges = LineBreaker.Break(text, shaper, width, from);
        _setter = new LineSetter(text, shaper, width, alignment);
        _earlier = earlier?._set ?? earlier?._earlier;
    }

    public ItemisedText Text { get; }

    public Length Width { get; }

    public List<LineRange> Ranges { get; }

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
        var line = _setter.Set(Ranges[index]);
        if (_earlier is not null
            && (Twin(line.Line, index) ?? Twin(line.Line, index + _earlier.Length - Ranges.Count)) is { } twin)
        {
            line = line with { Line = twin };
        }

        return _set[index] = line;
    }

    /// <summary>Lets go of the glyphs of a line that has been set.</summary>
    public void Release(int index) => _set?[index] = null;

    private static bool LookAlike(Line a, Line b)
    {
        var alike = a.Text == b.Text && a.Width == b.Width && a.Height == b.Height && a.Ascent == b.Ascent
            && a.RightToLeft == b.RightToLeft && a.Runs.Count == b.Runs.Count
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
        && a.RightToLeft == b.RightToLeft && a.IsMissing == b.IsMissing;

    private Line? Twin(Line line, int index) =>
        index >= 0 && index < _earlier!.Length && _earlier[index]?.Line is { } old && LookAlike(old, line) ? old : null;
}
