namespace Octavo.Maths.Fonts;

/// <summary>A place in a font's table. Reading past the table's end means that the font is damaged.</summary>
internal readonly struct TableData(byte[] bytes, int start = 0)
{
    public int Byte(int offset) => (uint)(start + offset) < bytes.Length
        ? bytes[start + offset]
        : throw new InvalidDataException("a table is missing or cut short");

    public int UInt16(int offset) => (Byte(offset) << 8) | Byte(offset + 1);

    public int Int16(int offset) => (short)UInt16(offset);

    public int Int32(int offset) => (UInt16(offset) << 16) | UInt16(offset + 2);

    public TableData From(int offset) => new(bytes, start + offset);

    /// <summary>The part that an offset stored here leads to.</summary>
    public TableData Follow(int offset) => From(UInt16(offset));

    /// <summary>For a coverage table, the index of each of its glyphs.</summary>
    public Dictionary<int, int> Coverage()
    {
        var (indexes, isList) = (new Dictionary<int, int>(), UInt16(0) == 1);
        for (var entry = 0; entry < UInt16(2); entry++)
        {
            var record = From(4 + (entry * (isList ? 2 : 6)));
            for (var glyph = record.UInt16(0); glyph <= record.UInt16(isList ? 0 : 2); glyph++)
            {
                indexes.TryAdd(glyph, indexes.Count);
            }
        }

        return indexes;
    }
}
