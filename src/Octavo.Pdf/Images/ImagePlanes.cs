using System.IO.Compression;
using Octavo.Images;
using StbImageSharp;

namespace Octavo.Pdf.Images;

/// <summary>A picture's colours and its transparency, each compressed, as PDF stores them apart.</summary>
/// <param name="Colors">Red, green and blue.</param>
/// <param name="Alpha">Null if every pixel is opaque.</param>
internal sealed record ImagePlanes(byte[] Colors, byte[]? Alpha)
{
    private const int JpegQuality = 92;

    /// <exception cref="InvalidDataException">The image's pixels are damaged.</exception>
    public static ImagePlanes Of(ImageFile image, PixelArea? part = null)
    {
        var area = part ?? PixelArea.Of(image);
        return Decode(image, area, rows => Split(rows, area.Width));
    }

    /// <summary>A part of a photograph as a JPEG of three components, which is far smaller than its planes.</summary>
    /// <exception cref="InvalidDataException">The image's pixels are damaged.</exception>
    public static byte[] JpegOf(ImageFile image, PixelArea area) => Decode(image, area, rows =>
    {
        using var pixels = new MemoryStream(area.Width * area.Height * 4);
        foreach (var row in rows)
        {
            pixels.Write(row.Span);
        }

        using var jpeg = new MemoryStream();
        var layout = StbImageWriteSharp.ColorComponents.RedGreenBlueAlpha;
        new StbImageWriteSharp.ImageWriter()
            .WriteJpg(pixels.GetBuffer(), area.Width, area.Height, layout, jpeg, JpegQuality);
        return jpeg.ToArray();
    });

    private static T Decode<T>(ImageFile image, PixelArea area, Func<IEnumerable<ReadOnlyMemory<byte>>, T> store)
    {
        try
        {
            var rows = image.MediaType == ImageFile.Png ? new PngDecoder(image).Rows() : WholeRows(image);
            return store(rows.Skip(area.Y).Take(area.Height).Select(row => row.Slice(area.X * 4, area.Width * 4)));
        }
        catch (Exception error) when (error is InvalidDataException or EndOfStreamException
            or InvalidOperationException or ArgumentException or IndexOutOfRangeException)
        {
            var cause = error is EndOfStreamException ? "it is cut short" : error.Message;
            throw new InvalidDataException(
                FormattableString.Invariant($"An image ({image.Width} by {image.Height} pixels) is damaged: {cause}"),
                error);
        }
    }

    private static IEnumerable<ReadOnlyMemory<byte>> WholeRows(ImageFile image)
    {
        ReadOnlyMemory<byte> pixels = ImageResult.FromMemory(image.Content, ColorComponents.RedGreenBlueAlpha).Data;
        var length = image.StoredWidth * 4;
        return Enumerable.Range(0, image.StoredHeight).Select(y => pixels.Slice(y * length, length));
    }

    private static ImagePlanes Split(IEnumerable<ReadOnlyMemory<byte>> rows, int width)
    {
        using var colors = new MemoryStream();
        using var alpha = new MemoryStream();
        var isOpaque = true;
        using (var colorPacker = new ZLibStream(colors, CompressionLevel.Optimal))
        using (var alphaPacker = new ZLibStream(alpha, CompressionLevel.Optimal))
        {
            var colorRow = new byte[width * 3];
            var alphaRow = new byte[width];
            foreach (var row in rows)
            {
                var pixels = row.Span;
                for (var x = 0; x < width; x++)
                {
                    pixels.Slice(x * 4, 3).CopyTo(colorRow.AsSpan(x * 3));
                    alphaRow[x] = pixels[(x * 4) + 3];
                }

                isOpaque &= !alphaRow.AsSpan().ContainsAnyExcept(byte.MaxValue);
                colorPacker.Write(colorRow);
                alphaPacker.Write(alphaRow);
            }
        }

        return new(colors.ToArray(), isOpaque ? null : alpha.ToArray());
    }
}
