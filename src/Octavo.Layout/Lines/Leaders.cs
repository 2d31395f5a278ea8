using Octavo.Formatting;
using Octavo.Layout.Fonts;
using Octavo.Layout.Pages;
using Octavo.Layout.Shaping;

namespace Octavo.Layout.Lines;

/// <summary>Fills the space that a tab crosses.</summary>
internal static class Leaders
{
    private const int MostMarks = 2000;

    /// <param name="line">The line to draw on.</param>
    /// <param name="tab">The tab.</param>
    /// <param name="lineLeft">The line's left end in the paragraph. Marks align down the page.</param>
    /// <param name="shaper">The shaper.</param>
    public static void Draw(LineContent line, Segment tab, Length lineLeft, TextShaper shaper)
    {
        var style = tab.Item.Style;
        if (tab.Leader == TabLeader.Line)
        {
            var (top, thickness) = (style.Face.Metrics.UnderlinePosition, style.Face.Metrics.UnderlineThickness);
            line.Decorations.Add(
                new Fill(tab.X, -style.Scale(top), tab.Width, style.Scale(thickness), style.Appearance.Color));
            return;
        }

        var mark = tab.Leader == TabLeader.Dots ? ". " : "- ";
        var step = Math.Max(style.Scale((int)ShapedGlyph.AdvanceOf(shaper.Shape(style.Face, default, mark))).Emu, 1);
        var first = ((lineLeft + tab.X + (style.Size / 4)).Emu + step - 1) / step;
        var count = (int)Math.Min(((lineLeft + tab.X + tab.Width).Emu / step) - first, MostMarks);
        if (count <= 0)
        {
            return;
        }

        var text = string.Concat(Enumerable.Repeat(mark, count))[..^1];
        var glyphs = shaper.Shape(style.Face, default, text).ToArray();
        line.Runs.Add(new GlyphRun
        {
            Text = text,
            Face = style.Face,
            Size = style.Size,
            Glyphs = glyphs,
            X = new Length(first * step) - lineLeft,
            Width = style.Scale((int)ShapedGlyph.AdvanceOf(glyphs)),
            Color = style.Appearance.Color,
            Synthesis = style.SynthesisIn(style.Face),
            Link = style.Link,
            Role = RunRole.Leader,
        });
    }
}
