using Octavo.Layout.Fonts;
using Octavo.Layout.Pages;

namespace Octavo.Pdf.Drawing;

/// <summary>Cuts a shaped run where its language changes, so that each part can be tagged. No glyph moves.</summary>
internal static class LanguageParts
{
    /// <summary>The parts in logical order. One in its paragraph's language has none.</summary>
    public static List<(GlyphRun Run, string? Language)> Of(GlyphRun run)
    {
        var parts = new List<(GlyphRun, string?)>();
        var glyphs = run.Glyphs.Span;
        var x = run.X;
        for (int first = 0, end; first < glyphs.Length; first = end)
        {
            var language = LanguageOf(glyphs[first], run);
            end = first + 1;
            while (end < glyphs.Length && LanguageOf(glyphs[end], run) == language)
            {
                end++;
            }

            var part = Slice(run, first, end) with { X = x };
            parts.Insert(run.RightToLeft ? 0 : parts.Count, (part, language));
            x += part.Width;
        }

        return parts;
    }

    // A hyphen, or the text that a token shows, may be longer than what was typed.
    private static string? LanguageOf(ShapedGlyph glyph, GlyphRun run) =>
        run.Languages.Span[Math.Min(glyph.Cluster, run.Languages.Length - 1)];

    private static GlyphRun Slice(GlyphRun run, int first, int end)
    {
        var all = run.Glyphs.Span;
        var start = all[run.RightToLeft ? end - 1 : first].Cluster;
        var next = run.RightToLeft ? first - 1 : end;
        var text = run.Text[start..(next >= 0 && next < all.Length ? all[next].Cluster : run.Text.Length)];
        var glyphs = Array.ConvertAll(all[first..end].ToArray(), each => each with { Cluster = each.Cluster - start });
        var advance = run.Size * run.Stretch * ShapedGlyph.AdvanceOf(glyphs) / run.Face.Metrics.UnitsPerEm;
        var spacing = run.WordSpacing * text.Count(GlyphRun.IsWordSpace);
        return run with { Text = text, Glyphs = glyphs, Width = advance + spacing };
    }
}
