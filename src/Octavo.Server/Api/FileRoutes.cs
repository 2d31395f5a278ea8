using System.Text;
using System.Text.Json;
using Octavo.Formats;
using Octavo.Formats.Records;
using Octavo.Server.Library;
using Octavo.Server.Storage;

namespace Octavo.Server.Api;

internal sealed record UploadedImage(string Url);

/// <summary>Exports, filled templates, conversions and images.</summary>
internal static class FileRoutes
{
    public static void Map(RouteGroupBuilder api, RouteGroupBuilder document)
    {
        api.MapPost("convert", ConvertAsync).WithSummary("Converts the body, and stores nothing");
        document.MapGet("export", ExportAsync).WithSummary("Gives a version in a format");
        document.MapPost("fill", FillAsync).Accepts<JsonElement>("application/json")
            .ProducesProblem(StatusCodes.Status422UnprocessableEntity)
            .WithSummary("Fills the document with the JSON object in the body");
        document.MapPost("images", UploadAsync).Produces<UploadedImage>(StatusCodes.Status201Created)
            .WithSummary("Stores the picture in the body");
        document.MapGet("images/{name}", ImageAsync).WithSummary("Gives an image");
    }

    private static async Task<IResult> ConvertAsync(
        HttpContext context, Exports exports, Admission admission, string? from, string? format, string? to)
    {
        await admission.ForWorkAsync(RequestBody.SizeOf(context.Request.Body));
        var content = await admission.RunAsync(() => context.ReadDocument(from));
        var target = Requested.Format(format ?? to ?? ExportTargetOf(context.ReadBody()));
        var title = Content.TitleOf(content, null);
        var file = await admission.RunAsync(() => exports.Write(content, target, source: null));
        await admission.ForDownloadAsync(file.Content.Length);
        return context.Download(file, title, target);
    }

    // Lex4's save request says itself what it is to become.
    private static string? ExportTargetOf(byte[] body)
    {
        try
        {
            using var json = JsonDocument.Parse(new MemoryStream(body), new JsonDocumentOptions { MaxDepth = 1000 });
            return json.RootElement.TryGetProperty("exportTarget", out var target) ? target.ToString() : null;
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return null;
        }
    }

    private static async Task<IResult> ExportAsync(
        Guid id, string? format, int? version, HttpContext context, Access access, Exports exports)
    {
        var document = await access.RequireAsync(id, Role.Viewer);
        var target = Requested.Format(format);
        return context.Download(await exports.ExportAsync(document, target, version), document.Title, target);
    }

    private static async Task<IResult> FillAsync(
        Guid id,
        string? format,
        string? culture,
        bool? blankMissing,
        HttpContext context,
        Access access,
        Exports exports,
        Admission admission,
        OctavoOptions options)
    {
        var document = await access.RequireAsync(id, Role.Viewer);
        var target = Requested.Format(format ?? Format.Json.Name);
        await admission.ForWorkAsync(await exports.SizeAsync(document) + context.Request.Body.Length);
        var template = await exports.LoadAsync(document, target);
        var file = await admission.RunAsync(() =>
        {
            var record = new JsonRecords(options.Loading).One(Encoding.UTF8.GetString(context.ReadBody()), "the body");
            var filled = record.Data is JsonElement data
                ? template.Fill(data, Requested.Filling(culture, blankMissing))
                : throw Refusal.BadRequest($"The data cannot be used: {record.Fault}.");
            return exports.Write(filled, target, document);
        });
        await admission.ForDownloadAsync(file.Content.Length);
        return context.Download(file, document.Title, target);
    }

    private static async Task<IResult> UploadAsync(Guid id, HttpContext context, Access access, UploadedImages images)
    {
        var document = await access.RequireAsync(id, Role.Editor);
        var name = await images.AddAsync(document, context.ReadBody());
        var address = context.AddressOf($"documents/{id}/images/{name}");
        return Results.Created(address, new UploadedImage(address));
    }

    // A pasted image keeps the address that it had. Its name is a hash, so any copy that the user may read will do.
    private static async Task<IResult> ImageAsync(
        Guid id, string name, HttpContext context, Pictures pictures, Admission admission)
    {
        var copies = pictures.Readable.Where(file => file.Name == Content.Plain(name));
        await admission.ForDownloadAsync(await copies.Select(file => file.Content.Length).FirstOrDefaultAsync());
        var image = await copies.FirstOrDefaultAsync(file => file.DocumentId == id)
            ?? await copies.FirstOrDefaultAsync()
            ?? throw Refusal.NotFound("image");
        return context.Download(image.Content, image.MediaType, name: null, tag: image.Name);
    }
}
