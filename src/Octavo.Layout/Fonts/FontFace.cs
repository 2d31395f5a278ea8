using System.Text;

namespace Octavo.Layout.Fonts;

/// <summary>One open face. It is immutable, may be shared between threads, and compares by identity.</summary>
internal sealed class FontFace(FaceName name, FontMetrics metrics, CharacterSet characters, IShaper shaper)
{
    private int _spaceAdvance;

    internal FontFace(OpenTypeFile file, FaceName name, IShaper shaper)
        : this(name, file.ReadMetrics(), file.ReadCharacters(), shaper)
    {
        File = file;
    }

    public FaceName Name { get; } = name;

    public FontMetrics Metrics { get; } = metrics;

    public IShaper Shaper { get; } = shaper;

    /// <summary>The advance of a space that stands alone, in font units.</summary>
    public int SpaceAdvance =>
        _spaceAdvance != 0 ? _spaceAdvance : _spaceAdvance = (int)Shaper.Measure(" ", default, new GlyphBuffer());

    /// <summary>The file that the face was read from; null for a face made in code.</summary>
    internal OpenTypeFile? File { get; }

    public bool Covers(int codePoint) => characters.Contains(codePoint);

    /// <summary>Whether the face has a glyph for every character of the text that needs one.</summary>
    public bool Covers(ReadOnlySpan<char> text)
    {
        foreach (var rune in text.EnumerateRunes())
        {
            if (!characters.Contains(rune.Value) && NeedsGlyph(rune))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>
    /// False for what HarfBuzz draws without a glyph of its own: it hides joiners, selectors and direction marks,
    /// makes fixed-width spaces from the ordinary space, and takes the hyphen for a non-breaking one.
    /// </summary>
    private bool NeedsGlyph(Rune rune) => rune.Value switch
    {
        0x2011 => !characters.Contains(0x2010),
        0xA0 or (>= 0x2000 and <= 0x200A) or 0x202F or 0x205F or 0x3000 => !characters.Contains(' '),
        0xAD or 0x34F or 0x61C or 0x180E or 0xFEFF => false,
        (>= 0x200B and <= 0x200F) or (>= 0x202A and <= 0x202E) or (>= 0x2060 and <= 0x206F) => false,
        (>= 0xFE00 and <= 0xFE0F) or (>= 0xE0000 and <= 0xE0FFF) => false,
        _ => true,
    };
}
