namespace Octavo.Layout.Tests.Formatting;

public class ValueTests
{
    [Theory]
    [InlineData("25.4mm", "72pt")]
    [InlineData(" 2 CM ", "20mm")]
    [InlineData("1in", "72pt")]
    [InlineData("16px", "12pt")]
    [InlineData("-.5pt", "-0.5pt")]
    [InlineData("0", "0pt")]
    [InlineData("12", null)]
    [InlineData("1,5cm", null)]
    [InlineData("NaNpt", null)]
    [InlineData("1e30mm", null)]
    public void Lengths_need_a_number_and_a_unit(string text, string? expected) =>
        Assert.Equal(expected, Length.TryParse(text, out var length) ? length.ToString() : null);

    [Fact]
    public void Any_length_reads_back_exactly()
    {
        var random = new Random(1);
        var lengths = Enumerable.Range(0, 5000).Select(_ => new Length(random.Next()));

        Assert.All(lengths, length => Assert.Equal(length, Length.Parse(length.ToString())));
    }

    [Theory]
    [InlineData("Letter", "612ptx792pt")]
    [InlineData("210x297mm", "210mmx297mm")]
    [InlineData("800pxx4in", "600ptx288pt")]
    [InlineData("800x400px", "600ptx300pt")]
    [InlineData("210x297", null)]
    [InlineData("0x297mm", null)]
    [InlineData("", null)]
    public void Page_sizes_are_names_or_two_lengths(string text, string? expected) =>
        Assert.Equal(expected, PageSize.TryParse(text, out var size) ? size.ToString() : null);

    [Theory]
    [InlineData("2 cm", "20mm")]
    [InlineData("1pt 2pt", "1pt 2pt 1pt 2pt")]
    [InlineData("1pt 2pt 3pt", "1pt 2pt 3pt 2pt")]
    [InlineData("1pt wide", null)]
    public void Margins_follow_the_order_of_css(string text, string? expected) =>
        Assert.Equal(expected, Margins.TryParse(text, out var margins) ? margins.ToString() : null);

    [Theory]
    [InlineData("#F80", "#ff8800")]
    [InlineData("#f808", "#ff880088")]
    [InlineData("#12345678", "#12345678")]
    [InlineData("rgb(255, 0, 127.5)", "#ff0080")]
    [InlineData("rgba(0 100% 0 / 50%)", "#00ff0080")]
    [InlineData("hsl(210deg, 50%, 40%)", "#336699")]
    [InlineData("RebeccaPurple", "#663399")]
    [InlineData("darkgrey", "#a9a9a9")]
    [InlineData("transparent", "#00000000")]
    [InlineData("#12345", null)]
    [InlineData("var(--ink)", null)]
    [InlineData("rgb(a, b, c)", null)]
    [InlineData("window", null)]
    public void Colours_are_read_as_css_reads_them(string css, string? expected) =>
        Assert.Equal(expected, Color.TryParse(css, out var color) ? color.ToString() : null);
}
