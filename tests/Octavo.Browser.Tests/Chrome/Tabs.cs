using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;
using Octavo.Browser.Tests.Chrome;

[assembly: AssemblyFixture(typeof(Tabs))]

namespace Octavo.Browser.Tests.Chrome;

/// <summary>
/// A tab for each render mode, and one with the files of samples/StaticSite under a folder of a plain server.
/// </summary>
public sealed class Tabs : IAsyncDisposable
{
    private readonly Dictionary<Mode, EditorPage> _editors = [];
    private WebApplication? _server;
    private EditorPage? _sample;

    /// <summary>Opens a document in the editor, with nothing left of an earlier test.</summary>
    public async Task<EditorPage> OpenAsync(Chromium chromium, Document document, Mode mode = Mode.WebAssembly)
    {
        if (!_editors.TryGetValue(mode, out var tab))
        {
            _editors[mode] = tab = await chromium.VisitAsync(mode == Mode.Server ? chromium.Server : chromium.Site);
        }

        await ResetAsync(tab);
        await tab.PressAsync("Escape");
        if (await tab.Page.Locator(".octavo-panel").CountAsync() > 0)
        {
            await tab.Button("Close").ClickAsync();
        }

        await tab.OpenFileAsync("test.json", document.ToJson());
        await tab.ExpectCaretAsync();
        return tab;
    }

    /// <summary>Shows a part of the sample afresh.</summary>
    public async Task<EditorPage> ShowAsync(Chromium chromium, string part)
    {
        var tab = await ResetAsync(_sample ??= await VisitSampleAsync(chromium));
        await tab.Button(part == "Form" ? "Reader" : "Form").ClickAsync();
        await tab.Button(part).ClickAsync();
        await tab.Page.Locator("[data-settled]").Nth(part == "Form" ? 1 : 0).WaitForAsync();

        // The form keeps what an earlier test wrote in it.
        if (part == "Form" && await tab.Page.Locator(".octavo-run").CountAsync() > 0)
        {
            await tab.Page.CloseAsync();
            _sample = null;
            return await ShowAsync(chromium, part);
        }

        return tab;
    }

    public ValueTask DisposeAsync() => _server?.DisposeAsync() ?? default;

    private static async Task<EditorPage> ResetAsync(EditorPage tab)
    {
        tab.StaysOpen = true;
        await tab.Page.BringToFrontAsync();
        await tab.Page.SetViewportSizeAsync(1440, 900);
        await tab.Page.EmulateMediaAsync(
            new() { ColorScheme = ColorScheme.Light, ReducedMotion = ReducedMotion.Reduce });
        return tab;
    }

    private async Task<EditorPage> VisitSampleAsync(Chromium chromium)
    {
        var configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent!.Name;
        var output = Repository.PathOf($"samples/StaticSite/bin/{configuration}/net10.0");
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.Configuration[WebHostDefaults.StaticWebAssetsKey] = $"{output}/StaticSite.staticwebassets.runtime.json";
        builder.WebHost.UseUrls("http://127.0.0.1:0").UseStaticWebAssets();
        _server = builder.Build();
        _server.UseStaticFiles(new StaticFileOptions { RequestPath = "/folder", ServeUnknownFileTypes = true });
        await _server.StartAsync();

        var tab = new EditorPage(await chromium.NewPageAsync());
        await tab.Page.GotoAsync($"{_server.Urls.Single()}/folder/index.html");
        await tab.SettleAsync();
        return tab;
    }
}
