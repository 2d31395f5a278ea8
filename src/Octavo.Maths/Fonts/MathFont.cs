namespace Octavo.Maths.Fonts;

/// <summary>A glyph's measures in ems, with y upwards.</summary>
internal sealed record Glyph(int Id, double Advance, double Left, double Bottom, double Right, double Top)
{
    public double ItalicCorrection { get; init; }

    /// <summary>Where the middle of an accent goes.</summary>
    public double AccentPlace { get; init; }
}

/// <summary>A piece of a sign that is built to any length. One that repeats may also be left out.</summary>
internal sealed record GlyphPiece(Glyph Glyph, double Length, bool Repeats);

/// <summary>The larger forms of a sign, from the smallest, and its pieces from the bottom or the left.</summary>
internal sealed record GlyphSizes(List<GlyphPiece> Variants, List<GlyphPiece> Pieces);

/// <summary>A TrueType font with a MATH table. Damage throws <see cref="InvalidDataException"/>.</summary>
internal sealed class MathFont
{
    private readonly TableData _constants, _italics, _accents, _variants, _characters, _advances;
    private readonly Dictionary<int, int> _italicIndexes, _accentIndexes, _tallIndexes, _wideIndexes;
    private readonly int _advanceCount;
    private readonly double _em;

    public MathFont(Func<string, byte[]> tableOf)
    {
        TableData Table(string tag) => new(tableOf(tag));

        var (math, head) = (Table("MATH"), Table("head"));
        _em = Math.Max(1, head.UInt16(18));
        _constants = math.Follow(4);
        _italics = math.Follow(6).Follow(0);
        _accents = math.Follow(6).Follow(2);
        _variants = math.Follow(8);
        _italicIndexes = _italics.Follow(0).Coverage();
        _accentIndexes = _accents.Follow(0).Coverage();
        _tallIndexes = _variants.Follow(2).Coverage();
        _wideIndexes = _variants.Follow(4).Coverage();
        _characters = FullCharacterMap(Table("cmap"));
        _advances = Table("hmtx");
        _advanceCount = Table("hhea").UInt16(34);
        Outlines = new(Table("glyf"), Table("loca"), hasLongOffsets: head.Int16(50) == 1, _em);
    }

    public GlyphOutlines Outlines { get; }

    public double DisplayOperatorHeight => _constants.UInt16(6) / _em;

    /// <summary>By how much the pieces of a sign overlap at least.</summary>
    public double Overlap => _variants.UInt16(0) / _em;

    /// <summary>How far up a root's sign its degree stands, as a share of the sign's height.</summary>
    public double DegreeRaise => _constants.Int16(212) / 100.0;

    public double this[MathConstant constant] => _constants.Int16(8 + (4 * (int)constant)) / _em;

    /// <summary>The size of scripts (1) and of their scripts (2), as a share of the formula's.</summary>
    public double ScaleAt(int level) => level == 0 ? 1 : _constants.Int16(2 * (level - 1)) / 100.0;

    /// <summary>Null unless the text is one character that the font has.</summary>
    public Glyph? Find(string text)
    {
        if (text.EnumerateRunes().ToArray() is not [{ Value: var code }])
        {
            return null;
        }

        for (var (low, high) = (0, _characters.Int32(12)); low < high;)
        {
            var middle = (low + high) / 2;
            var group = _characters.From(16 + (12 * middle));
            if (code >= group.Int32(0) && code <= group.Int32(4))
            {
                return GlyphOf(group.Int32(8) + code - group.Int32(0));
            }

            (low, high) = code < group.Int32(0) ? (low, middle) : (middle + 1, high);
        }

        return null;
    }

    public GlyphSizes SizesOf(Glyph glyph, bool isWide)
    {
        var sizes = new GlyphSizes([], []);
        if (!(isWide ? _wideIndexes : _tallIndexes).TryGetValue(glyph.Id, out var index))
        {
            return sizes;
        }

        var construction = _variants.Follow(10 + (2 * (isWide ? _variants.UInt16(6) + index : index)));
        for (var each = 0; each < construction.UInt16(2); each++)
        {
            var record = construction.From(4 + (4 * each));
            sizes.Variants.Add(new(GlyphOf(record.UInt16(0)), record.UInt16(2) / _em, Repeats: false));
        }

        var assembly = construction.Follow(0);
        for (var each = 0; construction.UInt16(0) > 0 && each < assembly.UInt16(4); each++)
        {
            var record = assembly.From(6 + (10 * each));
            sizes.Pieces.Add(new(GlyphOf(record.UInt16(0)), record.UInt16(6) / _em, (record.UInt16(8) & 1) != 0));
        }

        return sizes;
    }

    // Mathematical letters lie beyond the first plane, which only a map of groups reaches.
    private static TableData FullCharacterMap(TableData maps)
    {
        const int GroupFormat = 12;
        for (var index = 0; index < maps.UInt16(2); index++)
        {
            if (maps.From(maps.Int32(8 + (8 * index))) is var map && map.UInt16(0) == GroupFormat)
            {
                return map;
            }
        }

        throw new InvalidDataException("it has no mathematical letters");
    }

    private Glyph GlyphOf(int id)
    {
        double? ValueIn(TableData values, Dictionary<int, int> indexes) =>
            indexes.TryGetValue(id, out var index) ? values.Int16(4 + (4 * index)) / _em : null;

        var data = Outlines.DataOf(id);
        double Edge(int offset) => (data?.Int16(offset) ?? 0) / _em;

        var advance = _advances.UInt16(4 * Math.Min(id, _advanceCount - 1)) / _em;
        return new(id, advance, Edge(2), Edge(4), Edge(6), Edge(8))
        {
            ItalicCorrection = ValueIn(_italics, _italicIndexes) ?? 0,
            AccentPlace = ValueIn(_accents, _accentIndexes) ?? advance / 2,
        };
    }
}
