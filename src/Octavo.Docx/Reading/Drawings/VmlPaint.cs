using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>Reads the fill and the line of a VML shape, which are white and black unless it says otherwise.</summary>
internal static class VmlPaint
{
    private static readonly Color White = Color.FromRgb(0xFFFFFF);

    /// <summary>A number that may be given in 65,536ths, as <c>32768f</c>, or in per cent.</summary>
    public static double? Number(string? text) => text switch
    {
        [.. var parts, 'f', 'd'] => Theme.Measure(parts) / 65_536,
        [.. var parts, 'f'] => Theme.Measure(parts) / 65_536,
        [.. var parts, '%'] => Theme.Measure(parts) / 100,
        _ => Theme.Measure(text),
    };

    public static Shape Painted(Shape shape, XElement element, XElement? type, Action<string> warn)
    {
        string? Of(string child, string attribute, string onShape) =>
            element.Child(child).Get(attribute) ?? element.Get(onShape) ?? type.Get(onShape);

        if (IsOn(element.Child("shadow").Get("on") ?? "f") || IsOn(element.Child("extrusion").Get("on") ?? "f"))
        {
            warn(DrawingWarnings.Effects);
        }

        var isPicture = element.Child("imagedata").Get("id") is not null;
        if (IsOn(Of("stroke", "on", "stroked") ?? (isPicture ? "f" : "t")))
        {
            var stroke = element.Child("stroke");
            var color = Faded(ColorOf(Of("stroke", "color", "strokecolor"), Color.Black), stroke.Get("opacity"));
            var hasWidth = Length.TryParse(Of("stroke", "weight", "strokeweight"), out var width);
            shape = shape with
            {
                Line = new(color, hasWidth ? width : ShapeLine.StandardWidth)
                {
                    Dash = WordShapes.DashOf(stroke.Get("dashstyle")),
                    Start = WordShapes.HeadOf(stroke.Get("startarrow")),
                    End = WordShapes.HeadOf(stroke.Get("endarrow")),
                },
            };
        }

        return isPicture || shape.Preset == "line" || !IsOn(Of("fill", "on", "filled") ?? "t")
            ? shape
            : Filled(shape, element.Child("fill"), ColorOf(Of("fill", "color", "fillcolor"), White));
    }

    private static bool IsOn(string value) => value is not ("f" or "false" or "False" or "0");

    private static Shape Filled(Shape shape, XElement? fill, Color color)
    {
        var first = Faded(color, fill.Get("opacity"));
        if (fill.Get("type") is not ("gradient" or "gradientRadial"))
        {
            return shape with { Fill = first };
        }

        // The focus is where the second colour lies: at an end, or in the middle with the first on both sides.
        var second = Faded(ColorOf(fill.Get("color2"), White, color), fill.Get("opacity2"));
        var angle = Number(fill.Get("angle")) ?? 0;
        var focus = Number(fill.Get("focus")) ?? 0;
        var isAxial = Math.Abs(focus) is > 0.25 and < 0.75;
        if ((isAxial ? focus < 0 : Math.Abs(focus) < 0.5) != angle < 0)
        {
            (first, second) = (second, first);
        }

        ValueList<ShapeGradientStop> stops =
            isAxial ? [new(0, first), new(0.5, second), new(1, first)] : [new(0, first), new(1, second)];
        return shape with
        {
            Gradient = new(stops, (450 - (angle % 360)) % 360) { IsRadial = fill.Get("type") == "gradientRadial" },
        };
    }

    private static Color Faded(Color color, string? opacity) =>
        color with { A = (byte)Math.Round(255 * Math.Clamp(Number(opacity) ?? 1, 0, 1)) };

    /// <summary>Reads <c>#4f81bd [3204]</c>, <c>silver</c>, or <c>fill darken(118)</c> given that fill.</summary>
    private static Color ColorOf(string? text, Color usual, Color fill = default)
    {
        var words = (text ?? "").Split([' ', '(', ')', '['], StringSplitOptions.RemoveEmptyEntries);
        if (words is ["fill", var change, var amount, ..])
        {
            var kept = Math.Clamp(Word.Number(amount) ?? 255, 0, 255) / 255.0;
            byte Changed(byte channel) => (byte)((channel * kept) + (change == "lighten" ? 255 * (1 - kept) : 0));
            return new(Changed(fill.R), Changed(fill.G), Changed(fill.B));
        }

        return words switch
        {
            ["window", ..] => White,
            [var name, ..] => Color.TryParse(name, out var color) ? color : Looks.ColorOf(name) ?? usual,
            _ => usual,
        };
    }
}
