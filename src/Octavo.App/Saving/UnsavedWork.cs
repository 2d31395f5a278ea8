using Octavo.App.Service;
using Octavo.Blazor.Templating;

namespace Octavo.App.Saving;

/// <summary>
/// Every document that this tab is saving, whether or not it is still shown, and the one that it showed last.
/// </summary>
internal sealed class UnsavedWork(ServiceClient service, Session session, Drafts drafts)
{
    private readonly List<Autosave> _open = [];
    private readonly Dictionary<Guid, Guid> _documentsByDraft = [];

    public event Action? Changed;

    public bool IsSafe => _open.TrueForAll(each => each.IsSafe);

    /// <summary>What the server does not have yet.</summary>
    public List<Autosave> Waiting => _open.FindAll(each => !each.IsSaved);

    /// <summary>What has been entered in the forms of templates, by the templates' ids.</summary>
    public Dictionary<Guid, FormValues> Forms { get; } = [];

    private string User => session.Visitor!.User.Id;

    /// <summary>Begins a document that is stored when it is first edited.</summary>
    public Autosave Begin(Document document, string? title, StoredDocument? template = null) =>
        Track(document, new(service, session)
        {
            Title = title,
            Template = template?.Id,
            Pictures = template?.Pictures ?? new(service),
            IsUnnamed = title is null && document.Root.Children.Count == 0,
        });

    /// <summary>
    /// Opens a document, by its id or its draft's, with whatever changes to it are still on their way. Without a
    /// connection, the one that was shown last opens as it was then.
    /// </summary>
    public async Task<Autosave> OpenAsync(Guid id)
    {
        id = _documentsByDraft.GetValueOrDefault(id, id);
        var known = _open.FindAll(each => each.Stored.Id == id || each.Stored.DraftId == id);
        if (known.Find(each => !each.IsSaved) is { } unsaved)
        {
            return unsaved;
        }

        try
        {
            return await FetchAsync(id);
        }
        catch (ServiceException error) when (error.IsUnreachable && known is [.., var last])
        {
            return last;
        }
    }

    /// <summary>Sends what can be sent, so that a list of documents or versions has it.</summary>
    public Task FlushAsync() => Task.WhenAll(Waiting.Select(each => each.SaveNowAsync()));

    /// <summary>Takes up a draft as this user's work.</summary>
    public Autosave Resume(Draft draft)
    {
        var work = Track(Document.Load(new MemoryStream(draft.Json)), StoredOf(draft));
        if (!draft.IsOnlyRenamed)
        {
            work.SaveSoon();
        }

        return work;
    }

    private StoredDocument StoredOf(Draft draft) => new(service, session)
    {
        DraftId = draft.Id,
        Id = draft.DocumentId,
        Title = draft.Title,
        NewTitle = draft.NewTitle,
        Version = draft.Version,
        Unconfirmed = draft.Unconfirmed,
        Pictures = new(service, draft.Pictures),
        LacksPictures = draft.LacksPictures,
    };

    private async Task<Autosave> FetchAsync(Guid id)
    {
        var summary = await service.InfoAsync(id);
        var (json, version) = await service.ContentAsync(id);
        var stored = new StoredDocument(service, session)
        {
            Id = id,
            Title = summary.Title,
            Role = summary.Role,
            Version = version,
        };
        return Track(Document.Load(new MemoryStream(json)), stored);
    }

    private Autosave Track(Document document, StoredDocument stored)
    {
        var work = new Autosave(document, stored, drafts, User);
        work.Changed += () =>
        {
            if (stored.Id is { } id)
            {
                _documentsByDraft[stored.DraftId] = id;
            }

            // It was dropped while it was saved, if the answer for a screen that has gone came after it was opened.
            if (!work.IsSaved && !_open.Contains(work))
            {
                _open.Add(work);
            }

            Changed?.Invoke();
        };
        _open.RemoveAll(each => each.IsSaved);
        _open.Add(work);
        drafts.OnLeaving(() => _open.ForEach(each => each.DraftAtOnce()));
        return work;
    }
}
