using System.Security.Cryptography;
using Octavo.Images;
using Octavo.Pdf.Syntax;

namespace Octavo.Pdf.Images;

/// <summary>Stores each image once, however it was named. It is decoded only if PDF cannot take it as it is.</summary>
internal sealed class ImageEmbedder(PdfFile file)
{
    private readonly Dictionary<(string Digest, PixelArea Area), PdfRef> _byContent = [];
    private readonly System.Runtime.CompilerServices.ConditionalWeakTable<ImageFile, string> _digests = [];

    public List<PdfRef> All { get; } = [];

    /// <exception cref="InvalidDataException">The image's pixels are damaged.</exception>
    public PdfRef Embed(ImageFile image) => Embed(image, PixelArea.Of(image));

    /// <summary>Stores only the pixels in a part of the unit square, and tells which part those cover.</summary>
    /// <exception cref="InvalidDataException">The image's pixels are damaged.</exception>
    public (PdfRef Image, Bounds Part) Embed(ImageFile image, Bounds wanted)
    {
        var area = PixelArea.Of(image, wanted);
        return (Embed(image, area), area.ShareOf(image));
    }

    private PdfRef Embed(ImageFile image, PixelArea area)
    {
        var digest = _digests.GetValue(image, image => Convert.ToHexString(SHA256.HashData(image.Content)));
        if (!_byContent.TryGetValue((digest, area), out var stored))
        {
            var isWhole = area == PixelArea.Of(image);
            stored = image.MediaType == ImageFile.Jpeg
                ? isWhole ? Jpeg(image) : CroppedJpeg(image, area)
                : (isWhole ? Png(image) : null) ?? Decoded(image, area);
            _byContent[(digest, area)] = stored;
            All.Add(stored);
        }

        return stored;
    }

    private PdfRef CroppedJpeg(ImageFile image, PixelArea area) =>
        file.AddEncodedStream(ImagePlanes.JpegOf(image, area), Header(area).Raw("/DeviceRGB/Filter/DCTDecode"u8));

    private static PdfBuffer Header(PixelArea area, int bits = 8) => new PdfBuffer()
        .Raw("/Subtype/Image/Width "u8).Integer(area.Width).Raw("/Height "u8).Integer(area.Height)
        .Raw("/BitsPerComponent "u8).Integer(bits).Raw("/ColorSpace"u8);

    private PdfRef Jpeg(ImageFile image) => file.AddEncodedStream(image.Content, Header(PixelArea.Of(image))
        .Raw(image.Components switch { 1 => "/DeviceGray"u8, 3 => "/DeviceRGB"u8, _ => "/DeviceCMYK"u8 })
        .Raw(image is { Components: 4, IsAdobes: true } ? "/Decode[1 0 1 0 1 0 1 0]"u8 : [])
        .Raw("/Filter/DCTDecode"u8));

    /// <summary>PDF has PNG's compression, but neither its interlacing nor its transparency.</summary>
    private PdfRef? Png(ImageFile image)
    {
        if (image.MediaType != ImageFile.Png)
        {
            return null;
        }

        var chunks = ImageHeaders.PngChunks(image.Content).ToLookup(chunk => chunk.Type, chunk => chunk.Data);
        var palette = chunks["PLTE"].FirstOrDefault();
        if (chunks["IHDR"].First().Span
            is not [.., (1 or 2 or 4 or 8) and var bits, (0 or 2 or 3) and var kind, 0, 0, 0]
            || chunks.Contains("tRNS") || (kind == 3 && palette.Length is < 3 or > 768))
        {
            return null;
        }

        var entries = Header(PixelArea.Of(image), bits);
        if (kind == 3)
        {
            entries.Raw("[/Indexed/DeviceRGB "u8).Integer((palette.Length / 3) - 1).Literal(palette.Span).Byte(']');
        }
        else
        {
            entries.Raw(kind == 0 ? "/DeviceGray"u8 : "/DeviceRGB"u8);
        }

        var data = new PdfBuffer();
        foreach (var chunk in chunks["IDAT"])
        {
            data.Raw(chunk.Span);
        }

        return file.AddEncodedStream(data.Bytes.Span, entries
            .Raw("/Filter/FlateDecode/DecodeParms<</Predictor 15/Colors "u8).Integer(kind == 2 ? 3 : 1)
            .Raw("/BitsPerComponent "u8).Integer(bits).Raw("/Columns "u8).Integer(image.StoredWidth).Raw(">>"u8));
    }

    private PdfRef Decoded(ImageFile image, PixelArea area)
    {
        var planes = ImagePlanes.Of(image, area);
        var entries = Header(area).Raw("/DeviceRGB/Filter/FlateDecode"u8);
        if (planes.Alpha is not null)
        {
            var mask = file.AddEncodedStream(planes.Alpha, Header(area).Raw("/DeviceGray/Filter/FlateDecode"u8));
            entries.Raw("/SMask "u8).Reference(mask);
        }

        return file.AddEncodedStream(planes.Colors, entries);
    }
}
