using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.JSInterop;
using Octavo.Blazor.Fonts;
using Octavo.Blazor.Surface;
using Octavo.Blazor.View;

namespace Octavo.Blazor.Tests.View;

public class ViewTests
{
    [Fact]
    public void Pages_fit_a_narrow_window_until_a_zoom_is_chosen()
    {
        var desk = new Desk(P("a"));
        var caret = desk.Caret;

        desk.Scroll(0, width: 390);
        Assert.Equal(0.47, desk.View.Zoom);
        desk.View.Zoom = 5;

        Assert.Equal(2, desk.View.Zoom);
        Assert.Equal(
            new PixelRect(10 + (caret.X * 2), 40 + (caret.Y * 2), caret.Width * 2, caret.Height * 2),
            desk.View.CaretRect);
    }

    [Fact]
    public void Scrolling_draws_only_when_it_shows_other_pages()
    {
        var desk = new Desk([.. Enumerable.Range(0, 300).Select(number => P($"Paragraph {number}"))]);
        desk.Surface.VisiblePages();
        var (drawings, changes) = (0, 0);
        desk.Surface.Invalidated += () => drawings++;
        desk.View.Changed += () => changes++;

        desk.Scroll(50);
        Assert.Equal((0, 1), (drawings, changes));

        desk.Scroll(3000);
        Assert.Equal((1, 2), (drawings, changes));
    }

    [Fact]
    public void Only_visible_blocks_are_asked_for_decorations()
    {
        var desk = new Desk([.. Enumerable.Range(0, 1000).Select(number => P($"Paragraph {number}"))]);
        var asked = new List<string>();
        var registration = desk.View.Decorate(block =>
        {
            asked.Add(block.TextContent);
            return block.Index == 1 ? [new(block.Start, block.Start with { Offset = 4 }, "hit")] : [];
        });

        var (cssClass, box) = Assert.Single(DecorationGeometry.On(desk.Surface, desk.Surface.VisiblePages()));

        Assert.InRange(asked.Count, 30, 90);
        Assert.Equal(("hit", true), (cssClass, box.Contains(desk.At("Paragraph 1").X, desk.At("Paragraph 1").Y)));
        Assert.InRange(box.Width, 25, 35);
        registration.Dispose();
        Assert.Empty(DecorationGeometry.On(desk.Surface, desk.Surface.VisiblePages()));
    }

    [Fact]
    public async Task The_full_text_has_every_page_and_fetches_nothing()
    {
        var picture = new ImageNode("https://example.org/a.png", "A");
        var desk = new Desk([.. Enumerable.Range(0, 300).Select(number => P($"{number}")), H(2, "Last"), P(picture)]);
        desk.View.Options = new() { FullText = true };

        var html = await PrerenderAsync(desk.View);

        Assert.Contains("<h2>Last</h2>", html);
        Assert.Contains("<img alt=\"A\"", html);
        Assert.DoesNotContain("example.org", html);
        Assert.DoesNotContain("data-page=\"3\"", html);
    }

    [Fact]
    public async Task Ghost_text_and_an_open_menu_are_drawn_and_stay_out_of_the_document()
    {
        var desk = new Desk(P("Dear"));
        (desk.View.GhostText, desk.View.Menu) = ("reader", new("list", "option", _ => true));

        var html = await PrerenderAsync(desk.View);

        Assert.Matches("class=\"octavo-ghost\"[^>]*data-text=\"reader\"", html);
        Assert.Contains("aria-controls=\"list\" aria-activedescendant=\"option\"", html);
        Assert.Equal(Doc(P("Dear")), desk.Document);
    }

    [Fact]
    public async Task A_server_without_fonts_prerenders_and_then_names_the_missing_line()
    {
        using var services = new ServiceCollection().BuildServiceProvider();

        Assert.Contains("octavo-scroller", await PrerenderAsync(new EditorView(new Editor())));
        var error = await Assert.ThrowsAsync<InvalidOperationException>(
            new PageFonts(new NoBrowser(), services).LoadAsync);

        Assert.Contains("builder.Services.AddSingleton(Octavo.Fonts.BundledFonts.Library);", error.Message);
    }

    private static async Task<string> PrerenderAsync(EditorView view)
    {
        await using var services = new ServiceCollection().AddSingleton<IJSRuntime, NoBrowser>().BuildServiceProvider();
        await using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);
        var parameters =
            ParameterView.FromDictionary(new Dictionary<string, object?> { [nameof(PagedView.View)] = view });
        return await renderer.Dispatcher.InvokeAsync(
            async () => (await renderer.RenderComponentAsync<PagedView>(parameters)).ToHtmlString());
    }
}
