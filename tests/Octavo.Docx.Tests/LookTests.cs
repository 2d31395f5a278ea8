namespace Octavo.Docx.Tests;

public class LookTests
{
    [Theory]
    [InlineData("<smallCaps/>", "font-variant: small-caps;")]
    [InlineData("<spacing val='30'/><w val='80'/>", "letter-spacing: 1.5pt;font-stretch: 80%;")]
    [InlineData("<position val='-6'/>", "vertical-align: -3pt;")]
    [InlineData("<u val='wave' color='FF0000'/>", "text-decoration-style: wavy;text-decoration-color: #ff0000;")]
    [InlineData("<dstrike/>", "text-decoration-style: double;")]
    [InlineData("<highlight val='green'/>", "background-color: #00ff00;")]
    [InlineData("<shd val='pct50' color='000000' fill='FFFFFF'/>", "background-color: #808080;")]
    [InlineData("<kern val='2'/>", "font-kerning: normal;")]
    [InlineData("<kern val='48'/>", "")]
    [InlineData("<vanish/>", "display: none;")]
    public void A_run_keeps_its_look_both_ways(string properties, string css)
    {
        var document = WordFile.Read(WordFile.Of($"<p><r><rPr>{properties}</rPr><t>a</t></r></p>"));

        Assert.Equal(css, FirstText(document).Style);
        AssertComesBack(document);
    }

    [Fact]
    public void A_paragraph_keeps_its_spacing_box_and_stops_both_ways()
    {
        var document = WordFile.Read(WordFile.Of("""
            <p><pPr>
              <pBdr><bottom val='double' sz='8' space='2' color='112233'/></pBdr><shd val='clear' fill='EEEEEE'/>
              <tabs><tab val='bar' pos='400'/></tabs>
              <spacing line='480' lineRule='exact' afterAutospacing='1'/><ind left='-200'/><contextualSpacing/>
            </pPr><r><t>a</t></r></p><p/>
            """));

        var line = new BorderLine(Length.FromPoints(1))
        {
            Style = LineStyle.Doubled,
            Color = Color.FromRgb(0x112233),
            Space = Length.FromPoints(2),
        };
        var expected = new BlockFormat
        {
            Borders = new() { Bottom = line },
            Shading = Color.FromRgb(0xEEEEEE),
            TabStops = [new(Length.FromPoints(20), TabAlignment.Bar)],
            FixedLines = new(Length.FromPoints(24)),
            SpaceAfter = Length.FromPoints(14),
            StartIndent = Length.FromPoints(-10),
            ContextualSpacing = true,
        };
        Assert.Equal(expected, document.Root.Children[0].State.Get(BlockFormat.Key));
        AssertComesBack(document);
    }

    [Theory]
    [InlineData("<t>50 </t></r><r><rPr><rFonts ascii='Symbol'/></rPr><t>m</t></r><r><t>g</t>", "50 μg")]
    [InlineData("<sym font='Symbol' char='F0B3'/><sym font='Symbol' char='F057'/>", "≥Ω")]
    [InlineData("<sym font='Wingdings' char='F0FC'/>", "✓")]
    public void Symbols_are_the_characters_that_they_mean(string run, string expected) =>
        Assert.Equal($"p('{expected}')", Picture.Of(WordFile.Read(WordFile.Of($"<p><r>{run}</r></p>"))));

    [Fact]
    public void Each_script_has_its_font_and_size()
    {
        var document = WordFile.Read(WordFile.Of(
            "<p><r><rPr><rFonts eastAsia='SimSun'/><szCs val='48'/></rPr><t>a日本שלום</t></r></p>"));

        Assert.Equal("p('a' '日本'{font-family: SimSun;} 'שלום'{font-size: 24pt;})", Picture.Of(document));
    }

    [Fact]
    public void Bold_from_two_styles_cancels_out_and_that_of_Normal_stays()
    {
        const string Styles = """
            <style type='paragraph' default='1' styleId='N'><name val='Normal'/><rPr><b/></rPr></style>
            <style type='character' styleId='T'><name val='Term'/><rPr><b/></rPr></style>
            """;

        var document = WordFile.Read(
            WordFile.Of("<p><r><rPr><rStyle val='T'/></rPr><t>a</t></r></p>", ("styles", Styles)));

        Assert.Equal("font-weight: bold;", document.Root.State.Get(TextDefaults.Key).Style);
        Assert.Equal("font-weight: normal;", FirstText(document).Style);
    }

    [Fact]
    public void An_underline_without_a_kind_is_none() => Assert.Equal(
        "p('a')", Picture.Of(WordFile.Read(WordFile.Of("<p><r><rPr><u color='000000'/></rPr><t>a</t></r></p>"))));

    [Fact]
    public void What_is_not_shown_is_named_with_its_place()
    {
        var warnings = new List<string>();

        WordFile.Read(WordFile.Of("<p><r><rPr><emboss/></rPr><t>Seal</t></r></p>"), warnings);

        Assert.Equal(["embossed letters are shown plain, first at \"Seal\""], warnings);
    }

    [Theory]
    [InlineData("<textAlignment val='center'/>", "", 1)]
    [InlineData("<textAlignment val='baseline'/>", "<numForm val='default'/>", 0)]
    [InlineData("<wordWrap val='0'/>", "<numForm val='oldStyle'/>", 2)]
    [InlineData("<pBdr><top val='wave' sz='8'/></pBdr>", "", 1)]
    [InlineData("<pBdr><top val='single' sz='8' shadow='1'/></pBdr>", "", 1)]
    [InlineData("<pBdr><top val='double' sz='8'/></pBdr>", "", 0)]
    [InlineData("<rPr><specVanish/></rPr>", "<stylisticSets><styleSet id='1'/></stylisticSets>", 2)]
    public void A_property_that_is_not_shown_is_named_unless_it_changes_nothing(string ofBlock, string ofRun, int count)
    {
        var warnings = new List<string>();

        WordFile.Read(WordFile.Of($"<p><pPr>{ofBlock}</pPr><r><rPr>{ofRun}</rPr><t>Seal</t></r></p>"), warnings);

        Assert.Equal(count, warnings.Count(warning => warning.EndsWith("\"Seal\"", StringComparison.Ordinal)));
    }

    private static TextNode FirstText(Document document) => document.RootRef.FirstLeaf.As<TextNode>();

    private static void AssertComesBack(Document document)
    {
        var file = WordFile.Of(document);
        WritingTests.AssertValid(file);
        Assert.Equal(document.Root.Children, WordFile.Read(file).Root.Children);
        Assert.Equal(new WordRules(12), WordFile.Read(file).Root.State.Get(WordRules.Key));
    }
}
