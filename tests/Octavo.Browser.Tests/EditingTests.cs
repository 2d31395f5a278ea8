namespace Octavo.Browser.Tests;

public class EditingTests(Chromium chromium)
{
    [Theory]
    [BothModes]
    public async Task Typing_with_formats_undoes_and_redoes(Mode mode)
    {
        await using var editor = await chromium.OpenAsync(Doc(P()), mode);

        await editor.TypeAsync("aa ");
        await editor.PressAsync("Control+b");
        await editor.TypeAsync("bold");
        await Assertions.Expect(editor.Button("Bold")).ToHaveAttributeAsync("aria-pressed", "true");
        await editor.Button("Bold").ClickAsync();
        await editor.PressAsync("Enter");
        await editor.TypeAsync("é🙂 one twoo");
        await editor.PressAsync("Backspace", "Control+Shift+ArrowLeft", "Control+i");

        var typed = Doc(P("aa ", Bold("bold")), P("é🙂 one ", Italic("two")));
        Assert.Equal(typed, await editor.DocumentAsync());
        await editor.PressAsync("Control+z");
        Assert.Equal(Doc(P("aa ", Bold("bold")), P("é🙂 one two")), await editor.DocumentAsync());
        await editor.PressAsync("Control+Shift+z");
        Assert.Equal(typed, await editor.DocumentAsync());
    }

    [Theory]
    [BothModes]
    public async Task Mouse_and_keyboard_select_across_pages(Mode mode)
    {
        var document = Doc([.. Enumerable.Range(0, 90).Select(number => P($"Line {number}."))]);
        await using var editor = await chromium.OpenAsync(document, mode);
        var (last, next) = ((await editor.TextAsync(1))[^1], (await editor.TextAsync(2))[1]);
        var expected = Doc([.. document.Root.Children.Where(line =>
            line.TextContent != last && line.TextContent != $"Line {int.Parse(last[5..^1], null) + 1}.")]);
        await editor.ScrollToAsync(1, 700);

        var (from, to) = (await editor.FindAsync(last), await editor.FindAsync(next));
        await editor.Page.Mouse.MoveAsync(from.X, from.Y);
        await editor.Page.Mouse.DownAsync();
        await editor.Page.Mouse.MoveAsync(to.X, to.Y, new() { Steps = 4 });
        await editor.Page.Mouse.UpAsync();
        await Assertions.Expect(editor.Page.Locator(".octavo-selection").First).ToBeVisibleAsync();
        await editor.PressAsync("Delete");
        Assert.Equal(expected, await editor.DocumentAsync());

        await editor.PressAsync("Control+z", "ArrowLeft", "Shift+ArrowDown", "Shift+ArrowDown", "Backspace");
        Assert.Equal(expected, await editor.DocumentAsync());
    }

    [Theory]
    [BothModes]
    public async Task Two_clicks_select_a_word_and_three_a_paragraph(Mode mode)
    {
        await using var editor =
            await chromium.OpenAsync(Doc(P("It isn’t ", Bold("ha"), "lf done"), P("Second one")), mode);

        await editor.ClickBeforeAsync("lf", clicks: 2);
        await editor.TypeAsync("all");
        await editor.ClickBeforeAsync("Second", clicks: 3);
        await editor.PressAsync("Control+i");

        Assert.Equal(Doc(P("It isn’t ", Bold("all"), " done"), P(Italic("Second one"))), await editor.DocumentAsync());
    }
}
