using Octavo.Imaging.Limits;
using Sdcb.SimdCodecs.Abstractions;
using Sdcb.SimdCodecs.Bmp;
using Sdcb.SimdCodecs.Jpeg;
using Sdcb.SimdCodecs.Png;
using Sdcb.SimdCodecs.Tiff;
using Sdcb.SimdCodecs.Webp;

namespace Octavo.Imaging.Bitmaps;

/// <summary>Makes upright PNGs of WebP, BMP and TIFF, and checks the other bitmaps that a drawing holds.</summary>
internal static class BitmapFiles
{
    private static readonly DecodeOptions Upright = new() { ApplyOrientation = true };

    public static VectorImage Read(ImageFile file, Allowance allowance) => file.MediaType switch
    {
        ImageFile.WebP => Read<WebpImageDecoder>(file, allowance),
        ImageFile.Bmp => Read<BmpImageDecoder>(file, allowance),
        ImageFile.Tiff => Read<TiffImageDecoder>(file, allowance),
        ImageFile.Png => Read<PngImageDecoder>(file, allowance),
        ImageFile.Jpeg => Read<JpegImageDecoder>(file, allowance),
        _ => Counted(file, allowance),
    };

    /// <summary>Whether a TIFF says that its pixels are to be turned or mirrored.</summary>
    public static bool IsTurnedTiff(ImageFile file) =>
        TiffImageDecoder.TryReadInfo(file.Content, out var about) && (int)about.Orientation > 1;

    /// <summary>Reads a Windows bitmap that has no file header, as metafiles hold them.</summary>
    public static Pixels ReadPacked(byte[] packed, Allowance allowance) => Guarded(() =>
    {
        var about = BmpDecoder.ReadDibInfo(packed);
        allowance.SpendPixels(about.Width, about.Height);
        var pixels = new Pixels(about.Width, about.Height);
        BmpDecoder.DecodeDibTo(packed, pixels.Bytes, PixelFormat.Rgba32);
        return pixels;
    });

    private static VectorImage Counted(ImageFile file, Allowance allowance)
    {
        allowance.SpendPixels(file.Width, file.Height);
        return VectorImage.Of(file);
    }

    private static VectorImage Read<TDecoder>(ImageFile file, Allowance allowance)
        where TDecoder : IImageDecoder => Guarded(() =>
    {
        if (!TDecoder.TryReadInfo(file.Content, out var about))
        {
            throw new InvalidDataException("its header cannot be read");
        }

        allowance.SpendPixels(about.Width, about.Height);
        var pixels = about.SwapsDimensions ? new Pixels(about.Height, about.Width) : new(about.Width, about.Height);
        if (!TDecoder.TryDecodeInto(file.Content, pixels.Bytes, pixels.Width * 4, PixelFormat.Rgba32, Upright))
        {
            throw new InvalidDataException("its pixels cannot be read");
        }

        var whole = VectorImage.Of(file.NeedsDecoder ? pixels.ToPng() : file);
        return new VectorImage(whole.Width, whole.Height, whole.Commands)
        {
            Omissions = file.MediaType == ImageFile.Tiff && about.FrameCount > 1 ? ["pages after the first"] : [],
        };
    });

    // The codecs are given anyone's bytes, and a fault of theirs must spoil no more than the one picture.
    private static T Guarded<T>(Func<T> decode)
    {
        try
        {
            return decode();
        }
        catch (Exception error) when (error is NotSupportedException or ArgumentException or OverflowException
            or IndexOutOfRangeException or InvalidOperationException or EndOfStreamException)
        {
            throw new InvalidDataException("its pixels cannot be read", error);
        }
    }
}
