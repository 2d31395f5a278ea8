using Octavo.Layout.Fonts;

namespace Octavo.Layout.Shaping;

/// <summary>Shapes and measures text for one layout, on one thread. All its fonts share one word cache.</summary>
internal sealed class TextShaper
{
    private readonly Dictionary<Setting, ShapingFont> _fonts = [];
    private readonly GlyphBuffer _glyphs = new();

    public WordCache Words { get; } = new();

    /// <summary>How many UTF-16 units have gone to HarfBuzz.</summary>
    public long CharactersShaped { get; private set; }

    /// <summary>How many lines have been measured with it.</summary>
    public long LinesBroken { get; set; }

    public ShapingFont Font(FontFace face, ShapeOptions options)
    {
        var setting = new Setting(face, options);
        if (!_fonts.TryGetValue(setting, out var font))
        {
            var space = ShapedGlyph.AdvanceOf(Shape(face, options, " "));
            _fonts[setting] = font = new ShapingFont(_fonts.Count, face, options, space);
        }

        return font;
    }

    /// <summary>The glyphs, valid until the next call.</summary>
    public ReadOnlySpan<ShapedGlyph> Shape(FontFace face, ShapeOptions options, ReadOnlySpan<char> text)
    {
        CharactersShaped += text.Length;
        face.Shaper.Shape(text, options, _glyphs);
        if (options.KeepsAdvances)
        {
            return _glyphs.Glyphs;
        }

        var glyphs = _glyphs.Glyphs.ToArray();
        options.Corrections?.Apply(glyphs, text);
        return options.Tracking == 0 ? glyphs : Tracked(glyphs, options.Tracking);
    }

    /// <summary>The width, in font units, of text that is not empty.</summary>
    public long Measure(ShapingFont font, ReadOnlySpan<char> text) =>
        text.Length <= WordCache.LongestWord && Words.TryGet(font.Id, text, out var known) ? known : Learn(font, text);

    /// <summary>Measures text that the cache lacks.</summary>
    public long Learn(ShapingFont font, ReadOnlySpan<char> text)
    {
        CharactersShaped += text.Length;
        var width = font.Options.KeepsAdvances
            ? font.Face.Shaper.Measure(text, font.Options, _glyphs)
            : ShapedGlyph.AdvanceOf(Shape(font.Face, font.Options, text));
        if (text.Length <= WordCache.LongestWord)
        {
            Words.Add(font.Id, text, (int)width);
        }

        return width;
    }

    /// <summary>
    /// What all but the first character of the text add to the width of the first. Words measured so, each after the
    /// space before it, sum to the width of the whole line: the kerning against every space is counted once.
    /// </summary>
    public long MeasureAfterFirst(ShapingFont font, ReadOnlySpan<char> text) =>
        Measure(font, text) - (text[0] == ' ' ? font.SpaceWidth : Measure(font, text[..1]));

    private static ShapedGlyph[] Tracked(ShapedGlyph[] glyphs, int tracking)
    {
        for (var index = 0; index < glyphs.Length; index++)
        {
            var endsCluster = index + 1 == glyphs.Length || glyphs[index + 1].Cluster != glyphs[index].Cluster;
            var advance = Math.Max(glyphs[index].Advance + (endsCluster ? tracking : 0), 0);
            glyphs[index] = glyphs[index] with { Advance = advance };
        }

        return glyphs;
    }

    private sealed record Setting(FontFace Face, ShapeOptions Options);
}

/// <summary>A face with the options that it is shaped under.</summary>
internal sealed record ShapingFont(int Id, FontFace Face, ShapeOptions Options, long SpaceWidth);
