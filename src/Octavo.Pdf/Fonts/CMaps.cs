using Octavo.Pdf.Syntax;

namespace Octavo.Pdf.Fonts;

/// <summary>Writes the maps from a font's two-byte codes to text and to glyphs.</summary>
internal static class CMaps
{
    /// <summary>The most text that one code may stand for, in UTF-16 units.</summary>
    public const int LongestText = 256;

    private const int EntriesPerBlock = 100;

    public static ReadOnlySpan<byte> IdentitySystem =>
        "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>"u8;

    public static PdfBuffer ToUnicode(IReadOnlyList<CodeMeaning> meanings) => Write(
        Begin("Adobe-Identity-UCS", "/CIDSystemInfo<</Registry(Adobe)/Ordering(UCS)/Supplement 0>>"u8, type: 2),
        "bfchar"u8,
        meanings.Count,
        (map, code) => map.Byte('<').Hex(meanings[code].Text).Byte('>'));

    public static PdfBuffer ToIdentifiers(string name, int[] identifiers) => Write(
        Begin(name, IdentitySystem, type: 1),
        "cidchar"u8,
        identifiers.Length,
        (map, code) => map.Digits(identifiers[code]));

    private static PdfBuffer Begin(string name, ReadOnlySpan<byte> system, int type) => new PdfBuffer()
        .Raw("/CIDInit /ProcSet findresource begin\n12 dict begin\nbegincmap\n"u8)
        .Raw(system).Raw(" def\n/CMapName "u8).Name(name).Raw("def\n/CMapType "u8).Integer(type)
        .Raw("def\n1 begincodespacerange\n<0000> <FFFF>\nendcodespacerange\n"u8);

    private static PdfBuffer Write(PdfBuffer map, ReadOnlySpan<byte> kind, int count, Action<PdfBuffer, int> writeValue)
    {
        for (var first = 0; first < count; first += EntriesPerBlock)
        {
            var end = Math.Min(count, first + EntriesPerBlock);
            map.Integer(end - first).Raw("begin"u8).Raw(kind).Byte('\n');
            for (var code = first; code < end; code++)
            {
                writeValue(map.Byte('<').Hex(code).Raw("> "u8), code);
                map.Byte('\n');
            }

            map.Raw("end"u8).Raw(kind).Byte('\n');
        }

        return map.Raw("endcmap\nCMapName currentdict /CMap defineresource pop\nend\nend\n"u8);
    }
}
