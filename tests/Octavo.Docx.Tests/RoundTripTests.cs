using Octavo.Fonts;
using Octavo.Layout;

namespace Octavo.Docx.Tests;

/// <summary>A document that is written to Word and read back has the pages that it had.</summary>
public class RoundTripTests
{
    private const string Contents = """
        <p><r><fldChar fldCharType='begin'/><instrText>TOC \o "1-3"</instrText><fldChar fldCharType='separate'/></r>
        <r><t>Old</t><fldChar fldCharType='end'/></r></p>
        """;

    private const string Styles = """
        <style type='paragraph' styleId='Part'><name val='Part'/><pPr><outlineLvl val='1'/></pPr></style>
        <style type='paragraph' styleId='H'><name val='heading 1'/></style>
        """;

    [Fact]
    public void A_heading_in_a_style_of_its_own_stays_a_heading()
    {
        var document = Read(Contents + "<p><pPr><pStyle val='Part'/></pPr><r><t>One</t></r></p>");

        var back = Returned(document);

        Assert.Equal(2, Assert.IsType<HeadingNode>(back.Root.Children[^1]).Level);
    }

    [Fact]
    public void A_heading_in_a_style_that_other_text_has_stays_in_the_contents()
    {
        var title = P("Contents").With(Formatting.Contents.Key, new());
        Node[] blocks = [H(2, "One"), P("Text")];
        var document = Doc([title, .. blocks.Select(block => block.With(ParagraphStyle.NameKey, "Own"))])
            .With(ParagraphStyle.Key, [new("Own")]);

        var lines = LinesOf(Returned(document));

        Assert.Equal(2, lines.Count(line => line.StartsWith("One", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_heading_before_the_contents_stays_one_of_their_entries()
    {
        var document = Read("<p><pPr><pStyle val='H'/></pPr><r><t>Overview</t></r></p>" + Contents);

        var lines = LinesOf(Returned(document));

        Assert.Equal(2, lines.Count(line => line.StartsWith("Overview", StringComparison.Ordinal)));
    }

    [Fact]
    public void A_reference_quotes_a_hyphen_that_is_a_run_of_its_own()
    {
        const string Caption = """
            <p><bookmarkStart id='1' name='t'/><r><t>Table 2</t></r><r><noBreakHyphen/></r><r><t>1</t></r>
            <bookmarkEnd id='1'/><r><t>: Costs</t></r></p>
            """;

        var back = Returned(Read(Caption + "<p><fldSimple instr='REF t'><r><t>Old</t></r></fldSimple></p>"));

        Assert.Equal("Table 2\u20111", LinesOf(back)[^1]);
    }

    [Fact]
    public void A_reference_to_several_paragraphs_keeps_its_result()
    {
        const string Quoted = """
            <p><bookmarkStart id='1' name='t'/><r><t>One</t></r></p><p><r><t>Two</t></r><bookmarkEnd id='1'/></p>
            """;

        var back = Returned(Read(Quoted + "<p><fldSimple instr='REF t'><r><t>One Two</t></r></fldSimple></p>"));

        Assert.Equal("One Two", LinesOf(back)[^1]);
    }

    [Fact]
    public void A_picture_that_reaches_into_the_margin_keeps_its_size()
    {
        var picture = new ImageNode("data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 9 1'/>")
        {
            Width = 630,
            Height = 70,
        };
        var paragraph = P(picture).With(BlockFormat.Key, new() { StartIndent = Length.FromPoints(-36) });

        var back = Returned(Doc(paragraph).With(WordRules.Key, new WordRules()));

        Assert.Equal(630, back.Root.EveryNode().OfType<ImageNode>().Single().Width);
    }

    [Fact]
    public void Ligatures_in_a_style_make_a_valid_file()
    {
        var text = new TextDefaults { Style = "font-variant-ligatures: common-ligatures;" };

        var back = Returned(Doc(P("office")).With(text).With(WordRules.Key, new WordRules()));

        Assert.Equal(text.Style, back.Root.State.Get(TextDefaults.Key).Style);
    }

    private static Document Read(string body) => WordFile.Read(WordFile.Of(body, ("styles", Styles)));

    private static Document Returned(Document document)
    {
        var file = WordFile.Of(document);
        WritingTests.AssertValid(file);
        var back = WordFile.Read(file);
        Assert.Equal(LinesOf(document), LinesOf(back));
        return back;
    }

    private static List<string> LinesOf(Document document) =>
        [.. document.Paginate(BundledFonts.Library).SelectMany(page => page.Lines).Select(line => line.Line.Text)];
}
