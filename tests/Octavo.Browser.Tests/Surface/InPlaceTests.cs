using Octavo.Formatting;

namespace Octavo.Browser.Tests.Surface;

public class InPlaceTests(Chromium chromium)
{
    [Theory]
    [BothModes]
    public async Task A_header_and_a_note_are_edited_where_they_are_and_undone_in_order(Mode mode)
    {
        await using var editor = await chromium.OpenAsync(Doc(P("body")), mode);
        var (x, y) = await editor.FindAsync("body");

        await editor.Page.Mouse.DblClickAsync(x, y - 50);
        await editor.TypeAsync("Top");
        await Assertions.Expect(editor.Page.Locator(".octavo-spoken[aria-live]")).ToHaveTextAsync("Header");
        await editor.PressAsync("Shift+Home", "Control+b");
        await Assertions.Expect(editor.Page.GetByRole(AriaRole.Textbox, new() { Name = "Header" })).ToBeFocusedAsync();
        await editor.PressAsync("Escape", "End", "Control+Alt+f", "n", "Escape", "Control+Enter");

        var headed = Doc(P("body", new Footnote("n").ToNode()), new PageBreakNode(), P())
            .WithHeader(new(Doc(P(Bold("Top")))));
        Assert.Equal(Picture.Of(headed), Picture.Of(await editor.DocumentAsync()));
        Assert.Equal(["Top", "body1", "1n"], await editor.TextAsync(1));
        Assert.Equal(["Top", ""], await editor.TextAsync(2));
        await editor.PressAsync("Control+z", "Control+z", "Control+z", "Control+z", "?");
        var middle = (PageSize.A4.Width - Length.FromInches(2)) / 2;
        var stops = new BlockFormat { TabStops = [new(middle, TabAlignment.Center), TabStop.AtEnd()] };
        var header = Doc(P("?").With(BlockFormat.Key, stops));
        Assert.Equal(Doc(P("body")).WithHeader(new(header)), await editor.DocumentAsync());

        // The caret is still in the header.
        await editor.OpenFileAsync("other.json", Doc(P("other")).ToJson());
        await editor.TypeAsync("an");
        Assert.Equal(["another"], await editor.TextAsync(1));
    }

    [Theory]
    [BothModes]
    public async Task Cells_are_selected_columns_dragged_and_boxes_ticked(Mode mode)
    {
        var table = Table(Row("a1", "b1"), Row("a2", "b2")) with { ColumnWidths = [200, 200] };
        await using var editor = await chromium.OpenAsync(Doc(table, List(ListType.Check, "task")), mode);

        await editor.DragAsync(await editor.FindAsync("b1"), await editor.FindAsync("b2"));
        await Assertions.Expect(editor.Page.Locator(".octavo-selection")).ToHaveCountAsync(2);
        await editor.PressAsync("Control+i");
        var (x, y) = await editor.MiddleOfAsync("[data-grip=edge]");
        await editor.DragAsync((x, y), (x - 80, y));
        await editor.Page.Locator("[data-grip^=check]").ClickAsync();
        await editor.ClickBeforeAsync("a1");
        await editor.PressAsync("Tab", "Tab", "x");

        var blocks = (await editor.DocumentAsync()).Root.Children;
        Assert.Equal(
            "table(tr(td(p('a1')) td(p('b1'f2))) tr(td(p('x')) td(p('b2'f2)))) cl(li✓('task'))",
            Picture.Of(Doc([.. blocks])));
        Assert.Equal([120, 280], ((TableNode)blocks[0]).ColumnWidths!);
    }

    [Fact]
    public async Task Selected_text_is_dragged_to_another_place()
    {
        await using var editor = await chromium.OpenAsync(Doc(P("one ", Bold("two")), P("three")));
        await editor.ClickBeforeAsync("wo", clicks: 2);

        await editor.DragAsync(await editor.FindAsync("wo"), await editor.FindAsync("ree"));

        Assert.Equal(Doc(P("one "), P("th", Bold("two"), "ree")), await editor.DocumentAsync());
    }

    [Fact]
    public async Task A_drag_below_the_window_scrolls_until_it_reaches_the_end()
    {
        var document = Doc([.. Enumerable.Range(0, 80).Select(number => P($"Line {number}"))]);
        await using var editor = await chromium.OpenAsync(document);
        var (x, y) = await editor.FindAsync("Line 1");

        await editor.Page.Mouse.MoveAsync(x, y);
        await editor.Page.Mouse.DownAsync();
        await editor.Page.Mouse.MoveAsync(x + 400, 1100);
        await editor.Page.WaitForFunctionAsync("""
            () => {
                const frame = document.querySelector('.octavo-scroller');
                return frame.scrollTop + frame.clientHeight >= frame.scrollHeight - 1;
            }
            """);
        await editor.SettleAsync();
        await editor.Page.Mouse.UpAsync();
        await editor.PressAsync("x");

        Assert.Equal(Doc(P("Line 0"), P("x")), await editor.DocumentAsync());
    }

    [Fact]
    public async Task On_a_Mac_Option_moves_by_words_and_Command_to_the_ends()
    {
        await using var editor = await chromium.VisitAsync(chromium.Server, userAgent: "Mozilla/5.0 (Macintosh)");
        await editor.OpenFileAsync("test.json", Doc(P("one two"), P("three four")).ToJson());

        await editor.PressAsync("Meta+ArrowRight", "Alt+Shift+ArrowLeft", "Meta+b", "Meta+ArrowDown", "Alt+ArrowLeft");
        await editor.PressAsync("Meta+Backspace", "Control+e", "!");

        Assert.Equal(Doc(P("one ", Bold("two")), P("four!")), await editor.DocumentAsync());
    }
}
