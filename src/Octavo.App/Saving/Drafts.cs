using System.Diagnostics.CodeAnalysis;
using Microsoft.JSInterop;

namespace Octavo.App.Saving;

/// <summary>Work that the server does not have yet.</summary>
/// <param name="Id">Each tab has its own draft of a document.</param>
/// <param name="User">Who wrote it, and the only user for whom it is saved.</param>
/// <param name="DocumentId">Null until the document has been stored.</param>
/// <param name="Title">Null to have the server choose one.</param>
/// <param name="Version">The version that was edited.</param>
/// <param name="Json">The content.</param>
/// <param name="Unconfirmed">What was sent after that version, with no answer.</param>
internal sealed record Draft(
    Guid Id, string User, Guid? DocumentId, string? Title, int Version, byte[] Json, byte[]? Unconfirmed)
{
    /// <inheritdoc cref="StoredDocument.NewTitle"/>
    public string? NewTitle { get; init; }

    /// <summary>Whether the server has the content already.</summary>
    public bool IsOnlyRenamed { get; init; }

    /// <summary>The bytes of the uploaded pictures by their addresses, once a save has failed.</summary>
    public Dictionary<string, byte[]>? Pictures { get; init; }

    /// <inheritdoc cref="StoredDocument.LacksPictures"/>
    public bool LacksPictures { get; init; }
}

/// <summary>The browser's store of drafts. Saving goes on without it where it is full or forbidden.</summary>
internal sealed class Drafts(IJSRuntime javaScript)
{
    private readonly Lazy<Task<IJSObjectReference>> _script =
        new(() => javaScript.InvokeAsync<IJSObjectReference>("import", "./drafts.js").AsTask());

    private Action? _onLeaving;

    public Task<bool> TryPutAsync(Draft draft) => TryAsync(script => script.InvokeVoidAsync("put", draft));

    /// <summary>The browser has room for only a few megabytes of these.</summary>
    public void PutAtOnce(Draft draft)
    {
        try
        {
            ((IJSInProcessObjectReference)_script.Value.Result).InvokeVoid("putAtOnce", draft);
        }
        catch (JSException)
        {
            // The writer has been asked before leaving, and the draft before this one is still there.
        }
    }

    /// <summary>
    /// Sets what is done as the page goes, when only <see cref="PutAtOnce"/> can still store anything.
    /// </summary>
    public void OnLeaving(Action action)
    {
        if (_onLeaving is null)
        {
            _ = TryAsync(script => script.InvokeVoidAsync("onLeaving", DotNetObjectReference.Create(this)));
        }

        _onLeaving = action;
    }

    [JSInvokable]
    public void Leave() => _onLeaving?.Invoke();

    public Task RemoveAsync(Guid id) => TryAsync(script => script.InvokeVoidAsync("remove", id));

    /// <summary>Takes over the drafts of a user's tabs that have gone.</summary>
    [DynamicDependency(DynamicallyAccessedMemberTypes.All, typeof(Draft))]
    public async Task<Draft[]> AdoptAsync(string user)
    {
        Draft[] drafts = [];
        await TryAsync(async script => drafts = await script.InvokeAsync<Draft[]>("adopt", user));
        return drafts;
    }

    private async Task<bool> TryAsync(Func<IJSObjectReference, ValueTask> call)
    {
        try
        {
            await call(await _script.Value);
            return true;
        }
        catch (JSException)
        {
            return false;
        }
    }
}
