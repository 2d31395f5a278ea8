namespace Octavo.Browser.Tests.Surface;

public class PhoneTests(Chromium chromium)
{
    [Fact]
    public async Task Text_wraps_at_its_full_size_and_a_tap_on_the_caret_offers_paste()
    {
        await using var editor = await chromium.VisitAsync(chromium.Server);
        await editor.OpenFileAsync("test.json", Doc(P("one three")).ToJson());
        await editor.SetClipboardAsync("two ");
        await editor.Page.SetViewportSizeAsync(390, 800);
        await editor.Page.Locator(".octavo-pageless").WaitForAsync();
        await editor.SettleAsync();
        await editor.SendAsync("Emulation.setTouchEmulationEnabled", new() { ["enabled"] = true });
        await editor.Page.AssertAccessibleAsync(".octavo");
        Assert.Equal("1", await editor.Page.Locator(".octavo-proxy").GetAttributeAsync("data-zoom"));

        await TapAsync(editor, await editor.FindAsync("three"));
        var (x, y) = await editor.MiddleOfAsync("[data-grip^=handle]");
        await TapAsync(editor, (x, y + 18));
        await editor.Page.Locator("[role=menuitem][data-action=paste]").ClickAsync();

        await Assertions.Expect(editor.Page.Locator("[data-line]")).ToHaveTextAsync("one two three");
    }

    private static async Task TapAsync(EditorPage editor, (float X, float Y) at)
    {
        await editor.TouchAsync("touchStart", at);
        await editor.TouchAsync("touchEnd");
        await editor.SettleAsync();
    }
}
