namespace Octavo.Images;

/// <summary>A picture's file whose kind is known. It compares by identity.</summary>
internal sealed class ImageFile
{
    internal const string Png = "image/png";
    internal const string Jpeg = "image/jpeg";
    internal const string Gif = "image/gif";
    internal const string WebP = "image/webp";
    internal const string Bmp = "image/bmp";
    internal const string Tiff = "image/tiff";
    internal const string Svg = "image/svg+xml";
    internal const string Emf = "image/x-emf";
    internal const string Wmf = "image/x-wmf";

    private bool? _isCutOff;

    internal ImageFile(byte[] bytes, string mediaType, int width, int height) =>
        (Content, MediaType, StoredWidth, StoredHeight) = (bytes, mediaType, width, height);

    public ReadOnlyMemory<byte> Bytes => Content;

    public string MediaType { get; }

    /// <summary>True for all but PNG, JPEG and GIF. Such a file has no size here; its drawing has.</summary>
    public bool NeedsDecoder => MediaType is not (Png or Jpeg or Gif);

    /// <summary>True of a TIFF, a metafile, and an SVG that holds one of those.</summary>
    public bool IsUnknownToBrowsers => MediaType is Tiff or Emf or Wmf
        || (MediaType == Svg && (Holds("data:image/x-"u8) || Holds("data:image/tiff"u8)));

    /// <summary>Without the dot.</summary>
    public string Extension => MediaType switch
    {
        Svg => "svg",
        Emf => "emf",
        Wmf => "wmf",
        _ => MediaType["image/".Length..],
    };

    /// <summary>In pixels, once the picture is turned upright.</summary>
    public int Width => Orientation > 4 ? StoredHeight : StoredWidth;

    public int Height => Orientation > 4 ? StoredWidth : StoredHeight;

    /// <summary>How the stored pixels are turned or mirrored: EXIF's number, from 1 to 8.</summary>
    public int Orientation { get; internal init; } = 1;

    /// <summary>Turns the stored pixels upright within the unit square.</summary>
    public Affine Upright => Orientation switch
    {
        2 => new(-1, 0, 0, 1, 1, 0),
        3 => new(-1, 0, 0, -1, 1, 1),
        4 => new(1, 0, 0, -1, 0, 1),
        5 => new(0, 1, 1, 0, 0, 0),
        6 => new(0, 1, -1, 0, 1, 0),
        7 => new(0, -1, -1, 0, 1, 1),
        8 => new(0, -1, 1, 0, 0, 1),
        _ => Affine.Identity,
    };

    /// <summary>Whether the file's end is missing, so that only the top of the picture can be shown.</summary>
    public bool IsCutOff => _isCutOff ??= ImageEndings.IsCutOff(Content);

    internal byte[] Content { get; }

    internal int StoredWidth { get; }

    internal int StoredHeight { get; }

    /// <summary>The number of a JPEG's colour components.</summary>
    internal int Components { get; init; }

    /// <summary>Whether a JPEG has Adobe's marker, under which four components are stored inverted.</summary>
    internal bool IsAdobes { get; init; }

    /// <summary>Where a JPEG has the byte of its orientation, or a PNG the chunk that holds it.</summary>
    internal Range OrientationPlace { get; init; }

    internal string DataUri => field ??= $"data:{MediaType};base64,{Convert.ToBase64String(Content)}";

    /// <summary>The same pixels in a file that does not ask for them to be turned.</summary>
    internal ImageFile AsStored()
    {
        byte[] replacement = MediaType == Jpeg ? [1] : [];
        var (start, end) = (OrientationPlace.Start, OrientationPlace.End);
        return Orientation == 1 ? this : ImageHeaders.Read([.. Content[..start], .. replacement, .. Content[end..]])!;
    }

    private bool Holds(ReadOnlySpan<byte> text) => Content.AsSpan().IndexOf(text) >= 0;
}
