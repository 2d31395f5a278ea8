using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace Octavo.Docx.Tests;

public class SectionTests
{
    private const string Options = """
        <type val='oddPage'/>
        <pgMar top='-1440' right='1440' bottom='1440' left='1440' header='360' footer='540' gutter='200'/>
        <pgBorders offsetFrom='page' display='firstPage'><top val='double' sz='8' space='24'/></pgBorders>
        <lnNumType countBy='5' start='9' restart='continuous'/>
        <cols num='2' sep='1' equalWidth='0'><col w='3000' space='160'/><col w='6000'/></cols>
        <vAlign val='center'/>
        <pgSz w='12240' h='15840'/>
        """;

    [Fact]
    public void The_options_of_a_section_are_read_and_survive_being_written()
    {
        static Length Points(double points) => Length.FromPoints(points);
        var file = WordFile.Of(
            "<p><pPr><sectPr/></pPr><r><t>a</t></r></p><p><r><t>b</t><br type='column'/></r></p>"
            + $"<sectPr>{Options}</sectPr>",
            ("settings", "<mirrorMargins/>"));
        var border = new BorderLine(Points(1)) { Style = LineStyle.Doubled, Space = Points(24) };

        var read = WordFile.Read(file);

        Assert.All((Document[])[read, WordFile.Read(WordFile.Of(read))], document =>
        {
            var blocks = document.Root.Children;
            var section = blocks[1].State.Get(SectionBreak.Key)!;
            var page = section.Page.Over(document.Root.State.Get(PageSetup.Key));
            Assert.Equal(PageParity.Odd, section.StartsOn);
            Assert.Equal((Points(18), Points(27), Points(10)), (page.HeaderDistance, page.FooterDistance, page.Gutter));
            Assert.Equal((true, null), (page.HeaderOverlaps, page.FooterOverlaps));
            Assert.Equal((true, true), (page.MirrorsMargins, page.HasColumnRules));
            Assert.Equal([new(Points(150), Points(8)), new(Points(300), default)], page.ColumnWidths!);
            Assert.Equal(PageAlignment.Center, page.VerticalAlignment);
            Assert.Equal(new PageBorders(new() { Top = border }) { On = SectionPages.First }, page.Borders);
            Assert.Equal(new LineNumbers(5) { Start = 10, Restart = LineRestart.Never }, page.LineNumbers);
            Assert.True(blocks is [_, _, PageBreakNode { EndsColumn: true }, ParagraphNode { Children.Count: 0 }]);
        });
    }

    [Fact]
    public void The_options_of_a_page_are_written_as_the_schema_asks()
    {
        var stored = Document.Load(Repository.PathOf("tests/Octavo.Formats.Tests/Stored/release-2-sections.json"));

        var file = WordFile.Of(stored);

        using var package = WordprocessingDocument.Open(new MemoryStream(file), isEditable: false);
        Assert.Empty(new OpenXmlValidator().Validate(package).Select(error => error.Description));
        var back = WordFile.Read(file).Root;
        Assert.Equal(Color.FromRgb(0xFFEEDD), back.State.Get(PageSetup.Key).Color);
        Assert.True(back.Children[0].State.Get(BlockFormat.Key).SkipsLineNumbers);
    }

    [Fact]
    public void Where_spaces_add_up_the_automatic_one_is_five_points()
    {
        var compat = "<doNotUseHTMLParagraphAutoSpacing/><compatSetting name='compatibilityMode' val='15'/>";
        var body = "<p><pPr><spacing afterAutospacing='1'/></pPr></p><p/>";

        var root = WordFile.Read(WordFile.Of(body, ("settings", $"<compat>{compat}</compat>"))).Root;

        Assert.True(root.State.Get(WordRules.Key)!.AddsSpacing);
        Assert.Equal(Length.FromPoints(5), root.Children[0].State.Get(BlockFormat.Key).SpaceAfter);
    }

    [Fact]
    public void An_embedded_font_is_named()
    {
        var warnings = new List<string>();
        var table = "<font name='Arial'/><font name='Own'><embedBold/></font>";

        WordFile.Read(WordFile.Of("<p/>", ("fontTable", table)), warnings);

        Assert.Contains("'Own'", Assert.Single(warnings));
    }

    [Theory]
    [InlineData("<vAlign val='both'/>", "spread down its page")]
    [InlineData("<textDirection val='tbRl'/>", "vertical text")]
    [InlineData("<pgBorders><top val='apples' sz='20'/></pgBorders>", "border of pictures")]
    [InlineData("<pgNumType chapStyle='1'/>", "chapter numbers")]
    public void What_a_section_cannot_show_is_named(string properties, string words)
    {
        var warnings = new List<string>();

        WordFile.Read(WordFile.Of($"<p/><sectPr>{properties}</sectPr>"), warnings);

        Assert.Contains(words, Assert.Single(warnings));
    }
}
