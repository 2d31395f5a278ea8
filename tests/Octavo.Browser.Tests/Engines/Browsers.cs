namespace Octavo.Browser.Tests.Engines;

/// <summary>Each engine with the editor open, started when a test first asks for it.</summary>
public sealed class Browsers(Chromium chromium) : IAsyncDisposable
{
    private readonly Dictionary<Engine, EngineEditor> _editors = [];
    private readonly ScratchFolder _downloads = new();

    public async ValueTask DisposeAsync()
    {
        await Task.WhenAll(_editors.Values.Select(editor => editor.Driver.DisposeAsync().AsTask()));
        _downloads.Dispose();
    }

    internal async Task<EngineEditor> OpenAsync(Engine engine, Document document)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "The three engines are driven on Linux only.");
        if (!_editors.TryGetValue(engine, out var editor))
        {
            var downloads = Directory.CreateDirectory(_downloads.PathOf($"{engine}")).FullName;
            var driver = await WebDriver.StartAsync(Launch.Of(engine, downloads));
            _editors[engine] = editor = new(engine, driver, downloads);
            await driver.VisitAsync(chromium.Site.Url);
        }

        await editor.SettleAsync();
        await editor.OpenAsync(document);
        return editor;
    }
}
