using Octavo.Formatting;
using Octavo.Layout.Pages;
using UglyToad.PdfPig;
using static Octavo.Pdf.Tests.Proof;

namespace Octavo.Pdf.Tests.Drawing;

public class TextTests
{
    [Theory]
    [InlineData("Carlito", false, "The office staff fixed fifty nations")]
    [InlineData("Arimo", false, @"(a) \b\ )) <</c>> %d ET")]
    [InlineData("Arimo", false, "Vie\u0323\u0302t q\u0323\u0307 Ωμέγα Жук")]
    [InlineData("Arimo", false, "no font has 漢字 or 한글")]
    [InlineData("Noto Sans Hebrew", true, "שלום עולם")]
    [InlineData("Noto Sans Hebrew", true, "בְּרֵאשִׁית בָּרָא אֱלֹהִים")]
    [InlineData("Noto Sans Arabic", true, "السلام عليكم لا بيت ثابت الله")]
    [InlineData("Noto Sans Arabic", true, "بِسْمِ اللَّهِ الرَّحْمَنِ")]
    [InlineData("Noto Sans Devanagari", false, "हिन्दी की किताब क्षत्रिय धर्म")]
    [InlineData("Noto Sans Thai", false, "น้ำที่ปู่ทำ สวัสดีครับ")]
    [InlineData("Noto Emoji", false, "😀👩‍👩‍👧🇫🇷👍🏽❤️")]
    public void Text_copies_out_as_it_was_typed(string family, bool rightToLeft, string text)
    {
        using var proof = new Proof(PageOf(Run(text, Face(family), rightToLeft)));

        Assert.Equal(text, proof.Text);
    }

    [Fact]
    public void A_word_with_an_unused_soft_hyphen_can_be_found()
    {
        using var proof = new Proof(PageOf(Run("har\u00ADpoon", Face("Arimo"))));

        Assert.Equal("harpoon", proof.Text);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(1.37)]
    public void Every_glyph_is_where_layout_put_it(double wordSpacing)
    {
        const string Text = "AVAST, To-day we Yaw; illimitable little lilies will fill all the mill till it is still";
        var run = Run(Text, Face("Tinos"), wordSpacing: wordSpacing);
        using var proof = new Proof(PageOf(run));
        using var pdf = PdfDocument.Open(proof.Path);
        var letters = pdf.GetPage(1).Letters;

        Assert.Equal(run.Glyphs.Length, letters.Count);
        var x = Left;
        foreach (var (glyph, letter) in run.Glyphs.ToArray().Zip(letters))
        {
            Assert.Equal(x, letter.StartBaseLine.X, tolerance: 0.021);
            Assert.Equal(PageHeight - Baseline, letter.StartBaseLine.Y, tolerance: 0.001);
            x += (glyph.Advance * 12.0 / 2048) + (Text[glyph.Cluster] == ' ' ? wordSpacing : 0);
        }
    }

    [Fact]
    public void Marks_are_placed_too_and_do_not_interrupt_the_text()
    {
        var run = Run("بِسْمِ ثَابِت", Face("Noto Sans Arabic"), rightToLeft: true);
        using var proof = new Proof(PageOf(run));
        using var pdf = PdfDocument.Open(proof.Path);
        var letters = pdf.GetPage(1).Letters;

        Assert.Equal(run.Text.Reverse(), letters.Take(run.Text.Length).SelectMany(letter => letter.Value));
        var x = Left;
        foreach (var glyph in run.Glyphs.Span)
        {
            var (left, height) = (x + (glyph.OffsetX * 0.012), PageHeight - Baseline + (glyph.OffsetY * 0.012));
            Assert.Contains(letters, l => Math.Abs(l.Location.X - left) + Math.Abs(l.Location.Y - height) < 0.025);
            x += glyph.Advance * 0.012;
        }
    }

    [Fact]
    public void Fills_are_placed_from_the_top_and_blend()
    {
        var ten = Length.FromPoints(10);
        using var proof = new Proof(PageOf(
            Run("H", Face("Arimo")),
            new Fill(ten, ten, ten, ten, new(255, 0, 0)),
            new Fill(ten * 3, ten, ten, ten, new(0, 0, 255, 51))));

        Assert.Equal([255, 0, 0], proof.Pixels(15, 15));
        Assert.Equal([204, 204, 255], proof.Pixels(35, 15));
        Assert.Equal([255, 255, 255], proof.Pixels(15, 25));
        Assert.InRange(proof.Pixels(20, 40, 10, 10).Min(), 0, 100);
    }

    [Fact]
    public void A_missing_character_is_a_visible_box()
    {
        using var proof = new Proof(PageOf(Run("漢", Face("Arimo"))));

        Assert.InRange(proof.Pixels(20, 40, 10, 10).Min(), 0, 200);
    }
}
