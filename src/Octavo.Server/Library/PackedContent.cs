using System.Buffers;
using System.Buffers.Text;
using System.Globalization;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text;
using Octavo.Server.Storage;

namespace Octavo.Server.Library;

/// <summary>Where a picture's digits belong, by the bytes of packed JSON before them.</summary>
internal readonly record struct PictureGap(long Offset, string Hash)
{
    public static IEnumerable<PictureGap> ListOf(string? stored) =>
        from entry in stored?.Split(' ') ?? []
        let parts = entry.Split(':')
        select new PictureGap(long.Parse(parts[0], CultureInfo.InvariantCulture), parts[1]);

    public override string ToString() => FormattableString.Invariant($"{Offset}:{Hash}");
}

/// <summary>A document ready to be stored: its JSON compressed, and the pictures of its data URIs set apart.</summary>
internal sealed class PackedContent
{
    // A smaller picture costs less than its own row would.
    private const int FewestDigits = 1024;

    // Quality 3 packs a book in a few tens of milliseconds; the best would take seconds of every autosave.
    private static readonly BrotliCompressionOptions Quick = new() { Quality = 3 };

    private static readonly SearchValues<byte> Digits =
        SearchValues.Create("ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/="u8);

    private readonly List<PictureGap> _gaps = [];

    public PackedContent(ReadOnlySpan<byte> json)
    {
        using var packed = new MemoryStream();
        using (var packer = new BrotliStream(packed, Quick))
        {
            WriteWithoutPictures(json, packer);
        }

        Json = packed.ToArray();
        Size = json.Length;
        Uploads = ImageAddress.AllIn(json);
    }

    public byte[] Json { get; }

    public long Size { get; }

    /// <summary>The list of <see cref="PictureGap"/>s as it is stored.</summary>
    public string? Gaps => _gaps.Count == 0 ? null : string.Join(' ', _gaps);

    /// <summary>The pictures that were cut out, by their hashes.</summary>
    public Dictionary<string, byte[]> Pictures { get; } = [];

    /// <summary>The uploaded images that the document shows.</summary>
    public IReadOnlySet<ImageAddress> Uploads { get; }

    public static PackedContent Of(Document document) => new(JsonOf(document));

    public static Span<byte> JsonOf(Document document)
    {
        using var json = new MemoryStream();
        document.Save(json);
        return json.GetBuffer().AsSpan(0, (int)json.Length);
    }

    /// <summary>A version's JSON without the pictures that were cut out. It is still well-formed.</summary>
    public static Stream Open(VersionRow version) =>
        new BrotliStream(new MemoryStream(version.Content), CompressionMode.Decompress);

    /// <summary>The bytes that the digits stand for, if they would be written back as the very same digits.</summary>
    private static byte[]? Decode(ReadOnlySpan<byte> digits)
    {
        if (digits.Length < FewestDigits || !Base64.IsValid(digits, out var length))
        {
            return null;
        }

        var bytes = new byte[length];
        Base64.DecodeFromUtf8(digits, bytes, out _, out _);
        var lastGroup = Convert.ToBase64String(bytes.AsSpan((length - 1) / 3 * 3));
        return Ascii.Equals(digits[^4..], lastGroup) ? bytes : null;
    }

    private void WriteWithoutPictures(ReadOnlySpan<byte> json, Stream packer)
    {
        var marker = ";base64,"u8;
        var written = 0L;
        while (json.IndexOf(marker) is >= 0 and var found)
        {
            var start = found + marker.Length;
            packer.Write(json[..start]);
            written += start;
            json = json[start..];

            var digits = json[..json.IndexOfAnyExcept(Digits)];
            if (Decode(digits) is { } picture)
            {
                var hash = Convert.ToHexStringLower(SHA256.HashData(picture));
                Pictures[hash] = picture;
                _gaps.Add(new(written, hash));
                json = json[digits.Length..];
            }
        }

        packer.Write(json);
    }
}
