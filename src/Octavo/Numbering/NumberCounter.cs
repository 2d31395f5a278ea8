using System.Text;

namespace Octavo.Formatting;

/// <summary>Where a count stands at one block.</summary>
/// <param name="Scheme">The block's scheme.</param>
/// <param name="Level">From 1.</param>
/// <param name="Values">The number of each level down to that one.</param>
internal sealed record BlockCount(NumberingScheme Scheme, int Level, int[] Values)
{
    public NumberingLevel Definition => Scheme[Level];

    public int Value => Values[Level - 1];

    public string Marker => MarkerAt(Level);

    /// <summary>
    /// The markers that together name the block, such as "2.1" and "(a)". A level that a lower one's marker shows gets
    /// none of its own.
    /// </summary>
    public List<(int Level, string Marker)> Context()
    {
        var parts = new List<(int, string)>();
        for (var level = Level; level > 0;)
        {
            parts.Insert(0, (level, Scheme[level].Format == NumberFormat.Bullet ? "" : MarkerAt(level)));
            var pattern = Scheme[level].Pattern;
            level = Enumerable.Range(1, level).FirstOrDefault(each => pattern.Contains($"%{each}"), level) - 1;
        }

        return parts;
    }

    private string MarkerAt(int level)
    {
        var (pattern, text) = (Scheme[level].Pattern, new StringBuilder());
        for (var index = 0; index < pattern.Length; index++)
        {
            if (pattern.AsSpan(index) is not ['%', >= '1' and <= '9' and var digit, ..])
            {
                text.Append(pattern[index]);
                continue;
            }

            index++;
            if (digit - '0' is var shown && shown <= level)
            {
                var format = Scheme[shown].Format;
                var isInDigits = Scheme[level].IsLegal && format.Name != "decimalZero";
                text.Append((isInDigits ? NumberFormat.Digits : format).Write(Values[shown - 1]));
            }
        }

        return text.ToString();
    }
}

/// <summary>Counts numbered blocks in the order in which they are met, as Word does.</summary>
internal sealed class NumberCounter
{
    private const int Unused = int.MinValue;

    private readonly Dictionary<string, int[]> _counts = [];

    // Those of the scheme last met, which the next block nearly always has too. A new clause counts all the others
    // again while the writer waits, and WebAssembly's interpreter pays for each look-up.
    private NumberingScheme? _scheme;
    private int[] _last = [];
    private int[] _starts = [];
    private int[] _restarts = [];

    /// <summary>What <see cref="Next"/> would give, without counting.</summary>
    public BlockCount Peek(NumberingScheme scheme, int level, int? value = null)
    {
        if (!ReferenceEquals(scheme, _scheme))
        {
            Select(scheme);
        }

        var values = new int[level];
        for (var index = 0; index < level; index++)
        {
            // A level that is passed over has its first number, and has then used it.
            var last = _last[index];
            values[index] = last == Unused ? _starts[index]
                : index == level - 1 && last < int.MaxValue ? last + 1
                : last;
        }

        values[level - 1] = value ?? values[level - 1];
        return new BlockCount(scheme, level, values);
    }

    public BlockCount Next(NumberingScheme scheme, int level, int? value = null)
    {
        var count = Peek(scheme, level, value);
        var (values, last) = (count.Values, _last);
        for (var index = 0; index < last.Length; index++)
        {
            last[index] = index < level ? values[index] : level <= _restarts[index] ? Unused : last[index];
        }

        return count;
    }

    private void Select(NumberingScheme scheme)
    {
        _scheme = scheme;
        (_starts, _restarts) = (new int[NumberingScheme.MaxLevels], new int[NumberingScheme.MaxLevels]);
        for (var index = 0; index < _starts.Length; index++)
        {
            var level = index < scheme.Levels.Count ? scheme.Levels[index] : null;
            _starts[index] = level?.Start ?? 1;
            _restarts[index] = level?.RestartAfter ?? index;
        }

        if (!_counts.TryGetValue(scheme.Count, out _last!))
        {
            _counts[scheme.Count] = _last = new int[NumberingScheme.MaxLevels];
            Array.Fill(_last, Unused);
        }
    }
}
