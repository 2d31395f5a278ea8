using Octavo.Analysis;
using Octavo.App.Service;

namespace Octavo.App.Saving;

/// <summary>A document on the server, and the rules by which a text gets there without overwriting another.</summary>
internal sealed class StoredDocument(ServiceClient service, Session session)
{
    private const int WordsInATitle = 8;

    /// <summary>Names this tab's work on the document, in the browser's drafts and to the server.</summary>
    public Guid DraftId { get; init; } = Guid.NewGuid();

    /// <summary>Null until the first save. A conflict changes it to that of a copy.</summary>
    public Guid? Id { get; set; }

    /// <summary>The template whose pictures the first save takes along.</summary>
    public Guid? Template { get; init; }

    public string Role { get; set; } = Roles.Owner;

    public Pictures Pictures { get; init; } = new(service);

    /// <summary>The server's title, or before the first save the one to ask for.</summary>
    public string? Title { get; set; }

    /// <summary>What the writer has renamed it to, until the server has that.</summary>
    public string? NewTitle { get; set; }

    public string? ShownTitle => NewTitle ?? Title;

    /// <summary>Whether the title follows the first words, as a blank document's does until it is named.</summary>
    public bool IsUnnamed { get; set; }

    public int Version { get; set; }

    /// <summary>What was sent last, as long as it is not known whether it arrived.</summary>
    public byte[]? Unconfirmed { get; set; }

    /// <summary>Whether it is a copy that the server could not give the original's pictures.</summary>
    public bool LacksPictures { get; set; }

    /// <summary>Sends <see cref="Unconfirmed"/>, and then <paramref name="json"/> if that is something else.</summary>
    /// <param name="json">The content.</param>
    /// <param name="remember">Puts this object's state in the draft, before anything is sent.</param>
    public async Task SaveAsync(byte[] json, Func<Task> remember)
    {
        if (Unconfirmed is { } earlier && !earlier.AsSpan().SequenceEqual(json))
        {
            await SendAsync(earlier);
        }

        Unconfirmed = json;
        await remember();
        await SendAsync(json);
    }

    public async Task SavePicturesAsync(Document content)
    {
        if (LacksPictures && await Pictures.CopyToAsync(Id!.Value, content) is > 0 and var lost)
        {
            session.Tell(new(session.Strings.Format("Pictures that could not be kept in “{0}”: {1}", Title, lost)));
        }

        LacksPictures = false;
    }

    public void FollowFirstWords(Document content)
    {
        if (IsUnnamed && DocumentAnalysis.TextsOf(content.Root).FirstOrDefault() is { } text)
        {
            var words = text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
            NewTitle = string.Join(' ', words.Take(WordsInATitle));
        }
    }

    public async Task SaveTitleAsync()
    {
        if (NewTitle is not { } title)
        {
            return;
        }

        try
        {
            Title = title == Title ? Title : (await service.ChangeAsync(Id!.Value, new(title))).Title;
        }
        catch (ServiceException error) when (!error.IsPassing)
        {
            session.Tell(new(session.Strings.Format(
                "“{0}” could not be renamed to “{1}”: {2}", Title, title, session.Strings[error.Message])));
        }

        // The writer may have typed on meanwhile.
        NewTitle = NewTitle == title ? null : NewTitle;
    }

    private async Task SendAsync(byte[] json)
    {
        try
        {
            await (Id is { } id ? ReplaceAsync(id, json) : CreateAsync(json, ShownTitle, Template));
            Unconfirmed = null;
        }
        catch (ServiceException error) when (!error.IsPassing)
        {
            Unconfirmed = null;
            throw;
        }
    }

    private async Task ReplaceAsync(Guid id, byte[] json)
    {
        var strings = session.Strings;
        try
        {
            Version = await service.SaveAsync(id, Version, json);
        }
        catch (ServiceException error) when (error.Status == HttpStatus.PreconditionFailed)
        {
            // The newer version may be this very save, whose answer was lost.
            var (theirs, version) = await service.ContentAsync(id);
            if (theirs.AsSpan().SequenceEqual(json))
            {
                Version = version;
                return;
            }

            var title = Title;
            await CopyAsync(json, "{0} (conflicting copy)");
            session.Tell(new(
                strings.Format("“{0}” was changed elsewhere. Both texts are kept: yours is “{1}”.", title, Title),
                strings["Open the other text"],
                $"documents/{id}"));
        }
        catch (ServiceException error) when (error.Status is HttpStatus.NotFound or HttpStatus.Forbidden)
        {
            var title = Title;
            await CopyAsync(json, "{0} (copy)");
            session.Tell(new(
                strings.Format("“{0}” can no longer be changed, so your text is kept as “{1}”.", title, Title)));
        }
    }

    private async Task CopyAsync(byte[] json, string titleFormat)
    {
        var renamed = NewTitle;
        await CreateAsync(json, session.Strings.Format(titleFormat, ShownTitle), source: Id);
        NewTitle = NewTitle == renamed ? null : NewTitle;
    }

    private async Task CreateAsync(byte[] json, string? title, Guid? source)
    {
        // A request whose answer was lost is repeated with the same key, so it makes no second document.
        var key = $"{DraftId}/{Id}";
        DocumentSummary created;
        try
        {
            (created, _) = await service.CreateAsync(json, title, source, key: key);
        }
        catch (ServiceException error) when (error.Status == HttpStatus.NotFound && source is not null)
        {
            LacksPictures = true;
            (created, _) = await service.CreateAsync(json, title, key: key);
        }

        IsUnnamed &= title is null;
        Id = created.Id;
        Role = created.Role;
        Title = created.Title;
        Version = created.Version;
    }
}
