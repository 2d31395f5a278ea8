using System.IO.Compression;
using Octavo.Images;
using StbImageSharp;

namespace Octavo.Pdf.Images;

/// <summary>A picture's colours and its transparency, each compressed, as PDF stores them apart.</summary>
/// <param name="Colors">Red, green and blue.</param>
/// <param name="Alpha">Null if every pixel is opaque.</param>
internal sealed record ImagePlanes(byte[] Colors, byte[]? Alpha)
{
    /// <exception cref="InvalidDataException">The image's pixels are damaged.</exception>
    public static ImagePlanes Of(ImageFile image)
    {
        try
        {
            var rows = image.MediaType == ImageFile.Png ? new PngDecoder(image).Rows() : GifRows(image);
            return Split(rows, image.StoredWidth);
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

    private static IEnumerable<ReadOnlyMemory<byte>> GifRows(ImageFile image)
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
