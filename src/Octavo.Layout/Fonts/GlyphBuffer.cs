using System.Runtime.InteropServices;

namespace Octavo.Layout.Fonts;

/// <summary>A glyph as the shaper placed it, in font units with y upwards.</summary>
/// <param name="Id">The glyph's id in its face; 0 is the box drawn for a character that the face lacks.</param>
/// <param name="Cluster">The index, in the shaped span, of the first UTF-16 unit that the glyph stands for.</param>
/// <param name="Advance">How far the pen moves to the right after the glyph.</param>
/// <param name="OffsetX">How far right of the pen the glyph is drawn.</param>
/// <param name="OffsetY">How far above the baseline the glyph is drawn.</param>
[StructLayout(LayoutKind.Sequential)]
internal readonly record struct ShapedGlyph(int Id, int Cluster, int Advance, int OffsetX = 0, int OffsetY = 0)
{
    public static long AdvanceOf(ReadOnlySpan<ShapedGlyph> glyphs)
    {
        var advance = 0L;
        foreach (ref readonly var glyph in glyphs)
        {
            advance += glyph.Advance;
        }

        return advance;
    }
}

/// <summary>Receives shaped glyphs. Keep one for each thread, and shaping allocates nothing.</summary>
internal sealed class GlyphBuffer
{
    private ShapedGlyph[] _glyphs = new ShapedGlyph[64];
    private int _count;

    /// <summary>The result of the last shaping, valid until the next.</summary>
    public ReadOnlySpan<ShapedGlyph> Glyphs => _glyphs.AsSpan(0, _count);

    /// <summary>Empties the buffer and returns room for <paramref name="count"/> glyphs.</summary>
    public Span<ShapedGlyph> Reset(int count)
    {
        if (count > _glyphs.Length)
        {
            _glyphs = new ShapedGlyph[Math.Max(count, _glyphs.Length * 2)];
        }

        _count = count;
        return _glyphs.AsSpan(0, count);
    }
}
