using static Octavo.Browser.Tests.Chrome.ChromeSteps;

namespace Octavo.Browser.Tests.Chrome;

public class AccessibilityTests(Chromium chromium, Tabs tabs)
{
    private static readonly Document Sample =
        Doc(H(1, "Title"), P("See ", Link("https://example.com", "this page")), Table(Row("cell")), P());

    [Fact]
    public async Task Axe_finds_nothing_in_the_editor_with_any_menu_dialog_or_panel_open()
    {
        await using var editor = await tabs.OpenAsync(chromium, Sample);
        await editor.ClickBeforeAsync("page");
        await Expect(editor.Page.Locator(".octavo-bubble")).ToBeVisibleAsync();
        await editor.Page.AssertAccessibleAsync();

        string[] tools = ["block", "running", "color", "link", "table", "image", "page-setup"];
        foreach (var tool in tools)
        {
            await editor.Tool(tool).ClickAsync();
            await editor.ExpectPopupAsync();
            await editor.Page.AssertAccessibleAsync(".octavo-layer");
            await editor.PressAsync("Escape");
            await editor.ExpectReturnAsync();
        }

        foreach (var (menu, item) in new[] { ("menu-format", "Drop cap"), ("menu-tools", "Word count") })
        {
            await editor.Tool(menu).ClickAsync();
            await editor.Item(item).ClickAsync();
            await Expect(editor.Popup).ToHaveAccessibleNameAsync(item);
            await editor.ExpectPopupAsync();
            await editor.Page.AssertAccessibleAsync(".octavo-layer");
            await editor.PressAsync("Escape");
            await editor.ExpectReturnAsync();
        }

        await editor.PressAsync("Control+End", "/");
        await Expect(editor.Suggestions.First).ToBeVisibleAsync();
        await editor.Page.AssertAccessibleAsync();

        await editor.OpenFileAsync("broken.json", "{");
        foreach (var panel in (string[])["find", "outline", "history"])
        {
            await editor.Tool(panel).ClickAsync();
            await Expect(editor.Page.Locator($"[data-panel={panel}] :focus")).ToBeVisibleAsync();
            await editor.Page.AssertAccessibleAsync(".octavo-panel, .octavo-notice, .octavo-top");
        }
    }

    [Theory]
    [InlineData("Reader")]
    [InlineData("Form")]
    public async Task Axe_finds_nothing_in_the_sample(string part)
    {
        await using var site = await tabs.ShowAsync(chromium, part);

        await site.Page.AssertAccessibleAsync();
    }

    [Fact]
    public async Task With_forced_colours_icons_are_drawn_and_a_pressed_button_stands_out()
    {
        await using var editor = await tabs.OpenAsync(chromium, Doc(P(Bold("bold"))));
        Task<string> IconColorAsync(string tool) => editor.Tool(tool).Locator(".octavo-icon")
            .EvaluateAsync<string>("icon => getComputedStyle(icon).backgroundColor");

        await editor.Page.EmulateMediaAsync(new() { ForcedColors = ForcedColors.Active });
        var colors = (await IconColorAsync("italic"), await IconColorAsync("bold"));
        await editor.Page.EmulateMediaAsync(new() { ForcedColors = ForcedColors.None });

        Assert.Equal(("rgb(0, 0, 0)", "rgb(255, 255, 255)"), colors);
    }
}
