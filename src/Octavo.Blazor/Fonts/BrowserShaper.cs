using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Octavo.Layout.Fonts;

namespace Octavo.Blazor.Fonts;

/// <summary>One face on harfbuzzjs. The browser runs .NET on one thread, so the buffers need no lock.</summary>
[SupportedOSPlatform("browser")]
internal sealed class BrowserShaper(int font) : IShaper
{
    private readonly Dictionary<long, int> _settings = [];
    private long _lastKey = -1;
    private int _lastSetting;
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

    // A book asks this tens of thousands of times, so the glyphs stay on the other side.
    public unsafe long Measure(ReadOnlySpan<char> text, ShapeOptions options, GlyphBuffer scratch)
    {
        fixed (char* characters = text)
        {
            return (long)FontModule.Measure(SettingOf(options), (nint)characters, text.Length);
        }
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
        fixed (void* characters = text, glyphs = _glyphs)
        {
            return FontModule.Shape(SettingOf(options), (nint)characters, text.Length, (nint)glyphs, _glyphs.Length);
        }
    }

    /// <summary>The number by which the script knows this font with some options. Each argument costs a call.</summary>
    private int SettingOf(ShapeOptions options)
    {
        var key = ((long)options.Script << 32) | ((long)options.Features << 1) | (options.RightToLeft ? 1L : 0);
        if (key != _lastKey && !_settings.TryGetValue(key, out _lastSetting))
        {
            var features = new FeatureSetting[FeatureSetting.MaxCount].AsSpan();
            var count = FeatureSetting.Expand(options.Features, features);
            var given = MemoryMarshal.Cast<FeatureSetting, int>(features[..count]);
            _settings[key] = _lastSetting =
                FontModule.AddSetting(font, (int)options.Script, options.RightToLeft, given.ToArray());
        }

        _lastKey = key;
        return _lastSetting;
    }
}
