using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>A milestone once it has been counted.</summary>
/// <param name="Index">Its place among the milestones.</param>
/// <param name="Milestone">What the block says.</param>
/// <param name="Style">Its style.</param>
/// <param name="Count">Its number, if it has one.</param>
internal sealed record Counted(int Index, Milestone Milestone, ParagraphStyle? Style, BlockCount? Count)
{
    public NodeKey Key => Milestone.Key;

    /// <summary>Its level as a heading, or else its outline level. Word has styles for three more levels.</summary>
    public int? Level => Style?.Name is ['H', 'e', 'a', 'd', 'i', 'n', 'g', ' ', >= '7' and <= '9' and var digit]
        ? digit - '0'
        : Milestone.HeadingLevel ?? Milestone.OutlineLevel ?? Style?.Block.OutlineLevel;
}

/// <summary>A counted token's number, and for a note its place among those of its kind, from 1.</summary>
internal readonly record struct TokenCount(CountedToken Token, int Value, int Ordinal);

/// <summary>
/// The one count of a story's blocks, notes and captions. It goes only as far as it is asked, so the first pages of a
/// long document cost no more than those of a short one.
/// </summary>
/// <param name="total">How many milestones there are.</param>
/// <param name="milestoneAt">Gives each, in document order.</param>
/// <param name="sheet">The styles and schemes.</param>
/// <param name="notes">How notes are counted.</param>
internal sealed class Tally(int total, Func<int, Milestone> milestoneAt, StyleSheet sheet, NoteSettings notes)
{
    private readonly NumberCounter _numbers = new();
    private readonly List<Counted> _counted = [];
    private readonly Dictionary<int, Counted> _byKey = [];
    private readonly Dictionary<string, Counted> _byBookmark = new(Bookmarks.Comparer);
    private readonly Dictionary<int, TokenCount> _tokens = [];
    private readonly Dictionary<string, (int Value, int Index)> _sequences = new(StringComparer.OrdinalIgnoreCase);

    // For each level, the index of the last heading of that level or a higher one.
    private readonly int[] _lastHeadings = new int[NumberingScheme.MaxLevels + 1];
    private int _indexed;
    private (int All, int InSection) _footnotes;
    private (int All, int InSection) _endnotes;

    public List<Counted> All
    {
        get
        {
            while (Step())
            {
            }

            return _counted;
        }
    }

    /// <summary>Keys are indexed only as far as they are asked for, which is less far than references lead.</summary>
    public Counted? Of(NodeKey block)
    {
        Counted? found;
        while (!_byKey.TryGetValue(block.Value, out found) && (_indexed < _counted.Count || Step()))
        {
            _byKey[_counted[_indexed].Key.Value] = _counted[_indexed];
            _indexed++;
        }

        return found;
    }

    public Counted? WithBookmark(string name) => TryFind(_byBookmark, name, out var found) ? found : null;

    public TokenCount? OfToken(NodeKey token) => TryFind(_tokens, token.Value, out var found) ? found : null;

    private bool TryFind<TKey, T>(Dictionary<TKey, T> known, TKey key, out T found)
        where TKey : notnull
    {
        while (!known.TryGetValue(key, out found!))
        {
            for (var before = known.Count; known.Count == before;)
            {
                if (!Step())
                {
                    return false;
                }
            }
        }

        return true;
    }

    private bool Step()
    {
        if (_counted.Count == total)
        {
            return false;
        }

        var milestone = milestoneAt(_counted.Count);
        var meaning = milestone.MeaningIn(sheet);
        var count = meaning.Scheme is null ? null : _numbers.Next(meaning.Scheme, meaning.Level, meaning.Value);
        var counted = new Counted(_counted.Count, milestone, meaning.Style, count);
        _counted.Add(counted);
        if (!meaning.IsOnlyNumbered)
        {
            CountContent(counted);
        }

        return true;
    }

    private void CountContent(Counted counted)
    {
        var milestone = counted.Milestone;
        if (milestone.HeadingLevel is { } level)
        {
            _lastHeadings.AsSpan(level).Fill(counted.Index);
        }

        if (milestone.StartsSection)
        {
            _footnotes.InSection = _endnotes.InSection = 0;
        }

        for (var index = 0; index < milestone.Bookmarks.Count; index++)
        {
            _byBookmark.TryAdd(milestone.Bookmarks[index], counted);
        }

        for (var index = 0; index < milestone.Tokens.Count; index++)
        {
            var token = milestone.Tokens[index];
            _tokens[token.Key.Value] =
                token.Sequence is { } field ? new(token, Next(field.Code, counted.Index), 0)
                : token.IsEndnote ? NextNote(token, ref _endnotes, notes.Endnotes)
                : NextNote(token, ref _footnotes, notes.Footnotes);
        }
    }

    private static TokenCount NextNote(CountedToken mark, ref (int All, int InSection) count, NoteNumbering numbering)
    {
        if (mark.Mark is null)
        {
            count = (count.All + 1, count.InSection + 1);
        }

        var place = numbering.Restart == NoteRestart.Section ? count.InSection : count.All;
        return new(mark, numbering.Start + place - 1, count.All);
    }

    private int Next(FieldCode code, int index)
    {
        var last = _sequences.GetValueOrDefault(code.Subject!);
        var restarts = code.NumberAfter('s') is { } level
            && _lastHeadings[Math.Clamp(level, 1, NumberingScheme.MaxLevels)] > last.Index;
        var value = code.NumberAfter('r') ?? ((restarts ? 0 : last.Value) + (code.Has('c') ? 0 : 1));
        _sequences[code.Subject!] = (value, index);
        return value;
    }
}
