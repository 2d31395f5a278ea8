using Octavo.Formatting;
using Octavo.Layout.Fonts;

namespace Octavo.Layout.Pages;

/// <summary>What a run is to its line. Only text and drop caps are part of <see cref="Line.Text"/>.</summary>
internal enum RunRole
{
    Text,
    DropCap,

    /// <summary>A list item's bullet, number or box.</summary>
    Marker,

    /// <summary>The dots or dashes that fill a tab.</summary>
    Leader,

    /// <summary>An image's caption, or the words in the box of one that cannot be had.</summary>
    Caption,
}

/// <summary>
/// Text in one face, size, colour and direction. It was shaped whole and alone, so a browser that draws
/// <see cref="Text"/> in the same font file gives it the same width.
/// </summary>
internal sealed record GlyphRun
{
    /// <summary>The text in logical order.</summary>
    public required string Text { get; init; }

    public required FontFace Face { get; init; }

    public required Length Size { get; init; }

    /// <summary>The glyphs from left to right, in font units. Their clusters are indexes into the text.</summary>
    public required ReadOnlyMemory<ShapedGlyph> Glyphs { get; init; }

    /// <summary>The run's left end, from the line's.</summary>
    public required Length X { get; init; }

    /// <summary>The width, word spacing included.</summary>
    public required Length Width { get; init; }

    /// <summary>How far the run's baseline is above the line's: negative for a subscript.</summary>
    public Length Rise { get; init; }

    /// <summary>
    /// What justification adds to each character for which <see cref="IsWordSpace"/> holds, as CSS's
    /// <c>word-spacing</c> does. The glyphs' advances do not include it.
    /// </summary>
    public Length WordSpacing { get; init; }

    /// <summary>What a view must ask of a browser to get the same glyphs.</summary>
    public ShapeOptions Shaping { get; init; }

    /// <summary>The glyphs' width, as a share of their own. Their advances do not include it.</summary>
    public double Stretch { get; init; } = 1;

    public Color Color { get; init; } = Color.Black;

    public Synthesis Synthesis { get; init; }

    public RunRole Role { get; init; }

    public bool RightToLeft { get; init; }

    /// <summary>No font has these characters: the glyphs are the face's box, and a view must not fall back.</summary>
    public bool IsMissing { get; init; }

    /// <summary>The address of the link that the text is in, as the document has it: not yet checked.</summary>
    public string? Link { get; init; }

    /// <summary>Each character's language, where that is not its paragraph's. Empty for most paragraphs.</summary>
    public ReadOnlyMemory<string?> Languages { get; init; }

    public static bool IsWordSpace(char character) => character is ' ' or '\u00A0';
}
