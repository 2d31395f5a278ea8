namespace Octavo.Html.Tests.Reading;

public class SelectorTests
{
    private const string List = """
        <div class="outer x"><ul><li>a<li class=b title="1, 2 > 3">b<li>c<li><q><i class="y:z">d</i></q></ul></div>
        """;

    [Theory]
    [InlineData("div li", "abcd")]
    [InlineData("div > li", "")]
    [InlineData(".outer.x>ul>li i", "d")]
    [InlineData(".b + li", "c")]
    [InlineData(".b~li", "cd")]
    [InlineData("li:nth-child(odd)", "ac")]
    [InlineData("ul > :nth-child(2n)", "bd")]
    [InlineData("li:nth-child(3n + 1)", "ad")]
    [InlineData("[title='1, 2 > 3'], i", "bd")]
    [InlineData("li:not(.b, :first-child), p", "cd")]
    [InlineData(@".y\:z, .\62 ", "bd")]
    [InlineData("li >, li:before, .b", "b")]
    public void A_rule_reaches_what_its_selector_names(string selector, string expected) =>
        Assert.Equal(expected, BoldTextOf($"<style>{selector}{{font-weight:bold}}</style>{List}"));

    [Fact]
    public void The_more_specific_rule_wins_and_then_the_later() => Assert.Equal("bc", BoldTextOf($$"""
        <style>li:nth-child(3) { font-weight: bold } ul li { font-weight: normal }
        div .b { font-weight: normal } ul .b { font-weight: bold } .b { font-weight: normal }</style>{{List}}
        """));

    // Trying every way through these would not end.
    [Theory]
    [InlineData("x {0}")]
    [InlineData(":is(x {0})")]
    public void A_long_chain_is_searched_once(string selector) => Assert.Empty(BoldTextOf(
        $"<style>{selector.Replace("{0}", OverLimit.Times("div ", 30))}{{font-weight:bold}}</style>"
        + $"{OverLimit.Times("<div>", 100)}a"));

    private static string BoldTextOf(string html) => BoldTextOf(Document.FromHtml(html).Root);

    private static string BoldTextOf(Node node) => node switch
    {
        TextNode text when text.Format.HasFlag(TextFormat.Bold) => text.Text,
        ElementNode element => string.Concat(element.Children.Select(BoldTextOf)),
        _ => "",
    };
}
