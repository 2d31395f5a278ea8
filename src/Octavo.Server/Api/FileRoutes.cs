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
            .WithSummary("Stores the PNG, JPEG or GIF in the body");
        document.MapGet("images/{name}", ImageAsync).WithSummary("Gives an image");
    }

    private static async Task<IResult> ConvertAsync(
        HttpContext context,
        Files files,
        string? from,
        string? format,
        string? to)
    {
        var body = await context.ReadBodyAsync();
        var content = context.ReadDocument(body, from);
        var target = Requested.Format(format ?? to ?? ExportTargetOf(body));
        return context.Download(files.Write(content, target, source: null), Content.TitleOf(content, null), target);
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
        Guid id,
        string? format,
        int? version,
        HttpContext context,
        Access access,
        Files files)
    {
        var (document, target) = (await access.RequireAsync(id, Role.Viewer), Requested.Format(format));
        return context.Download(await files.ExportAsync(document, target, version), document.Title, target);
    }

    private static async Task<IResult> FillAsync(
        Guid id,
        string? format,
        string? culture,
        bool? blankMissing,
        HttpContext context,
        Access access,
        Versions versions,
        Files files,
        OctavoOptions options)
    {
        var (document, target) = (
            await access.RequireAsync(id, Role.Viewer),
            Requested.Format(format ?? Format.Json.Name));
        var body = Encoding.UTF8.GetString(await context.ReadBodyAsync());
        var record = new JsonRecords(options.Loading).One(body, "the body");
        var filled = record.Data is JsonElement data
            ? (await versions.LoadAsync(document)).Fill(data, Requested.Filling(culture, blankMissing))
            : throw Refusal.BadRequest($"The data cannot be used: {record.Fault}.");
        return context.Download(files.Write(filled, target, document), document.Title, target);
    }

    private static async Task<IResult> UploadAsync(Guid id, HttpContext context, Access access, Files files)
    {
        var document = await access.RequireAsync(id, Role.Editor);
        var address = context.AddressOf(
            $"documents/{id}/images/{await files.AddImageAsync(document, await context.ReadBodyAsync())}");
        return Results.Created(address, new UploadedImage(address));
    }

    private static async Task<IResult> ImageAsync(Guid id, string name, HttpContext context, Access access, Files files)
    {
        var images = files.ImagesOf(await access.RequireAsync(id, Role.Viewer));
        var image = await images.FirstOrDefaultAsync(file => file.Name == Content.Plain(name))
            ?? throw Refusal.NotFound("image");
        return context.Download(image.Content, image.MediaType, name: null, tag: image.Name);
    }
}
