using System.Diagnostics;
using Octavo.App.Service;
using Octavo.Blazor.Surface;

namespace Octavo.App.Saving;

/// <summary>
/// Keeps a document that is being edited safe: in a draft at once, and on the server after a pause. Content only ever
/// flows away from the editor, so a slow save cannot undo what was typed meanwhile.
/// </summary>
internal sealed class Autosave(Document opened, StoredDocument stored, Drafts drafts, string user)
{
    private const int BytesPerDraftPause = 200_000;

    private static readonly TimeSpan DraftPause = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan LongestDraftWait = TimeSpan.FromSeconds(3);
    private static readonly TypingPause SavePause = new(TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(10));

    private readonly SlicedJson _json = new();
    private Document? _saved = opened;
    private Document? _drafted;
    private int _draftSize;
    private long _editedAt;
    private bool _isDrafting;
    private Task _saving = Task.CompletedTask;
    private TaskCompletionSource _hurry = new();
    private TaskCompletionSource _attempt = new();

    public event Action? Changed;

    public required Guid DraftId { get; init; }

    public Document Document { get; private set; } = opened;

    public StoredDocument Stored => stored;

    /// <summary>Why the last attempt to save failed.</summary>
    public ServiceException? Failure { get; private set; }

    public bool IsSaved => ReferenceEquals(_saved, Document);

    /// <summary>Whether closing the tab would lose nothing.</summary>
    public bool IsSafe => IsSaved || ReferenceEquals(_drafted, Document);

    public void Edit(Document document)
    {
        var wasSafe = IsSafe;
        (Document, _editedAt) = (document, Stopwatch.GetTimestamp());
        _ = _isDrafting ? null : KeepDraftingAsync();
        _saving = _saving.IsCompleted ? KeepSavingAsync() : _saving;
        if (wasSafe)
        {
            Changed?.Invoke();
        }
    }

    /// <summary>Saves without waiting for a pause, and tells whether the server has everything.</summary>
    /// <param name="evenIfUnchanged">For content that the server has never had.</param>
    public async Task<bool> SaveNowAsync(bool evenIfUnchanged = false)
    {
        _saved = evenIfUnchanged || stored.Id is null ? null : _saved;
        while (!IsSaved)
        {
            var attempt = _attempt.Task;
            Edit(Document);
            _hurry.TrySetResult();
            await attempt;
            if (Failure is not null)
            {
                return false;
            }
        }

        return true;
    }

    private async Task KeepDraftingAsync()
    {
        _isDrafting = true;
        for (Document? tried = null; !IsSafe && !ReferenceEquals(tried, Document);)
        {
            await WaitToDraftAsync();
            await DraftAsync(tried = Document);
        }

        _isDrafting = false;
    }

    // A draft copies the whole document, which in a book takes longer than a keystroke, so a large one awaits a pause.
    private Task WaitToDraftAsync()
    {
        var patience = DraftPause * Math.Min(_draftSize / BytesPerDraftPause, LongestDraftWait / DraftPause);
        return new TypingPause(DraftPause, patience).WaitAsync(() => _editedAt);
    }

    private async Task DraftAsync(Document document)
    {
        var json = await _json.OfAsync(document);
        _draftSize = json.Length;
        var draft = new Draft(DraftId, user, stored.Id, stored.Title, stored.Version, json, stored.Unconfirmed);
        if (!IsSaved && await drafts.TryPutAsync(draft))
        {
            _drafted = document;
            Changed?.Invoke();
        }
    }

    private async Task KeepSavingAsync()
    {
        for (var failures = 0; !IsSaved; failures = Failure is null ? 0 : failures + 1)
        {
            await WaitToSaveAsync(failures);
            var (document, attempt) = (Document, _attempt);
            Failure = await TrySaveAsync(document);
            _attempt = new();
            Changed?.Invoke();
            attempt.SetResult();

            // What the server has refused is sent again only when it has changed.
            if (Failure is { IsPassing: false } && ReferenceEquals(document, Document))
            {
                return;
            }
        }
    }

    private async Task WaitToSaveAsync(int failures)
    {
        var least = SavePause.Length * Math.Min(Math.Pow(2, failures), SavePause.Patience / SavePause.Length);
        await SavePause.WaitAsync(() => _editedAt, least, _hurry.Task);
        _hurry = new();
    }

    private async Task<ServiceException?> TrySaveAsync(Document document)
    {
        try
        {
            await stored.SaveAsync(await _json.OfAsync(document), () => DraftAsync(Document));
            await stored.FollowFirstWordsAsync(document);
        }
        catch (ServiceException error)
        {
            return error;
        }

        _saved = document;
        await (IsSaved ? drafts.RemoveAsync(DraftId) : DraftAsync(Document));
        return null;
    }
}
