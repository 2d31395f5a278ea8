using System.Diagnostics;
using Octavo.Formats;
using Octavo.Server.Storage;

namespace Octavo.Server.Library;

/// <summary>Writes documents that the caller has been given by <see cref="Access"/>, and caches the newest.</summary>
internal sealed class Exports(
    OctavoOptions options,
    Store store,
    Versions versions,
    UploadedImages images,
    Admission admission,
    StorageHealth health,
    Telemetry telemetry)
{
    // Another release may write the same version differently.
    private static readonly string Release = typeof(Exports).Assembly.GetName().Version!.ToString(3);

    /// <summary>The bytes that working on a version brings into memory: its JSON and the uploaded images.</summary>
    public async Task<long> SizeAsync(DocumentRow document, int? number = null) =>
        await versions.SizeAsync(document, number) + await images.SizeAsync(document);

    /// <summary>Reads a version as that format needs it. The caller has been admitted for the work.</summary>
    public async Task<Document> LoadAsync(DocumentRow document, Format format, int? number = null)
    {
        var content = await versions.UnpackAsync(await versions.ReadAsync(document, number));
        return await admission.RunAsync(() => images.Embed(content, document, format));
    }

    /// <summary>Writes content, with the images of <paramref name="source"/> if it has one.</summary>
    public FileRow Write(Document content, Format format, DocumentRow? source, int? version = null)
    {
        using var activity = telemetry.Traces.StartActivity("export")?.SetTag("format", format.Name);
        using var output = new CancellableStream(admission.Cancellation);
        var start = Stopwatch.GetTimestamp();
        var warnings = new List<string>();
        format.Write(content, output, images.PrintingOf(source), warnings.Add);
        telemetry.ExportSeconds.Record(
            Stopwatch.GetElapsedTime(start).TotalSeconds,
            new KeyValuePair<string, object?>("format", format.Name));
        return new FileRow
        {
            DocumentId = source?.Id ?? default,
            Name = NameOf(version, format),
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
        var version = number ?? document.Version;
        if (await FindCachedAsync(document, format, version) is { } cached)
        {
            return cached;
        }

        await admission.ForWorkAsync(await SizeAsync(document, version));

        // One who was ahead in the queue may have asked for the same.
        if (await FindCachedAsync(document, format, version) is { } meanwhile)
        {
            return meanwhile;
        }

        var content = await LoadAsync(document, format, version);
        var export = await admission.RunAsync(() => Write(content, format, document, version));
        if (version >= document.Version)
        {
            await CacheAsync(export);
        }

        await admission.ForDownloadAsync(export.Content.Length);
        return export;
    }

    // The server may since have been given other fonts.
    private string NameOf(int? version, Format format) =>
        FormattableString.Invariant($"{version}.{format.Name}.{Release}.{options.Printing.FontFingerprint}");

    private async Task<FileRow?> FindCachedAsync(DocumentRow document, Format format, int version)
    {
        var name = NameOf(version, format);
        var cached = store.Files.AsNoTracking().Where(file => file.DocumentId == document.Id && file.Name == name);
        if (await cached.Select(file => (int?)file.Content.Length).FirstOrDefaultAsync() is not { } size)
        {
            return null;
        }

        await admission.ForDownloadAsync(size);
        return await cached.FirstOrDefaultAsync();
    }

    private async Task CacheAsync(FileRow export)
    {
        try
        {
            await store.Files.Where(file => file.DocumentId == export.DocumentId && file.Version < export.Version)
                .ExecuteDeleteAsync();
            await store.AddFileAsync(export);
        }
        catch (Exception error) when (Faults.IsFullDisk(error))
        {
            // On a full disk, an export is how people get their work out.
            health.Note(error);
        }
    }

    /// <summary>Writers take no token, but they all write as they go. Every write of a subclass comes here.</summary>
    private sealed class CancellableStream(CancellationToken cancellation) : MemoryStream
    {
        public override void Write(byte[] buffer, int offset, int count)
        {
            cancellation.ThrowIfCancellationRequested();
            base.Write(buffer, offset, count);
        }
    }
}
