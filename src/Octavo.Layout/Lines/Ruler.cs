using System.Runtime.CompilerServices;
using Octavo.Formatting;
using Octavo.Layout.Itemising;
using Octavo.Layout.Shaping;

namespace Octavo.Layout.Lines;

/// <summary>
/// Measures a paragraph's text from cached word widths, and finds where its tabs lead. Distances are in EMU.
/// </summary>
internal sealed class Ruler(LineFrame frame)
{
    // Ideographs do not kern, and their pairs are too many to cache.
    private const char FirstIdeograph = '\u2E80';

    // No line holds more, so a tab need look no further.
    private const int LongestField = 512;

    private readonly string _text = frame.Text.Text;
    private readonly TextShaper _shaper = frame.Shaper;

    // The item last measured, which nearly always holds the next word too.
    private Item? _item;
    private ShapingFont _font = null!;
    private long _size;
    private long _unitsPerEm;

    /// <summary>The width of a hyphen in the text last measured.</summary>
    public long HyphenWidth => Scale(_shaper.Measure(_font, "-"));

    /// <summary>That of a space.</summary>
    public long SpaceWidth => _item is null ? 0 : Scale(_font.SpaceWidth);

    /// <summary>Where the pen stands after some text, given where it stood before and where its line starts.</summary>
    public long Advance(int start, int end, long x, int lineStart)
    {
        while (start < end)
        {
            var item = _item is { } last && start >= last.Start && start < last.End ? last : Select(start);
            var stop = end < item.End ? end : item.End;
            if (item.Kind <= ItemKind.Missing)
            {
                x += Scale(start > lineStart && start > item.Start && _text[start - 1] < FirstIdeograph
                    ? _shaper.MeasureAfterFirst(_font, _text.AsSpan(start - 1, stop - start + 1))
                    : _shaper.Measure(_font, _text.AsSpan(start, stop - start)));
            }
            else if (start == item.Start)
            {
                x = item.Kind switch
                {
                    ItemKind.Tab => Tab(start, x).X,
                    ItemKind.Token when item.Token is { Length: > 0 } token => x + Scale(_shaper.Measure(_font, token)),
                    ItemKind.Image => x + frame.ImageOf(item).Width.Emu,
                    ItemKind.Cap => x + frame.Cap!.Advance.Emu,
                    _ => x,
                };
            }

            start = stop;
        }

        return x;
    }

    /// <summary>
    /// Moves the pen over the plain words that follow a space, until one would pass the limit or is wider than the
    /// widest allowed, and returns where it stopped. Such a word is ASCII letters, perhaps a stop or comma, and a space
    /// before another letter. A line may break after it and nowhere in it, so this does in one pass what finding each
    /// break and calling <see cref="Advance"/> would.
    /// </summary>
    public int AdvanceByPlainWords(int start, ref long x, long limit, long widest = long.MaxValue)
    {
        if (_item is not { Kind: ItemKind.Text } item || start <= item.Start || _text[start - 1] != ' ')
        {
            return start;
        }

        var text = _text.AsSpan();
        var (words, font, space) = (_shaper.Words, _font.Id, _font.SpaceWidth);
        var (afterSpace, last) = (WordCache.Mix(WordCache.Seed(font), ' '), item.End - 2);
        while (true)
        {
            var (end, hash) = (start, afterSpace);
            for (; end < last && (uint)((text[end] | 0x20) - 'a') <= 'z' - 'a'; end++)
            {
                hash = WordCache.Mix(hash, text[end]);
            }

            if (end > start && end < last && text[end] is ',' or '.' or ';')
            {
                hash = WordCache.Mix(hash, text[end++]);
            }

            var length = end + 2 - start;
            if (end == start || length > WordCache.LongestWord || text[end] != ' '
                || (uint)((text[end + 1] | 0x20) - 'a') > 'z' - 'a')
            {
                return start;
            }

            var known = words.Find(font, text, start - 1, length, WordCache.Mix(hash, ' '));
            var width = known != WordCache.Absent ? known : _shaper.Learn(_font, text.Slice(start - 1, length));
            var advance = Scale(width - space);
            if (x + advance > limit || advance > widest)
            {
                return start;
            }

            x += advance;
            start = end + 1;
        }
    }

    /// <summary>Where the tab at an offset takes the pen. The end of the line is the last stop.</summary>
    public (long X, TabLeader Leader) Tab(int offset, long x)
    {
        var (end, isWord) = (frame.End.Emu, frame.Shape.Word is not null);
        foreach (var stop in frame.Shape.TabStops)
        {
            if (Math.Min(stop.Position.Emu, end) is var position && position > x
                && (x >= 0 || (isWord && position <= 0)))
            {
                return (Math.Max(x, position - WidthBefore(stop, offset + 1)), stop.Leader);
            }
        }

        // A hanging first line has a stop where the other lines start.
        var next = x < 0 ? 0 : frame.Shape.NextUsualStop(x, isFromMargin: isWord);
        return (x < end ? Math.Min(next, end) : next, TabLeader.None);
    }

    /// <summary>How much of the text after a tab comes before its stop.</summary>
    private long WidthBefore(TabStop stop, int start)
    {
        if (stop.Alignment == TabAlignment.Left)
        {
            return 0;
        }

        var end = start;
        while (end < Math.Min(_text.Length, start + LongestField) && _text[end] != '\t'
            && !WhiteSpace.IsLineBreak(_text[end]))
        {
            end++;
        }

        end = WhiteSpace.VisibleEnd(_text, start, end);
        if (stop.Alignment == TabAlignment.Separator)
        {
            var field = _text.AsSpan(start..end);
            var separator = field.LastIndexOf(frame.Shape.DecimalSeparator);
            var lastDigit = field.LastIndexOfAnyInRange('0', '9');
            end = lastDigit < 0 ? end : start + (separator >= 0 && separator < lastDigit ? separator : lastDigit + 1);
        }

        return Advance(start, end, 0, start) / (stop.Alignment == TabAlignment.Center ? 2 : 1);
    }

    // Rounded up, so that a sum of words is never less than the width of the line that they make.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private long Scale(long units) => ((units * _size) + _unitsPerEm - 1) / _unitsPerEm;

    private Item Select(int offset)
    {
        _item = frame.Text.Items[frame.Text.ItemAt(offset)];
        _font = _shaper.Font(_item.Face, _item.Options);
        _size = _item.EmWidth.Emu;
        _unitsPerEm = _item.Face.Metrics.UnitsPerEm;
        return _item;
    }
}
