using Octavo.Layout.Fonts;
using Octavo.Pdf.Syntax;

namespace Octavo.Pdf.Fonts;

/// <summary>What one character code of a font draws, what text it stands for, and how far it moves the pen.</summary>
/// <param name="Glyph">The glyph's id in the face.</param>
/// <param name="Text">The text that a reader extracts.</param>
/// <param name="Width">In thousandths of an em. It is whole because some viewers drop the fraction.</param>
internal readonly record struct CodeMeaning(int Glyph, string Text, int Width);

/// <summary>
/// A face as the pages use it. Codes are handed out for each pairing of glyph and text, not for each glyph, so a glyph
/// that several characters share (the missing-glyph box, Arabic skeletons, a space) copies out as the right one.
/// </summary>
internal sealed class PdfFont(FontFace face, PdfRef reference)
{
    // Code 0 is kept for the missing glyph, as PDF requires.
    private readonly List<CodeMeaning> _meanings = [new(0, "\uFFFD", 0)];
    private readonly Dictionary<CodeMeaning, int> _codes = [];
    private int[] _usualCodes = new int[256];
    private int? _blankGlyph;

    public FontFace Face { get; } = face;

    public PdfRef Reference { get; } = reference;

    public OpenTypeFile File { get; } = face.File
        ?? throw new NotSupportedException($"{face.Name.Family} has no font file for the PDF to embed.");

    /// <summary>CFF outlines are addressed by glyph, so that all codes of a glyph have the glyph's own width.</summary>
    public bool HasCffOutlines { get; } = face.File?.Table("glyf").IsEmpty ?? false;

    /// <summary>The meaning of each code, by its value.</summary>
    public IReadOnlyList<CodeMeaning> Meanings => _meanings;

    /// <summary>A glyph with no ink, or 0 if the face has no space.</summary>
    public int BlankGlyph => _blankGlyph ??= FindSpace();

    public bool HasRoomFor(int codes) => _meanings.Count + codes <= ushort.MaxValue;

    public int WidthOf(int code) => _meanings[code].Width;

    /// <summary>The code that draws a glyph at its own width.</summary>
    public int Encode(int glyph, ReadOnlySpan<char> text)
    {
        if (glyph >= _usualCodes.Length)
        {
            Array.Resize(ref _usualCodes, glyph * 2);
        }

        // Nearly every glyph stands for the same text as last time.
        var code = _usualCodes[glyph];
        return code != 0 && text.SequenceEqual(_meanings[code].Text)
            ? code
            : _usualCodes[glyph] = Encode(glyph, text, OwnWidth(glyph));
    }

    /// <summary>The code that draws a glyph and, where the font allows it, moves the pen by the given width.</summary>
    public int Encode(int glyph, ReadOnlySpan<char> text, int width)
    {
        var meaning = new CodeMeaning(glyph, text.ToString(), HasCffOutlines ? OwnWidth(glyph) : width);
        if (!_codes.TryGetValue(meaning, out var code))
        {
            _codes[meaning] = code = _meanings.Count;
            _meanings.Add(meaning);
        }

        return code;
    }

    public int ToThousandths(int fontUnits) => (int)Math.Round(fontUnits * 1000.0 / Face.Metrics.UnitsPerEm);

    private int OwnWidth(int glyph) => ToThousandths(File.AdvanceOf(glyph));

    private int FindSpace()
    {
        var buffer = new GlyphBuffer();
        Face.Shaper.Shape(" ", default, buffer);
        return buffer.Glyphs[0].Id;
    }
}
