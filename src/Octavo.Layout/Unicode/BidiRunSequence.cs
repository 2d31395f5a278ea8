using System.Runtime.InteropServices;
using static Octavo.Layout.Unicode.BidiClass;

namespace Octavo.Layout.Unicode;

/// <summary>An isolating run sequence of UAX #9, with the rules for weak types, neutrals and implicit levels.</summary>
internal sealed class BidiRunSequence(byte level, BidiClass start)
{
    private const int MaxOpenBrackets = 63;

    private readonly List<int> _indexes = [];
    private readonly List<BidiClass> _types = [];

    public byte Level => level;

    /// <summary>The direction that follows the sequence.</summary>
    public BidiClass End { get; set; }

    public int LastIndex => _indexes[^1];

    private BidiClass Embedding => level % 2 == 0 ? L : R;

    public void Add(int index, BidiClass type)
    {
        _indexes.Add(index);
        _types.Add(type);
    }

    public void Resolve(ReadOnlySpan<char> text, ReadOnlySpan<BidiClass> classes, Span<byte> levels)
    {
        var types = CollectionsMarshal.AsSpan(_types);
        ResolveMarksAndArabic(types);
        ResolveNumbers(types);
        ResolveBrackets(types, text, classes);
        ResolveNeutrals(types);
        for (var at = 0; at < types.Length; at++)
        {
            // I1, I2
            var rise = types[at] == Embedding ? 0 : Embedding == L && types[at] != R ? 2 : 1;
            levels[_indexes[at]] = (byte)(level + rise);
        }
    }

    /// <summary>The direction that a type gives to neutrals: numbers count as right-to-left.</summary>
    private static BidiClass Strength(BidiClass type) => type switch
    {
        L => L,
        R or EN or AN => R,
        _ => ON,
    };

    // W1 to W3
    private void ResolveMarksAndArabic(Span<BidiClass> types)
    {
        var (previous, strong) = (start, start);
        foreach (ref var type in types)
        {
            if (type == NSM)
            {
                type = previous is LRI or RLI or FSI or PDI ? ON : previous;
            }

            previous = type;
            strong = type is L or R or AL ? type : strong;
            type = type == AL ? R : type == EN && strong == AL ? AN : type;
        }
    }

    // W4, W5 and W7. Whatever W6 would make neutral already counts as such.
    private void ResolveNumbers(Span<BidiClass> types)
    {
        for (var at = 1; at + 1 < types.Length; at++)
        {
            if (types[at - 1] == types[at + 1] && (types[at - 1], types[at]) is (EN, ES or CS) or (AN, CS))
            {
                types[at] = types[at - 1];
            }
        }

        for (var at = 0; at < types.Length; at++)
        {
            var end = at;
            while (end < types.Length && types[end] == ET)
            {
                end++;
            }

            if ((at > 0 && types[at - 1] == EN) || (end < types.Length && types[end] == EN))
            {
                types[at..end].Fill(EN);
            }

            at = end;
        }

        var strong = start;
        foreach (ref var type in types)
        {
            strong = type is L or R ? type : strong;
            type = type == EN && strong == L ? L : type;
        }
    }

    // N0
    private void ResolveBrackets(Span<BidiClass> types, ReadOnlySpan<char> text, ReadOnlySpan<BidiClass> classes)
    {
        var (before, scanned) = (start, 0);
        foreach (var (open, close) in BracketPairs(types, text))
        {
            for (; scanned < open; scanned++)
            {
                before = Strength(types[scanned]) is var strength and not ON ? strength : before;
            }

            var inside = ON;
            for (var at = open + 1; at < close && inside != Embedding; at++)
            {
                inside = Strength(types[at]) is var strength and not ON ? strength : inside;
            }

            if (inside == ON)
            {
                continue;
            }

            foreach (var bracket in (ReadOnlySpan<int>)[open, close])
            {
                types[bracket] = inside == Embedding ? Embedding : before;
                for (var mark = bracket + 1; mark < types.Length && classes[_indexes[mark]] == NSM; mark++)
                {
                    types[mark] = types[bracket];
                }
            }
        }
    }

    // BD16
    private List<(int Open, int Close)> BracketPairs(ReadOnlySpan<BidiClass> types, ReadOnlySpan<char> text)
    {
        var pairs = new List<(int Open, int Close)>();
        var open = new List<(int At, ushort Opener)>();
        for (var at = 0; at < types.Length; at++)
        {
            var bracket = types[at] == ON ? UnicodeTables.Brackets.IndexOf(text[_indexes[at]]) : -1;
            if (bracket < 0)
            {
                continue;
            }

            var opener = UnicodeTables.BracketOpeners[bracket];
            if (UnicodeTables.BracketOpens[bracket])
            {
                if (open.Count == MaxOpenBrackets)
                {
                    return [];
                }

                open.Add((at, opener));
            }
            else if (open.FindLastIndex(candidate => candidate.Opener == opener) is var match and >= 0)
            {
                pairs.Add((open[match].At, at));
                open.RemoveRange(match, open.Count - match);
            }
        }

        pairs.Sort();
        return pairs;
    }

    // N1, N2
    private void ResolveNeutrals(Span<BidiClass> types)
    {
        for (var at = 0; at < types.Length; at++)
        {
            var end = at;
            while (end < types.Length && Strength(types[end]) == ON)
            {
                end++;
            }

            var before = at == 0 ? start : Strength(types[at - 1]);
            var after = end == types.Length ? End : Strength(types[end]);
            types[at..end].Fill(before == after ? before : Embedding);
            at = end;
        }
    }
}
