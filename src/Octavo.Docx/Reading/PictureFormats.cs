using System.Globalization;
using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>Reads how a picture is cropped, turned, bordered and faded, in DrawingML or in VML.</summary>
internal sealed class PictureFormats(Source source)
{
    // Word's "washout" looks on white paper as this much transparency does.
    private const double Washout = 0.7;
    private const double Whole = 100_000;
    private const double VmlWhole = 65_536;

    // Word gives nearly every picture a pixel or two of room, to round its size up.
    private static readonly Length LeastEffectRoom = Length.FromPixels(2);
    private static readonly Length UsualLine = Length.FromPoints(0.75);

    /// <param name="picture">A <c>blip</c> or an <c>imagedata</c>.</param>
    public PictureFormat Of(XElement picture) => picture.Name.LocalName == "blip" ? OfBlip(picture) : OfVml(picture);

    /// <summary>Adds the room for effects that the line of an upright picture keeps beyond its border.</summary>
    public static PictureFormat WithEffectRoom(PictureFormat format, XElement? extent)
    {
        Length Side(string name) => Length.Max(
            new Length(Word.Number(extent.Get(name)) ?? 0) - (format.Border?.Thickness ?? Length.Zero), Length.Zero);
        var room = new Margins(Side("t"), Side("r"), Side("b"), Side("l"));
        var widest = Length.Max(Length.Max(room.Top, room.Bottom), Length.Max(room.Left, room.Right));
        return format.Rotation == 0 && widest > LeastEffectRoom ? format with { EffectRoom = room } : format;
    }

    private static double? Number(string? text, string unit, double unitsPerWhole, double plainPerWhole)
    {
        var hasUnit = text?.EndsWith(unit, StringComparison.Ordinal) == true;
        return double.TryParse(hasUnit ? text![..^unit.Length] : text, CultureInfo.InvariantCulture, out var number)
            ? number / (hasUnit ? unitsPerWhole : plainPerWhole)
            : null;
    }

    private static double? Share(string? text) => Number(text, "%", 100, Whole);

    private static double? VmlShare(string? text) => Number(text, "f", VmlWhole, 1);

    private PictureFormat OfBlip(XElement blip)
    {
        var (kept, properties) = (blip.Parent.Child("srcRect"), blip.Parent?.Parent.Child("spPr"));
        var (transform, light) = (properties.Child("xfrm"), blip.Child("lum"));
        var isWashedOut = Share(light.Get("bright")) >= 0.5 && Share(light.Get("contrast")) <= -0.5;
        var isRecoloured = blip.Elements().Any(effect => effect.Name.LocalName switch
        {
            "lum" => effect.HasAttributes && !isWashedOut,
            var name => name is not ("alphaModFix" or "extLst"),
        });
        var isShaped = properties.Child("prstGeom").Get("prst") is not (null or "rect");
        WarnOfEffects(isRecoloured || isShaped || properties.Child("effectLst") is { HasElements: true });
        var opacity = (Share(blip.Child("alphaModFix").Get("amt")) ?? 1) * (isWashedOut ? 1 - Washout : 1);
        return new()
        {
            Crop = CropOf(side => Share(kept.Get(side[..1]))),
            Rotation = Word.Number(transform.Get("rot")) / 60_000.0 ?? 0,
            FlipHorizontal = Word.IsOn(transform.Get("flipH") ?? "0"),
            FlipVertical = Word.IsOn(transform.Get("flipV") ?? "0"),
            Border = BorderOf(properties.Child("ln")),
            Transparency = Math.Round(1 - opacity, 5),
        };
    }

    private BorderLine? BorderOf(XElement? line)
    {
        if (source.Theme.ColorIn(line.Child("solidFill")) is not { } color)
        {
            return null;
        }

        var width = Word.Number(line.Get("w")) is > 0 and var emu ? new Length(emu) : UsualLine;
        var style = line.Child("prstDash").Get() switch
        {
            null or "solid" => line.Get("cmpd") is null or "sng" ? LineStyle.Solid : LineStyle.Doubled,
            "dot" or "sysDot" => LineStyle.Dotted,
            _ => LineStyle.Dashed,
        };
        return new(style == LineStyle.Doubled ? width / 3 : width) { Color = color, Style = style };
    }

    private PictureFormat OfVml(XElement data)
    {
        var shape = data.Parent;
        var style = shape.Get("style") ?? "";
        var flips = InlineStyle.Get(style, "flip") ?? "";
        var isWashedOut = VmlShare(data.Get("gain")) <= 0.5 && VmlShare(data.Get("blacklevel")) >= 0.25;
        var recolouring = data.Get("gain") ?? data.Get("blacklevel") ?? data.Get("grayscale");
        WarnOfEffects(recolouring is not null && !isWashedOut);
        var weight = Length.TryParse(shape.Get("strokeweight"), out var own) ? own : UsualLine;
        var color = Color.TryParse(shape.Get("strokecolor")?.Split(' ')[0], out var ink) ? ink : Color.Black;
        return new()
        {
            Crop = CropOf(side => VmlShare(data.Get("crop" + side))),
            Rotation = Number(InlineStyle.Get(style, "rotation"), "fd", VmlWhole, 1) ?? 0,
            FlipHorizontal = flips.Contains('x'),
            FlipVertical = flips.Contains('y'),
            Border = shape.Get("stroked") is "t" or "true" ? new(weight) { Color = color } : null,
            Transparency = isWashedOut ? Washout : 0,
        };
    }

    private PictureCrop CropOf(Func<string, double?> side)
    {
        var crop = PictureCrop.Leaving(side("left") ?? 0, side("top") ?? 0, side("right") ?? 0, side("bottom") ?? 0);
        if (crop is null)
        {
            source.Warn("a crop that leaves nothing of its picture was left out");
        }

        return crop ?? default;
    }

    private void WarnOfEffects(bool hasAny)
    {
        if (hasAny)
        {
            source.Warn("the shadows, shapes and colour effects of pictures were left out");
        }
    }
}
