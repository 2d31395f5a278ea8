using Octavo.Server.Storage;

namespace Octavo.Server.Library;

/// <param name="Number">From 1, with gaps where versions have been thinned.</param>
/// <param name="Author">Who saved it.</param>
/// <param name="Created">When.</param>
/// <param name="Note">Why it was made, if not by an ordinary save.</param>
/// <param name="Bytes">Its size as stored, without the pictures that it shares with other versions.</param>
internal sealed record VersionInfo(int Number, string Author, DateTime Created, string? Note, int Bytes)
{
    /// <summary>What a user has called it.</summary>
    public string? Name { get; init; }
}

/// <summary>Reads and adds the versions of documents that the caller has been given by <see cref="Access"/>.</summary>
internal sealed class Versions(
    Store store,
    Access access,
    Admission admission,
    Pictures pictures,
    OctavoOptions options,
    TimeProvider time,
    JobSignal signal,
    Telemetry telemetry)
{
    /// <summary>No version is thinned before it is this old.</summary>
    public static readonly TimeSpan Recent = TimeSpan.FromHours(1);

    // Stands in for the size that release 0.1 did not store.
    private const long UsualCompression = 8;

    // Someone who is typing saves again soon.
    private static readonly TimeSpan IndexDelay = TimeSpan.FromSeconds(2);

    private DateTime Now => time.GetUtcNow().UtcDateTime;

    /// <summary>The oldest first.</summary>
    public Task<List<VersionInfo>> ListAsync(Guid document) => store.Versions
        .Where(row => row.DocumentId == document)
        .OrderBy(row => row.Number)
        .Select(row => new VersionInfo(row.Number, row.Author, row.Created, row.Note, row.Content.Length)
        {
            Name = store.KeptVersions
                .Where(kept => kept.DocumentId == document && kept.Number == row.Number)
                .Select(kept => kept.Name)
                .FirstOrDefault(),
        })
        .ToListAsync();

    /// <summary>The bytes of a version's JSON, by which room is found for it before it is read.</summary>
    public Task<long> SizeAsync(DocumentRow document, int? number = null) =>
        Find(document, number).Select(row => row.Size ?? (row.Content.Length * UsualCompression)).FirstOrDefaultAsync();

    /// <summary>A version as it is stored; by default the newest, even if that came after the row was read.</summary>
    public async Task<VersionRow> ReadAsync(DocumentRow document, int? number = null) =>
        await Find(document, number).FirstOrDefaultAsync() ?? throw Refusal.NotFound("version");

    /// <summary>Waits for room to work on the newest version, and reads it.</summary>
    public async Task<(Document Content, int Number)> LoadAsync(DocumentRow document)
    {
        await admission.ForWorkAsync(await SizeAsync(document));
        var version = await ReadAsync(document);
        return (await UnpackAsync(version), version.Number);
    }

    public async Task<Document> UnpackAsync(VersionRow version)
    {
        await using var json = version.Pictures is null ? PackedContent.Open(version) : await JsonAsync(version);
        return await admission.RunAsync(() => Document.Load(json, Content.Loading(options)));
    }

    /// <summary>A version's whole JSON, in memory.</summary>
    public async Task<MemoryStream> JsonAsync(VersionRow version)
    {
        var json = new MemoryStream((int)(version.Size ?? 0));
        await pictures.WriteJsonAsync(version, json, admission.Cancellation);
        json.Position = 0;
        return json;
    }

    /// <param name="id">The new document's.</param>
    /// <param name="content">Its first version.</param>
    /// <param name="title">Its title.</param>
    /// <param name="source">A document whose uploaded images it gets.</param>
    public async Task<DocumentRow> CreateAsync(Guid id, PackedContent content, string title, DocumentRow? source)
    {
        var now = Now;
        var document = new DocumentRow
        {
            Id = id,
            Owner = access.User.Id,
            Title = title,
            Version = 1,
            Created = now,
            Updated = now,
        };
        await using var transaction = await store.Database.BeginTransactionAsync();
        if (source is not null)
        {
            await pictures.CopyAsync(source.Id, id);
        }

        store.Add(document);
        store.Add(IndexJob(document, now));
        await AddAsync(id, 1, content, note: null, job: null);
        await store.SaveChangesAsync();
        await transaction.CommitAsync();
        store.ChangeTracker.Clear();
        telemetry.Saves.Add(1);
        signal.Set();
        return document;
    }

    /// <summary>Adds the version after <paramref name="expected"/>, and returns its number.</summary>
    /// <exception cref="Refusal">412: that is not the newest.</exception>
    public async Task<int> SaveAsync(
        DocumentRow document,
        int expected,
        PackedContent content,
        string? note = null,
        Guid? job = null)
    {
        using var activity = telemetry.Traces.StartActivity("save");
        var now = Now;
        var thinAfter = now + Recent;
        var row = store.Documents.Where(each => each.Id == document.Id);
        await using var transaction = await store.Database.BeginTransactionAsync();

        // Of any number of saves from one version, the database lets this change one row for only one.
        var changed = await row.Where(each => each.Version == expected && each.Deleted == null)
            .ExecuteUpdateAsync(set => set
                .SetProperty(each => each.Version, expected + 1)
                .SetProperty(each => each.Updated, now)
                .SetProperty(each => each.ThinAfter, each => each.ThinAfter ?? thinAfter));
        if (changed == 0)
        {
            telemetry.Conflicts.Add(1);
            throw new Refusal(
                StatusCodes.Status412PreconditionFailed,
                "The document has been changed since that version.")
            {
                CurrentVersion = await row.Select(each => each.Version).FirstOrDefaultAsync(),
            };
        }

        await AddAsync(document.Id, expected + 1, content, note, job);
        await QueueIndexingAsync(document);
        await transaction.CommitAsync();
        store.ChangeTracker.Clear();
        telemetry.Saves.Add(1);
        return expected + 1;
    }

    /// <summary>Names a version, which keeps it for good. With an empty name it may be thinned again.</summary>
    public async Task NameAsync(DocumentRow document, int number, string name)
    {
        await using var transaction = await store.Database.BeginTransactionAsync();
        await store.LockAsync(document.Id);
        if (!await Find(document, number).AnyAsync())
        {
            throw Refusal.NotFound("version");
        }

        await store.KeptVersions.Where(row => row.DocumentId == document.Id && row.Number == number)
            .ExecuteDeleteAsync();
        if (name.Length > 0)
        {
            store.Add(new KeptVersionRow { DocumentId = document.Id, Number = number, Name = name });
            await store.SaveChangesAsync();
        }

        await transaction.CommitAsync();
    }

    /// <summary>
    /// Saves the pending changes, and makes sure that a job will index them. It belongs in a transaction.
    /// </summary>
    public async Task QueueIndexingAsync(DocumentRow document)
    {
        // Touching a job that is waiting keeps any worker from starting it until this transaction has ended.
        var waiting = await store.Jobs.Where(job => job.AutomaticFor == document.Id && job.State == JobState.Queued)
            .ExecuteUpdateAsync(set => set.SetProperty(job => job.Progress, 0));
        store.AddRange(waiting > 0 ? [] : [IndexJob(document, Now + IndexDelay)]);
        await store.SaveChangesAsync();
    }

    private IQueryable<VersionRow> Find(DocumentRow document, int? number) => store.Versions.AsNoTracking()
        .Where(row => row.DocumentId == document.Id && (number == null || row.Number == number))
        .OrderByDescending(row => row.Number);

    private Task AddAsync(Guid document, int number, PackedContent content, string? note, Guid? job)
    {
        store.Add(new VersionRow
        {
            DocumentId = document,
            Number = number,
            Author = access.User.Id,
            Created = Now,
            Note = note,
            JobId = job,
            Content = content.Json,
            Size = content.Size,
            Pictures = content.Gaps,
        });
        return pictures.AddAsync(document, content);
    }

    private JobRow IndexJob(DocumentRow document, DateTime due) => new()
    {
        Id = Guid.CreateVersion7(),
        Kind = JobRow.IndexKind,
        Priority = JobPriority.Normal,
        Owner = document.Owner,
        AutomaticFor = document.Id,
        Documents = [document.Id],
        Created = Now,
        Due = due,
    };
}
