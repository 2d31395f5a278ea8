using Octavo.Server.Library;
using Octavo.Server.Storage;

namespace Octavo.Server.Api;

internal sealed record Grant(Role Role);

internal sealed record Share(string User, Role Role);

internal sealed record ShareList(IReadOnlyList<Share> Items);

/// <summary>Who else may read or edit a document, which is its owner's to say.</summary>
internal static class ShareRoutes
{
    private const int LongestUser = 256;

    public static void Map(RouteGroupBuilder document)
    {
        document.MapGet("shares", ListAsync).WithSummary("Lists who the document is shared with");
        document.MapPut("shares/{user}", GrantAsync).WithSummary("Makes a user a viewer or an editor");
        document.MapDelete("shares/{user}", RevokeAsync).WithSummary("Takes a user's role away");
    }

    private static async Task<ShareList> ListAsync(Guid id, Access access, Store store)
    {
        await access.RequireAsync(id, Role.Owner);
        var shares = store.Shares.Where(row => row.DocumentId == id).OrderBy(row => row.User);
        return new(await shares.Select(row => new Share(row.User, row.Role)).ToListAsync());
    }

    private static async Task<ShareList> GrantAsync(
        Guid id, string user, Grant grant, HttpContext context, Access access, Store store)
    {
        var shares = await ListAsync(id, access, store);
        if (grant.Role is not (Role.Viewer or Role.Editor) || user.Length > LongestUser || user != Content.Plain(user))
        {
            throw Refusal.BadRequest("Name a user, and the role viewer or editor.");
        }

        var found = await FindAsync(context, user) ?? throw NoSuchUser(user);
        await store.Database.ExecuteSqlAsync($"""
            INSERT INTO octavo_shares ("DocumentId", "User", "Role") VALUES ({id}, {found}, {(int)grant.Role})
            ON CONFLICT ("DocumentId", "User") DO UPDATE SET "Role" = excluded."Role"
            """);
        await RemoveAsync(store, id, await MisspellingsAsync(context, shares, found));
        return await ListAsync(id, access, store);
    }

    private static async Task<ShareList> RevokeAsync(
        Guid id, string user, HttpContext context, Access access, Store store)
    {
        var shares = await ListAsync(id, access, store);
        var name = Content.Plain(user);
        var found = await FindAsync(context, name);
        List<string> names = found is null ? [name] : [name, found, .. await MisspellingsAsync(context, shares, found)];
        if (await RemoveAsync(store, id, names) == 0)
        {
            // Whoever asks would believe that the person has lost their role.
            if (shares.Items.FirstOrDefault(share => DiffersInCase(share.User, name)) is { } similar)
            {
                throw new Refusal(
                    StatusCodes.Status404NotFound,
                    $"The document is not shared with \"{name}\", but it is with \"{similar.User}\".");
            }

            if (found is null)
            {
                throw NoSuchUser(name);
            }
        }

        return await ListAsync(id, access, store);
    }

    private static Task<string?> FindAsync(HttpContext context, string name) =>
        context.RequestServices.GetRequiredService<OctavoOptions>().FindUser(context, name);

    /// <summary>The shares that release 0.1 stored under a user's name as it was typed. They grant nothing.</summary>
    private static async Task<List<string>> MisspellingsAsync(HttpContext context, ShareList shares, string user)
    {
        var misspellings = new List<string>();
        foreach (var share in shares.Items.Where(share => DiffersInCase(share.User, user)))
        {
            if (await FindAsync(context, share.User) == user)
            {
                misspellings.Add(share.User);
            }
        }

        return misspellings;
    }

    private static bool DiffersInCase(string one, string other) =>
        one != other && one.Equals(other, StringComparison.OrdinalIgnoreCase);

    private static Task<int> RemoveAsync(Store store, Guid document, List<string> users) =>
        store.Shares.Where(row => row.DocumentId == document && users.Contains(row.User)).ExecuteDeleteAsync();

    private static Refusal NoSuchUser(string name) =>
        new(StatusCodes.Status404NotFound, $"There is no user called \"{name}\".");
}
