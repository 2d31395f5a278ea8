using Octavo.Images;

namespace Octavo.Docx.Writing;

/// <summary>Writes the parts of a picture that hold its format. Each is null or empty where it is plain.</summary>
internal static class PictureFormatWriter
{
    private const double Whole = 100_000;
    private const double UnitsPerDegree = 60_000;
    private const long WidestLine = 20_116_800;

    private static readonly XNamespace Placing =
        "http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing";
    private static readonly XNamespace Drawing = "http://schemas.openxmlformats.org/drawingml/2006/main";
    private static readonly XNamespace Svg = "http://schemas.microsoft.com/office/drawing/2016/SVG/main";

    public static XElement Vectors(XAttribute file) => new(
        Drawing + "extLst",
        new XElement(
            Drawing + "ext",
            new XAttribute("uri", "{96DAC541-7B7A-43D3-8B79-37D633B846F1}"),
            new XElement(Svg + "svgBlip", file)));

    public static XElement? Transparency(PictureFormat format) =>
        format.Transparency == 0 ? null : new(Drawing + "alphaModFix", Share("amt", 1 - format.Transparency));

    public static XElement? Crop(PictureCrop crop) => crop == default ? null : new(
        Drawing + "srcRect",
        Share("l", crop.Left),
        Share("t", crop.Top),
        Share("r", crop.Right),
        Share("b", crop.Bottom));

    public static XAttribute?[] Turn(PictureFormat format) =>
    [
        format.Rotation == 0 ? null : new("rot", (long)Math.Round(format.Rotation * UnitsPerDegree)),
        format.FlipHorizontal ? new("flipH", 1) : null,
        format.FlipVertical ? new("flipV", 1) : null,
    ];

    public static XElement? Border(PictureFrame frame)
    {
        if (frame.Format.Border is not { Color: var color, Style: var style } || frame.BorderWidth <= 0)
        {
            return null;
        }

        var ink = new XElement(
            Drawing + "srgbClr",
            new XAttribute("val", $"{color.R:X2}{color.G:X2}{color.B:X2}"),
            color.A == byte.MaxValue ? null : new XElement(Drawing + "alpha", Share("val", color.A / 255.0)));
        var dashes = style switch { LineStyle.Dotted => "sysDot", LineStyle.Dashed => "dash", _ => "solid" };
        return new(
            Drawing + "ln",
            new XAttribute("w", Math.Min(Length.FromPixels(frame.BorderWidth).Emu, WidestLine)),
            style == LineStyle.Doubled ? new XAttribute("cmpd", "dbl") : null,
            new XElement(Drawing + "solidFill", ink),
            new XElement(Drawing + "prstDash", new XAttribute("val", dashes)),
            new XElement(Drawing + "miter"));
    }

    /// <summary>Word counts from the extent, which it lays on its side if that is nearer to the turn.</summary>
    public static XElement? EffectExtent(PictureFrame frame)
    {
        var room = frame.Room;
        var (width, height) = frame.IsOnItsSide ? (frame.Height, frame.Width) : (frame.Width, frame.Height);
        static XAttribute Side(string name, double pixels) => new(name, Length.FromPixels(pixels).Emu);
        return frame.Format.IsPlain ? null : new(
            Placing + "effectExtent",
            Side("l", -room.X - (width / 2)),
            Side("t", -room.Y - (height / 2)),
            Side("r", room.Right - (width / 2)),
            Side("b", room.Bottom - (height / 2)));
    }

    private static XAttribute Share(string name, double share) => new(name, (long)Math.Round(share * Whole));
}
