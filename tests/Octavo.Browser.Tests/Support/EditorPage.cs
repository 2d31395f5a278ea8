using System.Text;
using System.Text.Json;

namespace Octavo.Browser.Tests.Support;

/// <summary>A line as the browser drew it, in CSS pixels from its page's corner.</summary>
public sealed record DrawnLine(string Text, double Left, double Right, double Baseline, int RunTops);

/// <summary>The editor in a tab, used as a writer would. Any error in the console fails the test.</summary>
public sealed class EditorPage : IAsyncDisposable
{
    private readonly List<string> _errors = [];
    private readonly TaskCompletionSource _firstError = new();
    private ICDPSession? _protocol;

    public EditorPage(IPage page)
    {
        Page = page;

        // Playwright intercepts file dialogs only some time after the first listener, which a key press can overtake.
        page.FileChooser += (_, _) => { };
        page.PageError += (_, error) => Note(error);
        page.Console += (_, message) =>
        {
            var isFailedRequest = message.Text.StartsWith("Failed to load resource", StringComparison.Ordinal);
            if (message.Type == "error" && !(isFailedRequest && ExpectsFailedRequests))
            {
                Note(message.Text);
            }
        };
    }

    public IPage Page { get; }

    /// <summary>Fails with the first error in the console.</summary>
    public Task FirstError => _firstError.Task;

    public bool StaysOpen { get; set; }

    /// <summary>Chromium logs an error for each request that fails, also when a test has made it fail.</summary>
    public bool ExpectsFailedRequests { get; set; }

    /// <summary>Blazor logs an error when its socket is cut, and for each message that it then cannot send.</summary>
    public bool ExpectsLostConnection { get; init; }

    public ILocator Status => Page.Locator(".octavo-position");

    public ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    /// <summary>Waits until every event has been handled and every page laid out, for some frames in a row.</summary>
    public Task SettleAsync() => Page.WaitForFunctionAsync("""
        () => {
            const isIdle = document.querySelector('.octavo-scroller[data-settled]')
                && !document.querySelector('.octavo-scroller:is([data-sending], :not([data-settled]))');
            window.idleFrames = isIdle ? (window.idleFrames ?? 0) + 1 : 0;
            return window.idleFrames > 2 && !(window.idleFrames = 0);
        }
        """);

    /// <summary>Sends a command of Chromium's own protocol.</summary>
    public async Task SendAsync(string method, Dictionary<string, object> arguments) =>
        await (_protocol ??= await Page.Context.NewCDPSessionAsync(Page)).SendAsync(method, arguments);

    public async Task PressAsync(params string[] keys)
    {
        foreach (var key in keys)
        {
            await Page.Keyboard.PressAsync(key);
        }

        await SettleAsync();
    }

    public async Task TypeAsync(string text)
    {
        await Page.Keyboard.TypeAsync(text);
        await SettleAsync();
    }

    public async Task OpenFileAsync(string name, string content)
    {
        if (await Button("Dismiss").IsVisibleAsync())
        {
            await Button("Dismiss").ClickAsync();
        }

        var before = await Page.Locator(".octavo-proxy").GetAttributeAsync("data-reveal");
        await Page.Locator(".octavo-file")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = name,
                    MimeType = "application/octet-stream",
                    Buffer = Encoding.UTF8.GetBytes(content),
                });
        await Page.Locator($".octavo-proxy:not([data-reveal='{before}']), .octavo-notice").First
            .WaitForAsync(new() { State = WaitForSelectorState.Attached });
        await SettleAsync();
    }

    public async Task<byte[]> DownloadAsync(string format)
    {
        await Button("Download").ClickAsync();
        var download = await Page.RunAndWaitForDownloadAsync(
            () => Page.GetByRole(AriaRole.Menuitem, new() { Name = format }).ClickAsync());
        return await File.ReadAllBytesAsync(await download.PathAsync());
    }

    public async Task<Document> DocumentAsync() => Document.Load(new MemoryStream(await DownloadAsync("JSON")));

    public async Task<int> PageCountAsync() =>
        int.Parse((await Page.Locator(".octavo-scroller").GetAttributeAsync("data-pages"))!, null);

    /// <summary>Scrolls so that a height on a page, in CSS pixels, is at the top of the window.</summary>
    public async Task ScrollToAsync(int page, double y = 0)
    {
        await Page.EvaluateAsync(
            """
            ([page, y]) => {
                const frame = document.querySelector('.octavo-scroller');
                const near = document.querySelector(`[data-page='${page}']`) ?? document.querySelector('[data-page]');
                const pitch = Math.ceil(near.getBoundingClientRect().height) + 24;
                frame.scrollTop = near.offsetTop - 24 + (page - near.dataset.page) * pitch + y;
            }
            """,
            new[] { page, y });
        await Page.Locator($"[data-page='{page}']").WaitForAsync();
    }

    /// <summary>Scrolls to a page, and measures the text of its lines where the browser put it.</summary>
    public async Task<DrawnLine[]> LinesAsync(int page)
    {
        await ScrollToAsync(page);
        var lines = await Page.Locator($"[data-page='{page}']").EvaluateAsync<string>("""
            page => JSON.stringify([...page.querySelectorAll('[data-line]')].map(line => {
                const corner = page.getBoundingClientRect();
                const runs = [...line.querySelectorAll('.octavo-run')];
                const boxes = runs.map(run => {
                    const range = document.createRange();
                    range.selectNodeContents(run);
                    return range.getBoundingClientRect();
                });
                const baselineOf = run => {
                    const probe = run.appendChild(document.createElement('i'));
                    probe.style = 'position: static; display: inline-block';
                    const { top } = probe.getBoundingClientRect();
                    probe.remove();
                    return top - corner.top;
                };
                return {
                    Text: line.textContent,
                    Left: runs.length && Math.min(...boxes.map(box => box.left)) - corner.left,
                    Right: runs.length && Math.max(...boxes.map(box => box.right)) - corner.left,
                    Baseline: runs.length && baselineOf(runs[0]),
                    RunTops: new Set(runs.map(run => run.getBoundingClientRect().top)).size,
                };
            }))
            """);
        return JsonSerializer.Deserialize<DrawnLine[]>(lines)!;
    }

    public async Task<string[]> TextAsync(int page) => [.. (await LinesAsync(page)).Select(line => line.Text)];

    /// <summary>The place in the window just before the first occurrence of some drawn text.</summary>
    public async Task<(float X, float Y)> FindAsync(string text)
    {
        var place = await Page.EvaluateAsync<float[]>(
            """
            text => {
                const run = [...document.querySelectorAll('.octavo-run')].find(run => run.textContent.includes(text));
                const range = document.createRange();
                const texts = document.createTreeWalker(run, NodeFilter.SHOW_TEXT);
                let offset = run.textContent.indexOf(text);
                while (offset >= texts.nextNode().length) {
                    offset -= texts.currentNode.length;
                }
                range.setStart(texts.currentNode, offset);
                range.setEnd(texts.currentNode, offset + 1);
                const box = range.getBoundingClientRect();
                return [box.left + 1, box.top + box.height / 2];
            }
            """,
            text);
        return (place[0], place[1]);
    }

    public async Task ClickBeforeAsync(string text, int clicks = 1)
    {
        var (x, y) = await FindAsync(text);
        await Page.Mouse.ClickAsync(x, y, new() { ClickCount = clicks });
        await SettleAsync();
    }

    public async ValueTask DisposeAsync()
    {
        // A tab that has failed is not shared any longer, so that one fault fails one test.
        if (!StaysOpen || _errors.Count > 0)
        {
            await Page.CloseAsync();
        }

        string[] errors = [.. _errors];
        _errors.Clear();
        Assert.True(errors.Length == 0, string.Join('\n', errors));
    }

    private void Note(string error)
    {
        if (ExpectsLostConnection && (error.Contains("WebSocket closed") || error.Contains("Cannot send data")))
        {
            return;
        }

        _errors.Add(error);
        _firstError.TrySetException(new InvalidOperationException(error));
    }
}
