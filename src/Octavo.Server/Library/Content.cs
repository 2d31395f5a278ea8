using System.IO.Compression;
using Octavo.Analysis;

namespace Octavo.Server.Library;

/// <summary>Documents and their titles as they are stored.</summary>
internal static class Content
{
    private const int LongestTitle = 200;

    // Quality 3 packs a book in a few tens of milliseconds; the best would take seconds of every autosave.
    private static readonly BrotliCompressionOptions Quick = new() { Quality = 3 };

    public static byte[] Pack(Document document)
    {
        using var packed = new MemoryStream();
        using (var packer = new BufferedStream(new BrotliStream(packed, Quick), 64 * 1024))
        {
            document.Save(packer);
        }

        return packed.ToArray();
    }

    public static Stream Json(byte[] packed) => new BrotliStream(new MemoryStream(packed), CompressionMode.Decompress);

    /// <summary>What has been stored opens even if the limits have been lowered since.</summary>
    public static Document Unpack(byte[] packed, OctavoOptions options)
    {
        using var json = Json(packed);
        var depth = Math.Max(options.Loading.MaxDepth, new LoadOptions().MaxDepth);
        return Document.Load(json, new()
        {
            Schema = options.Loading.Schema,
            MaxFileBytes = long.MaxValue,
            MaxDepth = depth,
            MaxTableCells = Math.Max(options.Loading.MaxTableCells, new LoadOptions().MaxTableCells),
        });
    }

    public static string TitleOf(Document document, string? given) =>
        new[] { given, DocumentAnalysis.TitleOf(document), DocumentAnalysis.TextsOf(document.Root).FirstOrDefault() }
            .Select(title => Title(title ?? ""))
            .FirstOrDefault(title => title.Length > 0) ?? "Untitled";

    public static string Title(string text) => string.Concat(Plain(text).EnumerateRunes().Take(LongestTitle)).Trim();

    /// <summary>Without control characters or lone surrogates, some of which PostgreSQL cannot hold.</summary>
    public static string Plain(string text) =>
        string.Concat(text.EnumerateRunes().Select(rune => System.Text.Rune.IsControl(rune) ? new(' ') : rune));
}
