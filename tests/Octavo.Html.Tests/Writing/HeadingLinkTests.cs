using System.Xml.Linq;
using Octavo.Fonts;
using Octavo.Formatting;

namespace Octavo.Html.Tests.Writing;

public class HeadingLinkTests
{
    private static readonly Document Linked = Doc(
            H(1, "Unnamed"),
            P(Link("#terms-of-use", "a"), Link("#Terms-of-Use", "b"), Link("#terms-of-use-1", "c")),
            P(Link("#caf%C3%A9--b", "d"), Link("#note-1", "e"), new Footnote(Doc(P(Link("#cell", "f")))).ToNode()),
            H(2, "Terms of use"),
            H(3, "Terms of use"),
            H(2, "Café \"&\" <b>"),
            H(2, "Note 1"),
            Table(Row(Cell(H(4, "Cell")))))
        .WithHeader(new RunningContent(Doc([.. Enumerable.Range(0, 8).Select(_ => H(6, "Cell"))])));

    private static readonly string[] Targets = ["a h2", "b h2", "c h3", "d h2", "e h2", "1 li", "f h4"];

    [Fact]
    public void A_link_finds_its_heading_and_the_document_reads_back_equal()
    {
        var html = Linked.ToHtml();

        var page = XElement.Parse($"<body>{html}</body>");
        Assert.Equal(Targets, TargetsIn(page, page));
        Assert.Contains("<h1>Unnamed</h1>", html);
        Assert.Contains("""<h3 id="terms-of-use-1">""", html);
        Assert.Equal(Linked, Document.FromHtml(html));
    }

    [Fact]
    public async Task Each_document_of_a_chain_links_within_itself()
    {
        var pages = await PagedHtml.ChainAsync([new(Linked), new(Linked)], BundledFonts.Library)
            .Select(XElement.Parse)
            .ToListAsync();

        var all = new XElement("body", pages);
        Assert.Equal(Targets, TargetsIn(pages[0], all));
        Assert.Equal(Targets.Select(each => each == "1 li" ? "2 li" : each), TargetsIn(pages[1], pages[1]));
    }

    [Fact]
    public async Task A_heading_that_pages_repeat_has_its_id_once()
    {
        var header = Row(Cell(H(2, Link("#top", "Top"))) with { Header = CellHeader.Row });
        var document = Doc(Table([header, .. Enumerable.Range(0, 100).Select(_ => Row("a"))]));

        var pages = await document.ToPagedHtmlAsync(BundledFonts.Library).Select(XElement.Parse).ToListAsync();

        Assert.True(pages.Descendants("h2").Count() > 1);
        Assert.Equal("top", Assert.Single(pages.Descendants().Attributes("id")).Value);
    }

    private static IEnumerable<string> TargetsIn(XElement page, XElement scope) => page.Descendants("a").Select(link =>
    {
        var id = Uri.UnescapeDataString(link.Attribute("href")!.Value[1..]);
        var target = Assert.Single(scope.Descendants(), element => element.Attribute("id")?.Value == id);
        return $"{link.Value} {(target.Name == "span" ? target.Parent! : target).Name}";
    });
}
