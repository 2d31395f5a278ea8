using Octavo.Server.Library;
using Octavo.Server.Storage;

namespace Octavo.Server.Api;

internal sealed record DocumentSummary(
    Guid Id,
    string Title,
    int Version,
    bool IsTemplate,
    string Owner,
    Role Role,
    DateTime Created,
    DateTime Updated,
    DateTime? Deleted)
{
    public static DocumentSummary Of(DocumentRow row, Role role) =>
        new(row.Id, row.Title, row.Version, row.IsTemplate, row.Owner, role, row.Created, row.Updated, row.Deleted);
}

internal sealed record DocumentList(IReadOnlyList<DocumentSummary> Items, int Total, int Page, int PageSize);

internal sealed record DocumentChange(string? Title, bool? IsTemplate);

internal sealed record SearchResults(IReadOnlyList<SearchHit> Items);

/// <summary>Creating, finding, renaming and deleting documents.</summary>
internal static class DocumentRoutes
{
    public const string ListName = "OctavoListDocuments";

    private const int LargestPage = 200;

    public static void Map(RouteGroupBuilder api)
    {
        api.MapGet("documents", ListAsync).WithName(ListName).WithSummary("Lists documents, the last changed first");
        api.MapPost("documents", CreateAsync).Produces<DocumentSummary>(StatusCodes.Status201Created)
            .WithSummary("Stores the body, in any readable format, or a copy of a template");
        api.MapGet("documents/{id:guid}/info", InfoAsync).WithSummary("Gives the title, version and role");
        api.MapPatch("documents/{id:guid}", ChangeAsync).WithSummary("Renames, or marks as a template");
        api.MapDelete("documents/{id:guid}", DeleteAsync).Produces(StatusCodes.Status204NoContent)
            .WithSummary("Moves to the bin or, with permanent=true, erases from it");
        api.MapPost("documents/{id:guid}/restore", RestoreAsync).WithSummary("Takes out of the bin");
        api.MapGet("search", SearchAsync).WithSummary("Finds the documents that have all the words");
    }

    private static async Task<DocumentList> ListAsync(
        Access access,
        Store store,
        int page = 1,
        int pageSize = 50,
        bool deleted = false,
        bool? templates = null,
        bool shared = false)
    {
        if (page is < 1 or > 1_000_000 || pageSize is < 1 or > LargestPage)
        {
            throw Refusal.BadRequest($"'page' counts from 1, and 'pageSize' is from 1 to {LargestPage}.");
        }

        var all = access.Readable.Where(row =>
            row.Deleted != null == deleted && (templates == null || row.IsTemplate == templates));
        if (shared)
        {
            var user = access.User.Id;
            var shares = store.Shares.Where(share => share.User == user);
            all = all.Where(row => row.Owner != user && shares.Any(share => share.DocumentId == row.Id));
        }

        var rows = await all.OrderByDescending(row => row.Updated)
            .ThenBy(row => row.Id)
            .Skip((page - 1) * pageSize)
            .Take(pageSize)
            .ToListAsync();
        return new(
            [.. rows.Zip(await access.RolesAsync(rows), DocumentSummary.Of)],
            await all.CountAsync(),
            page,
            pageSize);
    }

    // With both a body and a template, the body is the content and the template gives its images: a conflicting copy.
    private static async Task<IResult> CreateAsync(
        HttpContext context,
        Access access,
        Versions versions,
        Admission admission,
        string? title,
        string? from,
        Guid? template)
    {
        Task<DocumentRow?> FindAsync(Guid id) => access.Readable.FirstOrDefaultAsync(row => row.Id == id);
        async Task<DocumentRow> StoreAsync(Guid id)
        {
            var source = template is { } named ? await access.RequireAsync(named, Role.Viewer) : null;
            var content = source is not null && context.Request.Body.Length == 0
                ? (await versions.LoadAsync(source)).Content
                : await admission.RunAsync(() => context.ReadDocument(from));
            var packed = await admission.RunAsync(() => PackAs(id, content, source));
            return await versions.CreateAsync(id, packed, Content.TitleOf(content, title ?? source?.Title), source);
        }

        // A repeat is told of the version that its request made, so that it cannot save over a later one unseen.
        var created = await Idempotency.OnceAsync(context, FindAsync, StoreAsync);
        context.SetVersion(1);
        return Results.Created(
            context.AddressOf($"documents/{created.Id}"),
            DocumentSummary.Of(created, Role.Owner) with { Version = 1 });
    }

    private static PackedContent PackAs(Guid id, Document content, DocumentRow? source)
    {
        var json = PackedContent.JsonOf(content);
        if (source is not null)
        {
            ImageAddress.Move(json, source.Id, id);
        }

        return new(json);
    }

    private static async Task<DocumentSummary> InfoAsync(Guid id, Access access)
    {
        var document = await access.RequireAsync(id, Role.Viewer, evenIfDeleted: true);
        return DocumentSummary.Of(document, (await access.RolesAsync([document]))[0]);
    }

    private static async Task<DocumentSummary> ChangeAsync(
        Guid id,
        DocumentChange change,
        Access access,
        Store store,
        Versions versions)
    {
        var document = await access.RequireAsync(id, Role.Editor);
        store.Attach(document);
        document.Title = change.Title is null ? document.Title : Content.Title(change.Title);
        document.IsTemplate = change.IsTemplate ?? document.IsTemplate;
        await using var transaction = await store.Database.BeginTransactionAsync();
        _ = document.Title is "" ? throw Refusal.BadRequest("The title is empty.") : await store.SaveChangesAsync();
        await versions.QueueIndexingAsync(document);
        await transaction.CommitAsync();
        return await InfoAsync(id, access);
    }

    private static async Task<IResult> DeleteAsync(
        Guid id,
        Access access,
        Store store,
        TimeProvider time,
        bool permanent = false)
    {
        var document = await access.RequireAsync(id, Role.Owner, evenIfDeleted: permanent);
        var row = store.Documents.Where(each => each.Id == id);
        var now = time.GetUtcNow().UtcDateTime;
        if (!permanent)
        {
            await row.ExecuteUpdateAsync(set => set.SetProperty(each => each.Deleted, now));
            return Results.NoContent();
        }

        await using var transaction = await store.Database.BeginTransactionAsync();
        if (await row.Where(each => each.Deleted != null).ExecuteDeleteAsync() == 0)
        {
            throw new Refusal(
                StatusCodes.Status409Conflict,
                $"\"{document.Title}\" must be in the bin before it can be erased.");
        }

        await store.Versions.Where(each => each.DocumentId == id).ExecuteDeleteAsync();
        await store.KeptVersions.Where(each => each.DocumentId == id).ExecuteDeleteAsync();
        await store.Pictures.Where(each => each.DocumentId == id).ExecuteDeleteAsync();
        await store.Files.Where(each => each.DocumentId == id).ExecuteDeleteAsync();
        await store.Shares.Where(each => each.DocumentId == id).ExecuteDeleteAsync();
        await store.Passages.Where(each => each.DocumentId == id).ExecuteDeleteAsync();
        await store.Jobs.Where(each => each.AutomaticFor == id).ExecuteDeleteAsync();
        await transaction.CommitAsync();
        return Results.NoContent();
    }

    private static async Task<DocumentSummary> RestoreAsync(Guid id, Access access, Store store)
    {
        await access.RequireAsync(id, Role.Owner, evenIfDeleted: true);
        await store
            .Documents.Where(row => row.Id == id)
            .ExecuteUpdateAsync(set => set.SetProperty(row => row.Deleted, (DateTime?)null));
        return await InfoAsync(id, access);
    }

    private static async Task<SearchResults> SearchAsync(
        Search search, string q, int limit = 20, bool deleted = false) =>
        new(await search.FindAsync(q, Math.Clamp(limit, 1, LargestPage), deleted));
}
