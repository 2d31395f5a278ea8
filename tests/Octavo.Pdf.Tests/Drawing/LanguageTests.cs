using System.Text.RegularExpressions;
using Octavo.Fonts;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Nodes;
using UglyToad.PdfPig;

namespace Octavo.Pdf.Tests.Drawing;

public class LanguageTests
{
    [Theory]
    [InlineData("To AV", "AVA To", "AV and so on")]
    [InlineData("שלום ", "עולם ומלואו", " רב")]
    [InlineData("مرح", "با بال", "عالم")]
    public void A_run_in_another_language_is_tagged_and_no_glyph_moves(string before, string marked, string after)
    {
        var rest = $"{after} {new string('m', 48)}";
        using var plain = new Proof(PagesOf(new() { Justify = true }, before + marked + rest));
        using var tagged = new Proof(PagesOf(new() { Justify = true }, before, In("xx", marked), rest));

        var objects = new ProgramCall("qpdf", "--qdf", "--object-streams=disable", tagged.Path, "-").Succeed().Output;

        Assert.Single(Regex.Matches(objects, @"(?i)/Lang (\(xx\)|<feff00780078>)[^>]*/S /Span"));
        Assert.Equal(plain.Text, tagged.Text);
        Assert.Equal(PlacesIn(plain), PlacesIn(tagged), (one, other) => Math.Abs(one - other) < 0.03);
    }

    [Theory]
    [InlineData("de", "Urlaubs-")]
    [InlineData("pl", "Urlaubsreis")]
    public void A_word_is_hyphenated_in_its_own_language(string language, string start)
    {
        var text = new TextDefaults { Hyphenate = true, Language = "en-US" };
        var page = new PageSetup
        {
            Size = new(Length.FromPoints(77), Length.FromPoints(200)),
            Margins = new(Length.FromPoints(10)),
        };
        var paragraph = new ParagraphNode(In(language, "Urlaubsreise"));

        var first = new Document(paragraph).With(text).With(page).Paginate(BundledFonts.Library).Single();

        Assert.Equal(start, first.Lines[0].Line.Runs[0].Text);
        Assert.Equal(language == "pl", first.Warnings.Any(warning => warning.Message.Contains("'pl'")));
    }

    private static Node In(string language, string text) => new TextNode(text).With(RunLanguage.Key, language);

    private static IEnumerable<Page> PagesOf(TextDefaults text, params Node[] runs) =>
        new Document(new ParagraphNode(runs)).With(text).Paginate(BundledFonts.Library);

    private static List<double> PlacesIn(Proof proof)
    {
        using var pdf = PdfDocument.Open(proof.Path);
        return [.. pdf.GetPage(1).Letters.Select(letter => letter.StartBaseLine.X).Order()];
    }
}
