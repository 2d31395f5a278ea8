namespace Octavo.Layout.Fonts;

/// <summary>An immutable set of code points, kept as ranges.</summary>
internal sealed class CharacterSet
{
    // Ascending boundaries: each range starts at an even index and ends just before the next boundary.
    private readonly int[] _boundaries;

    /// <summary>Makes the union of inclusive ranges, given in any order.</summary>
    public CharacterSet(params ReadOnlySpan<(int First, int Last)> ranges)
    {
        var firsts = new int[ranges.Length];
        var lasts = new int[ranges.Length];
        for (var i = 0; i < ranges.Length; i++)
        {
            (firsts[i], lasts[i]) = ranges[i];
        }

        Array.Sort(firsts, lasts);
        var boundaries = new List<int>();
        for (var i = 0; i < firsts.Length; i++)
        {
            if (boundaries.Count > 0 && firsts[i] <= boundaries[^1])
            {
                boundaries[^1] = Math.Max(boundaries[^1], lasts[i] + 1);
            }
            else
            {
                boundaries.Add(firsts[i]);
                boundaries.Add(lasts[i] + 1);
            }
        }

        _boundaries = [.. boundaries];
    }

    public static CharacterSet All { get; } = new((0, 0x10FFFF));

    /// <summary>The inclusive ranges, ascending.</summary>
    public IEnumerable<(int First, int Last)> Ranges => _boundaries.Chunk(2).Select(pair => (pair[0], pair[1] - 1));

    public bool Contains(int codePoint)
    {
        var boundaries = _boundaries;

        // Most text lies in a font's first range, which is ASCII.
        if (boundaries.Length > 0 && codePoint < boundaries[1])
        {
            return codePoint >= boundaries[0];
        }

        var (low, high) = (0, boundaries.Length);
        while (low < high)
        {
            var middle = (low + high) >> 1;
            if (boundaries[middle] <= codePoint)
            {
                low = middle + 1;
            }
            else
            {
                high = middle;
            }
        }

        return (low & 1) == 1;
    }
}
