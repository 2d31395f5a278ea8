using Octavo.Imaging.Bitmaps;

namespace Octavo.Imaging.Metafiles;

/// <summary>A rectangle whose extent may be negative, which mirrors what is drawn in it.</summary>
internal readonly record struct Extent(Spot Corner, Spot Size)
{
    public Bounds Bounds => Bounds.Around([Corner, new(Corner.X + Size.X, Corner.Y + Size.Y)]);
}

/// <summary>Draws a metafile's bitmaps, and the rectangles that it fills by the same calls.</summary>
internal sealed class DeviceBitmaps(Device device)
{
    public const int Copy = 0xCC0020;

    private const int And = 0x8800C6;
    private const int Or = 0xEE0086;
    private const int Xor = 0x660046;

    // What the last masking bitmaps made of black and of white paper.
    private Layer? _layer;

    /// <summary>A pattern is drawn as the mean of its colours.</summary>
    public Filling FillingOf(byte[] packed)
    {
        var bytes = BitmapFiles.ReadPacked(packed, device.Allowance).Bytes;
        byte Mean(int channel) => (byte)bytes.Where((_, index) => index % 4 == channel).Average(value => value);
        device.Omissions.Add("the patterns of fills");
        return new(new Color(Mean(0), Mean(1), Mean(2)));
    }

    /// <summary>Does a raster operation that has no bitmap.</summary>
    public void Fill(Extent place, int operation)
    {
        switch (operation)
        {
            case 0xF00021 or 0xA000C9:
                device.Paint(device.Placed(PathData.Rectangle(place.Bounds)), isFilled: true, isStroked: false);
                break;
            case 0x000042 or 0xFF0062:
                device.Fill(place.Bounds, Color.FromRgb(operation == 0x000042 ? 0 : 0xFFFFFF));
                break;
            case 0x5A0049:
                device.Inversion = device.Inversion is null ? device.State.Filling.Color : null;
                break;
            case not 0xAA0029:
                device.Omissions.Add("areas that are inverted");
                break;
        }
    }

    /// <param name="packed">The bitmap's header, colours and pixels.</param>
    /// <param name="source">The part of it that is drawn.</param>
    /// <param name="countsFromFoot">Whether that part is measured from the first stored row.</param>
    public Pixels? Read(byte[] packed, Extent source, bool countsFromFoot)
    {
        var header = new Record(packed);
        var isOld = header.Int() < 40;
        if (!isOld && header.From(16).Int() == 4)
        {
            device.Omissions.Add("JPEG pictures");
            return null;
        }

        var pixels = BitmapFiles.ReadPacked(packed, device.Allowance);
        var part = source.Bounds;
        if (part == new Bounds(0, 0, pixels.Width, pixels.Height))
        {
            return pixels;
        }

        var isBottomUp = isOld || header.From(8).Int() > 0;
        return pixels.Part(countsFromFoot && isBottomUp ? part with { Y = pixels.Height - part.Bottom } : part);
    }

    public void Draw(Pixels? pixels, Extent place, int operation)
    {
        if (pixels is null)
        {
            return;
        }

        if (operation is And or Or or Xor)
        {
            Mask(pixels, place, operation);
            return;
        }

        if (operation != Copy)
        {
            device.Omissions.Add("the blending of bitmaps");
        }

        // A fourth byte means nothing to these calls.
        Change(pixels, pixel => pixel[3] = byte.MaxValue);
        Show(pixels, place);
    }

    /// <summary>Draws pixels whose colours are multiplied by their opacity, if they have one.</summary>
    public void Blend(Pixels? pixels, Extent place, byte opacity, bool hasAlpha)
    {
        if (pixels is null)
        {
            return;
        }

        Change(pixels, pixel =>
        {
            var alpha = hasAlpha ? pixel[3] : byte.MaxValue;
            for (var channel = 0; channel < 3; channel++)
            {
                pixel[channel] = (byte)Math.Min(pixel[channel] * 255 / Math.Max((int)alpha, 1), 255);
            }

            pixel[3] = (byte)(alpha * opacity / 255);
        });
        Show(pixels, place);
    }

    public void DrawWithout(Pixels? pixels, Extent place, Color clear)
    {
        if (pixels is not null)
        {
            Change(pixels, pixel => pixel[3] = (byte)(new Color(pixel[0], pixel[1], pixel[2]) == clear ? 0 : 255));
            Show(pixels, place);
        }
    }

    private static void Change(Pixels pixels, Action<Span<byte>> change)
    {
        for (var at = 0; at < pixels.Bytes.Length; at += 4)
        {
            change(pixels.Bytes.AsSpan(at, 4));
        }
    }

    /// <summary>
    /// Icons are drawn as a mask and then colours, each combined with what is there. Together they are one bitmap,
    /// which is transparent as far as it comes out differently on black and on white.
    /// </summary>
    private void Mask(Pixels pixels, Extent place, int operation)
    {
        var length = pixels.Bytes.Length;
        var goesOn = _layer is not null && ReferenceEquals(_layer.Shown, device.Last)
            && _layer.Place == place && _layer.OnBlack.Length == length;
        var onBlack = goesOn ? _layer!.OnBlack : new byte[length];
        var onWhite = goesOn ? _layer!.OnWhite : [.. Enumerable.Repeat(byte.MaxValue, length)];
        byte Combined(byte paper, byte ink) =>
            (byte)(operation switch { And => paper & ink, Or => paper | ink, _ => paper ^ ink });
        for (var at = 0; at < length; at += 4)
        {
            var clearness = 255;
            for (var channel = at; channel < at + 3; channel++)
            {
                onBlack[channel] = Combined(onBlack[channel], pixels.Bytes[channel]);
                onWhite[channel] = Combined(onWhite[channel], pixels.Bytes[channel]);
                clearness = Math.Clamp(onWhite[channel] - onBlack[channel], 0, clearness);
            }

            for (var channel = at; channel < at + 3; channel++)
            {
                pixels.Bytes[channel] = (byte)((onWhite[channel] - clearness) * 255 / Math.Max(255 - clearness, 1));
            }

            pixels.Bytes[at + 3] = (byte)(255 - clearness);
        }

        if (goesOn)
        {
            device.RemoveLast();
        }

        Show(pixels, place);
        _layer = new(device.Last!, place, onBlack, onWhite);
    }

    private void Show(Pixels pixels, Extent place)
    {
        var (corner, size) = place;
        device.Add(new DrawGroup([device.Allowance.Counted(new DrawBitmap(pixels.ToPng(), Bounds.Unit))])
        {
            Transform = new Affine(size.X, 0, 0, size.Y, corner.X, corner.Y).Then(device.Map),
        });
    }

    private sealed record Layer(DrawCommand Shown, Extent Place, byte[] OnBlack, byte[] OnWhite);
}
