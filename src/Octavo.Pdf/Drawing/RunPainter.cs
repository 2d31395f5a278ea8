using Octavo.Layout.Fonts;
using Octavo.Layout.Pages;
using Octavo.Pdf.Fonts;

namespace Octavo.Pdf.Drawing;

/// <summary>
/// Draws a run cluster by cluster, so that it looks as it was shaped and copies out as it was typed. Readers rebuild
/// text from the boxes of glyphs, so each piece of text gets one box on the baseline, whatever its glyphs do.
/// </summary>
internal readonly struct RunPainter(GlyphRun run, PdfFont font, TextPen pen)
{
    /// <summary>The text of a glyph that adds none. Readers that get no text at all for a code invent some.</summary>
    private const string NoText = "\u2060";

    private readonly double _scale = 1000.0 / run.Face.Metrics.UnitsPerEm;

    public void Paint()
    {
        var glyphs = run.Glyphs.Span;
        var wordSpacing = run.WordSpacing.Emu * 1000.0 / run.Size.Emu;
        var x = 0.0;
        for (int first = 0, end; first < glyphs.Length; first = end)
        {
            var (start, advance) = (glyphs[first].Cluster, 0);
            for (end = first; end < glyphs.Length && glyphs[end].Cluster == start; end++)
            {
                advance += glyphs[end].Advance;
            }

            var next = run.RightToLeft ? first - 1 : end;
            var stop = next >= 0 && next < glyphs.Length ? glyphs[next].Cluster : run.Text.Length;
            var text = run.Text.AsSpan(start, Math.Min(stop - start, CMaps.LongestText));
            var lead = glyphs[first];
            if (end - first == 1 && advance != 0 && lead is { OffsetX: 0, OffsetY: 0 }
                && (text.Length == 1 || !run.RightToLeft))
            {
                pen.Show(font.Encode(lead.Id, text), x);
            }
            else if (advance != 0 || text is not "\u00AD")
            {
                // A soft hyphen that did not become a hyphen is left out, or its word could not be searched for.
                PaintCluster(glyphs[first..end], text, x, advance * _scale);
            }

            x += (advance * _scale) + (GlyphRun.IsWordSpace(text[0]) ? wordSpacing : 0);
        }
    }

    /// <summary>
    /// Readers reverse right-to-left text, and disagree on whether to reverse inside one glyph's text. So each
    /// character gets its own share of the cluster, from left to right; all but the first are drawn as blanks.
    /// </summary>
    private void PaintCluster(ReadOnlySpan<ShapedGlyph> glyphs, ReadOnlySpan<char> text, double x, double width)
    {
        var pieces = run.RightToLeft && font.BlankGlyph != 0 && IsRightToLeftScript(text) ? text.Length : 1;
        var share = (int)Math.Round(width / pieces);
        PaintAsOneBox(glyphs, text[(pieces - 1)..], x, share);
        for (var piece = 1; piece < pieces; piece++)
        {
            pen.Show(font.Encode(font.BlankGlyph, text.Slice(pieces - 1 - piece, 1), share), x + (piece * share));
        }
    }

    /// <summary>Emoji and other neutral clusters keep their order even inside right-to-left text.</summary>
    private static bool IsRightToLeftScript(ReadOnlySpan<char> text) =>
        text[0] is (>= '\u0590' and <= '\u08FF') or (>= '\uFB1D' and <= '\uFDFF') or (>= '\uFE70' and <= '\uFEFC')
        && !text.ContainsAnyInRange('\uD800', '\uDFFF');

    /// <summary>
    /// Marked text is taken to reach from its first glyph's origin to its last glyph's end. So a glyph at the pen
    /// (a blank, if none is there) goes first and carries the text, and the others have widths that end with it.
    /// </summary>
    private void PaintAsOneBox(ReadOnlySpan<ShapedGlyph> glyphs, ReadOnlySpan<char> text, double x, int width)
    {
        var lead = FindGlyphAtPen(glyphs);
        var isAlone = lead == 0 && glyphs.Length == 1;
        if (!isAlone)
        {
            pen.BeginActualText(text);
        }

        var hasLead = lead >= 0 || font.BlankGlyph != 0;
        if (hasLead)
        {
            pen.Show(font.Encode(lead >= 0 ? glyphs[lead].Id : font.BlankGlyph, text, width), x);
        }

        for (int i = 0, advance = 0; i < glyphs.Length; advance += glyphs[i++].Advance)
        {
            if (i != lead)
            {
                var left = (advance + glyphs[i].OffsetX) * _scale;
                var code = font.Encode(glyphs[i].Id, hasLead || i > 0 ? NoText : text, Math.Max(0, width - (int)left));
                pen.Show(code, x + left, glyphs[i].OffsetY * _scale);
            }
        }

        if (!isAlone)
        {
            pen.EndActualText();
        }
    }

    private static int FindGlyphAtPen(ReadOnlySpan<ShapedGlyph> glyphs)
    {
        for (int i = 0, advance = 0; i < glyphs.Length; advance += glyphs[i++].Advance)
        {
            if (advance + glyphs[i].OffsetX == 0 && glyphs[i].OffsetY == 0)
            {
                return i;
            }
        }

        return -1;
    }
}
