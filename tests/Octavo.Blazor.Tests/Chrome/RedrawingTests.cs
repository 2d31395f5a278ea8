using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.HtmlRendering.Infrastructure;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.RenderTree;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.JSInterop;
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
            host.Editor.Editor.Update(tx => tx.Select(new Point(tx.Root.FirstLeaf.Key, 0)));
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

        public Document Document { get; private set; } = Doc(P("text"));

        public OctavoEditor Editor { get; private set; } = null!;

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
