using Sdcb.SimdCodecs.Png;

namespace Octavo.Imaging.Bitmaps;

/// <summary>Rows from the top, of red, green, blue and an opacity by which those are not multiplied.</summary>
internal sealed record Pixels(int Width, int Height, byte[] Bytes)
{
    public Pixels(int width, int height)
        : this(width, height, new byte[width * height * 4])
    {
    }

    /// <summary>Null if the rectangle has none of them.</summary>
    public Pixels? Part(Bounds wanted)
    {
        if (wanted.Within(new(0, 0, Width, Height)) is not { Width: >= 1, Height: >= 1 } area)
        {
            return null;
        }

        var part = new Pixels((int)area.Width, (int)area.Height);
        for (var row = 0; row < part.Height; row++)
        {
            var start = ((((int)area.Y + row) * Width) + (int)area.X) * 4;
            Bytes.AsSpan(start, part.Width * 4).CopyTo(part.Bytes.AsSpan(row * part.Width * 4));
        }

        return part;
    }

    /// <summary>An opaque one has no channel for opacity, so that a PDF can take it as it is.</summary>
    public ImageFile ToPng()
    {
        var colors = new byte[Width * Height * 3];
        for (var pixel = 0; pixel < Width * Height; pixel++)
        {
            if (Bytes[(pixel * 4) + 3] < byte.MaxValue)
            {
                return new(PngWriter.Encode(Bytes, Width, Height), ImageFile.Png, Width, Height);
            }

            Bytes.AsSpan(pixel * 4, 3).CopyTo(colors.AsSpan(pixel * 3));
        }

        return new(PngWriter.EncodeRgb8(colors, Width, Height, ReadOnlySpan<byte>.Empty), ImageFile.Png, Width, Height);
    }
}
