using Octavo.Formatting;
using Octavo.Layout.Unicode;
using Octavo.Nodes;

namespace Octavo.Layout.Lines;

/// <summary>
/// Breaks one paragraph greedily, from cached word widths and in linear time. It makes no glyphs, so the pages of a
/// book are known long before they are drawn. Distances are in EMU.
/// </summary>
internal sealed class LineBreaker
{
    // A longer word is measured by graphemes, which stops at the end of the line rather than the end of the word.
    private const int LongWord = 128;

    // Text that a tab sets against the line's end is measured whole and then by words, which may round apart.
    private const long TabSlack = Length.EmuPerPoint / 20;

    // The share of its width that a space gives up to take one more word, since Word 2013.
    private const double MostShrinkage = 0.2;

    private readonly LineFrame _frame;
    private readonly Ruler _ruler;
    private readonly string _text;
    private readonly long _width;
    private readonly List<LineRange> _lines;
    private int _lineStart;
    private long _x;
    private bool _hasSplitWord;

    private LineBreaker(LineFrame frame, int from, List<LineRange> before, Length? end = null)
    {
        _lines = before;
        (_frame, _ruler, _text, _lineStart) = (frame, new Ruler(frame), frame.Text.Text, from);
        _width = (end ?? frame.End).Emu + (frame.Shape.TabStops.Length > 0 ? TabSlack : 0);
        _x = frame.StartOf(from, before.Count).Emu;
    }

    private bool StopsAfterLine { get; init; }

    /// <summary>The lines from an offset to the paragraph's end: always at least one.</summary>
    public static List<LineRange> Break(LineFrame frame, int from) => new LineBreaker(frame, from, []).Break(null);

    /// <summary>Adds the lines from an offset to those before it.</summary>
    public static List<LineRange> Break(LineFrame frame, int from, List<LineRange> before) =>
        new LineBreaker(frame, from, before).Break(null);

    /// <summary>One line between two places, and whether its first word fitted there.</summary>
    public static (LineRange Line, bool HasRoom) BreakOne(LineFrame frame, int from, Length start, Length end)
    {
        var breaker = new LineBreaker(frame, from, [], end) { StopsAfterLine = true, _x = start.Emu };
        var line = breaker.Break(null)[0];
        return (line with { Inset = start, Limit = end }, !breaker._hasSplitWord);
    }

    /// <summary>All the lines of an edited paragraph, of which only those around the edit are broken again.</summary>
    public static List<LineRange> Break(LineFrame frame, StandingBreaks standing)
    {
        var head = standing.Head();
        return new LineBreaker(frame, head is [.., var last] ? last.End : 0, head).Break(standing);
    }

    /// <summary>The widest word and the longest line. An image can shrink, so it hardly counts as a word.</summary>
    public static (Length Min, Length Max) ContentWidths(LineFrame frame)
    {
        var (text, ruler) = (frame.Text.Text, new Ruler(frame));
        frame.Cap = frame.Text.Initial is { } cap ? new(frame, cap, frame.Text.Pitch * (cap.BaselineLine - 1)) : null;
        var (min, max, x) = (0L, 0L, frame.StartOf(0, 0).Emu);
        var scanner = new LineBreakScanner(text, frame.Text.WordBreaks);
        for (int start = 0, line = 0; start < text.Length;)
        {
            var end = scanner.Next();
            while (IsNoBreakInWord(frame, end))
            {
                end = scanner.Next();
            }

            var visibleEnd = WhiteSpace.VisibleEnd(text, start, end);
            var wordEnd = start + text.AsSpan(start..visibleEnd).TrimEnd('\t').Length;
            var word = ruler.Advance(start, wordEnd, start == 0 ? x : 0, start);
            min = Math.Max(min, text[start] == '\uFFFC' ? Math.Min(word, Length.EmuPerInch) : word);
            max = Math.Max(max, ruler.Advance(start, visibleEnd, x, line));
            (x, line) = WhiteSpace.IsLineBreak(text[end - 1]) ? (0, end) : (ruler.Advance(start, end, x, line), line);

            // Another word follows these, and reaches further than they do.
            start = ruler.AdvanceByPlainWords(end, ref x, long.MaxValue, widest: min);
            if (start > end)
            {
                scanner.ResumeAtWord(start);
            }
        }

        return (new Length(min) + frame.Shape.EndIndent, new Length(Math.Max(min, max)) + frame.Shape.EndIndent);
    }

    private List<LineRange> Break(StandingBreaks? standing)
    {
        var from = _lineStart;
        var wordBreaks = _frame.Text.WordBreaks is { } all ? all.AsSpan(from) : default;
        var scanner = new LineBreakScanner(_text.AsSpan(from), wordBreaks);
        for (var start = from; start < _text.Length;)
        {
            var end = from + scanner.Next();
            while (end < _frame.Text.Initial?.End || IsNoBreakInWord(_frame, end))
            {
                end = from + scanner.Next();
            }

            AddWord(start, end);
            if (_text[end - 1] != ' ' && WhiteSpace.IsLineBreak(_text[end - 1]))
            {
                EndLine(end, wraps: false);
            }

            if ((StopsAfterLine && _lines.Count > 0)
                || (_lineStart >= start && standing?.TryAddTail(_lineStart, _lines) == true))
            {
                return _lines;
            }

            start = end > _lineStart ? _ruler.AdvanceByPlainWords(end, ref _x, _width) : end;
            if (start > end)
            {
                scanner.ResumeAtWord(start - from);
            }
        }

        EndLine(_text.Length, wraps: false);
        return _lines;
    }

    /// <summary>Between two ASCII characters, Word breaks only after a space or a hyphen.</summary>
    private static bool IsNoBreakInWord(LineFrame frame, int offset) =>
        frame.Shape.Word is not null && frame.Text.Text is var text && offset < text.Length
        && text[offset - 1] is > ' ' and <= '~' and not '-' && text[offset] is > ' ' and <= '~';

    /// <summary>How much a justified line that ends at an offset may take from its spaces.</summary>
    private long Shrinkage(int end)
    {
        if (_frame.Shape is not { Alignment: Alignment.Justify, Word.Mode: >= 15 })
        {
            return 0;
        }

        var line = _text.AsSpan(_lineStart..WhiteSpace.VisibleEnd(_text, _lineStart, end));
        line = line[(line.LastIndexOf('\t') + 1)..];
        return (long)(line.Count(' ') * _ruler.SpaceWidth * MostShrinkage);
    }

    /// <summary>Adds the text between two break opportunities.</summary>
    private void AddWord(int start, int end)
    {
        while (!TryAdd(start, end))
        {
            if (Hyphenate(start, end) is { } place)
            {
                EndLine(place, wraps: true, isHyphenated: true);
                start = place;
            }
            else if (start > _lineStart)
            {
                EndLine(start, wraps: true);
            }
            else
            {
                _hasSplitWord |= _lines.Count == 0;
                AddByGraphemes(start, end);
                return;
            }
        }
    }

    /// <summary>The last place at which a word can be divided so that its start fits on the line.</summary>
    private int? Hyphenate(int start, int end)
    {
        // A line that is nearly full needs no hyphen, and a paragraph's last word is divided only if it must be.
        var zone = _frame.Text.Strut.Size.Emu * (_frame.Shape.Alignment == Alignment.Justify ? 1 : 3);
        if (_frame.Shape is { Hyphenator: null, RunHyphenators: null } || end - start > LongWord
            || (start > _lineStart && (_width - _x < zone || end == _text.Length)))
        {
            return null;
        }

        foreach (var place in WordDivision.PlacesIn(_frame.Text, _frame.Shape, start, end))
        {
            if (Advance(start, place, _x) + _ruler.HyphenWidth <= _width)
            {
                return place;
            }
        }

        return null;
    }

    private void AddByGraphemes(int start, int end)
    {
        // Each turn takes at least one grapheme or the whole drop cap, even if it is wider than the line.
        var capEnd = _frame.Text.Initial?.End ?? 0;
        var visibleEnd = WhiteSpace.VisibleEnd(_text, start, end);
        while (Math.Max(FitGraphemes(start, visibleEnd), Math.Max(Graphemes.End(_text, start), capEnd)) is var cut
            && cut < visibleEnd)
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
            ? x + _ruler.HyphenWidth <= _width
            : x <= _width || Advance(start, WhiteSpace.VisibleEnd(_text, start, end), _x) <= _width + Shrinkage(end);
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

    private long Advance(int start, int end, long x) => _ruler.Advance(start, end, x, _lineStart);

    private void EndLine(int end, bool wraps, bool isHyphenated = false)
    {
        var contentEnd = WhiteSpace.ContentEnd(_text, _lineStart, end);
        var (above, below, leading, hasImage) = LineHeight.Of(_frame, _lineStart, contentEnd);
        _lines.Add(new LineRange(_lineStart, contentEnd, end, above, above + below, wraps)
        {
            Inset = _frame.StartOf(_lineStart, _lines.Count),
            IsHyphenated = isHyphenated || (wraps && _text[end - 1] == WhiteSpace.SoftHyphen),
            HasImage = hasImage,
            Leading = leading,
        });
        _frame.Shaper.LinesBroken++;
        _lineStart = end;
        _x = _frame.StartOf(end, _lines.Count).Emu;
    }
}
