[assembly: AssemblyFixture(typeof(Chromium))]
[assembly: CollectionBehavior(CollectionBehavior.CollectionPerAssembly)]

namespace Octavo.Browser.Tests.Support;

/// <summary>The system's Chromium and one site with the sample, which all tests share.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];

    private IPlaywright _playwright = null!;
    private IBrowserContext _context = null!;
    private EditorPage? _shared;

    public Site Site { get; } = new();

    public async ValueTask InitializeAsync()
    {
        var onPath = Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator)
            .SelectMany(folder => Names.Select(name => Path.Combine(folder, name)));
        _playwright = await Playwright.CreateAsync();
        var browser = await _playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Environment.GetEnvironmentVariable("OCTAVO_CHROMIUM") ?? onPath.First(File.Exists),
        });
        _context = await browser.NewContextAsync(new()
        {
            ViewportSize = new() { Width = 1280, Height = 900 },
            Permissions = ["clipboard-read", "clipboard-write"],
        });

        // Only a test that is broken waits this long, so it can be generous to a busy machine.
        _context.SetDefaultTimeout(120_000);
        Assertions.SetDefaultExpectTimeout(120_000);
    }

    public Task<IPage> NewPageAsync() => _context.NewPageAsync();

    /// <summary>Opens a site in a new tab.</summary>
    public async Task<EditorPage> VisitAsync(Site site)
    {
        var editor = new EditorPage(await _context.NewPageAsync());
        await editor.Page.GotoAsync(site.Url);
        await editor.SettleAsync();
        return editor;
    }

    /// <summary>
    /// Opens a document in the tab that tests share, since starting WebAssembly takes longer than most do.
    /// </summary>
    public async Task<EditorPage> OpenAsync(Document document)
    {
        _shared ??= await VisitAsync(Site);
        _shared.StaysOpen = true;
        await _shared.Page.BringToFrontAsync();
        await _shared.OpenFileAsync("test.json", document.ToJson());
        return _shared;
    }

    public async ValueTask DisposeAsync()
    {
        await _context.Browser!.CloseAsync();
        _playwright.Dispose();
        Site.Dispose();
    }
}
