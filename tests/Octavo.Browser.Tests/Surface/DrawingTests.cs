using Octavo.Browser.Tests.Chrome;
using Octavo.Formatting;

namespace Octavo.Browser.Tests.Surface;

public class DrawingTests(Chromium chromium)
{
    [Theory]
    [InlineData("report", Mode.WebAssembly)]
    [InlineData("contract", Mode.Server)]
    [InlineData("multilingual", Mode.Server)]
    public async Task A_sample_has_the_lines_that_the_tool_gives_it(string name, Mode mode)
    {
        var path = Repository.PathOf($"samples/{name}.json");
        await using var editor = await chromium.OpenAsync(Document.Load(path), mode);

        await editor.AssertMatchesToolAsync(path, hasMarkers: true);
    }

    [Fact]
    public async Task The_page_count_in_a_footer_is_drawn_again_once_it_is_known()
    {
        Node[] pages =
            [.. Enumerable.Range(0, 79).Select(index => index % 2 == 0 ? (Node)P("x") : new PageBreakNode())];
        await using var editor = await chromium.OpenAsync(Doc(pages).WithFooter(RunningContent.FromText("of {pages}")));

        Assert.Equal(["x", "of 40"], await editor.TextAsync(1));
    }

    [Fact]
    public async Task A_key_draws_only_the_line_that_it_changes_and_what_Enter_pushes_down_is_only_moved()
    {
        var prose = string.Join(' ', Enumerable.Repeat("word", 100));
        var document = Doc(P(prose, new LineBreakNode(), "short"), P(prose), Table(Row("a", "b"), Row("c", "d")));
        await using var editor = await chromium.OpenAsync(document);
        await editor.ClickBeforeAsync("short");
        await editor.Page.EvaluateAsync("""
            () => {
                window.drawn = new Set();
                const partOf = node => (node.closest ? node : node.parentElement).closest('div');
                new MutationObserver(changes => changes.forEach(change => drawn.add(partOf(change.target)))).observe(
                    document.querySelector('[data-page]'),
                    { subtree: true, childList: true, attributes: true, characterData: true });
            }
            """);

        await editor.TypeAsync("x");

        Assert.Equal(["xshort"], await editor.Page.EvaluateAsync<string[]>("[...drawn].map(line => line.textContent)"));

        await editor.PressAsync("Enter");

        // The next paragraph and two rows move, and a strip with one line is new.
        Assert.Equal(
            ["x", "page", "strip", "strip", "strip", "strip", "short"],
            await editor.Page.EvaluateAsync<string[]>(
                "[...drawn].map(part => part.className.replace('octavo-', '') || part.textContent)"));
    }

    [Fact]
    public async Task Clicks_find_their_letters_at_every_zoom_and_on_a_phone()
    {
        await using var editor = await chromium.VisitAsync(chromium.Server);
        var wide = new SectionBreak { Page = new() { Landscape = true } };
        await editor.OpenFileAsync("test.json", Doc(P("first"), P("a b c").With(wide)).ToJson());
        async Task TypeBeforeAsync(string letter, double width, double tolerance = 1)
        {
            await editor.SettleAsync();
            Assert.Equal(width, (await editor.Page.Locator("[data-page='2']").BoundingBoxAsync())!.Width, tolerance);
            await editor.Page.Locator("[data-page='2'] .octavo-run").ScrollIntoViewIfNeededAsync();
            await editor.ClickBeforeAsync($" {letter}");
            await editor.TypeAsync(letter);
        }

        await editor.Page.SetViewportSizeAsync(390, 800);
        await editor.Page.Locator(".octavo-pageless").WaitForAsync();
        await editor.Page.Locator(".octavo-status [data-action=pageless]").ClickAsync();
        await editor.Page.Locator(".octavo-scroller:not(.octavo-pageless)").WaitForAsync();
        await TypeBeforeAsync("b", 360, tolerance: 20);
        await editor.Page.SetViewportSizeAsync(1280, 900);
        await editor.PickAsync("zoom", "200%");
        await TypeBeforeAsync("c", 2245);
        await editor.PickAsync("zoom", "50%");
        await TypeBeforeAsync("b", 561);

        Assert.Equal("first\n\nabb bc c", (await editor.DocumentAsync()).TextContent);
    }

    [Fact]
    public async Task A_photograph_that_was_taken_sideways_is_shown_upright()
    {
        await using var editor = await chromium.OpenAsync(Doc(P()));
        var jpeg = Convert.FromBase64String(await editor.Page.EvaluateAsync<string>("""
            () => Object.assign(document.createElement('canvas'), { width: 80, height: 40 })
                .toDataURL('image/jpeg').split(',')[1]
            """));
        var quarterTurn =
            Convert.FromHexString("FFE100224578696600004D4D002A00000008000101120003000000010006000000000000");
        var source = $"data:image/jpeg;base64,{Convert.ToBase64String([.. jpeg[..2], .. quarterTurn, .. jpeg[2..]])}";

        await editor.OpenFileAsync("photo.json", Doc(P(new ImageNode(source))).ToJson());

        Assert.Equal("40 80 40 80 from-image", await editor.Page.Locator(".octavo-page img").EvaluateAsync<string>("""
            img => img.decode().then(() => [
                img.width, img.height, img.naturalWidth, img.naturalHeight, getComputedStyle(img).imageOrientation,
            ].join(' '))
            """));
    }

    [Fact]
    public async Task Forced_colours_keep_the_rules_and_drop_the_shading()
    {
        var cell = Cell(Styled("red", "color: #ff0000;")) with { BackgroundColor = "#ffff00" };
        await using var editor = await chromium.OpenAsync(Doc(Table(Row(cell))));

        await editor.Page.EmulateMediaAsync(
            new() { ForcedColors = ForcedColors.Active, ColorScheme = ColorScheme.Dark });
        var colours = await editor.Page.EvaluateAsync<string[]>("""
            [['.octavo-page', 'backgroundColor'], ['.octavo-run', 'color'], ['.octavo-rule', 'backgroundColor'],
                ['.octavo-strip > div:not([class], [data-line])', 'backgroundColor']]
                .map(([part, property]) => getComputedStyle(document.querySelector(part))[property])
            """);
        await editor.Page.EmulateMediaAsync(
            new() { ForcedColors = ForcedColors.None, ColorScheme = ColorScheme.Light });

        Assert.Equal(["rgb(0, 0, 0)", "rgb(255, 255, 255)", "rgb(255, 255, 255)", "rgba(0, 0, 0, 0)"], colours);
    }
}
