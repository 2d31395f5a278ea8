using Octavo.Layout.Fonts;
using Octavo.Layout.Pages;
using Octavo.Pdf.Fonts;

namespace Octavo.Pdf.Drawing;

/// <summary>
/// Draws a run cluster by cluster, so that it looks as it was shaped and copies out as it was typed. Readers rebuild
/// text from the order and boxes of glyphs, so the glyphs that carry text form one unbroken row on the baseline. Marks
/// and the other parts of clusters are drawn after it, as having no text.
/// </summary>
internal sealed class RunPainter(GlyphRun run, PdfFont font, TextPen pen)
{
    /// <summary>
    /// An invisible character, for readers that ignore ActualText and invent text for a code with none.
    /// </summary>
    private const string NoText = "\u2060";

    private readonly double _scale = 1000.0 / run.Face.Metrics.UnitsPerEm;
    private List<(int Code, double X, double Y)>? _textless;

    public void Paint()
    {
        var glyphs = run.Glyphs.Span;
        var wordSpacing = run.WordSpacing.Emu * 1000.0 / run.Size.Emu / run.Stretch;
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

        PaintTextless();
    }

    /// <summary>Draws the glyphs as standing for no text.</summary>
    public void PaintWithoutText()
    {
        var advance = 0;
        foreach (var glyph in run.Glyphs.Span)
        {
            (_textless ??= []).Add(
                (font.Encode(glyph.Id, NoText), (advance + glyph.OffsetX) * _scale, glyph.OffsetY * _scale));
            advance += glyph.Advance;
        }

        PaintTextless();
    }

    /// <summary>
    /// Readers reverse right-to-left text, and disagree on whether to reverse inside one glyph's text. So each
    /// character gets its own share of the cluster, from left to right; all but the first are drawn as blanks.
    /// </summary>
    private void PaintCluster(ReadOnlySpan<ShapedGlyph> glyphs, ReadOnlySpan<char> text, double x, double width)
    {
        var pieces = run.RightToLeft && font.BlankGlyph != 0 && IsRightToLeftScript(text) ? text.Length : 1;
        var share = (int)Math.Round(width / pieces);
        PaintCarrier(glyphs, text[(pieces - 1)..], x, share);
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
    /// Gives the text to a glyph that sits at the pen, or else to a blank, and puts the others aside.
    /// </summary>
    private void PaintCarrier(ReadOnlySpan<ShapedGlyph> glyphs, ReadOnlySpan<char> text, double x, int width)
    {
        var carrier = FindGlyphAtPen(glyphs);
        if (carrier < 0 && font.BlankGlyph != 0)
        {
            pen.Show(font.Encode(font.BlankGlyph, text, width), x);
        }
        else
        {
            carrier = Math.Max(carrier, 0);
        }

        for (int i = 0, advance = 0; i < glyphs.Length; advance += glyphs[i++].Advance)
        {
            var (left, rise) = (x + ((advance + glyphs[i].OffsetX) * _scale), glyphs[i].OffsetY * _scale);
            if (i == carrier)
            {
                pen.Show(font.Encode(glyphs[i].Id, text, width), left, rise);
            }
            else
            {
                (_textless ??= []).Add((font.Encode(glyphs[i].Id, NoText), left, rise));
            }
        }
    }

    private void PaintTextless()
    {
        if (_textless is null)
        {
            return;
        }

        pen.BeginTextless();
        foreach (var (code, x, y) in _textless)
        {
            pen.Show(code, x, y);
        }

        pen.EndTextless();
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
