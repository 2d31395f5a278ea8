using Octavo.Blazor.Surface;

namespace Octavo.Blazor.Tests.Input;

public class KeyTests
{
    [Theory]
    [InlineData("Ctrl+ArrowRight", "p('one| two') p('three')")]
    [InlineData("End Ctrl+Shift+ArrowLeft", "p('one ]two[') p('three')")]
    [InlineData("Ctrl+ArrowDown", "p('one two') p('|three')")]
    [InlineData("Ctrl+End Ctrl+ArrowUp Ctrl+ArrowUp", "p('|one two') p('three')")]
    [InlineData("Ctrl+Shift+End ArrowLeft", "p('|one two') p('three')")]
    [InlineData("Ctrl+A ArrowUp", "p('|one two') p('three')")]
    [InlineData("End Meta+Backspace", "p(|) p('three')")]
    [InlineData("Ctrl+ArrowRight Ctrl+Enter", "p('one') page-break p('| two') p('three')")]
    public void Keys_move_and_edit(string keys, string expected)
    {
        var desk = new Desk(P("one two"), P("three"));

        desk.Press(keys.Split(' '));

        Assert.Equal(expected, desk.Seen);
    }

    [Theory]
    [InlineData("ArrowRight", 17)]
    [InlineData("Ctrl+ArrowRight", 4)]
    public void The_caret_goes_the_way_of_the_arrow_through_mixed_directions(string key, int presses)
    {
        var desk = new Desk(P("abc שלום עולם def"));

        for (var press = 0; press < presses; press++)
        {
            var before = desk.Caret.X;
            desk.Press(key);
            Assert.True(desk.Caret.X > before, $"Press {press + 1} led to {desk.Seen}.");
        }

        Assert.Equal("p('abc שלום עולם def|')", desk.Seen);
    }

    [Fact]
    public void A_short_line_does_not_lose_the_column()
    {
        var desk = new Desk(P("0123456789"), P("0"), P("0123456789"));

        desk.Press("End", "ArrowLeft", "ArrowDown", "ArrowDown");

        Assert.Equal("p('0123456789') p('0') p('012345678|9')", desk.Seen);
    }

    [Fact]
    public void Page_down_moves_the_window_as_far_as_the_caret()
    {
        var desk = new Desk([.. Enumerable.Range(0, 100).Select(number => P($"{number}"))]);
        var before = desk.Caret.Y;

        desk.Press("PageDown");

        Assert.Equal(800, desk.Caret.Y - before, tolerance: 20);
        Assert.Equal(desk.Caret.Y - before, desk.Surface.Window.ScrollTarget);
    }

    [Fact]
    public void Text_is_typed_before_between_and_after_tables()
    {
        var desk = new Desk(Table(Row("a")), Table(Row("b")));

        desk.Press("ArrowUp");
        desk.Type("1");
        desk.Press("ArrowDown", "ArrowDown");
        desk.Type("2");
        desk.Press("ArrowDown", "ArrowDown");
        desk.Type("3");

        Assert.Equal(Doc(P("1"), Table(Row("a")), P("2"), Table(Row("b")), P("3")), desk.Document);
    }

    [Fact]
    public void Shift_with_arrows_selects_whole_cells()
    {
        var desk = new Desk(Table(Row("a", "bb", "cc"), Row("d", "e", "f")));

        desk.Press("End", "Shift+ArrowRight", "Shift+ArrowRight", "Shift+ArrowLeft", "Shift+ArrowDown", "Delete");

        Assert.Equal(Doc(Table(Row(P(), P(), "cc"), Row(P(), P(), "f"))), desk.Document);
    }

    [Fact]
    public void A_page_break_in_a_cell_goes_after_the_table()
    {
        var desk = new Desk(Table(Row("a")));

        desk.Press("Ctrl+Enter");

        Assert.Equal("table(tr(td(p('a')))) page-break p(|)", desk.Seen);
    }

    [Fact]
    public void A_box_is_ticked_by_key_and_that_is_announced()
    {
        var desk = new Desk(List(ListType.Check, "a"));

        desk.Press("Ctrl+Alt+Enter");

        Assert.Equal(("cl(li✓('|a'))", "Checked"), (desk.Seen, desk.Surface.Announcement.Text));
    }

    [Fact]
    public void Keys_resize_the_picture_at_the_caret_or_else_the_column()
    {
        TableNode Sized(double picture, double first) =>
            Table(Row("a", P(SamplePicture.Node(picture, picture / 2)))) with { ColumnWidths = [first, 400 - first] };
        var desk = new Desk(Sized(100, 200));

        desk.Press("Ctrl+Alt+J", "Tab", "Ctrl+Alt+K");

        Assert.Equal(Doc(Sized(116, 184)), desk.Document);
    }

    [Fact]
    public void Tab_indents_an_item_and_leaves_a_paragraph()
    {
        var desk = new Desk(Ul("a", "b"), P("c"));

        desk.Press("ArrowDown", "Tab");
        Assert.Equal((Doc(Ul("a", Ul("b")), P("c")), 0), (desk.Document, desk.View.Bridge.Input.Keys.Exits));
        desk.Press("ArrowDown", "Shift+Tab");
        Assert.Equal(-1, desk.View.Bridge.Input.Keys.Exits);
    }

    [Fact]
    public void A_menu_that_typing_opens_takes_a_key_of_the_same_batch()
    {
        var (desk, taken) = (new Desk(P()), new List<string>());
        bool Take(string key)
        {
            taken.Add(key);
            return key == "Enter";
        }

        desk.View.Changed += () => desk.View.Menu = desk.Document.TextContent == "/" ? new("list", null, Take) : null;

        desk.Send(Desk.Text("/"), Desk.Key("Enter"), Desk.Key("ArrowLeft"));

        Assert.Equal(["Enter", "ArrowLeft"], taken);
        Assert.Equal("p('|/')", desk.Seen);
    }

    [Fact]
    public void A_binding_replaces_a_standard_key_and_works_in_a_header()
    {
        var (desk, calls) = (new Desk(P("a")), 0);
        desk.View.Editor.Bind("Ctrl+Enter", () => calls++);
        desk.View.Editor.Bind("Ctrl+S", () => calls += 10);

        desk.Press("Ctrl+Enter", "Ctrl+Alt+H", "Ctrl+S", "Escape");

        Assert.Equal((11, Doc(P("a"))), (calls, desk.Document));
        Assert.Contains("CTRL+S", desk.View.Bridge.Input.Keys.Chords.Split(' '));
    }

    [Fact]
    public void No_key_changes_a_text_that_is_read_only()
    {
        var document = Doc(P("one two"), List(ListType.Check, "a"));
        var desk = new Desk(document);
        desk.View.Options = new ViewOptions { ReadOnly = true };

        foreach (var chord in desk.View.Bridge.Input.Keys.Chords.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            desk.Press(chord, "Ctrl+A", chord);
            desk.Type("x");
        }

        Assert.Same(document, desk.Document);
    }

    [Fact]
    public void A_keystroke_in_a_long_text_lays_out_one_paragraph()
    {
        var desk = new Desk([.. Enumerable.Range(0, 2000).Select(number => P($"Paragraph {number}"))]);
        desk.View.GoToPage(30);
        Settle();
        var before = desk.Surface.Layout.Work;

        desk.Type("x");
        Settle();

        var work = desk.Surface.Layout.Work - before;
        Assert.Equal((30, 1), (desk.View.PageNumber, work.ParagraphsLaidOut));
        Assert.InRange(work.PagesLaidOut, 1, 2);

        void Settle()
        {
            while (desk.Surface.Layout.Step())
            {
            }

            desk.Surface.VisiblePages();
        }
    }
}
