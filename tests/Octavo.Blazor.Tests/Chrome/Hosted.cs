using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.AspNetCore.Components.Web.HtmlRendering;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Localization;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.JSInterop;
using Octavo.Editing;
using Octavo.Fonts;

namespace Octavo.Blazor.Tests.Chrome;

/// <summary>An <see cref="OctavoEditor"/> that is drawn as a server prerenders it, with no browser.</summary>
internal sealed class Hosted
{
    private HtmlRootComponent _root;

    public EditorContext Context { get; private set; } = null!;

    public string Html => _root.ToHtmlString();

    public string Seen => Picture.Of(Context.Active);

    public static async Task RunAsync(Document document, Func<Hosted, Task> test, params (string, object?)[] more)
    {
        var services = new ServiceCollection().AddSingleton(BundledFonts.Library).AddSingleton<IJSRuntime, NoBrowser>();
        await using var renderer = new HtmlRenderer(services.BuildServiceProvider(), NullLoggerFactory.Instance);
        var hosted = new Hosted();
        var parameters = more.ToDictionary();
        parameters[nameof(OctavoEditor.Document)] = document;
        parameters[nameof(OctavoEditor.ToolbarTemplate)] = (RenderFragment<EditorContext>)(context =>
        {
            hosted.Context = context;
            return EditorPart.Of<EditorToolbar>();
        });
        await renderer.Dispatcher.InvokeAsync(async () =>
        {
            hosted._root = await renderer.RenderComponentAsync<OctavoEditor>(ParameterView.FromDictionary(parameters));
            await test(hosted);
        });
    }

    public EditorAction Tool(string id) => Context.Parts.Toolbar.Single(action => action.Id == id);

    /// <summary>Presses a toolbar button, and picks an item of its menu if one is named.</summary>
    public async Task UseAsync(string id, string? item = null)
    {
        await Context.RunAsync(Tool(id));
        if (item is not null)
        {
            await Context.RunAsync(Tool(id).Popup!.Items!(Context).Single(each => each.Label == item));
        }
    }

    /// <summary>Runs an action of any list or menu.</summary>
    public Task RunAsync(string id) => Context.RunAsync(
        Features.CommandSearch.Find(new TypeaheadQuery("", Context, default)).Single(action => action.Id == id));

    public void Type(string text) =>
        text.ToList().ForEach(letter => Context.Active.Dispatch(Commands.InsertText, $"{letter}"));

    public void Press(string keys) =>
        Context.View.Bridge.Receive(System.Text.Json.JsonSerializer.Serialize(new[] { Desk.Key(keys) }));
}

/// <summary>Notes what it is asked for, and knows one text.</summary>
internal sealed class Listener : IStringLocalizer
{
    public HashSet<string> Asked { get; } = [];

    public LocalizedString this[string name]
    {
        get
        {
            Asked.Add(name);
            return new(name, name == "Bold" ? "Gras" : name, resourceNotFound: name != "Bold");
        }
    }

    public LocalizedString this[string name, params object[] arguments] => this[name];

    public IEnumerable<LocalizedString> GetAllStrings(bool includeParentCultures) => [];
}
