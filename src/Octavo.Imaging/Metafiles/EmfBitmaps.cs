namespace Octavo.Imaging.Metafiles;

/// <summary>Reads an EMF's records of bitmaps. Each starts with its bounds, which are not needed.</summary>
internal static class EmfBitmaps
{
    /// <summary>Joins a bitmap's header and pixels, whose places and lengths are the next four numbers.</summary>
    public static byte[] PackedIn(Record record)
    {
        var header = record.From(record.Int()).Take(record.Int());
        var pixels = record.From(record.Int()).Take(record.Int());
        return [.. header, .. pixels];
    }

    public static void Play(EmfType type, Record record, Device device, DeviceBitmaps bitmaps)
    {
        if (type is EmfType.BitBlt or EmfType.StretchBlt or EmfType.AlphaBlend or EmfType.TransparentBlt)
        {
            Transfer(type, record.Skip(16), bitmaps);
        }
        else if (type is EmfType.StretchBits or EmfType.SetBitsToDevice)
        {
            var corner = record.Skip(16).Point();
            var source = new Extent(record.Point(), record.Point());
            var packed = PackedIn(record);
            var operation = type == EmfType.StretchBits ? record.Skip(4).Int() : DeviceBitmaps.Copy;
            var place = new Extent(corner, type == EmfType.StretchBits ? record.Point() : source.Size);
            Draw(bitmaps, packed, source, place, operation);
        }
        else if (type is EmfType.MaskBlt or EmfType.ParallelogramBlt)
        {
            device.Omissions.Add("some of its bitmaps");
        }
    }

    /// <summary>A header's masks leave out the fourth byte, which blending still takes as opacity.</summary>
    private static byte[] WithoutMasks(byte[] packed)
    {
        var header = new Record(packed);
        var hasMasks = packed.Length > 52 && header.Int() == 40 && header.From(14).Word() == 32 && packed[16] == 3;
        return hasMasks ? [.. packed[..16], 0, .. packed[17..40], .. packed[52..]] : packed;
    }

    private static void Draw(DeviceBitmaps bitmaps, byte[] packed, Extent source, Extent place, int operation)
    {
        if (packed.Length == 0)
        {
            bitmaps.Fill(place, operation);
        }
        else
        {
            bitmaps.Draw(bitmaps.Read(packed, source, countsFromFoot: true), place, operation);
        }
    }

    private static void Transfer(EmfType type, Record record, DeviceBitmaps bitmaps)
    {
        var place = new Extent(record.Point(), record.Point());
        var operation = record.Part(4);
        var corner = record.Point();
        var packed = PackedIn(record.Skip(32));
        if (packed.Length == 0)
        {
            bitmaps.Fill(place, operation.Int());
            return;
        }

        packed = type == EmfType.AlphaBlend ? WithoutMasks(packed) : packed;
        var source = new Extent(corner, type == EmfType.BitBlt ? place.Size : record.Point());
        var pixels = bitmaps.Read(packed, source, countsFromFoot: false);
        switch (type)
        {
            case EmfType.AlphaBlend:
                bitmaps.Blend(pixels, place, opacity: operation.Skip(2).Byte(), hasAlpha: operation.Byte() == 1);
                break;
            case EmfType.TransparentBlt:
                bitmaps.DrawWithout(pixels, place, operation.Color());
                break;
            default:
                bitmaps.Draw(pixels, place, operation.Int());
                break;
        }
    }
}
