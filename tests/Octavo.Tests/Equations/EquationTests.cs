using Octavo.Equations;

namespace Octavo.Tests.Equations;

public class EquationTests
{
    public static TheoryData<string> Samples => [.. SampleEquations.All];

    [Theory]
    [MemberData(nameof(Samples))]
    public void Latex_is_written_as_it_was_read(string latex) =>
        Assert.Equal(latex, LatexWriter.Write(LatexParser.Parse(latex)));

    [Theory]
    [InlineData(@"\frac12", "1/2")]
    [InlineData("10^3", "10^3")]
    [InlineData(@"\frac{a+b}{2c}", "(a+b)/(2c)")]
    [InlineData(@"\frac{1}{2}x", "(1/2)x")]
    [InlineData(@"1\frac12", "1 1/2")]
    [InlineData(@"\frac{\frac ab}{c}", "(a/b)/c")]
    [InlineData("x^{n+1}y", "x^(n+1) y")]
    [InlineData("{a+b}^2", "(a+b)^2")]
    [InlineData(@"\sqrt{2}x", "√2 x")]
    [InlineData(@"\sum_{i=1}^n{a+b}", "∑_(i=1)^n (a+b)")]
    [InlineData(@"a\sin x", "a sin x")]
    [InlineData("f'(x) % a remark", "f′(x)")]
    [InlineData(@"\begin{bmatrix}1&2\\[2pt]3&4\\\end{bmatrix}", "[1, 2; 3, 4]")]
    public void The_linear_form_keeps_the_meaning(string latex, string text) =>
        Assert.Equal(text, new EquationNode(latex).TextContent);

    [Theory]
    [InlineData(@"\foo", @"'\foo' is not known")]
    [InlineData(@"\frac{1}", @"'\frac' lacks an argument")]
    [InlineData("{x", "'}' is missing")]
    [InlineData("x}", "'}' cannot stand there")]
    [InlineData("x^1^2", "'^' cannot stand there")]
    [InlineData(@"\left(x", @"'\right' is missing")]
    [InlineData(@"\begin{matrix}x\end{cases}", @"'\end{matrix}' is missing")]
    public void Bad_latex_says_what_is_wrong_and_is_its_own_text(string latex, string message)
    {
        Assert.Equal(message, Formula.Of(latex).Fault?.Message);
        Assert.Equal(latex, new EquationNode(latex).TextContent);
    }

    [Theory]
    [InlineData("{", LatexFault.TooDeep)]
    [InlineData(@"\sqrt", LatexFault.TooDeep)]
    [InlineData(@"\sum", LatexFault.TooDeep)]
    [InlineData(@"\sin", LatexFault.TooDeep)]
    [InlineData(@"\left(", LatexFault.TooDeep)]
    [InlineData(@"\sqrt[", LatexFault.TooDeep)]
    [InlineData("{}_1", LatexFault.TooDeep)]
    [InlineData("&", LatexFault.TooLarge)]
    [InlineData(@"x\\", LatexFault.TooLarge)]
    [InlineData("abcdefghijk", LatexFault.TooLarge)]
    internal void A_formula_is_under_limits(string part, LatexFault fault) =>
        Assert.Equal(fault, Formula.Of(string.Concat(Enumerable.Repeat(part, 2000))).Fault?.Fault);

    [Theory]
    [InlineData("h", "ℎ")]
    [InlineData(@"\mathbb{R}", "ℝ")]
    [InlineData(@"\mathbf{1}", "𝟏")]
    [InlineData(@"\boldsymbol{\omega}", "𝝎")]
    [InlineData(@"\phi", "𝜙")]
    [InlineData(@"\Delta", "Δ")]
    [InlineData(@"\mathtt{z}", "𝚣")]
    public void A_letter_is_shown_from_its_alphabet(string latex, string shown) =>
        Assert.Equal(shown, Assert.IsType<MathSymbol>(Assert.Single(LatexParser.Parse(latex).Parts)).Shown);

    [Fact]
    public void A_programs_own_equation_node_takes_the_place_of_the_built_in_one()
    {
        var json = Doc(P(new EquationNode("x"))).ToJson();

        var loaded = Document.Parse(json, new() { Schema = Schema.Standard.With(new OwnEquation()) });

        Assert.IsType<OwnEquation>(((ElementNode)loaded.Root.Children[0]).Children[0]);
        Assert.Equal(new Document(new RootNode(P(new EquationNode("x")))), Document.Parse(loaded.ToJson()));
    }

    private sealed record OwnEquation : DecoratorNode
    {
        public override string Type => "equation";
    }
}
