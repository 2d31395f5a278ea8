using static Octavo.Browser.Tests.Chrome.ChromeSteps;

namespace Octavo.Browser.Tests.Chrome;

public class PanelAndMenuTests(Chromium chromium, Tabs tabs)
{
    private static readonly Document Chapters = Doc(
    [
        .. Enumerable.Range(1, 8).SelectMany(n => new Node[] { H(1, $"Part {n}"), P("a whale"), new PageBreakNode() }),
    ]);

    [Fact]
    public async Task An_address_becomes_a_link_as_it_is_typed()
    {
        await using var editor = await tabs.OpenAsync(chromium, Doc(P()));

        await editor.TypeAsync("See https://example.com now");

        Assert.Equal(["https://example.com"], await editor.Page.Locator(".octavo-linked").AllTextContentsAsync());
    }

    [Fact]
    public async Task The_slash_menu_at_the_corner_of_the_window_stays_on_screen_and_on_its_side()
    {
        var lines = Enumerable.Repeat(P("line") with { Alignment = Alignment.Right }, 20);
        await using var editor = await tabs.OpenAsync(chromium, Doc([.. lines]));
        await editor.Page.SetViewportSizeAsync(860, 600);
        await editor.PressAsync("Control+End");
        var menu = editor.Page.Locator(".octavo-typeahead");

        foreach (var typed in (string[])[" /", "h", "eading 2"])
        {
            await editor.TypeAsync(typed);
            await ExpectOnScreenAsync(menu);
            var box = await menu.BoundingBoxAsync();
            var caret = await editor.Page.Locator(".octavo-caret").BoundingBoxAsync();
            Assert.InRange(caret!.Y - (box!.Y + box.Height), 0, 12);
        }

        await Expect(editor.Suggestions).ToHaveTextAsync(["Heading 2"]);
        await editor.Suggestions.ClickAsync();
        await editor.ExpectCaretAsync();
        await Expect(editor.Tool("block")).ToHaveTextAsync("Heading 2");
    }

    [Fact]
    public async Task Arrows_steer_a_typeahead_and_Escape_leaves_what_was_typed()
    {
        await using var editor = await tabs.OpenAsync(chromium, Doc(P()));

        await editor.TypeAsync("/head");
        await editor.PressAsync("ArrowDown");
        var chosen = await editor.Item("Heading 2").GetAttributeAsync("id");
        await Expect(editor.Page.Locator(".octavo-proxy")).ToHaveAttributeAsync("aria-activedescendant", chosen!);
        await editor.TypeWithTabsAsync("\tand/or /q");
        await editor.PressAsync("Escape");
        await editor.TypeAsync("u\n");

        await editor.ExpectDocumentAsync("h2('and/or /qu') p()");
    }

    [Fact]
    public async Task Find_marks_matches_and_goes_to_pages_that_are_not_drawn_and_replace_changes_them_all()
    {
        await using var editor = await tabs.OpenAsync(chromium, Chapters);
        var found = editor.Page.Locator(".octavo-found");

        await editor.PressAsync("Control+F");
        await Expect(editor.Field("Find")).ToBeFocusedAsync();
        await editor.TypeAsync("whale");
        await Expect(found).ToHaveTextAsync("1 of 8");
        await Expect(editor.Page.Locator(".octavo-match").First).ToBeInViewportAsync();
        await editor.PressAsync("Shift+Enter");
        await Expect(found).ToHaveTextAsync("8 of 8");
        await Expect(editor.Page.Locator("[data-page='8']").GetByText("whale")).ToBeAttachedAsync();
        await Expect(editor.Page.Locator(".octavo-selection").First).ToBeInViewportAsync();

        await editor.Field("Replace with").FillAsync("ship");
        await editor.PressAsync("Enter");
        await Expect(found).ToHaveTextAsync("1 of 7");
        await editor.Button("Replace all").ClickAsync();
        await Expect(found).ToHaveTextAsync("Replaced: 7");
        await editor.PressAsync("Escape");
        await editor.ExpectCaretAsync();

        Assert.Equal(Chapters.TextContent.Replace("whale", "ship"), (await editor.DocumentAsync()).TextContent);
    }

    [Fact]
    public async Task Find_takes_a_new_selection_and_undo_in_its_panel_takes_back_a_replacement()
    {
        await using var editor = await tabs.OpenAsync(chromium, Doc(P("dog c", Bold("at"), " Cat")));
        var line = editor.Page.Locator("[data-line]");
        await editor.PressAsync("Control+F");
        await editor.TypeAsync("dog");
        await Expect(editor.Page.Locator(".octavo-found")).ToHaveTextAsync("1 of 1");
        await editor.ClickBeforeAsync("at", clicks: 2);

        await editor.PressAsync("Control+F");
        await Expect(editor.Field("Find")).ToHaveValueAsync("cat");
        await editor.Field("Replace with").PressSequentiallyAsync("owl");
        await editor.Button("Replace all").ClickAsync();
        await Expect(line).ToHaveTextAsync("dog owl Owl");
        await editor.PressAsync("Control+z");
        await Expect(line).ToHaveTextAsync("dog cat Cat");

        await editor.Field("Replace with").PressAsync("Enter");
        await Expect(line).ToHaveTextAsync("dog owl Cat");
        await editor.PressAsync("Control+z");
        await Expect(line).ToHaveTextAsync("dog cat Cat");
        await Expect(editor.Field("Replace with")).ToHaveValueAsync("owl");
        await editor.PressAsync("Escape");
    }

    [Fact]
    public async Task The_outline_goes_to_a_heading_and_follows_edits()
    {
        await using var editor = await tabs.OpenAsync(chromium, Chapters);

        await editor.Tool("outline").ClickAsync();
        await editor.Item("Part 6").ClickAsync();
        await editor.ExpectCaretAsync();
        await editor.TypeAsync("New ");

        await Expect(editor.Status).ToContainTextAsync("Page 6 of");
        var window = await editor.Page.Locator(".octavo-scroller").BoundingBoxAsync();
        Assert.InRange((await editor.FindAsync("New Part 6")).Y - window!.Y, 0, 80);
        await Expect(editor.Item("New Part 6")).ToHaveAttributeAsync("aria-current", "true");
    }

    [Fact]
    public async Task The_timeline_jumps_back_and_forth_to_any_step()
    {
        await using var editor = await tabs.OpenAsync(chromium, Doc(P("text")));
        await editor.PressAsync("Control+A");
        await editor.Tool("bold").ClickAsync();
        await editor.Tool("numbers").ClickAsync();
        await editor.Tool("history").ClickAsync();

        await editor.Item("Start").ClickAsync();
        await editor.ExpectDocumentAsync("p('text')");
        await editor.Item("Bold").ClickAsync();
        await editor.ExpectDocumentAsync("p('text'f1)");
        await Expect(editor.Item("Numbered list")).ToHaveAttributeAsync("data-undone", "");
    }
}
