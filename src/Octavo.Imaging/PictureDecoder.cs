using System.Runtime.CompilerServices;
using Octavo.Imaging.Bitmaps;
using Octavo.Imaging.Limits;
using Octavo.Imaging.Metafiles;
using Octavo.Imaging.Svg;

namespace Octavo.Imaging;

/// <summary>Turns the pictures that a browser or a PDF cannot take as they are into drawing commands.</summary>
internal static class PictureDecoder
{
    /// <summary>The drawing's size is in CSS pixels.</summary>
    /// <exception cref="InvalidDataException">The file is damaged.</exception>
    /// <exception cref="ImageLimitException">It has too many pixels or parts.</exception>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static VectorImage Decode(ImageFile file, long maxPixels) => Decode(file, new Allowance(maxPixels));

    private static VectorImage Decode(ImageFile file, Allowance allowance)
    {
        allowance.Enter();
        var drawing = file.MediaType switch
        {
            ImageFile.Svg => SvgReader.Read(file.Content, allowance, inner => Decode(inner, allowance)),
            ImageFile.Emf => EmfReader.Read(file.Content, allowance),
            ImageFile.Wmf => WmfReader.Read(file.Content, allowance),
            _ => BitmapFiles.Read(file, allowance),
        };
        allowance.Leave();
        return drawing is { Width: > 0.01 and < 1e7, Height: > 0.01 and < 1e7 }
            ? drawing
            : throw new InvalidDataException("it has no size");
    }
}
