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

    private static async Task<ShareList> GrantAsync(Guid id, string user, Grant grant, Access access, Store store)
    {
        await access.RequireAsync(id, Role.Owner);
        if (grant.Role is not (Role.Viewer or Role.Editor) || user.Length > LongestUser || user != Content.Plain(user))
        {
            throw Refusal.BadRequest("Name a user by their id, and the role viewer or editor.");
        }

        await store.Database.ExecuteSqlAsync($"""
            INSERT INTO octavo_shares ("DocumentId", "User", "Role") VALUES ({id}, {user}, {(int)grant.Role})
            ON CONFLICT ("DocumentId", "User") DO UPDATE SET "Role" = excluded."Role"
            """);
        return await ListAsync(id, access, store);
    }

    private static async Task<ShareList> RevokeAsync(Guid id, string user, Access access, Store store)
    {
        await access.RequireAsync(id, Role.Owner);
        await store.Shares.Where(row => row.DocumentId == id && row.User == Content.Plain(user)).ExecuteDeleteAsync();
        return await ListAsync(id, access, store);
    }
}
