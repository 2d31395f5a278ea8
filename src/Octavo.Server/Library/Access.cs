using Octavo.Server.Storage;

namespace Octavo.Server.Library;

/// <summary>What the user of a request or a job may do. Every way to a document leads through it.</summary>
internal sealed class Access(Store store)
{
    public OctavoUser User { get => field ?? throw new InvalidOperationException("No user has been set."); set; }

    /// <summary>Those that the user may read. Only its owner sees one that is deleted.</summary>
    public IQueryable<DocumentRow> Readable
    {
        get
        {
            var user = User.Id;
            var all = store.Documents.AsNoTracking();
            return User.IsAdministrator
                ? all
                : all.Where(document =>
                    document.Owner == user
                    || (
                        document.Deleted == null
                        && store.Shares.Any(share => share.DocumentId == document.Id && share.User == user)));
        }
    }

    /// <exception cref="Refusal">
    /// 404 for a user with no role at all, who is not told that it exists; else 403.
    /// </exception>
    public async Task<DocumentRow> RequireAsync(Guid id, Role needed, bool evenIfDeleted = false)
    {
        var document = await Readable.FirstOrDefaultAsync(each =>
            each.Id == id && (evenIfDeleted || each.Deleted == null)) ?? throw Refusal.NotFound("document");
        return (await RolesAsync([document]))[0] >= needed
            ? document
            : throw new Refusal(
                StatusCodes.Status403Forbidden,
                $"That needs the role of {needed.ToString().ToLowerInvariant()}.");
    }

    public async Task<Role[]> RolesAsync(IReadOnlyList<DocumentRow> documents)
    {
        var user = User.Id;
        bool IsOwn(DocumentRow document) => User.IsAdministrator || document.Owner == user;
        var others = documents.Where(document => !IsOwn(document)).Select(document => document.Id).ToList();
        var shared = others.Count == 0 ? [] : await store.Shares
            .Where(share => share.User == user && others.Contains(share.DocumentId))
            .ToDictionaryAsync(share => share.DocumentId, share => share.Role);
        return [.. documents.Select(document => IsOwn(document) ? Role.Owner : shared.GetValueOrDefault(document.Id))];
    }
}
