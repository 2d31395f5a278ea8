using System.Buffers.Text;
using Microsoft.AspNetCore.Http.Extensions;
using Octavo.Server.Storage;

namespace Octavo.Server.Library;

/// <summary>Stores the pictures that versions need, each once for a document, and puts them back in the JSON.</summary>
internal sealed class Pictures(Store store, Access access)
{
    // A multiple of three, so that only the last piece of base64 is padded.
    private const int PieceBytes = 48 * 1024;

    /// <summary>The uploaded images of all the documents that the user may read.</summary>
    public IQueryable<FileRow> Readable
    {
        get
        {
            var documents = access.Readable;
            return store.Files.AsNoTracking()
                .Where(file => file.Version == null && documents.Any(document => document.Id == file.DocumentId));
        }
    }

    /// <summary>Adds what the document does not have yet. It belongs in the transaction of the version.</summary>
    public async Task AddAsync(Guid document, PackedContent content)
    {
        if (content.Pictures.Count > 0)
        {
            var own = await store.Pictures.Where(row => row.DocumentId == document)
                .Select(row => row.Hash)
                .ToListAsync();
            store.AddRange(content.Pictures.Keys.Except(own).Select(hash =>
                new PictureRow { DocumentId = document, Hash = hash, Content = content.Pictures[hash] }));
        }

        // What was pasted from another document must outlive that one, and reach those who cannot read it.
        var foreign = content.Uploads.Where(image => image.Document != document).Select(image => image.Name).ToList();
        if (foreign.Count > 0)
        {
            var own = store.Files.Where(row => row.DocumentId == document).Select(row => row.Name);
            var sources = await Readable.Where(row => foreign.Contains(row.Name) && !own.Contains(row.Name))
                .Select(row => new ImageAddress(row.DocumentId, row.Name))
                .ToListAsync();
            foreach (var source in sources.DistinctBy(source => source.Name))
            {
                await CopyAsync(source.Document, document, source.Name);
            }
        }
    }

    /// <summary>Copies one uploaded image, or all, without reading any into memory.</summary>
    public Task CopyAsync(Guid from, Guid to, string name = "") => store.Database.ExecuteSqlAsync($"""
        INSERT INTO octavo_files ("DocumentId", "Name", "MediaType", "Warnings", "Content")
        SELECT {to}, "Name", "MediaType", '', "Content" FROM octavo_files
        WHERE "DocumentId" = {from} AND "Version" IS NULL AND {name} IN ('', "Name")
        ON CONFLICT DO NOTHING
        """);

    /// <summary>Writes a version's whole JSON, as it was before it was packed.</summary>
    public async Task WriteJsonAsync(VersionRow version, Stream output, CancellationToken cancellation)
    {
        await using var json = PackedContent.Open(version);
        var position = 0L;
        foreach (var gap in PictureGap.ListOf(version.Pictures))
        {
            await StreamCopyOperation.CopyToAsync(json, output, gap.Offset - position, cancellation);
            position = gap.Offset;
            var picture = await store.Pictures
                .Where(row => row.DocumentId == version.DocumentId && row.Hash == gap.Hash)
                .Select(row => row.Content)
                .FirstOrDefaultAsync(cancellation);
            await WriteDigitsAsync(picture ?? throw Refusal.NotFound("version"), output, cancellation);
        }

        await json.CopyToAsync(output, cancellation);
    }

    /// <summary>Removes the pictures that no version has any more. The document's row must be locked.</summary>
    public async Task RemoveUnusedAsync(Guid document)
    {
        var own = store.Pictures.Where(row => row.DocumentId == document);
        if (await own.AnyAsync())
        {
            var lists = await store.Versions.Where(row => row.DocumentId == document)
                .Select(row => row.Pictures)
                .ToListAsync();
            var used = lists.SelectMany(PictureGap.ListOf).Select(gap => gap.Hash).Distinct().ToList();
            await own.Where(row => !used.Contains(row.Hash)).ExecuteDeleteAsync();
        }
    }

    private static async Task WriteDigitsAsync(byte[] picture, Stream output, CancellationToken cancellation)
    {
        var digits = new byte[PieceBytes / 3 * 4];
        for (var start = 0; start < picture.Length; start += PieceBytes)
        {
            var length = Math.Min(PieceBytes, picture.Length - start);
            Base64.EncodeToUtf8(picture.AsSpan(start, length), digits, out _, out var written);
            await output.WriteAsync(digits.AsMemory(0, written), cancellation);
        }
    }
}
