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
    private Inbox _inbox = new();
    private MemoryStream? _transferred;
    private IJSObjectReference? _script;
    private bool _wantsFocus;

    /// <summary>Raised when the file of the picture dialog has arrived.</summary>
    public event Func<ChosenPicture, Task>? PictureChosen;

    /// <summary>Raised when it could not be sent, with the reason unless that has been reported.</summary>
    public event Action<string?>? PictureUnsent;

    public InputRouter Input { get; private set; } = new(surface);

    public bool IsAttached => _script is not null;

    /// <summary>Whether JavaScript threw this, through either kind of interop.</summary>
    public static bool IsBrowserError(Exception error) =>
        error is JSException
            || (OperatingSystem.IsBrowser() && error is System.Runtime.InteropServices.JavaScript.JSException);

    [DynamicDependency(DynamicallyAccessedMemberTypes.PublicMethods, typeof(BrowserBridge))]
    public async Task AttachAsync(IJSRuntime javaScript, ElementReference scroller)
    {
        var inbox = _inbox;
        await using var module =
            await javaScript.InvokeAsync<IJSObjectReference>("import", "./_content/Octavo.Blazor/editor.js");
        var receiver = OperatingSystem.IsBrowser() ? await EditorModule.LendAsync(Receive) : 0;
        if (inbox != _inbox)
        {
            // The view was detached while its script was on the way, and its element is gone.
            return;
        }

        _self ??= DotNetObjectReference.Create(this);
        _script = await module.InvokeAsync<IJSObjectReference>(
            "attach", scroller, _self, receiver, ImageInsertion.MaxBytes);
        if (_wantsFocus)
        {
            await FocusAsync();
        }
    }

    public async Task DetachAsync()
    {
        var (script, self) = (_script, _self);
        _script = null;
        _self = null;
        _transferred = null;
        _inbox = new Inbox();
        Input = new InputRouter(surface);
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

    public void Receive(string events) => Input.Receive(events);

    /// <summary>Takes a message of Bridge/link.ts. Null asks for those before it to be sent again.</summary>
    [JSInvokable("Take")]
    public Task<string[]?> TakeAsync(int number, string kind, string text, byte[]? bytes) =>
        _inbox.TakeAsync(number, () => HandleAsync(kind, text, bytes));

    /// <summary>That it is answered tells the browser that the connection works.</summary>
    [JSInvokable]
    public bool Probe() => IsAttached;

    private async Task<string[]?> HandleAsync(string kind, string text, byte[]? bytes)
    {
        switch (kind)
        {
            case "events":
                Receive(text);
                break;
            case "copy" when ClipboardContent.OfSelection(surface) is { } content:
                return [content.Lexical, content.Html, content.Text];
            case "cut":
                surface.Editor.Dispatch(Commands.RemoveSelection);
                break;
            case "start":
                _transferred = null;
                Append(bytes);
                break;
            case "bytes":
                Append(bytes);
                break;
            case "paste":
                await PasteAsync(TakeTransferred().ToArray());
                break;
            case "picture":
                await ImageInsertion.InsertAsync(surface, TakeTransferred(), text);
                break;
            case "chosen" when text.Split('\n', 2) is [var altText, var fileName]:
                var picture = new ChosenPicture(TakeTransferred(), fileName, altText);
                await (PictureChosen?.Invoke(picture) ?? Task.CompletedTask);
                break;
            case "unsent" when text.Length > 0:
                PictureUnsent?.Invoke(text);
                break;
            case "unsent":
                surface.Report(surface.Options.Strings.TooLarge, ImageInsertion.MaxMegabytes);
                PictureUnsent?.Invoke(null);
                break;
            case "oversize":
                surface.Report(surface.Options.Strings.TooLarge, ImageInsertion.MaxMegabytes);
                break;
        }

        return [];
    }

    private void Append(ReadOnlySpan<byte> bytes)
    {
        _transferred ??= new MemoryStream();
        if (_transferred.Length + bytes.Length > ImageInsertion.MaxBytes)
        {
            _transferred = null;
            throw new InvalidDataException($"A paste may have {ImageInsertion.MaxMegabytes} MB at most.");
        }

        _transferred.Write(bytes);
    }

    private MemoryStream TakeTransferred()
    {
        var content = _transferred ?? new MemoryStream();
        _transferred = null;
        content.Position = 0;
        return content;
    }

    private async Task PasteAsync(byte[] content)
    {
        var pasted = ClipboardContent.Parse(content);
        if (pasted.Html is not "" && surface.TryLoadHtmlReader is { } load && !await load())
        {
            pasted = pasted with { Html = "" };
        }

        surface.Batch(() => pasted.PasteInto(surface));
    }
}
