using System.Text;
using System.Text.RegularExpressions;
using Octavo.Traversal;

namespace Octavo.Formats.Tests;

public partial class EquationTests
{
    public static TheoryData<string> Samples => [.. SampleEquations.All];

    [Theory]
    [MemberData(nameof(Samples))]
    public void Html_and_Markdown_give_an_equation_back(string latex)
    {
        var equation = new EquationNode(latex);
        var document = Doc(P("$5(", equation, ") a", equation, "1"), P(equation with { IsDisplay = true }));

        foreach (var format in new[] { Format.Html, Format.Markdown })
        {
            var warnings = new List<string>();
            var read = format.Read(format.Write(document, warnings));

            Assert.Equal(EquationsIn(document), EquationsIn(read));
            Assert.Equal(document.TextContent, read.TextContent);
            Assert.Empty(warnings);
        }
    }

    [Theory]
    [MemberData(nameof(Samples))]
    public void MathML_says_the_same_without_its_annotation(string latex)
    {
        static string Signs(string text) => Spacing().Replace(text.Normalize(NormalizationForm.FormKC), "");
        var document = Doc(P(new EquationNode(latex)));
        var html = Annotation().Replace(Encoding.UTF8.GetString(Format.Html.Write(document)), "");

        var read = Assert.Single(EquationsIn(Format.Html.Read(html)));

        Assert.Equal(Signs(document.TextContent), Signs(read.TextContent));
    }

    [Theory]
    [InlineData("<math><mfrac><mn>1</mn><msup><mi>x</mi><mn>2</mn></msup></mfrac></math>", @"\frac{1}{x^{2}}")]
    [InlineData("<span data-lexical-equation='eF4y' data-lexical-inline='true'>x2</span>", "x^2")]
    [InlineData(
        "<span class='katex'><span><math><semantics><mrow><mi>y</mi></mrow>"
            + @"<annotation encoding='application/x-tex'>\own</annotation></semantics></math></span><b>y</b></span>",
        "y")]
    public void Other_programs_html_is_read(string html, string latex) => Assert.Equal(
        new EquationNode(latex), Assert.Single(((ElementNode)Format.Html.Read(html).Root.Children[0]).Children));

    [Theory]
    [InlineData("It is $5 and $10.")]
    [InlineData("From $5-$10, or $5/$6.")]
    [InlineData("US$5 or 10$ here")]
    [InlineData("Pay $5 or about 10$.")]
    [InlineData("$HOME/$USER")]
    [InlineData("$$5 and $$6")]
    [InlineData("$$\n\nnever closed")]
    public void Dollar_signs_that_are_no_maths_stay_text(string markdown) =>
        Assert.Equal(markdown, Format.Markdown.Read(markdown).TextContent);

    [Theory]
    [InlineData("a $x$ b")]
    [InlineData("$$x$$")]
    [InlineData("$$ x $$ and $$")]
    public void Text_that_looks_like_maths_is_escaped(string text)
    {
        var read = Format.Markdown.Read(Format.Markdown.Write(Doc(P(text))));

        Assert.Equal(text, read.TextContent);
    }

    [Fact]
    public void A_block_of_maths_may_have_lines_that_look_like_Markdown() => Assert.Equal(
        [new("a\n- b_1 * c_2") { IsDisplay = true }],
        EquationsIn(Format.Markdown.Read("Text\n$$\na\n- b_1 * c_2\n$$\n")));

    [Fact]
    public void A_bar_in_an_equation_does_not_end_its_cell()
    {
        var document = Doc(Table(Row("a", "b"), Row(Cell(P(new EquationNode("|x|"))), "c")));

        var read = Format.Markdown.Read(Format.Markdown.Write(document));

        Assert.Equal(document.TextContent, read.TextContent);
    }

    [Fact]
    public void Plain_text_has_the_linear_form_and_says_so()
    {
        var warnings = new List<string>();

        var text = Format.Text.Write(Doc(P("Add ", new EquationNode(@"\frac{1}{2}"))), warnings);

        Assert.Equal("Add 1/2", Encoding.UTF8.GetString(text));
        Assert.Contains("equations", Assert.Single(warnings));
    }

    [Fact]
    public void Deep_MathML_is_refused() => Assert.Contains("limit", Assert.Throws<DocumentFormatException>(
        () => Format.Html.Read("<math>" + string.Concat(Enumerable.Repeat("<msqrt>", 70)))).Message);

    private static List<EquationNode> EquationsIn(Document document) =>
        [.. document.RootRef.Descendants<EquationNode>().Select(each => (EquationNode)each.Node)];

    [GeneratedRegex("<annotation.*</annotation>")]
    private static partial Regex Annotation();

    [GeneratedRegex(@"[\s(),]")]
    private static partial Regex Spacing();
}
