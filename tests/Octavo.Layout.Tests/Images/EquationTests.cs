using Octavo.Fonts;
using Octavo.Images;

namespace Octavo.Layout.Tests.Images;

public class EquationTests
{
    private const string Fraction = @"\frac{a}{b}";

    public static TheoryData<string> Samples => [.. SampleEquations.All];

    [Theory]
    [MemberData(nameof(Samples))]
    public void Every_kind_is_set_in_the_maths_font_within_its_line(string latex)
    {
        var page = PageOf(P(new EquationNode(latex) { IsDisplay = true }));
        var line = page.Lines[0].Line;
        var image = Assert.Single(line.Images);

        Assert.Empty(page.Warnings);
        Assert.Contains(line.RunsWithDrawings, run => run.Face.Name.Family == "STIX Two Math");
        Assert.True(image.Height - image.Depth <= line.Ascent + new Length(1));
        Assert.True(image.Depth <= line.Height - line.Ascent);
    }

    [Fact]
    public void Its_letters_stand_on_the_baseline_in_the_size_of_the_text_beside_it()
    {
        var image = ImageOf(P(Styled("a", "font-size: 30px"), new EquationNode("x")));
        var letter = (DrawGroup)Assert.Single(image.Drawing!.Commands);

        Assert.Equal(30, letter.Transform.A, tolerance: 0.01);
        Assert.Equal((image.Height - image.Depth).Pixels, letter.Transform.F, tolerance: 0.01);
    }

    [Fact]
    public void A_display_is_larger_and_is_centred_on_a_line_of_its_own_with_its_number_at_the_end()
    {
        var page = PageOf(P("a", new EquationNode(Fraction + @"\tag{1}") { IsDisplay = true }, "b"));
        var line = page.Lines[1].Line;
        var (body, number) = (line.Images[0], line.Images[1]);

        Assert.Equal(3, page.Lines.Count);
        Assert.Equal(page.Width.Points / 2, (page.Lines[1].X + body.X + (body.Width / 2)).Points, tolerance: 0.1);
        Assert.Equal(line.Width, number.X + number.Width);
        Assert.True(body.Height > ImageOf(P(new EquationNode(Fraction))).Height);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(20)]
    public void Brackets_grow_to_the_height_of_a_matrix(int rows)
    {
        var cells = string.Join(@"\\", Enumerable.Repeat("1", rows));
        var drawing = ImageOf(P(new EquationNode($@"\begin{{pmatrix}}{cells}\end{{pmatrix}}"))).Drawing!;
        var bracket = (DrawGroup)drawing.Commands[0];

        var ink = bracket.Transform.Apply(((DrawPath)bracket.Commands[0]).Path.Bounds);

        Assert.InRange(ink.Height / drawing.Height, 0.9, 1);
    }

    [Fact]
    public void One_that_is_larger_than_the_page_is_scaled_down()
    {
        var (wide, tall) = (new string('x', 500), string.Join(@"\\", Enumerable.Repeat("x", 200)));

        Assert.All([wide, tall], latex =>
        {
            var page = PageOf(P(new EquationNode(latex)));
            var image = page.Lines[0].Line.Images[0];
            Assert.True(image.Width < page.Width && image.Height < page.Height);
        });
    }

    [Fact]
    public void Bad_latex_is_shown_with_a_warning()
    {
        var page = PageOf(P(new EquationNode(@"\foo")));

        Assert.Equal(@"\foo", Assert.Single(page.Lines[0].Line.RunsWithDrawings).Text);
        Assert.Contains("is not known", Assert.Single(page.Warnings).Message);
    }

    [Fact]
    public void Without_the_font_it_is_linear_text_with_a_warning()
    {
        var page = Support.Grid.PagesOf(Doc(P(new EquationNode(Fraction))), 20, 10)[0];

        Assert.Equal("a/b", Assert.Single(page.Lines[0].Line.RunsWithDrawings).Text);
        Assert.Contains("STIX Two Math", Assert.Single(page.Warnings).Message);
    }

    private static Page PageOf(Node block) => Assert.Single(Doc(block).Paginate(BundledFonts.Library));

    private static LineImage ImageOf(Node block) => Assert.Single(PageOf(block).Lines[0].Line.Images);
}
