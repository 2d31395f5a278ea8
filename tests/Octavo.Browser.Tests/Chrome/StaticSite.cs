using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;
using Octavo.Browser.Tests.Chrome;

[assembly: AssemblyFixture(typeof(StaticSite))]

namespace Octavo.Browser.Tests.Chrome;

/// <summary>The files of samples/StaticSite under a folder of a server that does nothing else, and one tab.</summary>
public sealed class StaticSite : IAsyncDisposable
{
    private WebApplication? _server;
    private EditorPage? _tab;

    /// <summary>Shows a part of the sample afresh.</summary>
    public async Task<EditorPage> ShowAsync(Chromium chromium, string part)
    {
        _tab ??= await OpenAsync(chromium);
        await _tab.Page.BringToFrontAsync();
        await _tab.Page.SetViewportSizeAsync(1280, 900);
        await _tab.Button(part == "Form" ? "Reader" : "Form").ClickAsync();
        await _tab.Button(part).ClickAsync();
        await _tab.Page.Locator("[data-settled]").Nth(part == "Form" ? 1 : 0).WaitForAsync();
        return _tab;
    }

    public ValueTask DisposeAsync() => _server?.DisposeAsync() ?? default;

    private async Task<EditorPage> OpenAsync(Chromium chromium)
    {
        var configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent!.Name;
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.Configuration[WebHostDefaults.StaticWebAssetsKey] =
            Repository.PathOf($"samples/StaticSite/bin/{configuration}/net10.0/StaticSite.staticwebassets.runtime.json");
        builder.WebHost.UseUrls("http://127.0.0.1:0").UseStaticWebAssets();
        _server = builder.Build();
        _server.UseStaticFiles(new StaticFileOptions { RequestPath = "/folder", ServeUnknownFileTypes = true });
        await _server.StartAsync();

        var tab = new EditorPage(await chromium.NewPageAsync()) { StaysOpen = true };
        await tab.Page.GotoAsync($"{_server.Urls.Single()}/folder/index.html");
        await tab.SettleAsync();
        return tab;
    }
}
