using Microsoft.AspNetCore.Components.Rendering;
using Octavo.Layout.Pages;

namespace Octavo.Blazor.Drawing;

/// <summary>
/// Draws the text of a run. WebKit gives every space the face's plain width, even where shaping has kerned it against
/// a capital. So the text up to such a space goes in a box of the width that layout measured. So does each word
/// that has the widths of another font, with its own spacing.
/// </summary>
internal static class RunText
{
    public static void Draw(RenderTreeBuilder builder, GlyphRun run)
    {
        var glyphs = run.Glyphs.Span;
        var text = run.Text;
        var plainSpace = run.Face.SpaceAdvance + run.Shaping.Tracking;
        var isCorrected = run.Shaping.Corrections is not null;
        var (start, advance, oddSpace) = (0, 0L, int.MaxValue);
        for (var index = 0; index < glyphs.Length; index++)
        {
            ref readonly var glyph = ref glyphs[run.RightToLeft ? glyphs.Length - 1 - index : index];
            var character = text[glyph.Cluster];
            var isOddSpace = (isCorrected || glyph.Advance != plainSpace)
                && (character is ' ' or '\u00A0' || (character >= '\u2000' && char.IsWhiteSpace(character)));

            // HarfBuzz makes up a wide space that the face lacks, but WebKit draws it as a box, so it is set apart.
            if (glyph.Cluster > oddSpace || (isOddSpace && glyph.Cluster > start && !run.Face.Covers(character)))
            {
                DrawBox(builder, run, text[start..glyph.Cluster], advance);
                start = glyph.Cluster;
                advance = 0;
                oddSpace = int.MaxValue;
            }

            advance += glyph.Advance;
            oddSpace = isOddSpace ? glyph.Cluster : oddSpace;
        }

        if (oddSpace == start || isCorrected)
        {
            DrawBox(builder, run, text[start..], advance);
        }
        else
        {
            builder.AddContent(4, text[start..]);
        }
    }

    private static void DrawBox(RenderTreeBuilder builder, GlyphRun run, string text, long advance)
    {
        var width = (run.Size * advance / run.Face.Metrics.UnitsPerEm)
            + (run.WordSpacing * (text.Count(GlyphRun.IsWordSpace) / run.Stretch));
        builder.OpenElement(0, "span");
        builder.AddAttribute(1, "class", string.IsNullOrWhiteSpace(text) ? "octavo-blank" : null);
        builder.AddAttribute(2, "style", Css.Pixels(width.Pixels, "--width:") + SpacingOf(run, text));
        builder.AddContent(3, text);
        builder.CloseElement();
    }

    private static string SpacingOf(GlyphRun run, string word)
    {
        if (run.Shaping.Corrections is not { } corrections)
        {
            return "";
        }

        var ems = (corrections.SpacingOf(word.AsSpan().TrimEnd()) + run.Shaping.Tracking) / run.Face.Metrics.UnitsPerEm;
        return FormattableString.Invariant($";letter-spacing:{ems:0.#####}em");
    }
}
