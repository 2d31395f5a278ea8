using Octavo.Formatting;

namespace Octavo.Html.Tests.Reading;

public class NumberingTests
{
    [Theory]
    [InlineData(
        "body { counter-reset: a } h1 { counter-reset: b }"
            + "h1::before { counter-increment: a; content: counter(a) '. ' }"
            + "h2:before { counter-increment: b; content: counter(a) '.' counter(b, upper-roman) '\\a0' }",
        "<h1>a</h1><h2>b</h2><p>c</p><h2>d</h2><h1>e</h1><h2>f</h2>",
        "1. a|1.I b|c|1.II d|2. e|2.I f")]
    [InlineData(
        "ol { counter-reset: n; list-style: none } li::before { counter-increment: n; content: counters(n, '.') ' ' }",
        "<ol><li>a<ol><li><p>b</p><p>more</p><li>c</ol><li>d</ol><ol><li>e</ol>",
        "1 a|1.1 b|more|1.2 c|2 d|1 e")]
    [InlineData(
        "li::marker { content: '(' counter(list-item, lower-alpha) ') ' }",
        "<ol start=8><li>a<li>b<li value=2>c</ol>",
        "(h) a|(i) b|(b) c")]
    public void CSS_counters_become_numbering(string css, string body, string expected)
    {
        var document = Document.FromHtml($"<style>{css}</style>{body}");

        Assert.Equal(expected, Shown.Of(document));
        Assert.DoesNotContain(document.TextContent, char.IsDigit);
    }

    [Fact]
    public void A_paste_from_Word_keeps_every_number_and_goes_on_counting()
    {
        static string Item(string tag, int list, int level, string marker) =>
            $"<{tag} style='mso-list:l{list} level{level} lfo1'>"
            + $"<span style='mso-list:Ignore'>{marker}&nbsp;</span>x</{tag}>";

        var document = Document.FromHtml(Item("h1", 0, 1, "3") + Item("h2", 0, 2, "3.1")
            + Item("p", 1, 1, "iv.") + "<p>y</p>" + Item("p", 1, 1, "v."));
        var blocks = document.Root.Children;
        var longer = new Document(document.Root with { Children = [.. blocks, blocks[1], blocks[^1]] });

        Assert.Equal("3 x|3.1 x|iv. x|y|v. x|3.2 x|vi. x", Shown.Of(longer));
    }

    [Fact]
    public void Numbers_references_notes_and_contents_come_back_live()
    {
        var document = Doc(
            new Contents(2).ToNode("Contents"),
            H(1, "Fees", new Footnote("n") { IsEndnote = true }.ToNode()).Numbered(1),
            P("The ", Bold("Fees").WithBookmark("term")).Numbered(2).WithBookmark("pay"),
            P(
                ComputedField.ReferenceTo("pay").ToNode(),
                ComputedField.ReferenceTo("term", ReferenceKind.Text).ToNode()));

        var html = document.ToHtml();
        var read = Document.FromHtml(html);

        Assert.Contains(
            "<a href=\"#pay\" data-instruction=\"REF pay \\w \\h\">1.1</a>", html, StringComparison.Ordinal);
        Assert.Contains("data-endnote=\"\">i</a>", html, StringComparison.Ordinal);
        Assert.Equal(4, read.Root.Children.Count);
        Assert.Equal(Shown.Of(document), Shown.Of(read));
        Assert.Equal(
            [@"REF pay \w \h", @"REF term \h"],
            ((ElementNode)read.Root.Children[^1]).Children
                .Select(run => run.State.Get(ComputedField.Key)?.Instruction));
    }

    [Fact]
    public async Task Paged_HTML_shows_a_marker_once_and_has_the_endnotes()
    {
        var words = string.Join(' ', Enumerable.Repeat("word", 2000));
        var document = Doc(P(words, new Footnote("the note") { IsEndnote = true }.ToNode()).Numbered(3));

        var pages = await document.ToPagedHtmlAsync(Fonts.BundledFonts.Library).ToListAsync();

        Assert.Equal([true, false, false, false], pages.Select(page => page.Contains("(a) ")));
        Assert.Matches("'i '.*the note", pages[^1]);
    }
}
