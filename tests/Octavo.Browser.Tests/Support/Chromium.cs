[assembly: AssemblyFixture(typeof(Chromium))]
[assembly: CollectionBehavior(CollectionBehavior.CollectionPerAssembly)]

namespace Octavo.Browser.Tests.Support;

/// <summary>The system's Chromium and a site for each render mode, which all tests share.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];

    private readonly Dictionary<Mode, EditorPage> _shared = [];
    private IPlaywright _playwright = null!;
    private IBrowserContext _context = null!;
    private Site? _server;

    public static string Executable => Environment.GetEnvironmentVariable("OCTAVO_CHROMIUM")
        ?? Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator)
            .SelectMany(folder => Names.Select(name => Path.Combine(folder, name)))
            .First(File.Exists);

    public Site Site { get; } = new();

    /// <summary>The Interactive Server sample.</summary>
    public Site Server => _server ??= Site.InteractiveServer();

    public async ValueTask InitializeAsync()
    {
        _playwright = await Playwright.CreateAsync();
        var browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = Executable });
        _context = await browser.NewContextAsync(new()
        {
            ViewportSize = new() { Width = 1280, Height = 900 },
            Permissions = ["clipboard-read", "clipboard-write"],
        });

        // Only a test that is broken waits this long, so it can be generous to a busy machine.
        var timeout = int.Parse(Environment.GetEnvironmentVariable("OCTAVO_TIMEOUT") ?? "120000", null);
        _context.SetDefaultTimeout(timeout);
        Assertions.SetDefaultExpectTimeout(timeout);
    }

    public Task<IPage> NewPageAsync() => _context.NewPageAsync();

    /// <summary>Opens a site in a new tab.</summary>
    public async Task<EditorPage> VisitAsync(Site site, string path = "", string? userAgent = null)
    {
        var editor = new EditorPage(await _context.NewPageAsync());
        if (userAgent is not null)
        {
            await editor.SendAsync("Emulation.setUserAgentOverride", new() { ["userAgent"] = userAgent });
        }

        // A site that cannot start would otherwise cost every test its whole time limit.
        await editor.Page.GotoAsync(site.Url + path);
        await await Task.WhenAny(editor.SettleAsync(), editor.FirstError);
        return editor;
    }

    /// <summary>
    /// Opens a document in the tab that tests share, since starting WebAssembly takes longer than most do.
    /// </summary>
    public async Task<EditorPage> OpenAsync(Document document, Mode mode = Mode.WebAssembly)
    {
        if (!_shared.TryGetValue(mode, out var editor) || editor.Page.IsClosed)
        {
            _shared[mode] = editor = await VisitAsync(mode == Mode.Server ? Server : Site);
        }

        editor.StaysOpen = true;
        await editor.Page.BringToFrontAsync();
        await editor.OpenFileAsync("test.json", document.ToJson());
        return editor;
    }

    public async ValueTask DisposeAsync()
    {
        await _context.Browser!.CloseAsync();
        _playwright.Dispose();
        Site.Dispose();
        _server?.Dispose();
    }
}
