using System.Runtime.CompilerServices;
using Octavo.Imaging.Bitmaps;

namespace Octavo.Imaging;

/// <summary>Makes a decoded picture into a file that another program can show.</summary>
internal static class PortablePictures
{
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static ImageFile ForWord(ImageFile file, VectorImage drawing) => file.MediaType switch
    {
        ImageFile.Svg => Thumbnail.Of(drawing),
        ImageFile.WebP => BitmapOf(drawing),
        ImageFile.Tiff when BitmapFiles.IsTurnedTiff(file) => BitmapOf(drawing),
        _ => file,
    };

    [MethodImpl(MethodImplOptions.NoInlining)]
    public static ImageFile ForBrowsers(ImageFile file, VectorImage drawing) => file.MediaType switch
    {
        ImageFile.Tiff => BitmapOf(drawing),
        _ when file.IsUnknownToBrowsers =>
            new(System.Text.Encoding.UTF8.GetBytes(new SvgMarkup("a").Write(drawing)), ImageFile.Svg, 0, 0),
        _ => file,
    };

    private static ImageFile BitmapOf(VectorImage drawing) => ((DrawBitmap)drawing.Commands[0]).File;
}
