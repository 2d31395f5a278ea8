using Octavo.Layout.Fonts;

namespace Octavo.Layout.Shaping;

/// <summary>Shapes and measures text for one layout, on one thread. All its fonts share one word cache.</summary>
internal sealed class TextShaper
{
    private readonly Dictionary<Setting, ShapingFont> _fonts = [];
    private readonly GlyphBuffer _glyphs = new();
    private readonly WordCache _words = new();

    /// <summary>How many UTF-16 units have gone to HarfBuzz.</summary>
    public long CharactersShaped { get; private set; }

    public static long AdvanceOf(ReadOnlySpan<ShapedGlyph> glyphs)
    {
        var advance = 0L;
        foreach (ref readonly var glyph in glyphs)
        {
            advance += glyph.Advance;
        }

        return advance;
    }

    public ShapingFont Font(FontFace face, ShapeOptions options)
    {
        var setting = new Setting(face, options);
        if (!_fonts.TryGetValue(setting, out var font))
        {
            _fonts[setting] = font = new ShapingFont(_fonts.Count, face, options, AdvanceOf(Shape(face, options, " ")));
        }

        return font;
    }

    /// <summary>The glyphs, valid until the next call.</summary>
    public ReadOnlySpan<ShapedGlyph> Shape(FontFace face, ShapeOptions options, ReadOnlySpan<char> text)
    {
        CharactersShaped += text.Length;
        face.Shaper.Shape(text, options, _glyphs);
        return _glyphs.Glyphs;
    }

    /// <summary>The width, in font units, of text that is not empty.</summary>
    public long Measure(ShapingFont font, ReadOnlySpan<char> text)
    {
        var isWord = text.Length <= WordCache.LongestWord;
        if (isWord && _words.TryGet(font.Id, text, out var known))
        {
            return known;
        }

        var width = AdvanceOf(Shape(font.Face, font.Options, text));
        if (isWord)
        {
            _words.Add(font.Id, text, (int)width);
        }

        return width;
    }

    /// <summary>
    /// What all but the first character of the text add to the width of the first. Words measured so, each after the
    /// space before it, sum to the width of the whole line: the kerning against every space is counted once.
    /// </summary>
    public long MeasureAfterFirst(ShapingFont font, ReadOnlySpan<char> text) =>
        Measure(font, text) - (text[0] == ' ' ? font.SpaceWidth : Measure(font, text[..1]));

    private sealed record Setting(FontFace Face, ShapeOptions Options);
}

/// <summary>A face with the options that it is shaped under.</summary>
internal sealed record ShapingFont(int Id, FontFace Face, ShapeOptions Options, long SpaceWidth);
