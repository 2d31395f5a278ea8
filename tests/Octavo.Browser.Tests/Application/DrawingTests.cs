using Octavo.Browser.Tests.Chrome;
using Octavo.Formatting;
using static Microsoft.Playwright.Assertions;

namespace Octavo.Browser.Tests.Application;

public sealed class DrawingTests(Chromium chromium) : IDisposable
{
    private readonly Service _service = new(chromium.Site);

    public void Dispose() => _service.Dispose();

    [Fact]
    public async Task Decoders_are_fetched_only_for_a_picture_that_needs_them()
    {
        var turned = SamplePicture.Node(200, 100).With(PictureFormat.Key, new() { Rotation = 30 });
        var (plain, drawn) = (await CreateAsync(turned), await CreateAsync(SampleDrawings.ByKind.Values.Select(Drawn)));
        await using var editor = new EditorPage(await chromium.NewPageAsync());
        var (page, fetched) = (editor.Page, new List<string>());
        page.Request += (_, request) => fetched.Add(request.Url);

        await page.GotoAsync($"{chromium.Site.Url}/documents/{plain}");
        await Expect(page.Locator(".octavo-drawing")).ToHaveCountAsync(1);
        await editor.DownloadAsync("Word");
        await editor.DownloadAsync("HTML");
        Assert.DoesNotContain(fetched, IsDecoder);

        await page.GotoAsync($"{chromium.Site.Url}/documents/{drawn}");
        await Expect(page.Locator(".octavo-drawing")).ToHaveCountAsync(6);
        Assert.Equal("WordsWordsWords", string.Concat(await page.Locator(".octavo-drawing").AllTextContentsAsync()));
        Assert.Contains(fetched, IsDecoder);
        Assert.NotEmpty(await editor.DownloadAsync("Word"));
    }

    [Fact]
    public async Task A_picture_is_cropped_by_a_grip_and_given_a_border_in_the_dialog()
    {
        var id = await CreateAsync(SamplePicture.Node(200, 100));
        await using var editor = new EditorPage(await chromium.NewPageAsync());
        var page = editor.Page;
        await page.GotoAsync($"{chromium.Site.Url}/documents/{id}");
        await editor.SettleAsync();
        var box = (await page.Locator("[data-page] img").BoundingBoxAsync())!;

        await page.Mouse.ClickAsync(box.X + 100, box.Y + 50);
        await editor.Tool("crop").ClickAsync();
        await page.Locator("[data-grip='crop 1 0']").WaitForAsync(new() { State = WaitForSelectorState.Attached });
        await page.Mouse.MoveAsync(box.X + 200, box.Y + 50);
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(box.X + 150, box.Y + 50);
        await page.Mouse.UpAsync();
        await Expect(page.Locator(".octavo-drawing")).ToHaveCSSAsync("width", "150px");
        await editor.Tool("picture-format").ClickAsync();
        await Expect(editor.Field("Crop right (%)")).ToHaveValueAsync("25");
        await editor.Field("Border").SelectOptionAsync(new SelectOptionValue { Label = "Solid" });
        await editor.Field("Line width").FillAsync("3");
        await page.Keyboard.PressAsync("Enter");

        await Expect(page.Locator(".octavo-drawing")).ToHaveCSSAsync("width", "158px");
    }

    // A build that is not published fetches the symbols of every assembly at its start.
    private static bool IsDecoder(string address) => address.EndsWith(".wasm", StringComparison.Ordinal)
        && (address.Contains("Octavo.Imaging") || address.Contains("SimdCodecs"));

    private static Node Drawn(byte[] file) => SampleDrawings.Node(file);

    private async Task<string> CreateAsync(params IEnumerable<Node> pictures)
    {
        var id = await _service.CreateAsync("Drawn", "");
        await _service.SaveAsync(id, 1, Doc(P("Before"), P([.. pictures])));
        return id;
    }
}
