using Octavo.Layout.Fonts;

namespace Octavo.Pdf.Fonts;

/// <summary>
/// Finds the character identifiers by which a PDF addresses CFF glyphs. They are the glyph ids themselves, except in
/// a CID-keyed font (most CJK fonts), whose charset lists them.
/// </summary>
internal static class CffCharset
{
    private const int CharsetOperator = 15;
    private const int Escape = 12;
    private const int RegistryOperator = (Escape << 8) | 30;

    public static int[] IdentifiersOf(FontTable cff, int[] glyphs)
    {
        var names = cff.From(cff.Byte(2));
        var topDictionaries = names.From(OffsetOfItem(names, names.UInt16(0)));
        var start = OffsetOfItem(topDictionaries, 0);
        var top = ReadDictionary(topDictionaries.Slice(start, OffsetOfItem(topDictionaries, 1) - start));

        // Offsets up to 2 name predefined charsets, which in a CID-keyed font mean the identity.
        if (!top.ContainsKey(RegistryOperator) || top.GetValueOrDefault(CharsetOperator) <= 2)
        {
            return glyphs;
        }

        var charset = ReadCharset(cff.From(top[CharsetOperator]), glyphs.Max());
        return Array.ConvertAll(glyphs, glyph => charset[glyph]);
    }

    /// <summary>Where an item of an INDEX starts; one past the last item gives the INDEX's end.</summary>
    private static int OffsetOfItem(FontTable index, int item)
    {
        var size = index.Byte(2);
        var offset = 0;
        foreach (var part in index.Slice(3 + (item * size), size).Bytes)
        {
            offset = (offset << 8) | part;
        }

        return 2 + ((index.UInt16(0) + 1) * size) + offset;
    }

    /// <summary>Each operator of a DICT, with the last integer before it.</summary>
    private static Dictionary<int, int> ReadDictionary(FontTable data)
    {
        var entries = new Dictionary<int, int>();
        for (var (at, operand) = (0, 0); at < data.Length;)
        {
            var lead = data.Byte(at++);
            if (lead <= 21)
            {
                entries[lead == Escape ? (Escape << 8) | data.Byte(at++) : lead] = operand;
                continue;
            }

            (operand, var size) = lead switch
            {
                28 => (data.Int16(at), 2),
                29 => (data.Int32(at), 4),
                30 => (0, SizeOfReal(data.From(at))),
                <= 246 => (lead - 139, 0),
                <= 250 => (((lead - 247) * 256) + data.Byte(at) + 108, 1),
                _ => (((251 - lead) * 256) - data.Byte(at) - 108, 1),
            };
            at += size;
        }

        return entries;
    }

    private static int SizeOfReal(FontTable nibbles)
    {
        var size = 1;
        while ((nibbles.Byte(size - 1) & 0xF) != 0xF)
        {
            size++;
        }

        return size;
    }

    private static List<int> ReadCharset(FontTable charset, int lastGlyph)
    {
        // The format is also the size of the count that follows each identifier: none, one byte or two.
        var format = charset.Byte(0);
        List<int> identifiers = [0];
        for (var at = 1; identifiers.Count <= lastGlyph; at += 2 + format)
        {
            var following = format switch
            {
                0 => 0,
                1 => charset.Byte(at + 2),
                _ => charset.UInt16(at + 2),
            };
            identifiers.AddRange(Enumerable.Range(charset.UInt16(at), following + 1));
        }

        return identifiers;
    }
}
