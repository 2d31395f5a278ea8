namespace Octavo.Layout.Fonts;

/// <summary>What both builds of HarfBuzz are told when they cut a font down for a PDF.</summary>
internal static class SubsetRecipe
{
    /// <summary>The <c>hb_subset_flags_t</c> to use.</summary>
    public const int Flags = NoHinting | RetainGlyphIds | Desubroutinize | KeepMissingGlyphOutline;

    private const int NoHinting = 0x1;
    private const int RetainGlyphIds = 0x2;
    private const int Desubroutinize = 0x4;
    private const int KeepMissingGlyphOutline = 0x40;

    /// <summary>Tags of the tables that a PDF has no use for: its glyphs are already chosen and placed.</summary>
    public static int[] DroppedTables() => Array.ConvertAll(
        ["GSUB", "GPOS", "GDEF", "BASE", "MATH", "STAT", "fvar", "gvar", "avar", "cvar", "HVAR", "MVAR", "VVAR"],
        tag => (int)OpenTypeTag.Of(tag));
}
