using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Validation;

namespace Octavo.Docx.Tests;

public class EquationTests
{
    private const string M = "xmlns:m='http://schemas.openxmlformats.org/officeDocument/2006/math'";

    public static TheoryData<string> Samples => [.. SampleEquations.All];

    [Theory]
    [MemberData(nameof(Samples))]
    public void An_equation_is_valid_and_comes_back_the_same(string latex)
    {
        EquationNode[] equations = [new(latex), new(latex + @"\tag{1}") { IsDisplay = true }];
        var warnings = new List<string>();

        var file = WordFile.Of(Doc(P("a ", equations[0], " b"), P(equations[1])));

        ValidMarkupOf(file);
        Assert.Equal(equations, EquationsIn(WordFile.Read(file, warnings)));
        Assert.Empty(warnings);
    }

    [Fact]
    public void What_Word_leaves_unsaid_has_Words_defaults()
    {
        var body = $"<m:nary><m:sub/><m:sup/><m:e><m:d><m:e>{Run("a")}</m:e><m:e>{Run("Δ")}</m:e></m:d></m:e></m:nary>"
            + $"<m:acc><m:e>{Run("x")}</m:e></m:acc><m:bar><m:e>{Run("y")}</m:e></m:bar><del>{Run("z")}</del>";

        var read = WordFile.Read(WordFile.Of($"<p><m:oMath {M}>{body}</m:oMath></p>"));

        Assert.Equal(
            @"\int{\left(a\middle|\mathit{\Delta}\right)}\hat{x}\underline{y}", Assert.Single(EquationsIn(read)).Latex);
    }

    [Fact]
    public void An_equation_keeps_a_size_only_where_the_text_beside_it_has_another()
    {
        static string Sized(int halfPoints) =>
            $"<p><r><rPr><sz val='40'/></rPr><t>a</t></r><m:oMath {M}>"
            + $"<m:r><rPr><sz val='{halfPoints}'/></rPr><m:t>x</m:t></m:r></m:oMath></p>";

        var read = WordFile.Read(WordFile.Of(WordFile.Read(WordFile.Of(Sized(40) + Sized(16)))));

        Assert.Equal(
            [null, "font-size: 8pt;"], EquationsIn(read).Select(each => each.State.Get(EquationFormat.Key).Style));
    }

    [Fact]
    public void A_counted_number_and_a_reference_to_it_go_back_as_fields()
    {
        static string Mark(string type) => $"<m:r><fldChar fldCharType='{type}'/></m:r>";
        var number = $"<bookmarkStart id='1' name='Law'/>{Mark("begin")}{Run(" SEQ Equation ")}{Mark("separate")}"
            + $"{Run("7")}{Mark("end")}<bookmarkEnd id='1'/>";
        var file = WordFile.Of(
            $"<p><m:oMathPara {M}><m:oMath><m:eqArr><m:e>{Run("x#(")}{number}{Run(")")}</m:e></m:eqArr></m:oMath>"
            + "</m:oMathPara></p><p><fldSimple instr='REF Law'><r><t>7</t></r></fldSimple></p>");

        var read = WordFile.Read(file);

        Assert.Equal("x (7)\n\n7", read.TextContent);
        Assert.Matches(
            "\"Law\".*> SEQ Equation <.*>7<.*bookmarkEnd.*>\\)<.*REF Law", ValidMarkupOf(WordFile.Of(read)));
    }

    [Fact]
    public void A_display_among_text_has_line_breaks_round_it() => Assert.Matches(
        ">a<.*<w:br.*<m:oMathPara.*<w:br.*</m:oMathPara>.*>b<",
        ValidMarkupOf(WordFile.Of(Doc(P("a", new EquationNode("x") { IsDisplay = true }, "b")))));

    [Fact]
    public void Nesting_is_under_a_limit()
    {
        var deep = Enumerable.Range(0, 70).Aggregate("", (inner, _) => $"<m:e>{inner}</m:e>");

        var error = Assert.Throws<DocumentFormatException>(
            () => WordFile.Read(WordFile.Of($"<p><m:oMath {M}>{deep}</m:oMath></p>")));

        Assert.Contains("limit", error.Message);
    }

    private static string Run(string text) => $"<m:r><m:t>{text}</m:t></m:r>";

    private static List<EquationNode> EquationsIn(Document document) =>
        [.. document.Root.EveryNode().OfType<EquationNode>()];

    private static string ValidMarkupOf(byte[] file)
    {
        using var package = WordprocessingDocument.Open(new MemoryStream(file), isEditable: false);
        var errors = new OpenXmlValidator(FileFormatVersions.Microsoft365).Validate(package);
        Assert.Empty(errors.Select(error => error.Description));
        return package.MainDocumentPart!.Document!.OuterXml;
    }
}
