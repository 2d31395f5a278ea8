using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;
using Octavo.Blazor.Input;

namespace Octavo.Blazor.View;

/// <summary>The .NET end of Bridge/editor.ts: the calls to it, and those that it makes.</summary>
internal sealed class BrowserBridge(InputRouter input, Action redraw) : IAsyncDisposable
{
    private const long MaxPasteBytes = 64 * 1024 * 1024;

    private DotNetObjectReference<BrowserBridge>? _self;
    private IJSObjectReference? _script;

    /// <summary>Whether JavaScript threw this, through either kind of interop.</summary>
    public static bool IsBrowserError(Exception error) =>
        error is JSException
            || (OperatingSystem.IsBrowser() && error is System.Runtime.InteropServices.JavaScript.JSException);

    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicMethods, typeof(BrowserBridge))]
    public async Task AttachAsync(IJSRuntime javaScript, ElementReference scroller)
    {
        await using var module =
            await javaScript.InvokeAsync<IJSObjectReference>("import", "./_content/Octavo.Blazor/editor.js");
        _self = DotNetObjectReference.Create(this);
        _script = await module.InvokeAsync<IJSObjectReference>("attach", scroller, _self);
    }

    public Task FocusAsync() => CallAsync("focus");

    public async Task DownloadAsync(string fileName, string mediaType, MemoryStream content)
    {
        content.Position = 0;
        using var stream = new DotNetStreamReference(content, leaveOpen: true);
        await CallAsync("download", fileName, mediaType, stream);
    }

    [JSInvokable]
    public void Receive(string events)
    {
        input.Receive(events);
        redraw();
    }

    [JSInvokable]
    public string Copy() => input.Copy();

    [JSInvokable("Paste")]
    public async Task PasteAsync(IJSStreamReference content)
    {
        await using (content)
        {
            using var reader = new StreamReader(await content.OpenReadStreamAsync(MaxPasteBytes));
            input.Paste(await reader.ReadToEndAsync());
            redraw();
        }
    }

    public async ValueTask DisposeAsync()
    {
        try
        {
            await CallAsync("detach");
            await (_script?.DisposeAsync() ?? default);
        }
        catch (JSDisconnectedException)
        {
            // The page is gone, and its listeners with it.
        }

        _self?.Dispose();
    }

    private Task CallAsync(string method, params object[] arguments) =>
        _script?.InvokeVoidAsync(method, arguments).AsTask() ?? Task.CompletedTask;
}
