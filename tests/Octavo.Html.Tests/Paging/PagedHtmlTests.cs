using System.Xml.Linq;
using Octavo.Fonts;
using Octavo.Formatting;
using Octavo.Layout;

namespace Octavo.Html.Tests.Paging;

public class PagedHtmlTests
{
    private static readonly LayoutOptions Small = new()
    {
        Page = new() { Size = PageSize.Parse("80x50mm"), Margins = Margins.Parse("8mm") },
    };

    [Fact]
    public async Task Pages_have_the_text_of_the_lines_that_layout_put_on_them()
    {
        var document = Doc(
            H(2, "Title"),
            P(Words(40), Bold(Words(30)), Link("https://a.example", Words(50))),
            Quote(Words(60)));

        var pages = await PagesOf(document);

        var laidOut = document.Paginate(BundledFonts.Library, Small).ToList();
        Assert.True(pages.Count > 3);
        Assert.Equal(
            laidOut.Select(page => string.Concat(page.Lines.Select(line => line.Line.Text)) + page.Number),
            pages.Select(page => string.Concat(page.Elements().Select(block => block.Value))));
    }

    [Fact]
    public async Task An_item_that_continues_is_marked_and_numbers_count_on()
    {
        var theme = new Dictionary<string, string> { ["page"] = "sheet", ["continued"] = "more" };

        var pages = await PagesOf(
            Doc(Ol("one", Ul("inner"), Words(45), "three") with { Start = 5 }),
            new() { Theme = theme });

        var list = pages[1].Element("ol")!;
        Assert.Equal(["sheet", "sheet"], pages.Select(page => page.Attribute("class")!.Value));
        Assert.Equal("6", list.Attribute("start")!.Value);
        Assert.Equal(["more", null], list.Elements().Select(item => item.Attribute("class")?.Value));
    }

    [Fact]
    public async Task A_table_repeats_its_header_and_its_spans_end_with_the_page()
    {
        var header = Row(Cell(P("H")) with { Header = CellHeader.Row, ColumnSpan = 2 });
        var rows = Enumerable.Range(1, 11).Select(number => Row(P($"r{number}")));

        var pages = await PagesOf(Doc(Table([header, Row(Cell(P("tall")) with { RowSpan = 12 }, P("r0")), .. rows])));

        Assert.True(pages.Count > 2);
        Assert.All(pages, page =>
        {
            var body = page.Descendants("tbody").Single();
            Assert.Equal("H", page.Descendants("thead").Single().Value.Trim());
            Assert.Equal(body.Elements().Count(), (int?)body.Descendants("td").First().Attribute("rowspan") ?? 1);
        });
        Assert.Equal(
            Enumerable.Range(0, 12).Select(number => $"r{number}"),
            pages.Descendants("td").Select(cell => cell.Value).Where(text => text.StartsWith('r')));
    }

    [Fact]
    public async Task A_chain_counts_pages_and_notes_through_documents_with_their_own_settings()
    {
        var noted = Doc(P("a", new Footnote(Doc(P("note"))).ToNode(), " ", Words(60)));
        PagedInput[] chain =
        [
            new(noted, Small),
            new(noted),
            new(noted, new() { Footer = RunningContent.FromText("{page}/{pages}") }),
        ];

        var pages = await PagedHtml.ChainAsync(chain, BundledFonts.Library).Select(XElement.Parse).ToListAsync();

        Assert.Equal(["1", "2", "3", "4"], pages.Select(page => page.Attribute("data-page")!.Value));
        Assert.Equal(["1", "2", "3", "1/1"], pages.Select(page => page.Elements().Last().Value.Trim()));
        Assert.Equal(
            ["mark-1 note-1", "", "mark-2 note-2", "mark-3 note-3"],
            pages.Select(page => string.Join(' ', page.Descendants().Attributes("id").Select(id => id.Value))));
    }

    [Fact]
    public async Task Page_fields_are_numbers_and_give_no_warning()
    {
        var warnings = new List<string>();
        var document = Doc(P("a")).WithFooter(RunningContent.FromText("{page} of {pages}"));

        var pages = await PagesOf(document, new() { OnWarning = warnings.Add });

        Assert.Equal("1 of 1", pages[0].Element("footer")!.Value.Trim());
        Assert.Empty(warnings);
    }

    private static string Words(int count) => string.Concat(Enumerable.Range(1, count).Select(number => $"w{number} "));

    private static ValueTask<List<XElement>> PagesOf(Document document, HtmlOptions? options = null) =>
        document.ToPagedHtmlAsync(BundledFonts.Library, Small, options)
            .Select(page => XElement.Parse(page, System.Xml.Linq.LoadOptions.PreserveWhitespace))
            .ToListAsync();
}
