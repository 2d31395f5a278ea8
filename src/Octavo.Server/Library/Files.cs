using System.Diagnostics;
using System.Security.Cryptography;
using Octavo.Formats;
using Octavo.Images;
using Octavo.Server.Storage;

namespace Octavo.Server.Library;

/// <summary>The images and the exports of documents that the caller has been given by <see cref="Access"/>.</summary>
internal sealed class Files(Store store, Versions versions, OctavoOptions options, Telemetry telemetry)
{
    public IQueryable<FileRow> ImagesOf(DocumentRow document) =>
        store.Files.AsNoTracking().Where(file => file.DocumentId == document.Id && file.Version == null);

    /// <summary>Returns the image's name, which the same bytes always have.</summary>
    public async Task<string> AddImageAsync(DocumentRow document, byte[] bytes)
    {
        var (image, fault) = new ImageSource(_ => bytes, options.Printing.Layout.MaxImagePixels).Find("upload");
        var name = Convert.ToHexStringLower(SHA256.HashData(bytes), 0, 16);
        await AddAsync(new FileRow
        {
            DocumentId = document.Id,
            Name = name,
            MediaType = image?.MediaType ?? throw Refusal.BadRequest($"The image cannot be used: {fault}."),
            Content = bytes,
        });
        return name;
    }

    /// <summary>The host's settings, with the document's own images and no others of the service's.</summary>
    public PrintOptions PrintingOf(DocumentRow? document)
    {
        // An image is named after its bytes, so a copy of a document has the same one under the original's address.
        var printing = options.Printing;
        byte[]? Read(string address) =>
            document is not null && address.Split('/') is ["", .., "documents", _, "images", var name]
            ? ImagesOf(document).Where(file => file.Name == name).Select(file => file.Content).FirstOrDefault()
            : printing.Layout.Images?.Invoke(address);
        return printing with { Layout = printing.Layout with { Images = Read } };
    }

    /// <summary>Writes content, with the images of <paramref name="source"/> if it has one.</summary>
    public FileRow Write(Document content, Format format, DocumentRow? source, int? version = null)
    {
        using var activity = telemetry.Traces.StartActivity("export")?.SetTag("format", format.Name);
        using var output = new MemoryStream();
        var (start, warnings) = (Stopwatch.GetTimestamp(), new List<string>());
        format.Write(content, output, PrintingOf(source), warnings.Add);
        telemetry.ExportSeconds.Record(
            Stopwatch.GetElapsedTime(start).TotalSeconds,
            new KeyValuePair<string, object?>("format", format.Name));
        return new FileRow
        {
            DocumentId = source?.Id ?? default,
            Name = ExportName(version, format),
            Version = version,
            MediaType = format.MediaType.StartsWith("text/", StringComparison.Ordinal)
                ? $"{format.MediaType}; charset=utf-8"
                : format.MediaType,
            Warnings = string.Join('\n', warnings.Select(Content.Plain)),
            Content = output.ToArray(),
        };
    }

    /// <summary>Exports a version; by default the newest, whose exports are kept until there is a newer.</summary>
    public async Task<FileRow> ExportAsync(DocumentRow document, Format format, int? number = null)
    {
        var name = ExportName(number ?? document.Version, format);
        if (await store
                .Files.AsNoTracking()
                .FirstOrDefaultAsync(file => file.DocumentId == document.Id && file.Name == name) is
            { } cached)
        {
            return cached;
        }

        var version = await versions.ReadAsync(document, number);
        var export = Write(Content.Unpack(version.Content, options), format, document, version.Number);
        if (version.Number >= document.Version)
        {
            await store
                .Files.Where(file => file.DocumentId == document.Id && file.Version < version.Number)
                .ExecuteDeleteAsync();
            await AddAsync(export);
        }

        return export;
    }

    private static string ExportName(int? version, Format format) =>
        FormattableString.Invariant($"{version}.{format.Name}");

    // Whoever else has stored a file of that name has stored the same.
    private Task<int> AddAsync(FileRow file) => store.Database.ExecuteSqlAsync($"""
        INSERT INTO octavo_files ("DocumentId", "Name", "Version", "MediaType", "Warnings", "Content")
        VALUES ({file.DocumentId}, {file.Name}, {file.Version}, {file.MediaType}, {file.Warnings}, {file.Content})
        ON CONFLICT DO NOTHING
        """);
}
