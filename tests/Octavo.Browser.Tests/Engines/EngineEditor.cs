namespace Octavo.Browser.Tests.Engines;

/// <summary>The editor of <c>octavo serve</c> in any engine, used with real keys and clicks.</summary>
internal sealed class EngineEditor(Engine engine, WebDriver driver, string downloads)
{
    public const string Control = "\uE009";
    public const string Shift = "\uE008";
    public const string Enter = "\uE007";
    public const string End = "\uE010";
    public const string Home = "\uE011";

    public WebDriver Driver => driver;

    /// <summary>Waits until every event has been handled and every page laid out, for some frames in a row.</summary>
    public Task SettleAsync() => driver.WaitUntilAsync("""
        async () => {
            for (let frame = 0; frame < 3; frame++) {
                await new Promise(requestAnimationFrame);
                if (!document.querySelector('.octavo-scroller[data-settled]:not([data-sending])')) {
                    return false;
                }
            }
            return true;
        }
        """);

    public async Task OpenAsync(Document document)
    {
        var before = await driver.CallAsync<string>(
            """
            json => {
                const before = document.querySelector('.octavo-proxy').dataset.reveal;
                const chosen = new DataTransfer();
                chosen.items.add(new File([json], 'test.json'));
                const input = Object.assign(document.querySelector('.octavo-file'), { files: chosen.files });
                input.dispatchEvent(new Event('change', { bubbles: true }));
                return before ?? '';
            }
            """,
            document.ToJson());
        await driver.WaitUntilAsync(
            "before => (document.querySelector('.octavo-proxy').dataset.reveal ?? '') !== before", before);
        await SettleAsync();
    }

    public Task TypeAsync(string text) =>
        ActAsync("key", text.SelectMany(key => new[] { Key("keyDown", $"{key}"), Key("keyUp", $"{key}") }));

    /// <summary>Holds the keys down together.</summary>
    public Task PressAsync(params string[] keys) => ActAsync(
        "key",
        [.. keys.Select(key => Key("keyDown", key)), .. Enumerable.Reverse(keys).Select(key => Key("keyUp", key))]);

    /// <summary>Clicks the middle of the first element that matches and has the text, once there is one.</summary>
    public async Task ClickAsync(string selector, string text = "", int clicks = 1)
    {
        var point = await MiddleOfAsync(selector, text);
        object[] click = [new { type = "pointerDown", button = 0 }, new { type = "pointerUp", button = 0 }];
        await ActAsync("pointer", [MoveTo(point), .. Enumerable.Repeat(click, clicks).SelectMany(each => each)]);
    }

    /// <summary>Drags from the middle of one run to the middle of another.</summary>
    public async Task DragAsync(string from, string to) => await ActAsync("pointer",
    [
        MoveTo(await MiddleOfAsync(".octavo-run", from)),
        new { type = "pointerDown", button = 0 },
        MoveTo(await MiddleOfAsync(".octavo-run", to)),
        new { type = "pointerUp", button = 0 },
    ]);

    public async Task ZoomAsync(int percent)
    {
        await ClickAsync(".octavo-button[data-action=zoom]");
        await ClickAsync(".octavo-item", $"{percent}%");
        await driver.WaitUntilAsync(
            """
            zoom => !document.querySelector('.octavo-item')
                && getComputedStyle(document.querySelector('.octavo-stack')).getPropertyValue('--octavo-zoom') == zoom
            """,
            percent / 100.0);
    }

    /// <summary>Waits for the lines, since a paste may be read after its key has been handled.</summary>
    public Task ExpectLinesAsync(params string[] lines) => driver.WaitUntilAsync(
        "text => [...document.querySelectorAll('[data-line]')].map(line => line.textContent).join('|') === text",
        string.Join('|', lines));

    public async Task<byte[]> DownloadPdfAsync()
    {
        // WebKit's test browser asks where to save in a dialog that no driver reaches, so its link is followed here.
        await driver.CallAsync<bool>(
            "asks => asks && !!(HTMLAnchorElement.prototype.click = function () { window.offered = this.href; })",
            engine == Engine.WebKit);
        await ClickAsync(".octavo-button[data-action=download]");
        await ClickAsync(".octavo-item", "PDF");
        if (engine == Engine.WebKit)
        {
            await driver.WaitUntilAsync("() => !!window.offered");
            return await driver.CallAsync<byte[]>("""
                async () => btoa([...new Uint8Array(await (await fetch(offered)).arrayBuffer())]
                    .map(code => String.fromCharCode(code)).join(''))
                """);
        }

        // A download in progress has another extension, and Firefox holds its place with an empty file.
        var file = Path.Combine(downloads, "test.pdf");
        await WebDriver.WaitAsync(file, () => Task.FromResult(new FileInfo(file) is { Exists: true, Length: > 0 }));
        return await File.ReadAllBytesAsync(file);
    }

    private static object Key(string type, string value) => new { type, value };

    private static object MoveTo(int[] point) => new { type = "pointerMove", x = point[0], y = point[1] };

    // A menu is placed a moment after it appears, so the element must be on top at one place for two frames.
    private async Task<int[]> MiddleOfAsync(string selector, string text)
    {
        const string Find = """
            async (selector, text) => {
                const element = [...document.querySelectorAll(selector)]
                    .find(each => each.textContent.trim().startsWith(text));
                const middle = async () => {
                    await new Promise(requestAnimationFrame);
                    const box = element.getBoundingClientRect();
                    return [Math.round(box.left + box.width / 2), Math.round(box.top + box.height / 2)];
                };
                const points = element && [await middle(), await middle()];
                const isStill = points && `${points[0]}` === `${points[1]}`;
                return isStill && element.contains(document.elementFromPoint(...points[0])) ? points[0] : null;
            }
            """;
        int[]? point = null;
        await WebDriver.WaitAsync(
            $"{selector} {text}", async () => (point = await driver.CallAsync<int[]?>(Find, selector, text)) != null);
        return point!;
    }

    private async Task ActAsync(string device, IEnumerable<object> actions)
    {
        var source = new { type = device, id = device, actions };
        await driver.SendAsync("actions", new { actions = new[] { source } });
        await SettleAsync();
    }
}
