using System.Runtime.InteropServices;
using Octavo.Layout.Itemising;
using Octavo.Operations;

namespace Octavo.Layout.Lines;

/// <summary>
/// The line breaks that an edit of their paragraph cannot have moved: those well before it, and all that follow once a
/// line after it starts where one did.
/// </summary>
internal sealed class StandingBreaks
{
    // How many characters before a line's start tell whether it is a plain one.
    private const int LookBack = 2;

    private readonly List<LineRange> _old;
    private readonly string _text;
    private readonly int _shift;
    private readonly int _sameUntil;
    private readonly int _sameFrom;
    private int _next;

    private StandingBreaks(ItemisedText before, List<LineRange> old, ItemisedText now)
    {
        (_old, _text, _shift) = (old, now.Text, now.Text.Length - before.Text.Length);
        var change = TextDifference.Between(before.Text, now.Text);
        _sameUntil = Math.Min(change.Start, EndOfLikeItems(before.Items, now.Items));
        _sameFrom = Math.Max(change.Start + change.Inserted, StartOfLikeItems(before.Items, now.Items));
    }

    /// <summary>Null if the two versions may break differently throughout.</summary>
    public static StandingBreaks? Of(LineFrame before, List<LineRange> old, LineFrame now) =>
        old is [{ Start: 0 }, _, _, ..] && before.End == now.End && before.StartOf(0, 0) == now.StartOf(0, 0)
        && before.Text.Initial is null && now.Text.Initial is null && ReferenceEquals(before.Text.Strut, now.Text.Strut)
        && before.Shape.TabStops.Length + now.Shape.TabStops.Length == 0
        && before.Shape.Indent == now.Shape.Indent && before.Shape.Word == now.Shape.Word
        && before.Marker?.Height == now.Marker?.Height && before.Marker?.Ascent == now.Marker?.Ascent
        && before.Shape.Alignment == now.Shape.Alignment && before.Shape.Hyphenator == now.Shape.Hyphenator
        && before.Shape.RunHyphenators is null && now.Shape.RunHyphenators is null
            ? new StandingBreaks(before.Text, old, now.Text)
            : null;

    /// <summary>The first lines. Where one ends depends on the next word, so that must be unchanged too.</summary>
    public List<LineRange> Head()
    {
        var (count, last) = (0, 0);
        for (var index = 1; index < _old.Count && _old[index].Start < _sameUntil; index++)
        {
            (count, last) = IsPlainStart(_old[index].Start) ? (last, index) : (count, last);
        }

        return _old[..count];
    }

    /// <summary>Adds all the remaining lines, if they stand. Ask for offsets in ascending order.</summary>
    public bool TryAddTail(int start, List<LineRange> lines)
    {
        while (_next < _old.Count && _old[_next].Start + _shift < start)
        {
            _next++;
        }

        if (start - LookBack < _sameFrom || _next == _old.Count || _old[_next].Start + _shift != start
            || !IsPlainStart(start))
        {
            return false;
        }

        foreach (var line in CollectionsMarshal.AsSpan(_old)[_next..])
        {
            lines.Add(line.MovedBy(_shift));
        }

        return true;
    }

    private static bool AreAlike(Item a, Item b) => a.Kind <= ItemKind.Hidden && a.IsLike(b);

    private static int EndOfLikeItems(Item[] old, Item[] now)
    {
        var end = 0;
        for (var index = 0; index < old.Length && index < now.Length; index++)
        {
            if (old[index].Start != now[index].Start || !AreAlike(old[index], now[index]))
            {
                break;
            }

            end = Math.Min(old[index].End, now[index].End);
        }

        return end;
    }

    private int StartOfLikeItems(Item[] old, Item[] now)
    {
        var start = _text.Length;
        for (var back = 1; back <= old.Length && back <= now.Length; back++)
        {
            if (old[^back].End + _shift != now[^back].End || !AreAlike(old[^back], now[^back]))
            {
                break;
            }

            start = Math.Max(old[^back].Start + _shift, now[^back].Start);
        }

        return start;
    }

    /// <summary>Whether a line may start at an offset, and breaks after it owe nothing to the text before.</summary>
    private bool IsPlainStart(int offset) =>
        offset >= LookBack && offset < _text.Length
        && (_text[offset - 1] == '\n'
            || (_text[offset - 1] == ' ' && char.IsLetter(_text[offset])
                && (char.IsLetter(_text[offset - 2]) || _text[offset - 2] is '.' or ',' or ';')));
}
