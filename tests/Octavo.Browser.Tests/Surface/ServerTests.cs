namespace Octavo.Browser.Tests.Surface;

public class ServerTests(Chromium chromium)
{
    [Fact]
    public async Task The_first_page_is_prerendered()
    {
        using var client = new HttpClient();

        Assert.Matches("data-page=\"1\".*A letter", await client.GetStringAsync(chromium.Server.Url));
    }

    [Fact]
    public async Task Fast_typing_with_binding_and_latency_keeps_every_character_in_its_place()
    {
        await using var editor = await chromium.OpenAsync(Doc(P("()")), Mode.Server);
        await editor.DelayAsync(300);

        await editor.Page.Keyboard.PressAsync("ArrowRight");
        await editor.Page.Keyboard.TypeAsync("the quick brown fox jumps, ", new() { Delay = 25 });
        await editor.Button("Bold").ClickAsync();
        await editor.Page.Keyboard.TypeAsync("overr", new() { Delay = 25 });
        await editor.PressAsync("Backspace", "Control+Shift+ArrowLeft", "Control+c", "End", "Control+v", "Control+s");
        await editor.DelayAsync(0);

        var typed = Doc(P("(the quick brown fox jumps, ", Bold("over"), ")", Bold("over")));
        Assert.Equal(typed, await editor.DocumentAsync());
        await Assertions.Expect(editor.Page.Locator("nav output")).ToHaveTextAsync("Saved 37 characters");
    }

    [Fact]
    public async Task Two_editors_share_a_page_with_a_form()
    {
        await using var editor = await chromium.VisitAsync(chromium.Server, "/referral");
        var (letter, preview) = (editor.Page.Locator("#letter"), editor.Page.Locator("#preview"));
        await Assertions.Expect(letter.Locator(".octavo-placeholder")).ToBeVisibleAsync();
        await editor.Button("Send").ClickAsync();
        await Assertions.Expect(editor.Page.Locator(".validation-message")).ToHaveTextAsync("The letter is empty.");

        await letter.Locator(".octavo-page").ClickAsync(new() { Position = new() { X = 200, Y = 200 } });
        await editor.TypeAsync("Cough");
        await editor.SetClipboardToPictureAsync(20);
        await editor.PressAsync("Control+v", "Control+Alt+s");
        await letter.GetByRole(AriaRole.Button, new() { Name = "Sign", Exact = true }).ClickAsync();
        await Assertions.Expect(preview.Locator(".sign-off")).ToHaveTextAsync("Signed");
        await Assertions.Expect(preview.Locator(".octavo-page img")).ToBeVisibleAsync();
        await Assertions.Expect(preview.GetByRole(AriaRole.Paragraph).First).ToHaveTextAsync("Cough");
        Assert.Equal(0, await letter.Locator(".octavo-placeholder").CountAsync());

        await preview.Locator(".octavo-proxy").FocusAsync();
        await editor.PressAsync("x", "Delete", "Control+a", "Control+x");
        Assert.StartsWith("Cough", await editor.Page.EvaluateAsync<string>("navigator.clipboard.readText()"));
        await Assertions.Expect(preview.Locator(".octavo-run")).ToHaveTextAsync("Cough");

        await letter.Locator(".octavo-proxy").FocusAsync();
        await editor.PressAsync("Escape", "Tab");
        await Assertions.Expect(letter.Locator(".octavo-proxy")).Not.ToBeFocusedAsync();
        await editor.Button("Send").ClickAsync();
        await Assertions.Expect(editor.Page.Locator("form > output")).ToContainTextAsync("Sent: Cough");
    }

    [Fact]
    public async Task A_font_of_the_host_reaches_the_browser()
    {
        // A typewriter face under a name that neither Octavo nor the system has.
        using var folder = new ScratchFolder();
        await File.WriteAllBytesAsync(folder.PathOf("own.ttf"), OwnFont.Bytes);
        using var site = Site.InteractiveServer("--fonts", folder.PathOf(""));
        await using var editor = await chromium.VisitAsync(site);

        var narrow = Styled("iiiiiiiiii", "font-family: Housing; font-size: 20px;");
        await editor.OpenFileAsync("own.json", Doc(P(narrow)).ToJson());

        var line = (await editor.LinesAsync(1))[0];
        Assert.Equal(120, line.Right - line.Left, tolerance: 0.5);
        Assert.Contains("octavo-Housing", await editor.Page.Locator(".octavo-run").GetAttributeAsync("style"));
    }
}
