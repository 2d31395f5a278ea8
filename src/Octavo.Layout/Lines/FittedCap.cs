using Octavo.Formatting;
using Octavo.Layout.Fonts;
using Octavo.Layout.Itemising;
using Octavo.Layout.Pages;

namespace Octavo.Layout.Lines;

/// <summary>
/// A drop cap at its size. The ink of its letters runs from the first line's cap height to a later baseline, and its
/// ink, not its side bearing, meets the paragraph's edge.
/// </summary>
internal sealed class FittedCap
{
    private const double GapInEms = 0.3;
    private const double StandardCapHeight = 0.7;

    /// <param name="frame">The paragraph.</param>
    /// <param name="initial">Its cap.</param>
    /// <param name="drop">The distance from the first baseline to the one that the cap stands on.</param>
    public FittedCap(LineFrame frame, Initial initial, Length drop)
    {
        var (text, item) = (frame.Text, frame.Text.Items[0]);
        var body = text.Items.Length > 1 ? text.Items[1].Style : text.Strut;
        var glyphs = frame.Shaper.Shape(item.Face, item.Options, text.Text.AsSpan(0, initial.End)).ToArray();
        var ink = InkOf(item.Face, glyphs, initial.LettersStart);
        var em = item.Face.Metrics.UnitsPerEm;
        var capHeight = body.Face.Metrics.CapHeight > 0
            ? body.Scale(body.Face.Metrics.CapHeight)
            : body.Size * StandardCapHeight;
        var height = capHeight + drop + (text.Pitch * (initial.Lines - initial.BaselineLine));

        // A cap that would leave no room beside it is made smaller, and keeps its foot.
        var size = Length.Min(
            height * em / Math.Max(ink.Top - ink.Bottom, em / 8),
            frame.End * (2 * em) / (3 * Math.Max(ink.Right - ink.Left, 1)));
        size = Length.Max(size, new Length(1));

        // A raised cap is read with its word, as any other letter is.
        var gap = body.Size * (initial.BaselineLine == 1 ? GapInEms / 4 : GapInEms);
        (Drop, BaselineLine) = (drop, initial.BaselineLine);
        Advance = (size * (ink.Right - ink.Left) / em) + gap;
        Above = (size * (ink.Top - ink.Bottom) / em) - drop + Length.Max(body.Above - capHeight, Length.Zero);
        Above = initial.Lines == initial.BaselineLine ? body.Above : Above;
        var left = (text.RightToLeft ? gap : Length.Zero) - (size * ink.Left / em);
        Run = new GlyphRun
        {
            Text = text.Text[..initial.End],
            Face = item.Face,
            Size = size,
            Glyphs = glyphs,
            X = left,
            Width = Advance - left,
            Rise = -drop - (size * ink.Bottom / em),
            Color = item.Style.Appearance.Color,
            Synthesis = item.Style.SynthesisIn(item.Face),
            RightToLeft = item.Options.RightToLeft,
            Link = item.Style.Link,
            Role = RunRole.DropCap,
        };
    }

    public int BaselineLine { get; }

    public Length Drop { get; }

    /// <summary>The width that it takes from the lines beside it.</summary>
    public Length Advance { get; }

    /// <summary>The room that it needs above the first baseline.</summary>
    public Length Above { get; }

    /// <summary>Placed from the left of <see cref="Advance"/>.</summary>
    public GlyphRun Run { get; }

    /// <summary>The sides of all the glyphs, and the top and foot of those that are not opening punctuation.</summary>
    private static InkBounds InkOf(FontFace face, ShapedGlyph[] glyphs, int lettersStart)
    {
        var (left, bottom, right, top, x) = (int.MaxValue, int.MaxValue, int.MinValue, int.MinValue, 0);
        foreach (var glyph in glyphs)
        {
            var ink = face.Shaper.GetInk(glyph.Id);
            left = Math.Min(left, x + glyph.OffsetX + ink.Left);
            right = Math.Max(right, x + glyph.OffsetX + ink.Right);
            if (glyph.Cluster >= lettersStart)
            {
                (bottom, top) = (Math.Min(bottom, glyph.OffsetY + ink.Bottom), Math.Max(top, glyph.OffsetY + ink.Top));
            }

            x += glyph.Advance;
        }

        return top > bottom ? new(left, bottom, right, top) : new(0, 0, x, face.Metrics.Ascent);
    }
}
