using System.Runtime.Versioning;
using Octavo.Layout.Fonts;

namespace Octavo.Blazor.Fonts;

/// <summary>One face on harfbuzzjs. The browser runs .NET on one thread, so the buffers need no lock.</summary>
[SupportedOSPlatform("browser")]
internal sealed class BrowserShaper(int font) : IShaper
{
    private readonly FeatureSetting[] _features = new FeatureSetting[FeatureSetting.MaxCount];
    private ShapedGlyph[] _glyphs = new ShapedGlyph[256];

    public void Shape(ReadOnlySpan<char> text, ShapeOptions options, GlyphBuffer glyphs)
    {
        var count = TryShape(text, options);
        if (count > _glyphs.Length)
        {
            _glyphs = new ShapedGlyph[count * 2];
            TryShape(text, options);
        }

        _glyphs.AsSpan(0, count).CopyTo(glyphs.Reset(count));
    }

    public InkBounds GetInk(int glyph)
    {
        Span<int> extents = stackalloc int[4];
        FontModule.MeasureInk(font, glyph, extents);
        var (left, top, width, height) = (extents[0], extents[1], extents[2], extents[3]);
        return new(left, top + height, left + width, top);
    }

    public async Task<byte[]> SubsetAsync(int[] glyphs)
    {
        await FontModule.StartSubsetterAsync();
        return FontModule.Subset(font, glyphs, SubsetRecipe.Flags, SubsetRecipe.DroppedTables());
    }

    private unsafe int TryShape(ReadOnlySpan<char> text, ShapeOptions options)
    {
        var featureCount = FeatureSetting.Expand(options.Features, _features);
        fixed (void* characters = text, features = _features, glyphs = _glyphs)
        {
            return FontModule.Shape(
                font,
                (nint)characters,
                text.Length,
                (int)options.Script,
                options.RightToLeft,
                (nint)features,
                featureCount,
                (nint)glyphs,
                _glyphs.Length);
        }
    }
}
