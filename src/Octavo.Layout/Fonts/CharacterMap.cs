using System.Runtime.InteropServices;

namespace Octavo.Layout.Fonts;

/// <summary>Reads from a font's <c>cmap</c> table which characters have a glyph.</summary>
internal static class CharacterMap
{
    private const int SegmentFormat = 4;
    private const int GroupFormat = 12;

    public static CharacterSet Read(FontTable cmap)
    {
        var map = FindUnicodeMap(cmap);
        var ranges = new List<(int First, int Last)>();
        if (map.UInt16(0) == GroupFormat)
        {
            ReadGroups(map, ranges);
        }
        else
        {
            ReadSegments(map, ranges);
        }

        return new(CollectionsMarshal.AsSpan(ranges));
    }

    private static FontTable FindUnicodeMap(FontTable cmap)
    {
        const int Unicode = 0, Windows = 3;
        FontTable best = default;
        for (var i = 0; i < cmap.UInt16(2); i++)
        {
            var record = cmap.Slice(4 + (8 * i), 8);
            var map = cmap.From(record.Int32(4));
            if (record.UInt16(0) is Unicode or Windows
                && (map.UInt16(0) == GroupFormat || (map.UInt16(0) == SegmentFormat && best.IsEmpty)))
            {
                best = map;
            }
        }

        return best.IsEmpty ? throw new InvalidDataException("it has no Unicode character map") : best;
    }

    private static void ReadGroups(FontTable map, List<(int First, int Last)> ranges)
    {
        var count = map.Int32(12);
        for (var i = 0; i < count; i++)
        {
            var group = map.Slice(16 + (12 * i), 12);
            var first = group.Int32(0) + (group.Int32(8) == 0 ? 1 : 0);
            if (first <= group.Int32(4))
            {
                ranges.Add((first, group.Int32(4)));
            }
        }
    }

    private static void ReadSegments(FontTable map, List<(int First, int Last)> ranges)
    {
        // Four parallel arrays of this many bytes follow the header: ends, starts, deltas, offsets of glyph ids.
        var size = map.UInt16(6);
        for (var at = 0; at < size; at += 2)
        {
            var last = Math.Min(map.UInt16(14 + at), 0xFFFE);
            var first = map.UInt16(16 + size + at);
            var delta = map.UInt16(16 + (2 * size) + at);
            var offsetAt = 16 + (3 * size) + at;
            var offset = map.UInt16(offsetAt);
            var firstId = (first + delta) & 0xFFFF;
            if (offset == 0 && first <= last && firstId > 0 && firstId + last - first <= 0xFFFF)
            {
                // The ids only count up, and none of them is that of the missing glyph.
                ranges.Add((first, last));
                continue;
            }

            var start = first;
            for (var character = first; character <= last + 1; character++)
            {
                var isMapped = character <= last && (offset == 0
                    ? ((character + delta) & 0xFFFF) != 0
                    : map.UInt16(offsetAt + offset + (2 * (character - first))) != 0);
                if (!isMapped)
                {
                    if (start < character)
                    {
                        ranges.Add((start, character - 1));
                    }

                    start = character + 1;
                }
            }
        }
    }
}
