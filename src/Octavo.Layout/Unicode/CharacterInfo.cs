namespace Octavo.Layout.Unicode;

/// <summary>
/// The Unicode properties of one code point, read from tables that lie in the assembly's static data.
/// </summary>
internal readonly struct CharacterInfo(int bits)
{
    public readonly LineBreakClass LineBreak = (LineBreakClass)(bits & 0x3F);

    public BidiClass Bidi => (BidiClass)((bits >> 6) & 0x1F);

    /// <summary>The script's ISO 15924 tag, or 0 for a character that takes the script of its neighbours.</summary>
    public uint Script => UnicodeTables.ScriptTags[(bits >> 11) & 0x1FF];

    public static CharacterInfo Of(int codePoint)
    {
        const int Bits = UnicodeTables.BlockBits;
        var block = UnicodeTables.BlockNumbers[codePoint >> Bits] << Bits;
        return new(UnicodeTables.Records[UnicodeTables.RecordNumbers[block | (codePoint & ((1 << Bits) - 1))]]);
    }

    /// <summary>Reads the code point at <paramref name="index"/> and steps past it.</summary>
    public static CharacterInfo Read(ReadOnlySpan<char> text, ref int index)
    {
        var first = text[index++];
        return Of(first >= 0xD800 && index < text.Length && char.IsSurrogatePair(first, text[index])
            ? char.ConvertToUtf32(first, text[index++])
            : first);
    }

    public bool Has(CharacterTraits traits) => ((bits >> 20) & (int)traits) != 0;
}
