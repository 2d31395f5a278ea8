using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Octavo;
using Octavo.Blazor;
using Octavo.Fonts;

namespace Manual.Support;

/// <summary>Runs components as a server does before the browser connects.</summary>
internal static class Prerendering
{
    public static Task<string> HtmlOfAsync(Type component) => RenderAsync(component, [], () => Task.CompletedTask);

    /// <summary>Shows an editor, and hands it to a step of the test. Returns its HTML after that.</summary>
    public static Task<string> EditAsync(
        Document document, Func<EditorContext, Task> step, params (string Name, object? Value)[] parameters)
    {
        EditorContext? context = null;
        RenderFragment<EditorContext> capture = given =>
        {
            context = given;
            return _ => { };
        };
        (string, object?)[] own =
            [(nameof(OctavoEditor.Document), document), (nameof(OctavoEditor.StatusBarTemplate), capture)];
        return RenderAsync(typeof(OctavoEditor), [.. own, .. parameters], () => step(context!));
    }

    private static async Task<string> RenderAsync(Type component, (string, object?)[] parameters, Func<Task> step)
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Services.AddRazorComponents();
        builder.Services.AddSingleton(BundledFonts.Library);
        await using var app = builder.Build();
        await using var scope = app.Services.CreateAsyncScope();
        await using var renderer = new HtmlRenderer(scope.ServiceProvider, NullLoggerFactory.Instance);
        return await renderer.Dispatcher.InvokeAsync(async () =>
        {
            var values = ParameterView.FromDictionary(parameters.ToDictionary());
            var root = await renderer.RenderComponentAsync(component, values);
            await step();
            return root.ToHtmlString();
        });
    }
}
