using Octavo.Editing;
using Octavo.Fonts;
using Octavo.Formatting;
using Octavo.Layout;

namespace Octavo.Blazor.Tests.Chrome;

public class SectionTests
{
    private static readonly Document ThreePages =
        Doc(P("one"), new PageBreakNode(), P("two"), new PageBreakNode(), P("three"))
            .WithHeader(RunningContent.FromText("Acme"));

    [Fact]
    public void One_page_turns_to_landscape_and_the_others_stay()
    {
        var desk = new Desk(ThreePages);
        desk.View.GoToPage(2);

        desk.View.Editor.Update(tx => tx.MakeSection().SetPageSetup(page => page with { Landscape = true }));

        var pages = PagesOf(desk.Document);
        Assert.Equal([false, true, false], pages.Select(page => page.Width > page.Height));
        Assert.Equal(["Acme", "Acme", "Acme"], HeadersOf(desk.Document));
        desk.Press("Ctrl+Z");
        Assert.Equal(ThreePages, desk.Document);
    }

    [Fact]
    public void A_change_to_the_first_section_reaches_no_other()
    {
        var editor = new Editor().Open(Doc(P("one"), P("two").With(new SectionBreak())));

        editor.Update(tx => tx.Root.GetSection().SetPageSetup(page => page with { Landscape = true }));

        Assert.Equal([true, false], PagesOf(editor.Document).Select(page => page.Width > page.Height));
    }

    [Theory]
    [InlineData(0, "p() p('|abc')", 1)]
    [InlineData(1, "p('a') p('|bc')", 1)]
    [InlineData(3, "p('abc') p(|)", 1)]
    public void A_break_starts_a_section_at_the_caret(int offset, string expected, int first)
    {
        var desk = new Desk(P("abc"));
        desk.View.Editor.Update(tx =>
        {
            tx.Select(new Point(tx.Root.FirstLeaf.Key, offset));
            tx.InsertSectionBreak();
        });

        Assert.Equal((expected, 2), (desk.Seen, PagesOf(desk.Document).Count));
        desk.View.Editor.Update(tx => tx.Root.Child(first)!.RemoveSectionBreak());
        Assert.Single(PagesOf(desk.Document));
    }

    [Fact]
    public Task A_cover_has_no_header_and_a_section_has_its_own_which_the_next_shares() =>
        Hosted.RunAsync(Doc(P("cover"), new PageBreakNode(), P("text")), async host =>
        {
            var (view, editor) = (host.Context.View, host.Context.Editor);
            view.EditHeader();
            host.Type("Acme");
            await host.RunAsync("different-first");
            Assert.Equal(PageRegion.Header, view.Region);
            Assert.Contains("Header · First page", System.Net.WebUtility.HtmlDecode(host.Html));
            view.EditBody();
            Assert.Equal(["", "Acme"], HeadersOf(editor.Document));

            editor.Update(tx => tx.Select(tx.Root.End));
            await host.RunAsync("section-break");
            host.Type("annex");
            await host.RunAsync("section-break");
            view.GoToPage(3);
            view.EditHeader();
            await host.RunAsync("link-header");
            host.Type(" annex");
            Assert.Equal(["", "Acme", "Acme annex", "Acme annex"], HeadersOf(Document.Parse(editor.Document.ToJson())));

            await host.RunAsync("link-header");
            Assert.Equal(["", "Acme", "Acme", "Acme"], HeadersOf(editor.Document));
        });

    [Fact]
    public Task Even_pages_and_one_page_alone_have_their_own_headers() => Hosted.RunAsync(ThreePages, async host =>
    {
        var view = host.Context.View;
        foreach (var (page, action, text) in new[] { (2, "different-even", " even"), (3, "page-header", " last") })
        {
            view.GoToPage(page);
            view.EditHeader();
            await host.RunAsync(action);
            host.Type(text);
        }

        Assert.Equal(["Acme", "Acme even", "Acme last"], HeadersOf(host.Context.Editor.Document));
        await host.RunAsync("page-header");
        await host.RunAsync("different-even");
        Assert.Equal(["Acme", "Acme", "Acme"], HeadersOf(host.Context.Editor.Document));
    });

    [Fact]
    public void The_count_is_never_less_than_a_pages_number()
    {
        var document = ThreePages.WithHeader(RunningContent.FromText("{page} of {pages}"))
            .With(new PageSetup { FirstNumber = 5 });
        var desk = new Desk(document);
        Assert.Null(desk.Surface.Layout.GetPage(3));

        Assert.Equal(["5 of 7", "6 of 7", "7 of 7"], HeadersOf(document));
        Assert.Equal(["5 of 7"], desk.Lines(1, PageRegion.Header));
    }

    [Fact]
    public void A_picture_on_a_headers_second_line_shrinks_so_that_all_is_shown()
    {
        var picture = new ImageNode(Desk.Gif) { Width = 400, Height = 400 };
        var page = PagesOf(Doc(P("text")).WithHeader(new(Doc(P("above"), P(picture), P("below")))))[0];

        Assert.Empty(page.Warnings);
        Assert.Single(page.LinesWithImages);
        Assert.Contains(page.Lines, line => line is { Region: PageRegion.Header, Line.Text: "below" });
    }

    [Fact]
    public Task A_header_that_is_cut_short_is_told_of_until_it_is_mended() => Hosted.RunAsync(Doc(P("text")), host =>
    {
        host.Context.View.EditHeader();
        Enumerable.Range(0, 20).ToList().ForEach(_ => host.Press("Enter"));
        Assert.Contains("Page 1: A header is too high", host.Html);

        host.Press("Ctrl+A");
        host.Press("Backspace");
        Assert.DoesNotContain("octavo-warning", host.Html);
        return Task.CompletedTask;
    });

    [Fact]
    public void Warnings_about_fonts_pictures_and_languages_are_in_a_writers_words()
    {
        var text = P(Styled("x \U0010FF00", "font-family: Papyrus"), new ImageNode("gone.png"));
        var document = Doc(text.With(BlockFormat.Key, new() { Language = "fi", Hyphenate = true }));

        var words = PagesOf(document)[0].Warnings
            .Select(each => Features.LayoutNotice.WordsFor(each, UiStrings.German));

        Assert.Equal(
            [
                "Die Schrift „Papyrus“ ist nicht verfügbar und wird durch eine andere ersetzt.",
                "Ein Bild fehlt oder ist nicht lesbar und wird als Kasten gedruckt.",
                "Einige Zeichen gibt es in keiner Schrift. Sie werden als Kästchen gezeigt und gedruckt.",
                "Für die Sprache „Suomi“ gibt es keine Silbentrennung.",
            ],
            words.Distinct().Order(StringComparer.Ordinal));
    }

    [Fact]
    public void An_entry_of_the_contents_leads_to_its_heading()
    {
        var desk = new Desk(new Contents().ToNode("Contents"), new PageBreakNode(), H(1, "Results"));

        desk.Click(desk.At("Results"));

        Assert.EndsWith("h1('|Results')", desk.Seen);
        Assert.Equal(2, desk.View.PageNumber);
    }

    private static List<Page> PagesOf(Document document) => [.. document.Paginate(BundledFonts.Library)];

    private static IEnumerable<string> HeadersOf(Document document) => PagesOf(document).Select(page =>
        string.Concat(page.Lines.Where(line => line.Region == PageRegion.Header).Select(line => line.Line.Text)));
}
