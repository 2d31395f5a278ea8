using Octavo.Behaviors;
using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Layout;

namespace Octavo.Blazor.Tests.Surface;

public class StoryTests
{
    private static readonly Document TwoPages = Doc(P("one"), new PageBreakNode(), P("two"));

    [Fact]
    public void Visiting_an_empty_header_changes_nothing()
    {
        var desk = new Desk(TwoPages);

        desk.Click((400, 60), clicks: 2);
        Assert.Equal((PageRegion.Header, "p(|)"), (desk.View.Region, desk.Seen));
        Assert.InRange(desk.Caret.Y, 30, 110);
        desk.Press("Escape");

        Assert.Equal(PageRegion.Body, desk.View.Region);
        Assert.Same(TwoPages, desk.Document);
    }

    [Fact]
    public void A_caption_is_written_and_corrected_under_its_picture()
    {
        var document = Doc(new ParagraphNode(new ImageNode(Desk.Gif) { Width = 300, Height = 100 }), P("below"));
        var desk = new Desk(document);
        var picture = desk.BoxOf<ImageNode>();
        var key = desk.First<ImageNode>().Key;

        desk.View.EditCaption(key);
        desk.Press("Escape");
        Assert.Same(document, desk.Document);

        desk.View.EditCaption(key);
        desk.Type("The mill");
        desk.Press("Shift+Enter");
        desk.Type("in 1900");
        Assert.Equal((PageRegion.Caption, "p('The mill' br 'in 1900|')"), (desk.View.Region, desk.Seen));
        Assert.InRange(desk.Caret.Y, picture.Bottom + 15, desk.At("below").Y - 15);
        desk.Press("ArrowUp", "Home");
        var start = desk.Caret;
        desk.Draw();

        desk.Click(desk.At("below"));
        Assert.Equal(PageRegion.Body, desk.View.Region);
        desk.Click((start.X + 1, start.Y + 5));
        desk.Type("> ");
        Assert.Equal("p('> |The mill' br 'in 1900')", desk.Seen);
        var reopened = Document.Parse(desk.Document.ToJson()).Root.EveryNode().OfType<ImageNode>().Single();
        Assert.Equal(["> The mill\nin 1900"], Captions.Of(reopened).Select(block => block.TextContent));

        while (desk.View.Editor.Find<History>()!.CanUndo)
        {
            desk.Press("Ctrl+Z");
            desk.Draw();
        }

        desk.Press("Escape");
        Assert.Equal(document.ToJson(), desk.Document.ToJson());
    }

    [Fact]
    public void The_status_bar_counts_the_words_of_every_story_as_statistics_do()
    {
        var document = Doc(new ParagraphNode("one two ", new Footnote("three four five").ToNode()))
            .WithHeader(RunningContent.FromText("six seven"));
        var counter = new Features.WordCounter();

        var counted = counter.Count(document.Root.Children[0]) + counter.CountStories(document.Root);

        Assert.Equal(Analysis.DocumentAnalysis.GetStatistics(document).Words, counted);
        Assert.InRange(counted, 7, 8);
    }

    [Fact]
    public void One_history_takes_the_caret_to_each_change()
    {
        var desk = new Desk(TwoPages);
        desk.Type("A");
        desk.Press("Ctrl+Alt+B");
        desk.Type("foot");
        desk.Press("Escape");
        desk.Type("B");
        Assert.Equal(["foot"], desk.Lines(2, PageRegion.Footer));
        Assert.Equal(3, desk.View.Editor.Find<History>()!.Entries.Count);

        (string Key, PageRegion Region, string Seen)[] steps =
        [
            ("Ctrl+Z", PageRegion.Body, "p('A|one') page-break p('two')"),
            ("Ctrl+Z", PageRegion.Footer, "p(|)"),
            ("Ctrl+Z", PageRegion.Body, "p('|one') page-break p('two')"),
            ("Ctrl+Y", PageRegion.Body, "p('A|one') page-break p('two')"),
            ("Ctrl+Y", PageRegion.Footer, "p('foot|')"),
        ];
        foreach (var step in steps)
        {
            desk.Press(step.Key);
            Assert.Equal(step, (step.Key, desk.View.Region, desk.Seen));
        }

        desk.Type("er");
        Assert.Equal(["footer"], desk.Lines(1, PageRegion.Footer));
    }

    [Fact]
    public void Only_the_header_that_the_page_shows_is_edited()
    {
        var headers = RunningContent.FromText("Page {page}") with { First = Doc(P("Cover")) };
        var desk = new Desk(TwoPages.WithHeader(headers));

        desk.View.GoToPage(2);
        desk.View.EditHeader();
        desk.Type("!");

        Assert.Equal(["Cover"], desk.Lines(1, PageRegion.Header));
        Assert.Equal(["Page 2!"], desk.Lines(2, PageRegion.Header));
    }

    [Fact]
    public void A_section_keeps_its_own_footer()
    {
        var section = new SectionBreak { Footer = RunningContent.FromText("own") };
        var desk = new Desk(Doc(P("one"), P("two").With(section)).WithFooter(RunningContent.FromText("all")));

        desk.View.GoToPage(2);
        desk.View.EditFooter();
        desk.Type("!");

        Assert.Equal(["all", "own!"], [.. desk.Lines(1, PageRegion.Footer), .. desk.Lines(2, PageRegion.Footer)]);
    }

    [Fact]
    public void A_note_is_made_by_key_entered_by_click_and_left_when_its_mark_goes()
    {
        var desk = new Desk(P("text"));

        desk.Press("End", "Ctrl+Alt+F");
        desk.Type("note");
        desk.Press("Ctrl+Alt+F");
        desk.Type(".");
        Assert.Equal(Doc(P("text", new Footnote("note").ToNode(), ".")), desk.Document);

        desk.Scroll(500);
        desk.Click(desk.At("note"));
        Assert.Equal((PageRegion.Footnote, "p('|note')"), (desk.View.Region, desk.Seen));
        desk.View.Editor.Update(tx => tx.Root.FirstChild!.Child(1)!.Remove());
        Assert.Equal(PageRegion.Body, desk.View.Region);
    }

    [Fact]
    public void Retyping_the_same_text_keeps_the_caret_on_the_page()
    {
        var desk = new Desk(TwoPages.WithHeader(new(Doc(P("a"), P("b")))));
        desk.View.EditHeader();

        desk.View.Active.Update(tx => tx.Select(tx.Root.Splice(0, 2, P("a"), P("b"))[1].End));
        desk.Press("ArrowLeft");
        desk.Type("x");

        Assert.Equal(["a", "xb"], desk.Lines(1, PageRegion.Header));
    }

    [Fact]
    public void The_first_listener_finds_the_pages_up_to_date()
    {
        var seen = new List<string>();
        var desk = new Desk(TwoPages.WithHeader(new(Doc(P("top")))), each =>
        {
            each.Draw();
            seen.Add($"{each.View.Region} {each.Seen}");
        });
        desk.View.EditHeader();
        seen.Clear();

        desk.Press("Enter", "Ctrl+Z");
        desk.View.Editor.Open(Doc(P("other")));

        Assert.Equal(
            ["Header p('top') p(|)", "Header p('top|')", "Body p('|other')"],
            seen.Where(each => !each.StartsWith("Body p('|one", StringComparison.Ordinal)).Distinct());
    }

    [Fact]
    public void A_footer_that_is_switched_off_comes_back_to_be_edited()
    {
        var desk = new Desk(TwoPages.WithFooter(RunningContent.FromText("Draft")));
        desk.View.Editor.Update(tx => tx.ShowHeadersAndFooters(false));

        desk.View.EditFooter();
        desk.Type("s");

        Assert.Equal(["Drafts"], desk.Lines(1, PageRegion.Footer));
    }

    [Fact]
    public void Visiting_an_empty_header_is_no_edit_and_spares_what_can_be_redone()
    {
        var desk = new Desk(TwoPages);
        desk.Type("A");
        desk.Press("Ctrl+Z");
        var announced = new List<Document>();
        _ = new DocumentBinding(desk.View.Editor, document =>
        {
            announced.Add(document);
            return Task.CompletedTask;
        });

        desk.Press("Ctrl+Alt+H", "Ctrl+Alt+B", "Escape", "Ctrl+Alt+H");
        Assert.Empty(announced);
        desk.Press("Ctrl+Y");

        Assert.Equal(Doc(P("Aone"), new PageBreakNode(), P("two")), desk.Document);
    }

    [Fact]
    public void A_selection_that_a_program_makes_in_a_story_is_shown_on_a_page_that_has_it()
    {
        var desk = new Desk(TwoPages.WithHeader(new(Doc(P("odd"))) { Even = Doc(P("even")) }));

        desk.View.Editor.Update(tx => tx.Selection = tx.Document.Search(new("even")).Single());
        desk.Type("verso");

        Assert.Equal((PageRegion.Header, 1), (desk.View.Region, desk.View.Surface.CaretBox!.Value.PageIndex));
        Assert.Equal(["verso"], desk.Lines(2, PageRegion.Header));
    }

    [Fact]
    public void A_story_that_no_page_shows_can_have_the_selection_and_be_left()
    {
        var desk = new Desk(Doc(P("one")).WithHeader(new() { Even = Doc(P("even")) }));

        desk.View.Editor.Update(tx => tx.Selection = tx.Document.Search(new("even")).Single());
        desk.Draw();
        desk.Press("ArrowRight", "ArrowDown", "End", "Escape");

        Assert.Equal("p('|one')", desk.Seen);
    }

    [Fact]
    public void Becoming_read_only_closes_a_header()
    {
        var desk = new Desk(TwoPages);
        desk.View.EditHeader();

        desk.View.Options = new() { ReadOnly = true };
        desk.View.EditFooter();
        desk.Type("x");

        Assert.Equal((PageRegion.Body, TwoPages), (desk.View.Region, desk.Document));
    }
}
