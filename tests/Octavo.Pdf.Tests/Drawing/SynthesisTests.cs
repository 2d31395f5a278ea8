using Octavo.Formatting;
using Octavo.Layout.Fonts;
using Octavo.Layout.Pages;
using static Octavo.Pdf.Tests.Proof;

namespace Octavo.Pdf.Tests.Drawing;

public class SynthesisTests
{
    private const int Width = 120;

    private static GlyphRun Stem => Run("I", Face("Arimo")) with { Size = Length.FromPoints(60) };

    [Fact]
    public void Bold_is_wider_in_the_colour_of_the_text_and_italic_leans()
    {
        using var plain = new Proof(PageOf(Stem));
        using var bold = new Proof(PageOf(Stem with { Synthesis = Synthesis.Bold, Color = new(255, 0, 0) }));
        using var italic = new Proof(PageOf(Stem with { Synthesis = Synthesis.Italic }));

        Assert.Equal(60 * SyntheticStyle.Stroke, InkAt(bold, 30).Width - InkAt(plain, 30).Width, tolerance: 0.6);
        Assert.All(bold.Pixels(0, 30, Width).Chunk(3), pixel => Assert.Equal(255, pixel[0]));
        Assert.Equal(32 * SyntheticStyle.Slant, InkAt(italic, 14).Middle - InkAt(italic, 46).Middle, tolerance: 0.6);
        Assert.Equal(("I", "I"), (bold.Text, italic.Text));
    }

    [Fact]
    public void The_next_run_is_upright_plain_and_in_its_place()
    {
        var next = Stem with { X = Length.FromPoints(60) };
        using var alone = new Proof(PageOf(next));
        using var after = new Proof(PageOf([Stem with { Synthesis = Synthesis.Bold | Synthesis.Italic }, next]));

        Assert.Equal(alone.Pixels(70, 0, 50, 60), after.Pixels(70, 0, 50, 60));
    }

    /// <summary>How much ink a row of pixels has, in points, and where its middle is.</summary>
    private static (double Width, double Middle) InkAt(Proof proof, int y)
    {
        var ink = proof.Pixels(0, y, Width).Chunk(3).Select(pixel => 1 - (pixel[1] / 255.0)).ToList();
        return (ink.Sum(), ink.Select((amount, x) => amount * x).Sum() / ink.Sum());
    }
}
