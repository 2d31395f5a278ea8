using static Octavo.Browser.Tests.Chrome.ChromeSteps;

namespace Octavo.Browser.Tests.Chrome;

public class ReaderTests(Chromium chromium, Tabs tabs)
{
    [Fact]
    public async Task Keys_buttons_and_swipes_turn_the_pages()
    {
        await using var site = await OpenAsync(390, 600);
        var pages = site.Page.Locator("[data-page]");
        Task ExpectPageAsync(int number) => Expect(pages).ToHaveAttributeAsync("data-page", $"{number}");
        await site.Page.Locator(".octavo-stage").FocusAsync();

        await site.Page.Keyboard.PressAsync("ArrowRight");
        await site.Page.Keyboard.PressAsync("Space");
        await ExpectPageAsync(3);
        await site.Button("Previous page").ClickAsync();
        await ExpectPageAsync(2);
        await SwipeAsync(site.Page, from: 300, to: 100);
        await ExpectPageAsync(3);
        await SwipeAsync(site.Page, from: 100, to: 300);
        await ExpectPageAsync(2);
        await site.Page.Keyboard.PressAsync("End");
        await Expect(site.Button("Next page")).ToBeDisabledAsync();
        await site.Page.GetByLabel("Go to page").FillAsync("4");
        await ExpectPageAsync(4);
        await site.Page.GetByLabel("Go to page").PressAsync("PageDown");
        await ExpectPageAsync(5);
    }

    [Fact]
    public async Task Old_pages_fit_the_window_while_new_ones_are_laid_out()
    {
        await using var site = await OpenAsync(390, 700);
        await site.Page.EvaluateAsync("""
            const stage = document.querySelector('.octavo-stage');
            const bottomOf = element => element.getBoundingClientRect().bottom;
            window.overflows = [];
            new MutationObserver(() => overflows.push(bottomOf(stage.querySelector('[data-page]')) - bottomOf(stage)))
                .observe(stage, { attributeFilter: ['data-settled'] });
            """);

        await ResizeAsync(site.Page, 700, 390);

        var overflows = await site.Page.EvaluateAsync<double[]>("overflows");
        Assert.NotEmpty(overflows);
        Assert.All(overflows, overflow => Assert.InRange(overflow, -2, 1));
    }

    [Fact]
    public async Task The_same_words_stay_in_view_through_resizes_and_a_larger_font()
    {
        await using var site = await OpenAsync(390, 600);
        await site.Page.GetByLabel("Go to page").FillAsync("5");
        var first = site.Page.Locator("[data-page='5'] [data-line]").First;
        var line = (await first.TextContentAsync())!;
        var word = line.Split(' ')[0];

        await ResizeAsync(site.Page, 1200, 800);
        await Expect(site.Page.Locator("[data-page]")).ToHaveCountAsync(2);
        await Expect(site.Page.Locator(".octavo-stage")).ToContainTextAsync(word);
        var before = await site.Status.TextContentAsync();
        await site.Page.GetByLabel("Size").SelectOptionAsync("20");
        await Expect(site.Status).Not.ToHaveTextAsync(before!);
        await Expect(site.Page.Locator(".octavo-stage")).ToContainTextAsync(word);

        await site.Page.GetByLabel("Size").SelectOptionAsync("13");
        await ResizeAsync(site.Page, 390, 600);
        await Expect(first).ToHaveTextAsync(line);

        // Within the tolerance the page keeps its size.
        await ResizeAsync(site.Page, 395, 600);
        Assert.Equal(390, (await site.Page.Locator("[data-page]").BoundingBoxAsync())!.Width);
    }

    [Fact]
    public async Task Text_is_selected_with_the_mouse_and_copied_as_running_text()
    {
        await using var site = await OpenAsync(390, 600);
        await site.Page.GetByLabel("Go to page").FillAsync("2");
        var lines = site.Page.Locator("[data-page='2'] [data-line]");
        var (from, to) = ((await lines.Nth(1).BoundingBoxAsync())!, (await lines.Nth(12).BoundingBoxAsync())!);

        await site.Page.Mouse.MoveAsync(from.X + 30, from.Y + (from.Height / 2));
        await site.Page.Mouse.DownAsync();
        await site.Page.Mouse.MoveAsync(to.X + 30, to.Y + (to.Height / 2), new() { Steps = 4 });
        await site.Page.Mouse.UpAsync();
        await site.Page.Keyboard.PressAsync("Control+C");

        var copied = await site.Page.EvaluateAsync<string>("navigator.clipboard.readText()");
        Assert.InRange(copied.Length, 200, 600);
        var chapter = Document.Load(Repository.PathOf("samples/chapter.json"));
        Assert.Contains(copied, chapter.TextContent.Replace("\n\n", "\n"));
    }

    [Fact]
    public async Task A_text_is_read_with_the_hosts_own_controls_and_transition()
    {
        await using var site = await OpenAsync(390, 600);
        await site.Page.GetByLabel("Plain text").CheckAsync();
        await Expect(site.Page.Locator(".fade [data-page='1']")).ToContainTextAsync("The Winter Crossing");

        await site.Button("On").ClickAsync();
        await site.Button("On").ClickAsync();
        await site.Button("Back").ClickAsync();

        await Expect(site.Page.Locator("output")).ToHaveTextAsync("Page 2, read up to 3");
        await Expect(site.Page.Locator(".fade [data-page='2']")).ToBeVisibleAsync();
        await Expect(site.Button("Next page")).ToHaveCountAsync(0);
    }

    private static async Task ResizeAsync(IPage page, int width, int height)
    {
        await page.SetViewportSizeAsync(width, height);
        await page.EvaluateAsync("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
        await page.Locator(".octavo-stage[data-settled]:not([data-resizing])").WaitForAsync();
    }

    private static async Task SwipeAsync(IPage page, int from, int to)
    {
        await using var session = await page.Context.NewCDPSessionAsync(page);
        foreach (var (type, x) in new[] { ("touchStart", from), ("touchMove", to), ("touchEnd", 0) })
        {
            object[] points = x == 0 ? [] : [new { x, y = 300 }];
            await session.SendAsync("Input.dispatchTouchEvent", new() { ["type"] = type, ["touchPoints"] = points });
        }
    }

    private async Task<EditorPage> OpenAsync(int width, int height)
    {
        var site = await tabs.ShowAsync(chromium, "Reader");
        await ResizeAsync(site.Page, width, height);
        return site;
    }
}
