using Octavo.Formats;
using Octavo.Server.Library;
using Octavo.Server.Storage;

namespace Octavo.Server.Api;

internal sealed record Saved(int Version);

internal sealed record VersionList(IReadOnlyList<VersionInfo> Items);

/// <summary>Reading and saving a document's content, and going back to what it was.</summary>
internal static class VersionRoutes
{
    public static void Map(RouteGroupBuilder document)
    {
        document.MapGet("", (Guid id, Access access, Versions versions) => ReadAsync(id, null, access, versions))
            .WithSummary("Gives the Lexical JSON, with the version as its ETag");
        document.MapPut("", SaveAsync).ProducesProblem(StatusCodes.Status412PreconditionFailed)
            .WithSummary("Saves a version after the one that If-Match names");
        document.MapGet("versions", ListAsync).WithSummary("Lists the versions, the newest first");
        document.MapGet("versions/{number:int}", ReadAsync).WithSummary("Gives a version's Lexical JSON");
        document
            .MapPost("versions/{number:int}/restore", RestoreAsync)
            .WithSummary("Saves a version again as the newest");
    }

    private static async Task<IResult> ReadAsync(Guid id, int? number, Access access, Versions versions)
    {
        var version = await versions.ReadAsync(await access.RequireAsync(id, Role.Viewer), number);
        return Results.Stream(
            Content.Json(version.Content),
            Format.Json.MediaType,
            entityTag: new(Messages.TagOf(version.Number)));
    }

    private static async Task<Saved> SaveAsync(
        Guid id,
        string? from,
        HttpContext context,
        Access access,
        Versions versions)
    {
        var document = await access.RequireAsync(id, Role.Editor);
        var expected = context.ExpectedVersion(document) ?? throw new Refusal(
            StatusCodes.Status428PreconditionRequired, "Send the ETag of the version that was edited, in If-Match.");
        var packed = Content.Pack(context.ReadDocument(await context.ReadBodyAsync(), from));
        return Answer(context, await versions.SaveAsync(document, expected, packed));
    }

    private static async Task<VersionList> ListAsync(Guid id, Access access, Versions versions) =>
        new([.. Enumerable.Reverse(await versions.ListAsync(await access.RequireAsync(id, Role.Viewer)))]);

    // It needs no If-Match: the version that it follows is kept for good.
    private static async Task<Saved> RestoreAsync(
        Guid id,
        int number,
        HttpContext context,
        Access access,
        Versions versions)
    {
        var document = await access.RequireAsync(id, Role.Editor);
        var (old, note) = (
            await versions.ReadAsync(document, number),
            FormattableString.Invariant($"Restored version {number}"));
        return Answer(
            context,
            await versions.SaveAsync(
                document,
                context.ExpectedVersion(document) ?? document.Version,
                old.Content,
                note));
    }

    private static Saved Answer(HttpContext context, int version)
    {
        context.Response.Headers.ETag = Messages.TagOf(version);
        return new Saved(version);
    }
}
