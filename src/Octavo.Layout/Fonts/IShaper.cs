namespace Octavo.Layout.Fonts;

/// <summary>
/// What HarfBuzz does for one face: natively on the server, and as WebAssembly in the browser. All lengths are in
/// font units, with y upwards. An implementation may be called from several threads at once.
/// </summary>
internal interface IShaper
{
    /// <summary>
    /// Replaces the content of <paramref name="glyphs"/> with the glyphs of <paramref name="text"/>, from left to
    /// right: clusters ascend in left-to-right text and descend in right-to-left text.
    /// </summary>
    void Shape(ReadOnlySpan<char> text, ShapeOptions options, GlyphBuffer glyphs);

    /// <summary>The sum of the advances that <see cref="Shape"/> gives.</summary>
    long Measure(ReadOnlySpan<char> text, ShapeOptions options, GlyphBuffer scratch)
    {
        Shape(text, options, scratch);
        return ShapedGlyph.AdvanceOf(scratch.Glyphs);
    }

    InkBounds GetInk(int glyph);

    /// <summary>A font file with the outlines of these glyphs alone, each under the id that it has now.</summary>
    Task<byte[]> SubsetAsync(int[] glyphs);
}
