using Microsoft.JSInterop;

namespace Octavo.Blazor.Tests;

/// <summary>Fails a component that calls the browser while it is being prerendered.</summary>
internal sealed class NoBrowser : IJSRuntime
{
    public ValueTask<TValue> InvokeAsync<TValue>(string identifier, object?[]? args) =>
        throw new InvalidOperationException($"Prerendering called {identifier}.");

    public ValueTask<TValue> InvokeAsync<TValue>(string identifier, CancellationToken token, object?[]? args) =>
        InvokeAsync<TValue>(identifier, args);
}
