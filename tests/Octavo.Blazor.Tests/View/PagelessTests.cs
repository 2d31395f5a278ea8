using Octavo.Blazor.Input;
using Octavo.Blazor.Surface;
using Octavo.Blazor.Tests.Chrome;
using Octavo.Formatting;
using Octavo.Layout;

namespace Octavo.Blazor.Tests.View;

public class PagelessTests
{
    private const string Words = "and some more words that need several lines on a phone, but only one on paper";

    [Fact]
    public void A_narrow_screen_wraps_text_at_its_full_size_until_the_writer_chooses_pages()
    {
        var desk = new Desk(P(Words));
        desk.Scroll(0, width: 390);
        Assert.False(desk.View.IsPageless);

        OnPhone(desk);
        Assert.Equal((true, 1, 374), (desk.View.IsPageless, desk.View.Zoom, desk.Surface.Stack.Width));
        Assert.Equal(2, LinesOf(desk).Count);

        desk.View.Zoom = 2;
        Assert.Equal(187, desk.Surface.Stack.Width);

        desk.View.IsPageless = false;
        OnPhone(desk);
        Assert.Single(LinesOf(desk));
    }

    [Fact]
    public void The_page_count_and_numbers_are_those_of_the_paper()
    {
        var desk = new Desk(Paragraphs(200));
        var document = desk.Document;
        desk.View.GoToPage(3);
        var third = desk.Seen;
        desk.Surface.Printed.Reach(100);
        var count = desk.View.PageCount;

        desk.View.GoToPage(1);
        OnPhone(desk);
        desk.View.GoToPage(3);

        Assert.Equal((third, 3, count), (desk.Seen, desk.View.PageNumber, desk.View.PageCount));
        Assert.True(desk.Surface.IsCaretShown);
        Assert.Same(document, desk.Document);
        Assert.Null(desk.View.LayoutOptions.Page.Size);
    }

    [Fact]
    public void Lines_are_evenly_spaced_across_slices_and_sections_also_after_edits()
    {
        var wide = new SectionBreak { Page = new() { Landscape = true, Columns = 2 } };
        var blocks = Paragraphs(100);
        blocks[50] = blocks[50].With(wide);
        var desk = OnPhone(new Desk(Doc(blocks).WithHeader(RunningContent.FromText("header"))));
        for (var edit = 0; edit < 3; edit++)
        {
            var starts = LinesOf(desk).FindAll(line => line.Text.StartsWith("Paragraph", StringComparison.Ordinal));
            var pitch = starts[1].Top - starts[0].Top;

            Assert.Equal(100, starts.Count);
            Assert.True(desk.Surface.Layout.PageCount > 2);
            Assert.All(starts.Zip(starts.Skip(1)), pair => Assert.Equal(pitch, pair.Second.Top - pair.First.Top, 1.0));
            Assert.DoesNotContain(LinesOf(desk), line => line.Text == "header");
            desk.Press("Ctrl+Home", "Enter", "Enter");
        }
    }

    [Fact]
    public void Slices_that_outlive_edits_are_those_of_a_fresh_layout()
    {
        Node[] chapter =
        [
            H(1, "Title"), .. Paragraphs(25), Ol(Words, Words), P("marked", new Footnote(Words).ToNode()),
            Table([.. Enumerable.Range(0, 30).Select(row => Row($"{row}", Words))]), new PageBreakNode(),
        ];
        var desk = OnPhone(new Desk([.. chapter, .. chapter, P("end")]));
        var random = new Random(1);
        string[] keys = ["Enter", "Backspace", "Delete", "Ctrl+Enter", "Ctrl+Z", "Ctrl+Alt+F"];
        for (var step = 0; step < 60; step++)
        {
            desk.Click((random.Next(2) * 300, random.NextDouble() * desk.Surface.Stack.Height));
            desk.Press(keys[random.Next(keys.Length)]);
            desk.Send(Desk.Text(random.Next(2) == 0 ? Words : ""));

            Assert.Equal(LinesOf(OnPhone(new Desk(desk.Document))), LinesOf(desk));
        }
    }

    [Fact]
    public void A_long_table_shows_its_header_once()
    {
        var header = Row(Cell("Name") with { Header = CellHeader.Row });
        var desk = OnPhone(new Desk(Table([header, .. Enumerable.Range(0, 200).Select(row => Row($"{row}"))])));

        Assert.Single(LinesOf(desk), line => line.Text == "Name");
        Assert.DoesNotContain(Grips.On(desk.Surface, desk.Surface.VisiblePages()), grip => grip.Name == "edge");
    }

    [Fact]
    public void A_footnote_stands_under_its_paragraph_and_can_be_edited()
    {
        var desk = OnPhone(new Desk(P("one"), P("two", new Footnote("note").ToNode()), P("three")));
        Assert.Equal(["one", "two1", "note", "three"], LinesOf(desk).Select(line => line.Text));

        desk.Click(desk.At("note"));
        desk.Type("a ");

        Assert.Equal(["one", "two1", "a note", "three"], LinesOf(desk).Select(line => line.Text));
        Assert.True(desk.View.IsPageless);
    }

    [Fact]
    public void The_contents_name_the_printed_pages()
    {
        var desk = new Desk([P().With(Contents.Key, new Contents()), .. Paragraphs(200), H(1, "End")]);
        desk.Surface.Printed.Reach(100);
        var last = desk.View.PageCount;

        Assert.Contains($"{last}", LinesOf(OnPhone(desk)).Take(3).Select(line => line.Text.Trim()));
    }

    [Fact]
    public void Going_into_a_header_brings_the_pages_back()
    {
        var desk = OnPhone(new Desk(P("body")));

        desk.Press("Ctrl+Alt+H");
        desk.Type("head");
        Assert.False(desk.View.IsPageless);
        Assert.Equal(["head"], desk.Lines(1, PageRegion.Header));

        desk.View.IsPageless = true;
        Assert.Equal((true, PageRegion.Body), (desk.View.IsPageless, desk.View.Region));

        desk.Press("Ctrl+Z");
        Assert.Equal((false, PageRegion.Header), (desk.View.IsPageless, desk.View.Region));
    }

    [Fact]
    public void The_same_text_stays_in_the_window_when_it_wraps_anew()
    {
        var desk = new Desk(Paragraphs(300));
        string AtTop() => desk.Surface.Selected.Find(
            desk.Surface.BodyCaretAt(desk.Surface.Window.Shown.Top + 2)!.Value.Point.Key).TextContent;
        desk.Surface.Printed.Reach(100);
        desk.Scroll(4000);
        var shown = AtTop();

        desk.Scroll(4000, width: 390, screen: 390);

        Assert.NotEqual(4000, desk.Surface.Window.ScrollTarget!.Value);
        Assert.Equal(shown, AtTop());
    }

    [Fact]
    public void A_finger_reaches_the_menu_at_a_caret()
    {
        var desk = OnPhone(new Desk(P("word"), P()));
        var menus = new List<PixelRect>();
        desk.View.ContextMenuRequested += menus.Add;
        var (x, y) = desk.At("word");

        desk.Send(new { kind = "hold", x = x + 200, y });
        Assert.Equal(("p('word|') p()", 1), (desk.Seen, menus.Count));

        desk.Send(new { kind = "tap" });
        Assert.Equal(("p('word|') p()", 2), (desk.Seen, menus.Count));

        desk.Send(new { kind = "hold", x, y });
        Assert.Equal(("p('[word]') p()", 2), (desk.Seen, menus.Count));
    }

    [Fact]
    public Task The_parameter_chooses_the_view_and_the_status_bar_shows_it() => Hosted.RunAsync(
        Doc(P("text")),
        host =>
        {
            Assert.True(host.Context.View.IsPageless);
            Assert.Matches("data-action=\"pageless\"[^>]*aria-pressed=\"true\"", host.Html);
            return Task.CompletedTask;
        },
        (nameof(OctavoEditor.Pageless), true));

    private static Node[] Paragraphs(int count) =>
        [.. Enumerable.Range(100, count).Select(number => P($"Paragraph {number} {Words}"))];

    private static Desk OnPhone(Desk desk)
    {
        desk.Scroll(0, width: 390, screen: 390);
        return desk;
    }

    private static List<(string Text, double Top)> LinesOf(Desk desk)
    {
        desk.Surface.Layout.Reach(1000);
        var stack = desk.Surface.Stack;
        return
        [
            .. from index in Enumerable.Range(0, stack.Layout.PageCount)
               from placed in stack.Layout.GetPage(index)!.Lines
               select (placed.Line.Text, stack.TopOf(index) + placed.Top.Pixels),
        ];
    }
}
