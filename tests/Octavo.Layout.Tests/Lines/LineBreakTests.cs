using static Octavo.Layout.Tests.Support.Grid;

namespace Octavo.Layout.Tests.Lines;

public class LineBreakTests
{
    [Theory]
    [InlineData("one two three four", 7, "one two/three/four")]
    [InlineData("one     two", 4, "one/two")]
    [InlineData("  one two", 6, "  one/two")]
    [InlineData("sea-going men", 7, "sea-/going/men")]
    [InlineData("ago—never", 6, "ago—/never")]
    [InlineData("a 10\u00A0km", 6, "a/10\u00A0km")]
    [InlineData("a abcdefghijk b", 5, "a/abcde/fghij/k b")]
    [InlineData("e\u0301e\u0301e\u0301", 2, "e\u0301e\u0301/e\u0301")]
    [InlineData("hy\u00ADphen\u00ADated", 7, "hyphen-/ated")]
    [InlineData("hy\u00ADphen\u00ADated", 6, "hy-/phen-/ated")]
    [InlineData("a\nb\r\nc\rd\u2028e", 9, "a/b/c/d/e")]
    [InlineData("a\n\nb\n", 9, "a//b/")]
    [InlineData("a\u0001b\u007Fc", 3, "abc")]
    [InlineData("a\tb\t\tc", 20, "a  b      c")]
    [InlineData("abcd\tef", 5, "abcd/ef")]
    [InlineData("", 5, "")]
    public void Text_breaks_at_the_last_place_that_fits(string text, int columns, string lines) =>
        Assert.Equal(lines, Picture(Doc(P(text)), columns));

    [Fact]
    public void Half_a_surrogate_pair_shows_as_the_replacement_character() =>
        Assert.Equal("a\uFFFDb", Picture(Doc(P("a\uD800b")), 9));

    [Fact]
    public void A_change_of_format_is_no_place_to_break() =>
        Assert.Equal("a/bcde", Picture(Doc(P("a b", Styled("cd", "color: red"), "e")), 4));

    [Theory]
    [InlineData(Alignment.Left, "a b c/defg h")]
    [InlineData(Alignment.Right, "  a b c/ defg h")]
    [InlineData(Alignment.End, "  a b c/ defg h")]
    [InlineData(Alignment.Center, " a b c/defg h")]
    [InlineData(Alignment.Justify, "a  b  c/defg h")]
    public void Lines_are_aligned_without_their_hanging_spaces(Alignment alignment, string lines) =>
        Assert.Equal(lines, Picture(Doc(P("a b c defg h") with { Alignment = alignment }), 7));

    [Theory]
    [InlineData("ab אבג 12 דה cd", Direction.Auto, "ab הד 12 גבא cd")]
    [InlineData("אב cd גד", Direction.Auto, "       דג cd בא")]
    [InlineData("ab cd!", Direction.RightToLeft, "         !ab cd")]
    [InlineData("אב cd", Direction.LeftToRight, "בא cd")]
    public void Directions_mix_in_visual_order(string text, Direction direction, string line) =>
        Assert.Equal(line, Picture(Doc(P(text) with { Direction = direction }), 15));

    [Fact]
    public void A_line_is_as_high_as_its_largest_text()
    {
        var document = Doc(P("a", Styled("b", "font-size: 20pt"), Br, Styled("c", "font-size: 5pt")));

        var lines = PagesOf(document, 9, 9)[0].Lines;

        Assert.Equal([20, 5], lines.Select(line => line.Line.Height.Points));
    }

    [Fact]
    public void A_character_wider_than_the_body_takes_a_line_and_warns()
    {
        var page = Assert.Single(PagesOf(Doc(P(Styled("ab", "font-size: 30pt"))), 2, 9));

        Assert.Equal(["a", "b"], page.Lines.Select(line => line.Line.Text));
        Assert.Equal(LayoutWarningKind.Overflow, Assert.Single(page.Warnings).Kind);
    }

    [Theory]
    [InlineData("word ")]
    [InlineData("x")]
    [InlineData(" ")]
    [InlineData("(א) ")]
    public void A_huge_paragraph_is_shaped_in_linear_work(string unit)
    {
        var text = string.Concat(Enumerable.Repeat(unit, 200_000 / unit.Length));
        var layout = new DocumentLayout(Doc(P(text)), Library, Options(80, 50));

        while (layout.Step())
        {
        }

        Assert.InRange(layout.Work.CharactersShaped, 1, 3L * text.Length);
        Assert.Equal(1, layout.Work.ParagraphsLaidOut);
    }
}
