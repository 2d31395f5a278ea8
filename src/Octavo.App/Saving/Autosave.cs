using System.Diagnostics;
using Octavo.App.Service;
using Octavo.Blazor.Surface;

namespace Octavo.App.Saving;

/// <summary>
/// Keeps a document that is being edited safe, and its title: in a draft at once, and on the server after a pause.
/// Content only ever flows away from the editor, so a slow save cannot undo what was typed meanwhile.
/// </summary>
internal sealed class Autosave(Document opened, StoredDocument stored, Drafts drafts, string user)
{
    private const int BytesPerDraftPause = 200_000;

    // More would not fit into localStorage, and only hold up the next page.
    private const int LargestDraftAtOnce = 3_500_000;

    private static readonly TimeSpan DraftPause = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan LongestDraftWait = TimeSpan.FromSeconds(3);
    private static readonly TypingPause SavePause = new(TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(10));

    private readonly SlicedJson _json = new();
    private Document? _saved = opened;
    private Edition? _drafted;
    private int _draftSize;
    private long _editedAt;
    private bool _isDrafting;
    private Task _saving = Task.CompletedTask;
    private TaskCompletionSource _hurry = new();
    private TaskCompletionSource _attempt = new();

    public event Action? Changed;

    public Document Document { get; private set; } = opened;

    public StoredDocument Stored => stored;

    /// <summary>Where the application shows it, even before the server has it.</summary>
    public string Address => stored.Id is { } id ? $"documents/{id}" : $"documents/drafts/{stored.DraftId}";

    /// <summary>Why the last attempt to save failed.</summary>
    public ServiceException? Failure { get; private set; }

    public bool IsSaved => IsContentSaved && stored.NewTitle is null && !stored.LacksPictures;

    /// <summary>Whether closing the tab would lose nothing.</summary>
    public bool IsSafe => IsSaved || IsCurrent(_drafted);

    private bool IsContentSaved => ReferenceEquals(_saved, Document);

    private Edition Current => new(Document, stored.ShownTitle);

    public void Edit(Document document)
    {
        var wasSafe = IsSafe;
        Document = document;
        Start();
        if (wasSafe)
        {
            Changed?.Invoke();
        }
    }

    public void Rename(string title)
    {
        stored.IsUnnamed = false;
        stored.NewTitle = title;
        _saved = stored.Id is null ? null : _saved;
        Start();
        Changed?.Invoke();
    }

    /// <summary>For content that the server has never had, although nobody has edited it here.</summary>
    public void SaveSoon()
    {
        _saved = null;
        Start();
        Changed?.Invoke();
    }

    /// <summary>Saves without waiting for a pause, and tells whether the server has everything.</summary>
    public async Task<bool> SaveNowAsync()
    {
        if (stored.Id is null && IsContentSaved)
        {
            SaveSoon();
        }

        while (!IsSaved)
        {
            var attempt = _attempt.Task;
            Start();
            _hurry.TrySetResult();
            await attempt;
            if (Failure is not null)
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Keeps what no draft has yet, as the page goes.</summary>
    public void DraftAtOnce()
    {
        if (!IsSafe && _draftSize <= LargestDraftAtOnce)
        {
            using var json = new MemoryStream();
            Document.Save(json);
            drafts.PutAtOnce(DraftOf(Document, json.ToArray()));
        }
    }

    private bool IsCurrent(Edition? edition) =>
        edition is { } given && ReferenceEquals(given.Document, Document) && given.Title == stored.ShownTitle;

    private void Start()
    {
        _editedAt = Stopwatch.GetTimestamp();
        _ = _isDrafting ? null : KeepDraftingAsync();
        _saving = _saving.IsCompleted ? KeepSavingAsync() : _saving;
    }

    private async Task KeepDraftingAsync()
    {
        _isDrafting = true;
        for (Edition? tried = null; !IsSafe && !IsCurrent(tried);)
        {
            await WaitToDraftAsync();
            tried = Current;
            await DraftAsync();
        }

        _isDrafting = false;
    }

    // A draft copies the whole document, which in a book takes longer than a keystroke, so a large one awaits a pause.
    private Task WaitToDraftAsync()
    {
        var patience = DraftPause * Math.Min(_draftSize / BytesPerDraftPause, LongestDraftWait / DraftPause);
        return new TypingPause(DraftPause, patience).WaitAsync(() => _editedAt);
    }

    private async Task DraftAsync()
    {
        var document = Document;
        var json = await _json.OfAsync(document);
        var edition = new Edition(document, stored.ShownTitle);
        var draft = DraftOf(document, json);
        _draftSize = json.Length + (draft.Pictures?.Values.Sum(bytes => bytes.Length) ?? 0);
        if (!IsSaved && await drafts.TryPutAsync(draft))
        {
            _drafted = edition;
            Changed?.Invoke();
        }
    }

    private Draft DraftOf(Document document, byte[] json) =>
        new(stored.DraftId, user, stored.Id, stored.Title, stored.Version, json, stored.Unconfirmed)
        {
            NewTitle = stored.NewTitle,
            IsOnlyRenamed = ReferenceEquals(_saved, document) && stored.Unconfirmed is null,

            // Work that has to wait may find its document gone, and the pictures with it.
            Pictures = Failure is null && !stored.LacksPictures ? null : stored.Pictures.UsedIn(document),
            LacksPictures = stored.LacksPictures,
        };

    private Task RemoveDraftAsync()
    {
        _drafted = null;
        return drafts.RemoveAsync(stored.DraftId);
    }

    private async Task KeepSavingAsync()
    {
        for (var failures = 0; !IsSaved; failures = Failure is null ? 0 : failures + 1)
        {
            await WaitToSaveAsync(failures);
            var sent = Current;
            var attempt = _attempt;
            Failure = await TrySaveAsync(sent.Document);
            await (IsSaved ? RemoveDraftAsync() : DraftAsync());
            _attempt = new();
            Changed?.Invoke();
            attempt.SetResult();

            // What the server has refused is sent again only when it has changed.
            if (Failure is { IsPassing: false } && IsCurrent(sent))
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
            if (!ReferenceEquals(_saved, document))
            {
                // From here on the server may have something else than what was saved last.
                _saved = null;
                await stored.SaveAsync(await _json.OfAsync(document), DraftAsync);
                stored.FollowFirstWords(document);
                _saved = document;
            }

            await stored.SavePicturesAsync(document);
            await stored.SaveTitleAsync();
            return null;
        }
        catch (ServiceException error)
        {
            return error;
        }
    }

    /// <summary>The content and the title at one moment.</summary>
    private readonly record struct Edition(Document Document, string? Title);
}
