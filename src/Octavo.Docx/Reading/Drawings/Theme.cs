using System.Globalization;
using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>The colours, fills and lines that a file's drawings refer to.</summary>
internal sealed class Theme(XElement? theme, XElement? settings)
{
    // Office's own, for a file without a theme.
    private static readonly int[] StandardAccents = [0x4472C4, 0xED7D31, 0xA5A5A5, 0xFFC000, 0x5B9BD5, 0x70AD47];

    private readonly XElement? _elements = theme.Child("themeElements");
    private readonly XElement? _mapping = settings.Child("clrSchemeMapping");

    /// <summary>A number that DrawingML gives in hundred thousandths, or strict files in per cent.</summary>
    public static double Share(string? text) =>
        text is [.. var percent, '%'] ? Measure(percent) / 100 ?? 0 : Measure(text) / 100_000 ?? 0;

    /// <summary>A number that is small enough to calculate with.</summary>
    public static double? Measure(string? text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out var number) && Math.Abs(number) < 1e15 ? number : null;

    public XElement? FillStyle(int index) => index > 1000
        ? _elements.Child("fmtScheme").Child("bgFillStyleLst")?.Elements().ElementAtOrDefault(index - 1001)
        : _elements.Child("fmtScheme").Child("fillStyleLst")?.Elements().ElementAtOrDefault(index - 1);

    public XElement? LineStyle(int index) =>
        _elements.Child("fmtScheme").Child("lnStyleLst")?.Elements().ElementAtOrDefault(index - 1);

    /// <summary>The family that a typeface names, which may be one of the theme's.</summary>
    public string Family(string? typeface)
    {
        var font = _elements.Child("fontScheme").Child(typeface is ['+', 'm', 'j', ..] ? "majorFont" : "minorFont");
        return typeface is [not '+', ..] ? typeface : font.Child("latin").Get("typeface") ?? "Calibri";
    }

    /// <summary>The accent with this index from zero. After six they come again in other shades.</summary>
    public Color Accent(int index)
    {
        var color = Named($"accent{(index % 6) + 1}");
        var (factor, offset) = (index / 6 % 4) switch { 0 => (1, 0), 1 => (0.6, 0), 2 => (0.8, 0.2), _ => (0.8, 0.0) };
        return new Tone(color).WithHsl(lightness: value => (value * factor) + offset).ToColor();
    }

    /// <summary>The colour that an element holds.</summary>
    /// <param name="holder">Such as a <c>solidFill</c>.</param>
    /// <param name="placeholder">What a theme's style calls <c>phClr</c>.</param>
    public Color? ColorIn(XElement? holder, Color? placeholder = null)
    {
        var element = holder?.Elements().FirstOrDefault(each => each.Name.LocalName is [.., 'C', 'l', 'r']);
        var value = element.Get() ?? "";
        var basis = element?.Name.LocalName switch
        {
            "srgbClr" => Looks.ColorOf(value),
            "schemeClr" => value == "phClr" ? placeholder : Named(value),
            "sysClr" => Looks.ColorOf(element.Get("lastClr") ?? (value == "window" ? "FFFFFF" : "000000")),
            "prstClr" =>
                Color.TryParse(value.Replace("dk", "dark").Replace("lt", "light"), out var named) ? named : null,
            "scrgbClr" => new Tone(Share(element.Get("r")), Share(element.Get("g")), Share(element.Get("b")), 1)
                .Map(Tone.FromLinear).ToColor(),
            "hslClr" => new Tone(Color.Black).WithHsl(
                _ => Measure(element.Get("hue")) / 60_000 ?? 0,
                _ => Share(element.Get("sat")),
                _ => Share(element.Get("lum"))).ToColor(),
            _ => null,
        };
        return basis is { } color ? element!.Elements().Aggregate(new Tone(color), Changed).ToColor() : null;
    }

    private static Tone Changed(Tone tone, XElement change)
    {
        var share = Share(change.Get());
        return change.Name.LocalName switch
        {
            "alpha" => tone with { Alpha = share },
            "alphaMod" => tone with { Alpha = tone.Alpha * share },
            "lumMod" => tone.WithHsl(lightness: value => value * share),
            "lumOff" => tone.WithHsl(lightness: value => value + share),
            "satMod" => tone.WithHsl(saturation: value => value * share),
            "satOff" => tone.WithHsl(saturation: value => value + share),
            "hueOff" => tone.WithHsl(hue: value => value + (Measure(change.Get()) / 60_000 ?? 0)),

            // These two mix with black and white in amounts of light.
            "shade" => tone.Map(channel => Tone.FromLinear(Tone.ToLinear(channel) * share)),
            "tint" => tone.Map(channel => Tone.FromLinear((Tone.ToLinear(channel) * share) + 1 - share)),
            _ => tone,
        };
    }

    private Color Named(string name)
    {
        var slot = (_mapping.Get(name.Replace("tx", "t")) ?? name) switch
        {
            "tx1" or "dark1" => "dk1",
            "tx2" or "dark2" => "dk2",
            "bg1" or "light1" => "lt1",
            "bg2" or "light2" => "lt2",
            var other => other,
        };
        var own = _elements.Child("clrScheme").Child(slot)?.Elements().FirstOrDefault();
        return Looks.ColorOf(own.Get("lastClr") ?? own.Get()) ?? Color.FromRgb(slot switch
        {
            ['l', 't', _] => 0xFFFFFF,
            ['a', .., >= '1' and <= '6' and var digit] => StandardAccents[digit - '1'],
            _ => 0,
        });
    }

    /// <summary>A colour while it is changed, with channels from 0 to 1 that are not yet rounded.</summary>
    private readonly record struct Tone(double Red, double Green, double Blue, double Alpha)
    {
        public Tone(Color color)
            : this(color.R / 255.0, color.G / 255.0, color.B / 255.0, color.A / 255.0)
        {
        }

        public static double ToLinear(double channel) =>
            channel <= 0.04045 ? channel / 12.92 : Math.Pow((channel + 0.055) / 1.055, 2.4);

        public static double FromLinear(double light) =>
            light <= 0.0031308 ? light * 12.92 : (1.055 * Math.Pow(light, 1 / 2.4)) - 0.055;

        public Tone Map(Func<double, double> change) => new(change(Red), change(Green), change(Blue), Alpha);

        public Tone WithHsl(
            Func<double, double>? hue = null,
            Func<double, double>? saturation = null,
            Func<double, double>? lightness = null)
        {
            var most = Math.Max(Red, Math.Max(Green, Blue));
            var range = most - Math.Min(Red, Math.Min(Green, Blue));
            var light = most - (range / 2);
            var strength = range < 1e-9 ? 0 : range / (1 - Math.Abs((2 * light) - 1));
            var angle = range < 1e-9 ? 0
                : most == Red ? 60 * (Green - Blue) / range
                : most == Green ? 120 + (60 * (Blue - Red) / range)
                : 240 + (60 * (Red - Green) / range);

            angle = hue?.Invoke(angle) ?? angle;
            light = Math.Clamp(lightness?.Invoke(light) ?? light, 0, 1);
            var reach = Math.Clamp(saturation?.Invoke(strength) ?? strength, 0, 1) * Math.Min(light, 1 - light);
            return new Tone(0, 120, 240, Alpha).Map(
                own => light + (reach * Math.Clamp((90 - Math.Abs(Math.IEEERemainder(angle - own, 360))) / 30, -1, 1)));
        }

        public Color ToColor() => new(ToByte(Red), ToByte(Green), ToByte(Blue), ToByte(Alpha));

        private static byte ToByte(double channel) => (byte)Math.Round(Math.Clamp(channel, 0, 1) * 255);
    }
}
