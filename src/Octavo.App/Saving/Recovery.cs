using Octavo.App.Service;

namespace Octavo.App.Saving;

/// <summary>What becomes of the drafts of tabs that have gone. Another user's are left to wait for that user.</summary>
internal sealed class Recovery(Session session, Drafts drafts, UnsavedWork unsaved)
{
    // The one user of a server that has no accounts.
    private const string LocalUser = "local";

    /// <summary>
    /// Saves the user's own drafts. Returns the address of one that was written at the tab's path, since it may have
    /// become a new document or a copy.
    /// </summary>
    public async Task<string?> RunAsync(string[] path)
    {
        var user = session.Visitor!.User.Id;
        string? moved = null;
        foreach (var draft in await drafts.AdoptAsync(user))
        {
            var address = await SaveAsync(draft);
            moved = WasWrittenAt(path, draft) ? address ?? moved : moved;
        }

        // Nothing says who wrote these, so they go into an account only when its user asks for that.
        foreach (var draft in user == LocalUser ? [] : await drafts.AdoptAsync(LocalUser))
        {
            session.Tell(new(
                session.Strings.Format("Changes to “{0}” were left in this browser without a log-in.", TitleOf(draft)),
                session.Strings["Save them in my account"],
                Act: () => SaveAsync(draft)));
        }

        return moved;
    }

    private static bool WasWrittenAt(string[] path, Draft draft) => draft.DocumentId is { } id
        ? path is ["documents", var shown] && shown == $"{id}"
        : path is [] or ["documents", "new"];

    private string TitleOf(Draft draft) => draft.NewTitle ?? draft.Title ?? session.Strings["Untitled"];

    /// <summary>Returns the document's address, or null for a draft that cannot be read. That one is kept.</summary>
    private async Task<string?> SaveAsync(Draft draft)
    {
        var strings = session.Strings;
        Autosave work;
        try
        {
            work = unsaved.Resume(draft);
        }
        catch (DocumentFormatException error)
        {
            const string Text = "Changes to “{0}” are in this browser, and cannot be read: {1}";
            session.Tell(new(strings.Format(Text, TitleOf(draft), error.Message)));
            return null;
        }

        var text = await work.SaveNowAsync()
            ? "Unsaved changes to “{0}” have been recovered."
            : "Changes to “{0}” are in this browser, and could not be saved yet.";
        var title = work.Stored.ShownTitle ?? TitleOf(draft);
        session.Tell(new(strings.Format(text, title), strings["Show"], work.Address));
        return work.Address;
    }
}
