using System.Runtime.CompilerServices;

namespace Octavo.Images;

/// <summary>An image, or else the reason why it cannot be had.</summary>
internal sealed record FoundImage(ImageFile? File, string? Fault = null);

/// <summary>Finds the images of one document: in data URIs, or through the host's resolver.</summary>
internal sealed class ImageSource(Func<string, byte[]?>? resolve = null, long maxPixels = ImageSource.StandardMaxPixels)
{
    public const long StandardMaxPixels = 100_000_000;

    // By identity, since an address may be megabytes long; an answer goes when its node does.
    private readonly ConditionalWeakTable<string, FoundImage> _found = [];

    /// <summary>Makes the error for an image over the limit. Without it, such an image only has a fault.</summary>
    public Func<string, Exception>? Refusal { get; init; }

    /// <summary>An address short enough for a message.</summary>
    public static string Brief(string address) => address.Length > 80 ? address[..40] + "…" : address;

    public FoundImage Find(string address) => _found.GetValue(address, Read);

    private static byte[]? Decode(string dataUri)
    {
        var comma = dataUri.IndexOf(',');
        if (comma < 0 || !dataUri.AsSpan(0, comma).EndsWith(";base64", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var digits = Uri.UnescapeDataString(dataUri.AsSpan(comma + 1));
        return System.Buffers.Text.Base64.IsValid(digits) ? Convert.FromBase64String(digits) : null;
    }

    private FoundImage Read(string address)
    {
        var isData = address.StartsWith("data:", StringComparison.OrdinalIgnoreCase);
        var bytes = isData ? Decode(address) : resolve?.Invoke(address);
        if (bytes is null && !isData)
        {
            return new(null, resolve is null
                ? "it is outside the document, and the option Images is not set"
                : "it was not found where images may be read from");
        }

        return (bytes is null ? null : ImageHeaders.Read(bytes)) switch
        {
            null => new(null, "it is not a whole PNG, JPEG or GIF file"),
            var file when (long)file.Width * file.Height > LimitOf(file) => OverLimit(address, file),
            var file => new(file),
        };
    }

    // A GIF is the one kind that is decoded whole.
    private long LimitOf(ImageFile file) => file.MediaType == ImageFile.Gif ? maxPixels / 4 : maxPixels;

    private FoundImage OverLimit(string address, ImageFile file)
    {
        var fault = FormattableString.Invariant(
            $"its {file.Width} by {file.Height} pixels pass the limit of {LimitOf(file):N0} (MaxImagePixels)");
        return Refusal is null ? new(null, fault) : throw Refusal($"The image '{Brief(address)}' is refused: {fault}.");
    }
}
