using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.HtmlRendering.Infrastructure;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.RenderTree;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.JSInterop;
using Octavo.Blazor.Drawing;
using Octavo.Editing;
using Octavo.Fonts;

#pragma warning disable BL0006 // Only a renderer learns which components were drawn.

namespace Octavo.Blazor.Tests.Chrome;

public class RedrawingTests
{
    [Fact]
    public Task Keys_in_a_bound_editor_draw_the_host_but_not_the_frame() => RunAsync((host, renderer, _) =>
    {
        host.Type();
        renderer.Drawn.Clear();

        host.Type();
        host.Type();

        Assert.Equal("xxxtext", host.Document.TextContent);
        Assert.Equal(2, renderer.Drawn.Count(component => component == host));
        Assert.DoesNotContain(host.Editor, renderer.Drawn);
    });

    [Fact]
    public Task A_key_that_moves_nothing_draws_its_line_but_not_the_page() => RunAsync((host, renderer, html) =>
    {
        host.Open(Doc(P("one"), P("two"), Table(Row("a", "b"))));
        renderer.Drawn.Clear();

        host.Type();

        Assert.Contains(">xone<", html(), StringComparison.Ordinal);
        Assert.Equal(
            [typeof(StripView), typeof(LineView)],
            renderer.Drawn.Where(part => part is PageView or StripView or LineView).Select(part => part.GetType()));
    });

    [Fact]
    public Task A_key_is_drawn_while_most_pages_are_still_to_be_laid_out() => RunAsync((host, _, html) =>
    {
        host.Open(Doc([.. Enumerable.Range(0, 5000).Select(number => P($"line {number}"))]));

        host.Type();

        var layout = host.Editor.View.Surface.Layout;
        Assert.Contains(">xline 0<", html(), StringComparison.Ordinal);
        Assert.InRange(layout.Pages.Count, 1, 3);
        Assert.InRange(layout.PageCount, 100, 200);
    });

    [Theory]
    [InlineData("Class", "wide", "octavo wide")]
    [InlineData("Theme", ColorScheme.Dark, "data-theme=\"dark\"")]
    [InlineData("style", "height: 2px", "style=\"height: 2px\"")]
    [InlineData("id", "body", "id=\"body\"")]
    [InlineData("ShowToolbar", false, "octavo-toolbar")]
    [InlineData("ShowStatusBar", false, "octavo-status")]
    [InlineData("ReadOnly", true, "readonly")]
    public Task A_new_parameter_is_drawn(string name, object value, string markup) => RunAsync((host, _, html) =>
    {
        host.Set("style", "height: 1px");
        var wasThere = html().Contains(markup, StringComparison.Ordinal);

        host.Set(name, value);

        Assert.Equal(!wasThere, html().Contains(markup, StringComparison.Ordinal));
    });

    [Theory]
    [InlineData("ChildContent")]
    [InlineData("ToolbarTemplate")]
    [InlineData("StatusBarTemplate")]
    public Task The_hosts_own_content_follows_its_state(string name) => RunAsync((host, _, html) =>
    {
        RenderFragment content = builder => builder.AddContent(0, $"{host.Document.TextContent.Length} letters");
        host.Set(name, name == "ChildContent" ? content : (RenderFragment<EditorContext>)(_ => content));

        host.Type();
        host.Type();

        Assert.Contains("6 letters", html(), StringComparison.Ordinal);
    });

    private static async Task RunAsync(Action<Host, Recorder, Func<string>> test)
    {
        var services = new ServiceCollection().AddSingleton(BundledFonts.Library).AddSingleton<IJSRuntime, NoBrowser>();
        await using var renderer = new Recorder(services.BuildServiceProvider());
        var host = new Host();
        await renderer.Dispatcher.InvokeAsync(() =>
        {
            var root = renderer.BeginRenderingComponent(host, ParameterView.Empty);
            host.Open(Doc(P("text")));
            test(host, renderer, root.ToHtmlString);
        });
    }

    private sealed class Recorder(IServiceProvider services) : StaticHtmlRenderer(services, NullLoggerFactory.Instance)
    {
        public List<IComponent> Drawn { get; } = [];

        protected override Task UpdateDisplayAsync(in RenderBatch batch)
        {
            var diffs = batch.UpdatedComponents.Array.Take(batch.UpdatedComponents.Count);
            var gone = batch.DisposedComponentIDs.Array.Take(batch.DisposedComponentIDs.Count);
            Drawn.AddRange(
                diffs.Select(diff => diff.ComponentId).Except(gone).Select(id => GetComponentState(id).Component));
            return base.UpdateDisplayAsync(batch);
        }
    }

    private sealed class Host : ComponentBase
    {
        private readonly Dictionary<string, object> _parameters = [];

        public Document Document { get; private set; } = new();

        public OctavoEditor Editor { get; private set; } = null!;

        public void Open(Document document)
        {
            Document = document;
            StateHasChanged();
            Editor.Editor.Update(tx => tx.Select(new Point(tx.Root.FirstLeaf.Key, 0)));
        }

        public void Type() => Editor.Editor.Dispatch(Commands.InsertText, "x");

        public void Set(string name, object value)
        {
            _parameters[name] = value;
            StateHasChanged();
        }

        protected override void BuildRenderTree(RenderTreeBuilder builder)
        {
            var changed = EventCallback.Factory.Create<Document>(this, document => Document = document);
            builder.OpenComponent<OctavoEditor>(0);
            builder.AddComponentParameter(1, nameof(OctavoEditor.Document), Document);
            builder.AddComponentParameter(2, nameof(OctavoEditor.DocumentChanged), changed);
            builder.AddMultipleAttributes(3, _parameters);
            builder.AddComponentReferenceCapture(4, editor => Editor = (OctavoEditor)editor);
            builder.CloseComponent();
        }
    }
}
