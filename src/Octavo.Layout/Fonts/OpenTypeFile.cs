using System.Buffers.Binary;
using System.Text;

namespace Octavo.Layout.Fonts;

/// <summary>
/// Reads one face of a TrueType or OpenType file. Metrics and coverage are read here rather than asked of HarfBuzz,
/// so that the server and the browser cannot disagree. Damage throws <see cref="InvalidDataException"/>.
/// </summary>
internal sealed class OpenTypeFile
{
    private readonly int _directory;

    public OpenTypeFile(byte[] bytes, int index = 0)
    {
        Bytes = bytes;
        Index = index;
        var file = new FontTable(bytes);
        _directory = bytes.AsSpan().StartsWith("ttcf"u8) ? file.Int32(12 + (4 * index)) : 0;
        var version = file.Slice(_directory, 4).Bytes;
        if (!version.SequenceEqual("\0\u0001\0\0"u8) && !version.SequenceEqual("OTTO"u8)
            && !version.SequenceEqual("true"u8))
        {
            throw new InvalidDataException(version.StartsWith("wOF"u8)
                ? "it is a WOFF web font; use its TrueType or OpenType file"
                : "it is not a TrueType or OpenType font");
        }

        if (Table("glyf").IsEmpty && Table("CFF ").IsEmpty)
        {
            throw new InvalidDataException("it has no TrueType or CFF outlines");
        }
    }

    public byte[] Bytes { get; }

    /// <summary>Which face of a collection this is.</summary>
    public int Index { get; }

    public string PostScriptName => ReadString(6) ?? ReadName().Family;

    /// <summary>Whether its maker forbids embedding it, or allows only bitmaps of it.</summary>
    public bool ForbidsEmbedding => (Permissions & 0xF) == 2 || (Permissions & 0x200) != 0;

    public bool ForbidsSubsetting => (Permissions & 0x100) != 0;

    // The field fsType.
    private int Permissions => Table("OS/2") is { Length: >= 10 } os2 ? os2.UInt16(8) : 0;

    public static int CountFaces(byte[] bytes) =>
        bytes.AsSpan().StartsWith("ttcf"u8) ? new FontTable(bytes).Int32(8) : 1;

    /// <summary>The file as a browser needs it, which reads only the first face of a collection.</summary>
    public byte[] WithFaceFirst()
    {
        const int Offsets = 12;
        if (Index == 0)
        {
            return Bytes;
        }

        byte[] bytes = [.. Bytes];
        bytes.AsSpan(Offsets + (Index * sizeof(int)), sizeof(int)).CopyTo(bytes.AsSpan(Offsets));
        return bytes;
    }

    /// <summary>The table with this tag, or an empty one.</summary>
    public FontTable Table(string tag)
    {
        var file = new FontTable(Bytes);
        var wanted = OpenTypeTag.Of(tag);
        for (var i = file.UInt16(_directory + 4) - 1; i >= 0; i--)
        {
            var record = file.Slice(_directory + 12 + (16 * i), 16);
            if (BinaryPrimitives.ReadUInt32BigEndian(record.Bytes) == wanted)
            {
                return file.Slice(record.Int32(8), record.Int32(12));
            }
        }

        return default;
    }

    /// <summary>Reads all that layout and a PDF will, so that damage is found while it can be reported.</summary>
    public void CheckTables()
    {
        var file = new FontTable(Bytes);
        for (var i = 0; i < file.UInt16(_directory + 4); i++)
        {
            var record = file.Slice(_directory + 12 + (16 * i), 16);
            file.Slice(record.Int32(8), record.Int32(12));
        }

        AdvanceOf(int.MaxValue);
        var glyphs = Table("maxp").UInt16(4);
        if (!Table("glyf").IsEmpty)
        {
            CheckOutlines(glyphs);
        }

        _ = PostScriptName;
    }

    public FaceName ReadName()
    {
        const int Family = 1, TypographicFamily = 16;
        var family = ReadString(TypographicFamily) ?? ReadString(Family)
            ?? throw new InvalidDataException("it has no family name");
        var os2 = Table("OS/2");
        var style = Table("head").UInt16(44);
        var weight = os2.IsEmpty ? ((style & 1) == 0 ? FaceName.Regular : FaceName.Bold) : os2.UInt16(4);

        // Condensed and wide faces share the typographic family, and would displace the normal ones.
        const int NormalWidth = 5;
        var isNormalWidth = os2.IsEmpty || os2.UInt16(6) == NormalWidth;
        return new(isNormalWidth ? family : ReadString(Family) ?? family, weight, (style & 2) != 0);
    }

    public FontMetrics ReadMetrics()
    {
        var head = Table("head");
        var hhea = Table("hhea");
        var os2 = Table("OS/2");
        var post = Table("post");
        var em = head.UInt16(18);
        if (em == 0)
        {
            throw new InvalidDataException("its em has no size");
        }

        // Browsers choose between the two sets of vertical metrics by this flag, and the view draws with a browser.
        const int UseTypographicMetrics = 0x80;
        var vertical = os2.Length >= 74 && (os2.UInt16(62) & UseTypographicMetrics) != 0
            ? os2.Slice(68, 6)
            : hhea.Slice(4, 6);
        var hasHeights = os2.Length >= 90 && os2.UInt16(0) >= 2 && os2.Int16(88) > 0;
        var hasUnderline = !post.IsEmpty && post.Int16(10) > 0;
        var hasStrike = !os2.IsEmpty && os2.Int16(26) > 0;
        return new()
        {
            UnitsPerEm = em,
            Ascent = vertical.Int16(0),
            Descent = Math.Abs(vertical.Int16(2)),
            CapHeight = hasHeights ? os2.Int16(88) : em * 7 / 10,
            UnderlinePosition = hasUnderline ? post.Int16(8) : -em / 10,
            UnderlineThickness = hasUnderline ? post.Int16(10) : em / 20,
            StrikePosition = hasStrike ? os2.Int16(28) : em * 3 / 10,
            StrikeThickness = hasStrike ? os2.Int16(26) : em / 20,
            ItalicAngle = post.IsEmpty ? 0 : post.Int32(4) / 65536.0,
            Bounds = new(head.Int16(36), head.Int16(38), head.Int16(40), head.Int16(42)),
        };
    }

    public CharacterSet ReadCharacters() => CharacterMap.Read(Table("cmap"));

    /// <summary>A glyph's own advance, before kerning.</summary>
    public int AdvanceOf(int glyph) => Table("hmtx").UInt16(4 * Math.Min(glyph, Table("hhea").UInt16(34) - 1));

    // HarfBuzz draws nothing for an outline that does not fit its place, and does not say so.
    private void CheckOutlines(int glyphs)
    {
        const int Header = 10;
        var outlines = Table("glyf");
        var offsets = Table("loca");
        var isShort = Table("head").UInt16(50) == 0;
        for (int glyph = 0, start = 0, end; glyph <= glyphs; glyph++, start = end)
        {
            end = isShort ? 2 * offsets.UInt16(2 * glyph) : offsets.Int32(4 * glyph);
            if (glyph > 0 && outlines.Slice(start, end - start) is { IsEmpty: false } outline)
            {
                outline.Slice(Header, 2 * Math.Max(outline.Int16(0), 0));
            }
        }
    }

    private string? ReadString(int id)
    {
        const int Macintosh = 1, AmericanEnglish = 0x409;
        var table = Table("name");
        string? found = null;
        for (var i = 0; i < table.UInt16(2); i++)
        {
            var record = table.Slice(6 + (12 * i), 12);
            if (record.UInt16(6) == id && (found is null || record.UInt16(4) == AmericanEnglish))
            {
                var encoding = record.UInt16(0) == Macintosh ? Encoding.Latin1 : Encoding.BigEndianUnicode;
                found = encoding.GetString(table.Slice(table.UInt16(4) + record.UInt16(10), record.UInt16(8)).Bytes);
            }
        }

        return found;
    }
}
