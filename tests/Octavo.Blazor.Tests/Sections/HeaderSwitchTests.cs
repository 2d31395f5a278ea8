using Octavo.Editing;
using Octavo.Fonts;
using Octavo.Formatting;
using Octavo.Layout;

namespace Octavo.Blazor.Tests.Chrome;

public class HeaderSwitchTests
{
    private static readonly SectionBreak Annex = new() { Header = RunningContent.FromText("Annex"), IsLinked = true };

    private static readonly Document TwoSections =
        Doc(P("one"), new PageBreakNode(), P("two"), P("three").With(Annex), new PageBreakNode(), P("four"))
            .WithHeader(RunningContent.FromText("Main"));

    private readonly Editor _editor = new Editor().Open(TwoSections);

    [Fact]
    public void A_variant_that_is_switched_off_is_saved_unprinted_and_comes_back()
    {
        RunningContent Varied(string name) => RunningContent.FromText(name) with
        {
            First = Doc(P($"{name} first")),
            Even = Doc(P($"{name} even")),
        };
        void Switch(bool isOn) => Reopened(tx =>
        {
            tx.SetDifferentEvenPages(isOn);
            SectionEditing.SectionsOf(tx.Root).ToList().ForEach(section => section.SetDifferentFirstPage(isOn));
        });
        var blocks = TwoSections.Root.Children.Select(block =>
            block.TextContent == "three" ? block.With(Annex with { Header = Varied("Annex") }) : block);
        _editor.Open(Doc([.. blocks]).WithHeader(Varied("Main")));

        Switch(false);
        Assert.Equal(["Main", "Main", "Annex", "Annex"], Printed(PageRegion.Header));
        Assert.DoesNotContain(_editor.Document.Root.EveryNode(), node => node is TextNode { Text: "Main even" });

        Switch(true);
        Assert.Equal(["Main first", "Main even", "Annex first", "Annex even"], Printed(PageRegion.Header));
    }

    [Fact]
    public void Switching_all_off_reaches_a_section_with_its_own()
    {
        Reopened(tx => tx.ShowHeadersAndFooters(false));
        Assert.Equal(["", "", "", ""], Printed(PageRegion.Header));
        Assert.False(_editor.Document.HasHeadersAndFooters());

        Reopened(tx =>
        {
            tx.Select(tx.Root.Child(3)!.Start);
            tx.InsertAtNearestRoot(Hr);
            tx.ShowHeadersAndFooters(true);
        });
        Assert.Equal(["Main", "Main", "Annex", "Annex"], Printed(PageRegion.Header));
    }

    [Theory]
    [InlineData("{page}", "Cover1")]
    [InlineData("", "Cover")]
    public void Every_page_that_had_a_number_keeps_one_when_they_move_to_the_header(string footer, string first)
    {
        _editor.Open(TwoSections
            .WithHeader(RunningContent.FromText("Main") with { First = Doc(P("Cover")) })
            .WithFooter(RunningContent.FromText("{page}") with { First = RunningContent.FromText(footer).Default }));

        Reopened(tx => tx.SetPageCounters(PageCounters.Header, "{page}"));

        Assert.Equal([first, "Main2", "Annex3", "Annex4"], Printed(PageRegion.Header));
        Assert.Equal(["", "", "", ""], Printed(PageRegion.Footer));
    }

    [Fact]
    public Task A_pages_own_header_stays_in_its_section_and_outlasts_being_switched_off() =>
        Hosted.RunAsync(TwoSections, async host =>
        {
            var (view, editor) = (host.Context.View, host.Context.Editor);
            view.GoToPage(4);
            view.EditHeader();
            await host.RunAsync("page-header");
            host.Type(" last");
            await host.RunAsync("page-header");
            Assert.Equal(["Main", "Main", "Annex", "Annex"], Printed(editor.Document, PageRegion.Header));

            await host.RunAsync("page-header");
            view.EditBody();
            editor.Update(tx => tx.Root.Child(0)!.InsertAfter(new PageBreakNode()));

            var saved = Document.Parse(editor.Document.ToJson());
            Assert.Equal(["Main", "Main", "Main", "Annex", "Annex last"], Printed(saved, PageRegion.Header));
            Assert.Equal("Annex last", view.Surface.Layout.GetPage(4)!.Lines[0].Line.Text);
        });

    [Fact]
    public void A_page_that_was_stored_by_its_place_in_the_document_can_be_switched_off()
    {
        _editor.Open(Doc(P("one"), P("two").With(new SectionBreak()))
            .WithHeader(RunningContent.FromText("Main") with { Pages = [new(2, Doc(P("Second")))] }));
        Assert.Equal(["Main", "Second"], Printed(PageRegion.Header));

        Reopened(tx => tx.Root.LastChild!.SetDifferentPage(new PagePlace(2, 1), RunningPart.Header, false));

        Assert.Equal(["Main", "Main"], Printed(PageRegion.Header));
    }

    [Fact]
    public Task A_new_header_has_stops_at_its_middle_and_end() => Hosted.RunAsync(Doc(P("text")), async host =>
    {
        host.Context.View.EditHeader();
        host.Press("Tab");
        host.Type("Acme");
        host.Press("Tab");
        await host.RunAsync("page-number");

        var page = host.Context.Editor.Document.Paginate(BundledFonts.Library).Single();
        var header = page.Lines.Single(line => line.Region == PageRegion.Header);
        var name = header.Line.Runs.Single(run => run.Text == "Acme");
        Assert.Equal(page.Width.Points / 2, (header.X + name.X + (name.Width / 2)).Points, 1);
        Assert.Equal(page.Width.Points - 72, (header.X + header.Line.Width).Points, 1);
    });

    [Fact]
    public Task From_the_body_a_page_number_goes_into_the_footer_once() =>
        Hosted.RunAsync(Doc(P("text")).WithFooter(RunningContent.FromText("Acme")), async host =>
        {
            await host.RunAsync("page-number");
            host.Context.View.EditBody();
            await host.RunAsync("page-number");

            Assert.Equal(PageRegion.Footer, host.Context.View.Region);
            Assert.Equal(["Acme1"], Printed(host.Context.Editor.Document, PageRegion.Footer));
        });

    [Fact]
    public void A_picture_that_is_put_in_a_header_gets_the_size_that_it_is_shown_at()
    {
        var desk = new Desk(P("text"));
        desk.View.EditHeader();

        desk.View.Active.Update(tx => tx.InsertNodes(new ImageNode(Desk.Gif) { Width = 500, Height = 500 }));

        var stored = desk.Document.Root.EveryNode().OfType<ImageNode>().Single();
        var shown = desk.Surface.Layout.GetPage(0)!.Lines.SelectMany(line => line.Line.Images).Single();
        Assert.InRange(stored.Width, 150, 225);
        Assert.Equal((stored.Width, stored.Height), (shown.Width.Pixels, shown.Height.Pixels));
        desk.Press("Ctrl+Z");
        Assert.Empty(desk.Document.Root.EveryNode().OfType<ImageNode>());
    }

    private static IEnumerable<string> Printed(Document document, PageRegion region) =>
        document.Paginate(BundledFonts.Library).Select(page =>
            string.Concat(page.Lines.Where(line => line.Region == region).Select(line => line.Line.Text)));

    private IEnumerable<string> Printed(PageRegion region) => Printed(_editor.Document, region);

    private void Reopened(Action<Transaction> edit)
    {
        _editor.Update(edit);
        _editor.Open(Document.Parse(_editor.Document.ToJson()));
    }
}
