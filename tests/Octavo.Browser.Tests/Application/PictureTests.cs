using System.Text;
using static Microsoft.Playwright.Assertions;
using static Octavo.Browser.Tests.Application.Service;

namespace Octavo.Browser.Tests.Application;

public sealed class PictureTests(Chromium chromium) : IDisposable
{
    private static readonly byte[] Png = Chrome.ChromeSteps.Png.Buffer;
    private static readonly string Embedded = $"data:image/png;base64,{Convert.ToBase64String(Png)}";

    private readonly Service _service = new(chromium.Site);

    public void Dispose() => _service.Dispose();

    [Fact]
    public async Task A_picture_that_failed_to_load_appears_later_and_is_in_every_download_and_a_rescue_copy()
    {
        var id = await CreateWithPictureAsync();
        await using var editor = new EditorPage(await chromium.NewPageAsync()) { ExpectsFailedRequests = true };
        var page = editor.Page;
        await page.RouteAsync("**/images/*", route => route.AbortAsync());
        await page.GotoAsync($"{chromium.Site.Url}/documents/{id}");
        await Expect(page.Locator(".octavo-notice")).ToContainTextAsync("cannot be reached");
        await page.UnrouteAllAsync();
        await ExpectPictureAsync(page);

        foreach (var format in (string[])["HTML", "Markdown", "JSON"])
        {
            Assert.Contains(Embedded, Encoding.UTF8.GetString(await editor.DownloadAsync(format)));
        }

        // Only the draft has the picture in the end.
        await page.EvaluateAsync("() => { window.fetch = () => Promise.reject(new TypeError('offline')); }");
        await editor.ClickBeforeAsync("caption");
        await editor.TypeAsync("rescued ");
        await ExpectStateAsync(editor, "Not saved yet: kept in this browser");
        await _service.EraseAsync(id);
        await page.ReloadAsync();

        await Expect(page.GetByLabel("Title")).ToHaveValueAsync("Illustrated (copy)");
        await ExpectPictureAsync(page);
        await AssertStoredWithPictureAsync(IdOf(editor));
    }

    [Fact]
    public async Task A_picture_that_is_pasted_into_another_document_outlives_the_first()
    {
        var source = await CreateWithPictureAsync();
        await using var editor = await chromium.VisitAsync(chromium.Site, $"/documents/{source}");
        editor.ExpectsFailedRequests = true;
        var page = editor.Page;
        await editor.PressAsync("Control+a");
        await editor.PressAsync("Control+c");
        await Link(page, "Documents").ClickAsync();
        await Link(page, "Blank document").ClickAsync();
        await editor.SettleAsync();

        await editor.PressAsync("Control+v");
        await ExpectPictureAsync(page);
        await ExpectStateAsync(editor, "Saved");
        await _service.EraseAsync(source);
        await page.ReloadAsync();

        await ExpectPictureAsync(page);
        await AssertStoredWithPictureAsync(IdOf(editor));
    }

    private static Task ExpectPictureAsync(IPage page) =>
        Expect(page.Locator("[data-page] img")).ToHaveJSPropertyAsync("naturalWidth", 1);

    private async Task<string> CreateWithPictureAsync()
    {
        var id = await _service.CreateAsync("Illustrated", "");
        var picture = new ImageNode(await _service.UploadAsync(id, Png), "Dot") { Width = 40, Height = 40 };
        await _service.SaveAsync(id, 1, Doc(P("caption"), P(picture)));
        return id;
    }

    private async Task AssertStoredWithPictureAsync(string id) =>
        Assert.Contains(Embedded, (await _service.GetAsync($"documents/{id}/export?format=json")).GetRawText());
}
