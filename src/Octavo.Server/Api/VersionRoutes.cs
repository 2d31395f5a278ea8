using Octavo.Formats;
using Octavo.Server.Library;
using Octavo.Server.Storage;

namespace Octavo.Server.Api;

internal sealed record Saved(int Version);

internal sealed record VersionList(IReadOnlyList<VersionInfo> Items);

internal sealed record VersionChange(string? Name);

/// <summary>Reading and saving a document's content, and going back to what it was.</summary>
internal static class VersionRoutes
{
    public static void Map(RouteGroupBuilder document)
    {
        document.MapGet("", (Guid id, HttpContext context, Access access, Versions versions, Admission admission) =>
                ReadAsync(id, null, context, access, versions, admission))
            .WithSummary("Gives the Lexical JSON, with the version as its ETag");
        document.MapPut("", SaveAsync).ProducesProblem(StatusCodes.Status412PreconditionFailed)
            .WithSummary("Saves a version after the one that If-Match names");
        document.MapGet("versions", ListAsync).WithSummary("Lists the versions, the newest first");
        document.MapGet("versions/{number:int}", ReadAsync).WithSummary("Gives a version's Lexical JSON");
        document.MapPatch("versions/{number:int}", NameAsync).WithSummary("Names a version, which is then kept");
        document
            .MapPost("versions/{number:int}/restore", RestoreAsync)
            .WithSummary("Saves a version again as the newest");
    }

    private static async Task<IResult> ReadAsync(
        Guid id, int? number, HttpContext context, Access access, Versions versions, Admission admission)
    {
        var document = await access.RequireAsync(id, Role.Viewer);
        await admission.ForDownloadAsync(await versions.SizeAsync(document, number));
        var version = await versions.ReadAsync(document, number);
        var pictures = context.RequestServices.GetRequiredService<Pictures>();
        context.SetVersion(version.Number);
        return Results.Stream(
            output => pictures.WriteJsonAsync(version, output, context.RequestAborted),
            Format.Json.MediaType,
            entityTag: new(Messages.TagOf(version.Number)));
    }

    private static async Task<Saved> SaveAsync(
        Guid id, string? from, HttpContext context, Access access, Versions versions, Admission admission)
    {
        var document = await access.RequireAsync(id, Role.Editor);
        var expected = context.ExpectedVersion(document) ?? throw new Refusal(
            StatusCodes.Status428PreconditionRequired, "Send the ETag of the version that was edited, in If-Match.");
        var content = await admission.RunAsync(() => PackedContent.Of(context.ReadDocument(from)));
        return Answer(context, await versions.SaveAsync(document, expected, content));
    }

    private static async Task<VersionList> ListAsync(Guid id, Access access, Versions versions)
    {
        await access.RequireAsync(id, Role.Viewer);
        return new([.. Enumerable.Reverse(await versions.ListAsync(id))]);
    }

    private static async Task<VersionInfo> NameAsync(
        Guid id, int number, VersionChange change, Access access, Versions versions)
    {
        var document = await access.RequireAsync(id, Role.Editor);
        var before = (await versions.ListAsync(id)).Find(version => version.Number == number)
            ?? throw Refusal.NotFound("version");
        if (change.Name is null)
        {
            return before;
        }

        var name = Content.Title(change.Name);
        await versions.NameAsync(document, number, name);
        return before with { Name = name.Length > 0 ? name : null };
    }

    // It needs no If-Match: the version that it follows is kept for good.
    private static async Task<Saved> RestoreAsync(
        Guid id, int number, HttpContext context, Access access, Versions versions, Admission admission)
    {
        var document = await access.RequireAsync(id, Role.Editor);
        await admission.ForUploadAsync(await versions.SizeAsync(document, number));
        using var json = await versions.JsonAsync(await versions.ReadAsync(document, number));
        var content = await admission.RunAsync(() => new PackedContent(json.GetBuffer().AsSpan(0, (int)json.Length)));
        var expected = context.ExpectedVersion(document) ?? document.Version;
        var note = FormattableString.Invariant($"Restored version {number}");
        return Answer(context, await versions.SaveAsync(document, expected, content, note));
    }

    private static Saved Answer(HttpContext context, int version)
    {
        context.SetVersion(version);
        return new Saved(version);
    }
}
