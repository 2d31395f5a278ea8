namespace Octavo.Imaging.Svg;

/// <summary>Reads lengths, transforms and references.</summary>
internal static class SvgValues
{
    public const double StandardFontSize = 16;

    /// <summary>In pixels; null if the text is no length.</summary>
    /// <param name="text">The number and its unit.</param>
    /// <param name="whole">What 100% is.</param>
    /// <param name="fontSize">What 1em is.</param>
    public static double? Length(string? text, double whole, double fontSize = StandardFontSize)
    {
        var scanner = new SvgScanner(text ?? "");
        var number = scanner.Number();
        return number * scanner.Rest.Split([' ', ','], 2)[0].ToLowerInvariant() switch
        {
            "%" => whole / 100,
            "em" => fontSize,
            "ex" => fontSize / 2,
            "rem" => StandardFontSize,
            "pt" => 96 / 72.0,
            "pc" => 16,
            "in" => 96,
            "cm" => 96 / 2.54,
            "mm" => 96 / 25.4,
            _ => 1,
        };
    }

    /// <summary>A number or a percentage, from 0 to 1.</summary>
    public static double Share(string? text, double usual = 1) => Math.Clamp(Length(text, 1) ?? usual, 0, 1);

    /// <summary>The id in <c>url(#id)</c>; null for anything else.</summary>
    public static string? IdIn(string? reference) =>
        reference?.Split(['(', ')']) is ["url", var address, ..] && address.Trim(' ', '"', '\'') is ['#', .. var id]
            ? id
            : null;

    public static Affine Transform(string? text)
    {
        var map = Affine.Identity;
        foreach (var call in (text ?? "").Split(')').Select(each => each.Split('(')).Where(each => each.Length == 2))
        {
            var numbers = SvgScanner.NumbersIn(call[1].Replace("px", "").Replace("deg", ""));
            map = Step(call[0].Replace(',', ' ').Trim(), numbers).Then(map);
        }

        return map;
    }

    public static Bounds? ViewBox(string? text) =>
        SvgScanner.NumbersIn(text) is [var x, var y, > 0 and var width, > 0 and var height]
            ? new(x, y, width, height)
            : null;

    /// <summary>Lays a view box on a place as <c>preserveAspectRatio</c> says.</summary>
    public static Affine Fitting(Bounds view, Bounds place, string? rule)
    {
        rule ??= "";
        if (rule.Contains("none"))
        {
            return Affine.Mapping(view, place);
        }

        double Along(string axis) => rule.Contains(axis + "Min") ? 0 : rule.Contains(axis + "Max") ? 1 : 0.5;
        var (across, down) = (place.Width / view.Width, place.Height / view.Height);
        var scale = rule.Contains("slice") ? Math.Max(across, down) : Math.Min(across, down);
        var (width, height) = (view.Width * scale, view.Height * scale);
        var left = place.X + ((place.Width - width) * Along("x"));
        var top = place.Y + ((place.Height - height) * Along("Y"));
        return Affine.Mapping(view, new(left, top, width, height));
    }

    private static Affine Step(string name, List<double> numbers) => (name, numbers) switch
    {
        ("matrix", [var a, var b, var c, var d, var e, var f]) => new(a, b, c, d, e, f),
        ("translate", [var x]) => Affine.Translation(x, 0),
        ("translate", [var x, var y]) => Affine.Translation(x, y),
        ("scale", [var both]) => Affine.Scale(both, both),
        ("scale", [var x, var y]) => Affine.Scale(x, y),
        ("rotate", [var angle]) => Affine.Rotation(angle),
        ("rotate", [var angle, var x, var y]) =>
            Affine.Translation(-x, -y).Then(Affine.Rotation(angle)).Then(Affine.Translation(x, y)),
        ("skewX", [var angle]) => new(1, 0, double.TanPi(angle / 180), 1, 0, 0),
        ("skewY", [var angle]) => new(1, double.TanPi(angle / 180), 0, 1, 0, 0),
        _ => Affine.Identity,
    };
}
