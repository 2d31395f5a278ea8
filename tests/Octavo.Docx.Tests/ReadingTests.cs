using System.IO.Compression;
using System.Text;
using System.Xml.Linq;
using Octavo.Templates;

namespace Octavo.Docx.Tests;

public class ReadingTests
{
    private const string Begin = "<r><fldChar fldCharType='begin'/></r>";
    private const string Separate = "<r><fldChar fldCharType='separate'/></r>";
    private const string End = "<r><fldChar fldCharType='end'/></r>";

    private const string Levels = """
        <abstractNum abstractNumId='0'>
          <lvl ilvl='0'><start val='3'/><numFmt val='decimal'/><lvlText val='%1.'/></lvl>
          <lvl ilvl='1'><numFmt val='bullet'/><lvlText val='o'/></lvl>
          <lvl ilvl='2'><numFmt val='lowerLetter'/><lvlText val='%1.%3'/></lvl>
        </abstractNum>
        <num numId='1'><abstractNumId val='0'/></num>
        """;

    [Fact]
    public void Every_file_of_the_corpus_opens_with_all_its_text()
    {
        var files = Directory.GetFiles(Path.GetDirectoryName(Repository.CorpusFile("docx/LICENSE"))!, "*.docx");

        Assert.NotEmpty(files);
        Assert.All(files, path =>
        {
            using var zip = ZipFile.OpenRead(path);
            var pieces = zip
                .Entries.Where(entry => entry.Name is "document.xml" or "footnotes.xml" or "endnotes.xml")
                .SelectMany(entry =>
                    XElement.Load(entry.Open()).Descendants().Where(each => each.Name.LocalName == "t"));
            var text = AllText(Document.LoadDocx(path).Root);
            Assert.All(pieces, piece => Assert.Contains(piece.Value.Trim(), text));
        });
    }

    [Theory]
    [InlineData("<p><ins><r><t>new</t></r></ins><del><r><delText>old</delText></r></del></p>", "p('new')", "tracked")]
    [InlineData("<p><pPr><rPr><del/></rPr></pPr><r><t>a</t></r></p><p><r><t>b</t></r></p>", "p('ab')", "tracked")]
    [InlineData(
        "<sdt><sdtContent><p><sdt><sdtContent><r><t>a</t></r></sdtContent></sdt></p></sdtContent></sdt>",
        "p('a')",
        null)]
    [InlineData("<p><r><t>a</t><br type='page'/><t>b</t></r></p>", "p('a') page-break p('b')", null)]
    [InlineData(
        "<p><r><rPr><vanish/></rPr><t>a</t></r><r><t>b</t></r></p>", "p('a'{display: none;} 'b')", "hidden")]
    [InlineData(
        $"<p>{Begin}<r><instrText>HYPERLINK \"https://a.example\"</instrText></r>{Separate}<r><t>a</t></r>{End}</p>",
        "p(a:https://a.example('a'{color: #000000;text-decoration: none;}))",
        null)]
    [InlineData(
        """<p><fldSimple instr='HYPERLINK "/a" \o "say \"\\l\" now" \l"end"'><r><t>a</t></r></fldSimple></p>""",
        "p(a:/a#end('a'{color: #000000;text-decoration: none;}))",
        null)]
    [InlineData(
        "<p><fldSimple instr='HYPERLINK javascript:run()'><r><t>a</t></r></fldSimple></p>",
        "p('a')",
        "not safe")]
    [InlineData("<p><fldSimple instr='DATE'><r><t>1 May</t></r></fldSimple></p>", "p('1 May')", null)]
    public void Markup_is_read_as_Word_shows_it(string body, string expected, string? warning)
    {
        var warnings = new List<string>();

        Assert.Equal(expected, Picture.Of(WordFile.Read(WordFile.Of(body), warnings)));
        Assert.Equal(warning is null ? 0 : 1, warnings.Count);
        Assert.All(warnings, each => Assert.Contains(warning!, each));
    }

    [Fact]
    public void A_merge_field_split_over_runs_becomes_a_variable_in_the_look_of_its_result()
    {
        var instruction =
            "<r><instrText> MERGE</instrText></r><r><instrText>FIELD Name \\* MERGEFORMAT</instrText></r>";

        var document = WordFile.Read(
            WordFile.Of($"<p>{Begin}{instruction}{Separate}<r><rPr><b/></rPr><t>«Name»</t></r>{End}</p>"));

        Assert.Equal([P(new Variable("Name").ToNode() with { Format = TextFormat.Bold })], document.Root.Children);
    }

    [Fact]
    public void Styles_inherit_and_a_run_keeps_only_what_it_adds()
    {
        const string Styles = """
            <docDefaults><rPrDefault><rPr><rFonts ascii='Calibri'/><sz val='24'/></rPr></rPrDefault></docDefaults>
            <style type='paragraph' default='1' styleId='Standard'><name val='Normal'/></style>
            <style type='paragraph' styleId='U1'><name val='heading 1'/><rPr><b/><color val='112233'/></rPr></style>
            <style type='paragraph' styleId='Own'><name val='Own'/><basedOn val='U1'/><rPr><i/></rPr></style>
            """;
        var body = "<p><pPr><pStyle val='U1'/></pPr><r><rPr><b/></rPr><t>a</t></r></p>"
            + "<p><pPr><pStyle val='Own'/></pPr><r><rPr><sz val='40'/></rPr><t>b</t></r></p>";

        var document = WordFile.Read(WordFile.Of(body, ("styles", Styles)));

        var own = document.Root.State.Get(ParagraphStyle.Key).Single(style => style.Name == "Own");
        Assert.Equal("h1('a') p('b'{font-size: 20pt;})", Picture.Of(document));
        Assert.Equal((true, true, "#112233"), (own.Bold, own.Italic, own.Color.ToString()));
        Assert.Equal("Calibri", document.Root.State.Get(TextDefaults.Key).FontFamily);
    }

    [Fact]
    public void Numbering_nests_counts_on_after_a_paragraph_and_keeps_markers_that_no_list_could_show()
    {
        static string Item(int level) =>
            $"<p><pPr><numPr><ilvl val='{level}'/><numId val='1'/></numPr></pPr><r><t>x</t></r></p>";

        var document = WordFile.Read(
            WordFile.Of(Item(0) + Item(1) + "<p/>" + Item(0) + Item(2), ("numbering", Levels)));

        Assert.Equal("p('x') p('x') p() p('x') p('x')", Picture.Of(document));
        Assert.Equal("3. x|o x||4. x|4.a x", Shown.Of(document));
    }

    [Fact]
    public void Merged_cells_become_spans()
    {
        static string Cell(string about, string text) => $"<tc><tcPr>{about}</tcPr><p><r><t>{text}</t></r></p></tc>";
        var table = $"<tbl><tr><trPr><tblHeader/></trPr>{Cell("<gridSpan val='2'/>", "a")}</tr>"
            + $"<tr>{Cell("<vMerge val='restart'/>", "b")}{Cell("", "c")}</tr>"
            + $"<tr>{Cell("<vMerge/>", "")}{Cell("", "d")}</tr></tbl>";

        Assert.Equal(
            "table(tr(th12x1(p('a'))) tr(td1x2(p('b')) td(p('c'))) tr(td(p('d'))))",
            Picture.Of(WordFile.Read(WordFile.Of(table))));
    }

    [Fact]
    public void A_section_keeps_its_paper_and_the_footer_of_the_one_before()
    {
        const string Body = """
            <p><pPr><sectPr><footerReference type='default' r:id='footer'/></sectPr></pPr><r><t>a</t></r></p>
            <p><r><t>b</t></r></p><sectPr><pgSz w='16838' h='11906'/></sectPr>
            """;

        var root = WordFile.Read(WordFile.Of(Body, ("footer", "<p><fldSimple instr='PAGE'/></p>"))).Root;

        var line = P(PageField.Number.ToNode()).With(ParagraphStyle.NameKey, ParagraphStyle.Normal);
        Assert.Equal(new RunningContent(Doc(line)), root.State.Get(RunningContent.FooterKey));
        Assert.Equal(
            new SectionBreak { Page = new() { Landscape = true } },
            root.Children[1].State.Get(SectionBreak.Key));
    }

    [Fact]
    public void A_file_that_cannot_be_read_is_refused_by_name()
    {
        byte[] compound = [0xD0, 0xCF, 0x11, 0xE0, 0, 0];
        var whole = WordFile.Of("<p><r><t>a</t></r></p>");
        var deep =
            string.Concat(Enumerable.Repeat("<sdt>", 100_000)) + string.Concat(Enumerable.Repeat("</sdt>", 100_000));
        (byte[] File, string Cause)[] cases =
        [
            ([], "empty"),
            (compound, ".doc"),
            ([.. compound, .. Encoding.Unicode.GetBytes("EncryptedPackage")], "encrypted"),
            (whole[..^30], "damaged"),
            (WordFile.Of("<p>"), "word/document.xml"),
            (WordFile.Zip(("xl/workbook.xml", "<a/>")), "not a Word document"),
            (WordFile.Of(deep), "MaxDepth"),
            (WordFile.Of(new string(' ', 3_000_000)), "MaxUnzippedBytes"),
            (WordFile.Of("<tbl><tr><tc><tcPr><gridSpan val='2000000'/></tcPr></tc></tr></tbl>"), "MaxTableCells"),
        ];

        Assert.All(cases, each => Assert.Contains(
            each.Cause,
            Assert.Throws<DocumentFormatException>(
                () => WordFile.Read(each.File, options: new() { MaxUnzippedBytes = 2_000_000 })).Message));
    }

    private static string AllText(Node node) => node is ElementNode element
        ? string.Concat(element.Children.Select(AllText))
        : node.TextContent + string.Concat(node.Stories().Select(AllText));
}
