using Octavo.Formatting;
using Octavo.Layout.Itemising;
using Octavo.Layout.Shaping;
using Octavo.Layout.Unicode;

namespace Octavo.Layout.Lines;

/// <summary>
/// Breaks one paragraph greedily, from cached word widths and in linear time. It makes no glyphs, so the pages of a
/// book are known long before they are drawn. Distances are in EMU.
/// </summary>
internal sealed class LineBreaker
{
    // A longer word is measured by graphemes, which stops at the end of the line rather than the end of the word.
    private const int LongWord = 128;

    // Ideographs do not kern, and their pairs are too many to cache.
    private const char FirstIdeograph = '\u2E80';

    private readonly ItemisedText _paragraph;
    private readonly string _text;
    private readonly TextShaper _shaper;
    private readonly long _width;
    private readonly List<LineRange> _lines = [];
    private int _lineStart;
    private long _x;

    // The item last measured, which nearly always holds the next word too.
    private Item? _item;
    private ShapingFont _font = null!;
    private long _size;
    private long _unitsPerEm;

    private LineBreaker(ItemisedText paragraph, TextShaper shaper, Length width, int from) =>
        (_paragraph, _text, _shaper, _width, _lineStart) = (paragraph, paragraph.Text, shaper, width.Emu, from);

    /// <summary>The lines from an offset to the paragraph's end: always at least one.</summary>
    public static List<LineRange> Break(ItemisedText paragraph, TextShaper shaper, Length width, int from) =>
        new LineBreaker(paragraph, shaper, width, from).Break();

    public static (Length Min, Length Max) ContentWidths(ItemisedText paragraph, TextShaper shaper) =>
        new LineBreaker(paragraph, shaper, new Length(long.MaxValue / 4), 0).ContentWidths();

    private (Length Min, Length Max) ContentWidths()
    {
        var (min, max, x) = (0L, 0L, 0L);
        var scanner = new LineBreakScanner(_text);
        for (int start = 0, line = 0; start < _text.Length;)
        {
            var end = scanner.Next();
            var visibleEnd = WhiteSpace.VisibleEnd(_text, start, end);
            _lineStart = start;
            min = Math.Max(min, Advance(start, visibleEnd, 0));
            _lineStart = line;
            max = Math.Max(max, Advance(start, visibleEnd, x));
            (x, line) = WhiteSpace.IsLineBreak(_text[end - 1]) ? (0, end) : (Advance(start, end, x), line);
            start = end;
        }

        return (new Length(min), new Length(Math.Max(min, max)));
    }

    private List<LineRange> Break()
    {
        var from = _lineStart;
        var scanner = new LineBreakScanner(_text.AsSpan(from));
        for (var start = from; start < _text.Length;)
        {
            var end = from + scanner.Next();
            AddWord(start, end);
            if (_text[end - 1] != ' ' && WhiteSpace.IsLineBreak(_text[end - 1]))
            {
                EndLine(end, wraps: false);
            }

            start = end;
        }

        EndLine(_text.Length, wraps: false);
        return _lines;
    }

    /// <summary>Adds the text between two break opportunities.</summary>
    private void AddWord(int start, int end)
    {
        if (TryAdd(start, end))
        {
            return;
        }

        if (start > _lineStart)
        {
            EndLine(start, wraps: true);
            if (TryAdd(start, end))
            {
                return;
            }
        }

        // Each turn takes at least one grapheme, even one that is wider than the line.
        var visibleEnd = WhiteSpace.VisibleEnd(_text, start, end);
        while (Math.Max(FitGraphemes(start, visibleEnd), Graphemes.End(_text, start)) is var cut && cut < visibleEnd)
        {
            EndLine(cut, wraps: true);
            start = cut;
        }

        _x = Advance(start, end, _x);
    }

    private bool TryAdd(int start, int end)
    {
        if (end - start > LongWord)
        {
            var visibleEnd = WhiteSpace.VisibleEnd(_text, start, end);
            if (FitGraphemes(start, visibleEnd) < visibleEnd)
            {
                return false;
            }
        }

        var x = Advance(start, end, _x);
        var fits = _text[end - 1] == WhiteSpace.SoftHyphen
            ? x + Scale(_shaper.Measure(_font, "-")) <= _width
            : x <= _width || Advance(start, WhiteSpace.VisibleEnd(_text, start, end), _x) <= _width;
        if (fits)
        {
            _x = x;
        }

        return fits;
    }

    /// <summary>The end of the graphemes that fit on the line.</summary>
    private int FitGraphemes(int start, int end)
    {
        var cuts = new List<int> { start };
        for (var x = _x; cuts[^1] < end;)
        {
            var next = Graphemes.End(_text.AsSpan(0, end), cuts[^1]);
            x = Advance(cuts[^1], next, x);
            if (x > _width)
            {
                break;
            }

            cuts.Add(next);
        }

        // Joined letters can be wider together than in pairs.
        var count = cuts.Count - 1;
        while (count > 0 && Advance(start, cuts[count], _x) > _width)
        {
            count--;
        }

        return cuts[count];
    }

    /// <summary>Where the pen stands after some text, given where it stood before.</summary>
    private long Advance(int start, int end, long x)
    {
        while (start < end)
        {
            var item = _item is { } last && start >= last.Start && start < last.End ? last : Select(start);
            var stop = end < item.End ? end : item.End;
            if (item.Kind == ItemKind.Tab)
            {
                x = WhiteSpace.NextTabStop(x, _width);
            }
            else if (item.Kind != ItemKind.Hidden)
            {
                x += Scale(start > _lineStart && start > item.Start && _text[start - 1] < FirstIdeograph
                    ? _shaper.MeasureAfterFirst(_font, _text.AsSpan(start - 1, stop - start + 1))
                    : _shaper.Measure(_font, _text.AsSpan(start, stop - start)));
            }

            start = stop;
        }

        return x;
    }

    // Rounded up, so that a sum of words is never less than the width of the line that they make.
    private long Scale(long units) => ((units * _size) + _unitsPerEm - 1) / _unitsPerEm;

    private Item Select(int offset)
    {
        _item = _paragraph.Items[_paragraph.ItemAt(offset)];
        _font = _shaper.Font(_item.Face, _item.Options);
        _size = _item.Style.Size.Emu;
        _unitsPerEm = _item.Face.Metrics.UnitsPerEm;
        return _item;
    }

    private void EndLine(int end, bool wraps)
    {
        var items = _paragraph.Items;
        var contentEnd = WhiteSpace.ContentEnd(_text, _lineStart, end);
        var index = _paragraph.ItemAt(_lineStart);
        var first = contentEnd > _lineStart ? items[index].Style : _paragraph.Strut;
        var (above, below) = (first.Above, first.Below);
        while (++index < items.Length && items[index].Start < contentEnd)
        {
            above = Length.Max(above, items[index].Style.Above);
            below = Length.Max(below, items[index].Style.Below);
        }

        _lines.Add(new LineRange(_lineStart, contentEnd, end, above, above + below, wraps));
        _lineStart = end;
        _x = 0;
    }
}
