using Octavo.Server.Storage;

namespace Octavo.Server.Library;

/// <summary>Reads and adds the versions of documents that the caller has been given by <see cref="Access"/>.</summary>
internal sealed class Versions(
    Store store, Access access, OctavoOptions options, TimeProvider time, JobSignal signal, Telemetry telemetry)
{
    // Someone who is typing saves again soon.
    private static readonly TimeSpan IndexDelay = TimeSpan.FromSeconds(2);

    private DateTime Now => time.GetUtcNow().UtcDateTime;

    public Task<List<VersionInfo>> ListAsync(DocumentRow document) => store.Versions
        .Where(row => row.DocumentId == document.Id)
        .OrderBy(row => row.Number)
        .Select(row => new VersionInfo(row.Number, row.Author, row.Created, row.Note, row.Content.Length))
        .ToListAsync();

    /// <summary>A version as it is stored; by default the newest, even if that came after the row was read.</summary>
    public async Task<VersionRow> ReadAsync(DocumentRow document, int? number = null) =>
        await store
            .Versions.AsNoTracking()
            .Where(row => row.DocumentId == document.Id && (number == null || row.Number == number))
            .OrderByDescending(row => row.Number)
            .FirstOrDefaultAsync()
        ?? throw Refusal.NotFound("version");

    public async Task<Document> LoadAsync(DocumentRow document, int? number = null) =>
        Content.Unpack((await ReadAsync(document, number)).Content, options);

    /// <param name="create">Gives the content, once the new document's id is known.</param>
    /// <param name="title">Null takes one from the content.</param>
    /// <param name="files">The images to copy in.</param>
    public async Task<DocumentRow> CreateAsync(Func<Guid, Document> create, string? title, IEnumerable<FileRow> files)
    {
        var id = Guid.CreateVersion7();
        var content = create(id);
        var document = new DocumentRow
        {
            Id = id,
            Owner = access.User.Id,
            Title = Content.TitleOf(content, title),
            Version = 1,
            Created = Now,
            Updated = Now,
        };
        store.Add(document);
        store.Add(
            new VersionRow
            {
                DocumentId = id,
                Number = 1,
                Author = document.Owner,
                Created = Now,
                Content = Content.Pack(content),
            });
        store.AddRange(
            files.Select(file => new FileRow
            {
                DocumentId = id,
                Name = file.Name,
                MediaType = file.MediaType,
                Content = file.Content,
            }));
        store.Add(IndexJob(document, Now));
        await store.SaveChangesAsync();
        telemetry.Saves.Add(1);
        signal.Set();
        return document;
    }

    /// <summary>Adds the version after <paramref name="expected"/>, and returns its number.</summary>
    /// <exception cref="Refusal">412: that is not the newest.</exception>
    public async Task<int> SaveAsync(
        DocumentRow document,
        int expected,
        byte[] packed,
        string? note = null,
        Guid? job = null)
    {
        using var activity = telemetry.Traces.StartActivity("save");
        var (id, now) = (document.Id, Now);
        await using var transaction = await store.Database.BeginTransactionAsync();

        // Of any number of saves from one version, the database lets this change one row for only one.
        var changed = await store
            .Documents.Where(row => row.Id == id && row.Version == expected && row.Deleted == null)
            .ExecuteUpdateAsync(set =>
                set.SetProperty(row => row.Version, expected + 1).SetProperty(row => row.Updated, now));
        if (changed == 0)
        {
            telemetry.Conflicts.Add(1);
            throw new Refusal(
                StatusCodes.Status412PreconditionFailed,
                "The document has been changed since that version.")
            {
                CurrentVersion = await store
                    .Documents.Where(row => row.Id == id)
                    .Select(row => row.Version)
                    .FirstOrDefaultAsync(),
            };
        }

        store.Add(new VersionRow
        {
            DocumentId = id,
            Number = expected + 1,
            Author = access.User.Id,
            Created = now,
            Note = note,
            JobId = job,
            Content = packed,
        });
        await QueueIndexingAsync(document);
        if (Thinning.Droppable(await ListAsync(document), now) is [_, ..] dropped)
        {
            await store
                .Versions.Where(row => row.DocumentId == id && dropped.Contains(row.Number))
                .ExecuteDeleteAsync();
        }

        await transaction.CommitAsync();
        store.ChangeTracker.Clear();
        telemetry.Saves.Add(1);
        return expected + 1;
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
