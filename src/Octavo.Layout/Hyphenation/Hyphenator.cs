using System.Text;

namespace Octavo.Layout.Hyphenation;

/// <summary>Finds where the words of one language may be divided, by Liang's method.</summary>
internal sealed class Hyphenator
{
    public const int LongestWord = 64;

    // Some languages allow shorter ends, but none needs them.
    private const int FewestBefore = 2;
    private const int FewestAfter = 3;

    private readonly Dictionary<string, string>.AlternateLookup<ReadOnlySpan<char>> _levels;
    private readonly int _longestPattern;

    /// <summary>Reads what build/hyphenation-patterns.js writes.</summary>
    public Hyphenator(byte[] file)
    {
        var levels = new Dictionary<string, string>(StringComparer.Ordinal);
        foreach (var line in Encoding.UTF8.GetString(file).Split('\n'))
        {
            var space = line.IndexOf(' ');
            levels[line[..space]] = line[(space + 1)..];
            _longestPattern = Math.Max(_longestPattern, space);
        }

        _levels = levels.GetAlternateLookup<ReadOnlySpan<char>>();
    }

    /// <summary>
    /// The offsets at which a word of at most <see cref="LongestWord"/> letters may break, ascending.
    /// </summary>
    public List<int> BreaksIn(ReadOnlySpan<char> word)
    {
        Span<char> dotted = stackalloc char[word.Length + 2];
        Span<char> highest = stackalloc char[dotted.Length + 1];
        dotted.Fill('.');
        word.ToLowerInvariant(dotted[1..]);
        for (var start = 0; start < dotted.Length; start++)
        {
            for (var length = 1; length <= Math.Min(_longestPattern, dotted.Length - start); length++)
            {
                if (_levels.TryGetValue(dotted.Slice(start, length), out var levels))
                {
                    Raise(highest[start..], levels);
                }
            }
        }

        var breaks = new List<int>();
        for (var offset = FewestBefore; offset <= word.Length - FewestAfter; offset++)
        {
            if (highest[offset + 1] % 2 == 1)
            {
                breaks.Add(offset);
            }
        }

        return breaks;
    }

    private static void Raise(Span<char> highest, string levels)
    {
        for (var place = 0; place < levels.Length && place < highest.Length; place++)
        {
            highest[place] = (char)Math.Max(highest[place], levels[place]);
        }
    }
}
