using System.Runtime.CompilerServices;

namespace Octavo.Images;

/// <summary>An image, or else the reason why it cannot be had.</summary>
internal sealed record FoundImage(ImageFile? File, string? Fault = null)
{
    /// <summary>What a file that needs a decoder shows.</summary>
    public VectorImage? Drawing { get; init; }

    /// <summary>In CSS pixels; zero if there is no image.</summary>
    public (double Width, double Height) Size =>
        Drawing is null ? (File?.Width ?? 0, File?.Height ?? 0) : (Drawing.Width, Drawing.Height);
}

/// <summary>A picture passes a limit. The message is a clause that says which.</summary>
internal sealed class ImageLimitException(string message) : Exception(message);

/// <summary>Finds the images of one document: in data URIs, or through the host's resolver.</summary>
internal sealed class ImageSource(Func<string, byte[]?>? resolve = null, long maxPixels = ImageSource.StandardMaxPixels)
{
    public const long StandardMaxPixels = 100_000_000;

    // By identity, since an address may be megabytes long; an answer goes when its node does.
    private readonly ConditionalWeakTable<string, FoundImage> _found = [];

    /// <summary>Makes the error for an image over the limit. Without it, such an image only has a fault.</summary>
    public Func<string, Exception>? Refusal { get; init; }

    /// <summary>Reads a file that needs a decoder, given the most pixels that it may have.</summary>
    public Func<ImageFile, long, VectorImage> Decoder { get; init; } =
        (_, _) => throw new InvalidOperationException("This source of images was given no decoder.");

    /// <summary>An address short enough for a message.</summary>
    public static string Brief(string address) => address.Length > 80 ? address[..40] + "…" : address;

    public FoundImage Find(string address) => _found.GetValue(address, Read);

    /// <summary>Null for any address but a sound data URI.</summary>
    public static byte[]? BytesIn(string dataUri)
    {
        var comma = dataUri.IndexOf(',');
        if (comma < 0 || !dataUri.StartsWith("data:", StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var digits = Uri.UnescapeDataString(dataUri.AsSpan(comma + 1));
        if (!dataUri.AsSpan(0, comma).EndsWith(";base64", StringComparison.OrdinalIgnoreCase))
        {
            return System.Text.Encoding.UTF8.GetBytes(digits);
        }

        return System.Buffers.Text.Base64.IsValid(digits) ? Convert.FromBase64String(digits) : null;
    }

    private FoundImage Read(string address)
    {
        if (address.Length == 0)
        {
            return new(null, "it has no file");
        }

        var isData = address.StartsWith("data:", StringComparison.OrdinalIgnoreCase);
        var bytes = isData ? BytesIn(address) : resolve?.Invoke(address);
        if (bytes is null && !isData)
        {
            return new(null, resolve is null
                ? "it is outside the document, and the option Images is not set"
                : "it was not found where images may be read from");
        }

        return (bytes is null ? null : ImageHeaders.Read(bytes)) switch
        {
            null => new(null, "it is not a whole PNG, JPEG, GIF, WebP, BMP, TIFF, SVG, EMF or WMF file"),
            { NeedsDecoder: true } file => Decode(address, file),
            var file when (long)file.Width * file.Height > LimitOf(file) => OverLimit(address, file),
            var file => new(file),
        };
    }

    private FoundImage Decode(string address, ImageFile file)
    {
        if (!LateDecoders.AreHere)
        {
            resolve?.Invoke(LateDecoders.Address);
            return new(null, "its decoder has not been loaded");
        }

        try
        {
            return new(file) { Drawing = Decoder(file, LimitOf(file)) };
        }
        catch (InvalidDataException damage)
        {
            return new(null, $"it is a damaged {file.Extension.ToUpperInvariant()} file: {damage.Message}");
        }
        catch (ImageLimitException excess)
        {
            return Refuse(address, excess.Message);
        }
    }

    // The other kinds are always decoded whole.
    private long LimitOf(ImageFile file) =>
        file.MediaType is ImageFile.Png or ImageFile.Jpeg ? maxPixels : maxPixels / 4;

    private FoundImage OverLimit(string address, ImageFile file) => Refuse(address, FormattableString.Invariant(
        $"its {file.Width} by {file.Height} pixels pass the limit of {LimitOf(file):N0} (MaxImagePixels)"));

    private FoundImage Refuse(string address, string fault) =>
        Refusal is null ? new(null, fault) : throw Refusal($"The image '{Brief(address)}' is refused: {fault}.");
}
