using Octavo.App.Service;

namespace Octavo.App.Saving;

/// <summary>Every document that this tab is saving, whether or not it is still shown.</summary>
internal sealed class UnsavedWork(ServiceClient service, Session session, Drafts drafts)
{
    private readonly List<Autosave> _open = [];

    public event Action? Changed;

    public bool IsSafe => _open.TrueForAll(each => each.IsSafe);

    private string User => session.Visitor!.User.Id;

    /// <summary>Begins a document that is stored when it is first edited.</summary>
    public Autosave Begin(Document document, string? title) =>
        Track(document, new(service, session) { Title = title, IsUnnamed = document.Root.Children.Count == 0 });

    /// <summary>Opens a document with whatever changes to it are still on their way.</summary>
    public async Task<Autosave> OpenAsync(DocumentSummary summary)
    {
        if (Find(summary.Id) is { } unsaved)
        {
            return unsaved;
        }

        var (json, version) = await service.ContentAsync(summary.Id);
        var stored = new StoredDocument(service, session) { Id = summary.Id, Title = summary.Title, Version = version };
        return Track(Document.Load(new MemoryStream(json)), stored);
    }

    /// <summary>Sends what can be sent, so that a list of documents or versions has it.</summary>
    public Task FlushAsync() => Task.WhenAll(_open.FindAll(each => !each.IsSaved).Select(each => each.SaveNowAsync()));

    /// <summary>
    /// Saves the drafts of tabs that have gone. Returns the document that one of them has become, if it had none.
    /// </summary>
    public async Task<Guid?> RecoverAsync()
    {
        Guid? created = null;
        foreach (var draft in await drafts.AdoptAsync(User))
        {
            var stored = new StoredDocument(service, session)
            {
                Id = draft.DocumentId,
                Title = draft.Title,
                Version = draft.Version,
                Unconfirmed = draft.Unconfirmed,
            };
            var work = Track(Document.Load(new MemoryStream(draft.Json)), stored, draft.Id);
            var text = await work.SaveNowAsync(evenIfUnchanged: true)
                ? "Unsaved changes to “{0}” have been recovered."
                : "Changes to “{0}” are in this browser, and could not be saved yet.";
            session.Tell(new(
                session.Strings.Format(text, stored.Title ?? session.Strings["Untitled"]),
                session.Strings["Show"],
                stored.Id is { } id ? $"documents/{id}" : $"documents/drafts/{draft.Id}"));
            created = draft.DocumentId is null ? stored.Id : created;
        }

        return created;
    }

    /// <summary>Unsaved work, by the id of its document or of its draft.</summary>
    public Autosave? Find(Guid id) => _open.Find(each => !each.IsSaved && (each.Stored.Id == id || each.DraftId == id));

    private Autosave Track(Document document, StoredDocument stored, Guid? draftId = null)
    {
        var work = new Autosave(document, stored, drafts, User) { DraftId = draftId ?? Guid.NewGuid() };
        work.Changed += () => Changed?.Invoke();
        _open.RemoveAll(each => each.IsSaved);
        _open.Add(work);
        return work;
    }
}
