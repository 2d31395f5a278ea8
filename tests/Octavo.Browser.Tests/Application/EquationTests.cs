using static Microsoft.Playwright.Assertions;

namespace Octavo.Browser.Tests.Application;

public sealed class EquationTests(Chromium chromium) : IDisposable
{
    private readonly Service _service = new(chromium.Site);

    public void Dispose() => _service.Dispose();

    [Fact]
    public async Task An_equation_is_typed_corrected_and_edited_and_only_then_are_code_and_font_fetched()
    {
        var id = await _service.CreateAsync("Maths", "");
        await _service.SaveAsync(id, 1, Doc(P("Before ")));
        await using var editor = new EditorPage(await chromium.NewPageAsync());
        var (page, fetched) = (editor.Page, new List<string>());
        var (latex, drawn) = (page.Locator(".octavo-latex"), page.Locator("[data-page] .octavo-drawing"));
        page.Request += (_, request) => fetched.Add(request.Url);
        await page.GotoAsync($"{chromium.Site.Url}/documents/{id}");
        await editor.SettleAsync();
        await editor.DownloadAsync("Word");
        Assert.DoesNotContain(fetched, IsForMaths);

        await editor.ClickBeforeAsync("Before");
        await editor.PressAsync("End");
        await page.Keyboard.PressAsync("Alt+=");
        await latex.FillAsync(@"\frac{1}");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator(".octavo-error")).ToHaveTextAsync(@"“\frac” lacks an argument.");
        await latex.FillAsync(@"\frac{1}{2}");
        await Expect(page.Locator(".octavo-equation-preview path")).ToHaveCountAsync(1);
        await page.Keyboard.PressAsync("Enter");
        await Expect(drawn).ToHaveAttributeAsync("aria-label", "1/2");
        await Expect(drawn.Locator("path")).ToHaveCountAsync(1);
        Assert.Equal(2, fetched.Distinct().Count(IsForMaths));

        await drawn.DblClickAsync(new() { Force = true });
        await Expect(latex).ToHaveValueAsync(@"\frac{1}{2}");
        await latex.FillAsync("10^3");
        await page.Keyboard.PressAsync("Enter");
        await Expect(drawn).ToHaveAttributeAsync("aria-label", "10^3");

        await editor.PressAsync("Shift+ArrowLeft");
        await page.Keyboard.PressAsync("Enter");
        await Expect(latex).ToHaveValueAsync("10^3");
        await page.Keyboard.PressAsync("Escape");
        await Expect(latex).ToHaveCountAsync(0);
        await editor.PressAsync("Control+x", "Home", "Control+v", "Enter", "Control+v");
        await Expect(drawn).ToHaveCountAsync(2);
        await editor.PressAsync("Control+z");

        Assert.Equal("10^3\n\nBefore ", (await editor.DocumentAsync()).TextContent);
    }

    // A build that is not published fetches the symbols of every assembly at its start.
    private static bool IsForMaths(string address) => address.Contains("STIX")
        || (address.Contains("Octavo.Maths") && address.EndsWith("wasm", StringComparison.Ordinal));
}
