using System.Globalization;
using System.Runtime.CompilerServices;
using Octavo.Formatting;
using Octavo.Images;
using Octavo.Nodes;

namespace Octavo.Html.Writing;

/// <summary>Writes a picture with its format. A cropped one is inside an element that hides the rest.</summary>
internal static class PictureWriter
{
    /// <summary>An address that browsers can show: a metafile becomes an SVG, and a TIFF a PNG.</summary>
    public static string SourceForBrowsers(string source, Action<string> warn)
    {
        var isCommon = source.StartsWith("data:image/png", StringComparison.Ordinal)
            || source.StartsWith("data:image/jpeg", StringComparison.Ordinal);
        if (isCommon || ImageHeaders.Read(ImageSource.BytesIn(source) ?? []) is not { IsUnknownToBrowsers: true })
        {
            return source;
        }

        var found = FindEmbedded(source);
        if (found.Drawing is not { } drawing)
        {
            warn($"browsers cannot show the image {ImageSource.Brief(source)}: {found.Fault}");
            return source;
        }

        if (drawing.Omissions.Count > 0)
        {
            warn($"the image {ImageSource.Brief(source)} was written without {string.Join("; ", drawing.Omissions)}");
        }

        return ForBrowsers(found.File!, drawing).DataUri;
    }

    public static void Write(Markup markup, ImageNode image)
    {
        var format = image.State.Get(PictureFormat.Key);
        var source = SourceForBrowsers(image.Source, markup.Warn);
        void Image(double width, double height, string? style) => markup.Element(
            "img",
            null,
            ("src", source),
            ("alt", image.AltText),
            ("width", Size(width)),
            ("height", Size(height)),
            ("style", style));
        if (format.IsPlain)
        {
            Image(image.Width, image.Height, style: null);
            return;
        }

        var hasSize = image is { Width: > 0, Height: > 0 };
        var frame = PictureFrame.Of(image, hasSize ? default : FindEmbedded(image.Source).Size);
        if (format.Crop == default || frame.Width <= 0)
        {
            if (format.Crop != default)
            {
                markup.Warn("the crop of a picture whose size is not known was left out");
            }

            Image(image.Width, image.Height, StyleAttributes.Join([.. LookOf(frame)]));
            return;
        }

        var whole = frame.Whole;
        var inside = StyleAttributes.Join(
            ("width", Pixels(whole.Width)),
            ("height", Pixels(whole.Height)),
            ("max-width", "none"),
            ("vertical-align", "top"),
            ("margin-left", Pixels(whole.X + (frame.Width / 2))),
            ("margin-top", Pixels(whole.Y + (frame.Height / 2))));
        var outside = StyleAttributes.Join(
        [
            ("display", "inline-block"),
            ("overflow", "hidden"),
            ("width", Pixels(frame.Width)),
            ("height", Pixels(frame.Height)),
            ("line-height", "0"),
            ("text-indent", "0"),
            .. LookOf(frame),
        ]);
        markup.Element("span", () => Image(whole.Width, whole.Height, inside), ("style", outside));
    }

    // A browser cannot run a method that names the decoders before it has loaded them.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static ImageFile ForBrowsers(ImageFile file, VectorImage drawing) =>
        Imaging.PortablePictures.ForBrowsers(file, drawing);

    private static FoundImage FindEmbedded(string source) =>
        new ImageSource { Decoder = (file, limit) => Imaging.PictureDecoder.Decode(file, limit) }.Find(source);

    private static string? Size(double pixels) =>
        pixels > 0 ? Math.Round(pixels).ToString(CultureInfo.InvariantCulture) : null;

    private static string Number(double value) => (Math.Round(value, 4) + 0.0).ToString(CultureInfo.InvariantCulture);

    private static string Pixels(double value) => Number(value) + "px";

    private static IEnumerable<(string, string?)> LookOf(PictureFrame frame)
    {
        var format = frame.Format;
        var flips = (format.FlipHorizontal ? "-1" : "1") + (format.FlipVertical ? " -1" : " 1");
        yield return ("rotate", format.Rotation == 0 ? null : Number(format.Rotation) + "deg");
        yield return ("scale", flips == "1 1" ? null : flips);
        yield return ("border", format.Border?.ToCss());
        yield return ("opacity", format.Transparency == 0 ? null : Number(1 - format.Transparency));

        // A browser keeps only the room of the picture before it is turned.
        var across = ((frame.Outline.Width - frame.Width) / 2) - frame.BorderWidth;
        var down = ((frame.Outline.Height - frame.Height) / 2) - frame.BorderWidth;
        yield return ("margin", format.Rotation % 180 == 0 ? null : $"{Pixels(down)} {Pixels(across)}");
    }
}
