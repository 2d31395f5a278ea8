namespace Octavo.Browser.Tests.Surface;

public class InputMethodTests(Chromium chromium)
{
    [Theory]
    [BothModes]
    public async Task Japanese_composed_across_a_page_break_with_bold_toggled_appears_once(Mode mode)
    {
        const string Reading = "にほんごのぶんしょうをにゅうりょくしています";
        Node[] above = [.. Enumerable.Repeat(P("-"), 27)];
        var start = string.Concat(Enumerable.Repeat("wwww ", 37));
        await using var editor = await chromium.OpenAsync(Doc([.. above, P(start)]), mode);
        await editor.PressAsync("Control+End");
        Assert.Equal(1, await editor.PageCountAsync());

        for (var length = 1; length <= Reading.Length; length += 3)
        {
            await editor.ComposeAsync(string.Concat(Enumerable.Repeat(Reading[..length], 4)));
        }

        await editor.SettleAsync();
        var (marks, second) = (editor.Page.Locator(".octavo-composition"), editor.Page.Locator("[data-page='2']"));
        var top = (await second.BoundingBoxAsync())!.Y;
        Assert.InRange(top, (await marks.First.BoundingBoxAsync())!.Y, (await marks.Last.BoundingBoxAsync())!.Y);
        await editor.Button("Bold").ClickAsync();
        await editor.ComposeAsync("日本語の");
        await editor.CommitAsync("日本語の文章");
        await editor.TypeAsync("!");

        Assert.Equal(0, await editor.Page.Locator(".octavo-composition").CountAsync());
        Assert.Equal(start + "日本語の文章!", (await editor.DocumentAsync()).Root.Children[^1].TextContent);
    }

    [Theory]
    [BothModes]
    public async Task A_phone_keyboard_replaces_a_word_and_deletes_a_whole_variable(Mode mode)
    {
        await using var editor = await chromium.OpenAsync(Doc(P(Bold("Teh"), " sum ", Token("{{total}}"))), mode);
        await editor.PressAsync("End");

        await editor.BackspaceOnPhoneAsync();
        await editor.SettleAsync();
        await editor.Page.Locator(".octavo-proxy").EvaluateAsync("area => area.setSelectionRange(1, 4)");
        await editor.CommitAsync("The");

        Assert.Equal(Doc(P(Bold("The"), " sum ")), await editor.DocumentAsync());
    }

    [Fact]
    public async Task A_click_or_an_undo_ends_a_composition_and_other_text_is_safe()
    {
        await using var editor = await chromium.OpenAsync(Doc(P("one"), P("two three")));
        await editor.PressAsync("End");

        await editor.ComposeAsync("abc");
        await editor.ClickBeforeAsync("three");
        await editor.ComposeAsync("xyz");
        await editor.Button("Undo").ClickAsync();
        await editor.SettleAsync();
        await editor.CommitAsync("!");

        Assert.Equal(Doc(P("oneabc"), P("two !three")), await editor.DocumentAsync());
    }

    [Fact]
    public async Task The_caret_follows_a_keyboard_that_slides_it()
    {
        await using var editor = await chromium.OpenAsync(Doc(P("one two")));

        await editor.Page.Locator(".octavo-proxy").EvaluateAsync("area => area.setSelectionRange(5, 8)");
        await Assertions.Expect(editor.Page.Locator(".octavo-selection")).ToBeVisibleAsync();
        await editor.PressAsync("Control+b");

        Assert.Equal(Doc(P("one ", Bold("two"))), await editor.DocumentAsync());
    }

    [Fact]
    public async Task A_tap_places_the_caret_and_a_long_press_gives_handles_to_drag()
    {
        await using var editor = await chromium.OpenAsync(Doc(P("one two three four")));

        await editor.TouchAsync("touchStart", await editor.FindAsync("four"));
        await editor.TouchAsync("touchEnd");
        await Assertions.Expect(editor.Page.Locator("[data-grip^=handle]")).ToHaveCountAsync(1);
        await editor.CommitAsync("+");
        await editor.TouchAsync("touchStart", await editor.FindAsync("wo"));
        await Assertions.Expect(editor.Page.Locator("[data-grip^=handle]")).ToHaveCountAsync(2);
        await editor.TouchAsync("touchEnd");

        var (from, to) = (await editor.MiddleOfAsync("[data-grip='handle focus']"), await editor.FindAsync(" +"));
        await editor.TouchAsync("touchStart", (from.X, from.Y + 20));
        await editor.TouchAsync("touchMove", (to.X, from.Y + 20));
        await editor.TouchAsync("touchEnd");
        await editor.CommitAsync("2");

        Assert.Equal(Doc(P("one 2 +four")), await editor.DocumentAsync());
    }
}
