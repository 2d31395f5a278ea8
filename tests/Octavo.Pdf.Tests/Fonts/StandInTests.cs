using Octavo.Fonts;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Nodes;

namespace Octavo.Pdf.Tests.Fonts;

public class StandInTests
{
    // The sums of the named font's advances, in thousandths of an em.
    [Theory]
    [InlineData("Cambria", 5126)]
    [InlineData("Aptos", 5035)]
    [InlineData("Consolas", 12 * 550)]
    public void Text_has_the_widths_of_the_font_that_it_names_only_by_the_rules_of_Word(string family, int width)
    {
        var own = new Document(new ParagraphNode("fine Wall 10"))
            .With(new TextDefaults { FontFamily = family, FontSize = Length.FromPoints(10) });
        var pages = own.With(WordRules.Key, new WordRules()).Paginate(BundledFonts.Library).ToList();
        using var proof = new Proof(pages);

        Assert.Equal(width / 100.0, pages[0].Lines[0].Line.Width.Points, tolerance: 0.05);
        Assert.NotEqual(width / 100.0, own.Paginate(BundledFonts.Library).First().Lines[0].Line.Width.Points, 0.5);
        Assert.Equal("fine Wall 10", proof.Text);
    }
}
