using Octavo.Analysis;
using Octavo.App.Service;

namespace Octavo.App.Saving;

/// <summary>A document on the server, and the rules by which a text gets there without overwriting another.</summary>
internal sealed class StoredDocument(ServiceClient service, Session session)
{
    /// <summary>Null until the first save. A conflict changes it to that of a copy.</summary>
    public Guid? Id { get; set; }

    public string? Title { get; set; }

    /// <summary>Whether the title follows the first words, as a blank document's does until it is named.</summary>
    public bool IsUnnamed { get; set; }

    public int Version { get; set; }

    /// <summary>What was sent last, as long as it is not known whether it arrived.</summary>
    public byte[]? Unconfirmed { get; set; }

    /// <summary>Sends <see cref="Unconfirmed"/>, and then <paramref name="json"/> if that is something else.</summary>
    /// <param name="json">The content.</param>
    /// <param name="remember">Puts this object's state in the draft, before anything is sent.</param>
    public async Task SaveAsync(byte[] json, Func<Task> remember)
    {
        if (Unconfirmed is { } earlier && !earlier.AsSpan().SequenceEqual(json))
        {
            await SendAsync(earlier, newest: json);
        }

        Unconfirmed = json;
        await remember();
        await SendAsync(json, newest: json);
    }

    public async Task FollowFirstWordsAsync(Document document)
    {
        var words = IsUnnamed ? DocumentAnalysis.TextsOf(document.Root).FirstOrDefault() : null;
        var title = string.Join(' ', words?.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Take(8) ?? []);
        if (title.Length > 0 && title != Title)
        {
            var renamed = await service.ChangeAsync(Id!.Value, new(title));
            Title = IsUnnamed ? renamed.Title : Title;
        }
    }

    private async Task SendAsync(byte[] json, byte[] newest)
    {
        try
        {
            await (Id is { } id ? ReplaceAsync(id, json, newest) : CreateAsync(json, Title, source: null));
            Unconfirmed = null;
        }
        catch (ServiceException error) when (!error.IsPassing)
        {
            Unconfirmed = null;
            throw;
        }
    }

    private async Task ReplaceAsync(Guid id, byte[] json, byte[] newest)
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
            await CreateAsync(newest, strings.Format("{0} (conflicting copy)", title), id);
            session.Tell(new(
                strings.Format("“{0}” was changed elsewhere. Both texts are kept: yours is “{1}”.", title, Title),
                strings["Open the other text"],
                $"documents/{id}"));
        }
        catch (ServiceException error) when (error.Status is HttpStatus.NotFound or HttpStatus.Forbidden)
        {
            var title = Title;
            Guid? readable = error.Status == HttpStatus.NotFound ? null : id;
            await CreateAsync(newest, strings.Format("{0} (copy)", title), readable);
            session.Tell(new(
                strings.Format("“{0}” can no longer be changed, so your text is kept as “{1}”.", title, Title)));
        }
    }

    private async Task CreateAsync(byte[] json, string? title, Guid? source)
    {
        var (created, _) = await service.CreateAsync(json, title, source);
        IsUnnamed &= title is null;
        (Id, Title, Version) = (created.Id, created.Title, created.Version);
    }
}
