using Microsoft.AspNetCore.Components;
using Microsoft.JSInterop;

namespace Octavo.Blazor.Extending;

/// <summary>The .NET end of a script that attaches to an element, and calls this object's methods.</summary>
internal abstract class ScriptBridge : IAsyncDisposable
{
    private DotNetObjectReference<ScriptBridge>? _self;
    private bool _isDisposed;

    protected IJSObjectReference? Script { get; private set; }

    public async ValueTask DisposeAsync()
    {
        var script = Script;
        (Script, _isDisposed) = (null, true);
        try
        {
            await (script?.InvokeVoidAsync("detach") ?? default);
            await (script?.DisposeAsync() ?? default);
        }
        catch (Exception error) when (error is JSDisconnectedException or OperationCanceledException)
        {
            // The page is gone, and its listeners with it.
        }

        _self?.Dispose();
    }

    protected async Task AttachAsync(IJSRuntime javaScript, string file, ElementReference root)
    {
        await using var module =
            await javaScript.InvokeAsync<IJSObjectReference>("import", $"./_content/Octavo.Blazor/{file}");
        if (!_isDisposed)
        {
            _self = DotNetObjectReference.Create(this);
            Script = await module.InvokeAsync<IJSObjectReference>("attach", root, _self);
        }
    }

    protected Task CallAsync(string method, params object[] arguments) =>
        Script?.InvokeVoidAsync(method, arguments).AsTask() ?? Task.CompletedTask;
}
