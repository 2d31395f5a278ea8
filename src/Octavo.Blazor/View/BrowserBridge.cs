using System.Diagnostics.CodeAnalysis;
using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;
using Octavo.Blazor.Input;
using Octavo.Blazor.Surface;
using Octavo.Editing;

namespace Octavo.Blazor.View;

/// <summary>The .NET end of Bridge/editor.ts: the calls to it, and those that it makes.</summary>
internal sealed class BrowserBridge(EditingSurface surface)
{
    private DotNetObjectReference<BrowserBridge>? _self;
    private IJSObjectReference? _script;
    private bool _wantsFocus;

    public InputRouter Input { get; private set; } = new(surface);

    public bool IsAttached => _script is not null;

    /// <summary>Whether JavaScript threw this, through either kind of interop.</summary>
    public static bool IsBrowserError(Exception error) =>
        error is JSException
            || (OperatingSystem.IsBrowser() && error is System.Runtime.InteropServices.JavaScript.JSException);

    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicMethods, typeof(BrowserBridge))]
    public async Task AttachAsync(IJSRuntime javaScript, ElementReference scroller)
    {
        await using var module =
            await javaScript.InvokeAsync<IJSObjectReference>("import", "./_content/Octavo.Blazor/editor.js");
        var receiver = OperatingSystem.IsBrowser() ? await EditorModule.LendAsync(Receive) : 0;
        _self = DotNetObjectReference.Create(this);
        _script = await module.InvokeAsync<IJSObjectReference>("attach", scroller, _self, receiver);
        if (_wantsFocus)
        {
            await FocusAsync();
        }
    }

    public async Task DetachAsync()
    {
        var (script, self) = (_script, _self);
        (_script, _self, Input) = (null, null, new(surface));
        try
        {
            await (script?.InvokeVoidAsync("detach") ?? default);
            await (script?.DisposeAsync() ?? default);
        }
        catch (Exception error) when (error is JSDisconnectedException or OperationCanceledException)
        {
            // The page is gone, and its listeners with it.
        }

        self?.Dispose();
    }

    public Task FocusAsync()
    {
        _wantsFocus = !IsAttached;
        return CallAsync("focus");
    }

    public Task CallAsync(string method, params object[] arguments) =>
        _script?.InvokeVoidAsync(method, arguments).AsTask() ?? Task.CompletedTask;

    [JSInvokable]
    public void Receive(string events) => Input.Receive(events);

    [JSInvokable]
    public string[]? Copy() =>
        ClipboardContent.OfSelection(surface) is { } content ? [content.Lexical, content.Html, content.Text] : null;

    [JSInvokable]
    public void RemoveSelection() => surface.Editor.Dispatch(Commands.RemoveSelection);

    [JSInvokable("Paste")]
    public Task PasteAsync(IJSStreamReference content) => ReadAsync(content, async stream =>
    {
        var pasted = ClipboardContent.Parse((await ImageInsertion.ReadAsync(stream))!);
        if (pasted.Html is not "" && surface.TryLoadHtmlReader is { } load && !await load())
        {
            pasted = pasted with { Html = "" };
        }

        surface.Batch(() => pasted.PasteInto(surface));
    });

    [JSInvokable("PasteImage")]
    public Task PasteImageAsync(IJSStreamReference content, string fileName) =>
        ReadAsync(content, stream => ImageInsertion.InsertAsync(surface, stream, fileName));

    private async Task ReadAsync(IJSStreamReference content, Func<Stream, Task> read)
    {
        await using (content)
        {
            if (content.Length > ImageInsertion.MaxBytes)
            {
                surface.Report(surface.Options.Strings.TooLarge, ImageInsertion.MaxMegabytes);
                return;
            }

            await using var stream = await content.OpenReadStreamAsync(content.Length);
            await read(stream);
        }
    }
}
