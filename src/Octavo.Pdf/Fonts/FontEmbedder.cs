using Octavo.Layout.Fonts;
using Octavo.Pdf.Syntax;

namespace Octavo.Pdf.Fonts;

/// <summary>Writes a font, once all pages are drawn, as a composite font with only the glyphs that they used.</summary>
internal sealed class FontEmbedder(PdfFile file, PdfFont font)
{
    private readonly PdfBuffer _composite = new();
    private readonly PdfBuffer _descendant = new();
    private readonly PdfBuffer _descriptor = new();

    public async Task EmbedAsync()
    {
        var glyphs = new int[font.Meanings.Count];
        for (var code = 0; code < glyphs.Length; code++)
        {
            glyphs[code] = font.Meanings[code].Glyph;
        }

        // A face that may not be cut down keeps all its glyphs.
        var isWhole = font.File.ForbidsSubsetting;
        var kept = isWhole ? [.. Enumerable.Range(0, font.File.Table("maxp").UInt16(4))] : glyphs;
        var subset = await font.Face.Shaper.SubsetAsync(kept).ConfigureAwait(false);
        var name = isWhole ? font.File.PostScriptName : $"{SubsetTag(glyphs)}+{font.File.PostScriptName}";
        _composite.Raw("<</Type/Font/Subtype/Type0/BaseFont"u8).Name(name);
        _descendant.Raw("<</Type/Font/BaseFont"u8).Name(name).Raw(CMaps.IdentitySystem);
        Describe(name);
        if (font.HasCffOutlines)
        {
            EmbedCff(subset, glyphs);
        }
        else
        {
            EmbedTrueType(subset, glyphs);
        }

        _descendant.Raw("/FontDescriptor "u8).Reference(file.Add(_descriptor.Raw(">>"u8))).Raw(">>"u8);
        file.Write(font.Reference, _composite
            .Raw("/DescendantFonts["u8).Reference(file.Add(_descendant))
            .Raw("]/ToUnicode "u8).Reference(file.AddStream(CMaps.ToUnicode(font.Meanings).Bytes)).Raw(">>"u8));
    }

    /// <summary>Six capitals that tell this subset from others of the same font, the same on every run.</summary>
    private static string SubsetTag(int[] glyphs)
    {
        var hash = 17u;
        foreach (var glyph in glyphs)
        {
            hash = (hash * 31) + (uint)glyph;
        }

        Span<char> tag = stackalloc char[6];
        for (var i = 0; i < tag.Length; i++, hash /= 26)
        {
            tag[i] = (char)('A' + (hash % 26));
        }

        return new(tag);
    }

    private void EmbedTrueType(byte[] subset, int[] glyphs)
    {
        var glyphOfCode = new PdfBuffer();
        _descendant.Raw("/Subtype/CIDFontType2/W[0["u8);
        for (var code = 0; code < glyphs.Length; code++)
        {
            glyphOfCode.BigEndian(glyphs[code], 2);
            _descendant.Integer(font.WidthOf(code));
        }

        _composite.Raw("/Encoding/Identity-H"u8);
        _descendant.Raw("]]/CIDToGIDMap "u8).Reference(file.AddStream(glyphOfCode.Bytes));
        _descriptor.Raw("/FontFile2 "u8)
            .Reference(file.AddStream(subset, new PdfBuffer().Raw("/Length1 "u8).Integer(subset.Length)));
    }

    private void EmbedCff(byte[] subset, int[] glyphs)
    {
        var outlines = new OpenTypeFile(subset).Table("CFF ");
        var identifiers = CffCharset.IdentifiersOf(outlines, glyphs);
        var widths = new SortedDictionary<int, int>();
        for (var code = 1; code < glyphs.Length; code++)
        {
            widths[identifiers[code]] = font.WidthOf(code);
        }

        _descendant.Raw("/Subtype/CIDFontType0/W["u8);
        foreach (var (identifier, width) in widths)
        {
            _descendant.Integer(identifier).Byte('[').Digits(width).Byte(']');
        }

        _descendant.Byte(']');
        var name = $"Octavo-{font.Reference.Number}";
        var entries = new PdfBuffer().Raw("/Type/CMap/CMapName"u8).Name(name).Raw(CMaps.IdentitySystem);
        _composite.Raw("/Encoding "u8).Reference(file.AddStream(CMaps.ToIdentifiers(name, identifiers).Bytes, entries));
        _descriptor.Raw("/FontFile3 "u8)
            .Reference(file.AddStream(outlines.Bytes.ToArray(), new PdfBuffer().Raw("/Subtype/CIDFontType0C"u8)));
    }

    private void Describe(string name)
    {
        const int Symbolic = 4, Italic = 64;
        var (metrics, style) = (font.Face.Metrics, font.Face.Name);
        _descriptor
            .Raw("<</Type/FontDescriptor/FontName"u8).Name(name)
            .Raw("/Flags "u8).Integer(style.Italic ? Symbolic | Italic : Symbolic)
            .Raw("/FontBBox["u8)
            .Integer(font.ToThousandths(metrics.Bounds.Left)).Integer(font.ToThousandths(metrics.Bounds.Bottom))
            .Integer(font.ToThousandths(metrics.Bounds.Right)).Integer(font.ToThousandths(metrics.Bounds.Top))
            .Raw("]/ItalicAngle "u8).Number(metrics.ItalicAngle)
            .Raw("/Ascent "u8).Integer(font.ToThousandths(metrics.Ascent))
            .Raw("/Descent "u8).Integer(-font.ToThousandths(metrics.Descent))
            .Raw("/CapHeight "u8).Integer(font.ToThousandths(metrics.CapHeight))
            // PDF requires a stem width, which fonts do not state. It grows with the weight.
            .Raw("/StemV "u8).Integer(style.Weight / 5);
    }
}
