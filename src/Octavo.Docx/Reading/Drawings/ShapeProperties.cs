using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>Reads DrawingML's <c>spPr</c>: an outline, a fill and a line, over those of a theme's style.</summary>
internal sealed class ShapeProperties(Theme theme, Action<string> warn)
{
    public static XElement? FillIn(XElement? parent) =>
        parent?.Elements().FirstOrDefault(each => each.Name.LocalName.EndsWith("Fill", StringComparison.Ordinal));

    /// <param name="properties">The shape's own.</param>
    /// <param name="style">Its references to the theme.</param>
    /// <param name="groupFill">The fill of the group that it is in.</param>
    public Shape Read(XElement? properties, XElement? style, XElement? groupFill = null)
    {
        var preset = properties.Child("prstGeom");
        var handles = preset.Child("avLst").Children("gd").Take(8);
        var shape = new Shape(preset.Get("prst") ?? "rect")
        {
            Adjustments = [.. handles.Select(AdjustmentOf).OfType<ShapeAdjustment>()],
            Paths = CustomGeometry.Read(properties.Child("custGeom"), Frame.Of(properties.Child("xfrm"))),
            Line = LineOf(properties.Child("ln"), style.Child("lnRef")),
        };
        if (properties.Child("effectLst") is { HasElements: true } || properties.Child("sp3d") is { HasElements: true })
        {
            warn(DrawingWarnings.Effects);
        }

        var reference = style.Child("fillRef");
        var (index, color) = (Word.Number(reference.Get("idx")) ?? 0, theme.ColorIn(reference));
        var fill = FillIn(properties) is { Name.LocalName: "grpFill" } ? groupFill : FillIn(properties);
        fill ??= theme.FillStyle(index);
        return fill is null ? shape with { Fill = index > 0 ? color : null } : Filled(shape, fill, color);
    }

    /// <summary>A shape with the fill and line that some properties name, and otherwise its own.</summary>
    public Shape Over(Shape usual, XElement? properties) =>
        (FillIn(properties) is { } fill ? Filled(usual, fill, null) : usual) with
        {
            Line = LineOf([properties.Child("ln")], usual.Line?.Color, usual.Line?.Width),
        };

    private static ShapeAdjustment? AdjustmentOf(XElement guide) =>
        guide.Get("fmla")?.Split(' ') is ["val", var text] && Word.Number(text) is { } value
            ? new(guide.Get("name") ?? "", value)
            : null;

    private Shape Filled(Shape shape, XElement fill, Color? placeholder)
    {
        ValueList<ShapeGradientStop> stops =
        [
            .. fill.Child("gsLst").Children("gs").Take(32)
                .Select(stop => new ShapeGradientStop(
                    Math.Clamp(Theme.Share(stop.Get("pos")), 0, 1), theme.ColorIn(stop, placeholder) ?? Color.Black))
                .OrderBy(stop => stop.Offset),
        ];
        var angle = Theme.Measure(fill.Child("lin").Get("ang")) / 60_000 ?? 90;
        return stops.Count > 1
            ? shape with { Fill = null, Gradient = new(stops, angle) { IsRadial = fill.Child("path") is not null } }
            : shape with { Fill = ColorOf(fill, placeholder), Gradient = null };
    }

    /// <summary>The one colour that stands for a fill.</summary>
    private Color? ColorOf(XElement fill, Color? placeholder)
    {
        if (fill.Name.LocalName != "pattFill")
        {
            return theme.ColorIn(fill.Child("gsLst").Child("gs") ?? fill, placeholder);
        }

        warn(DrawingWarnings.Patterns);
        var front = theme.ColorIn(fill.Child("fgClr"), placeholder) ?? Color.Black;
        var back = theme.ColorIn(fill.Child("bgClr"), placeholder) ?? Color.FromRgb(0xFFFFFF);
        static byte Mixed(byte front, byte back) => (byte)((front + (2 * back)) / 3);
        return new Color(Mixed(front.R, back.R), Mixed(front.G, back.G), Mixed(front.B, back.B));
    }

    private ShapeLine? LineOf(XElement? own, XElement? reference) =>
        Word.Number(reference.Get("idx")) is > 0 and var index
            ? LineOf([own, theme.LineStyle(index)], theme.ColorIn(reference), null)
            : LineOf([own], null, null);

    private ShapeLine? LineOf(XElement?[] layers, Color? usualColor, Length? usualWidth)
    {
        T? First<T>(Func<XElement?, T?> read) => layers.Select(read).FirstOrDefault(value => value is not null);
        ArrowHead Head(string end) => WordShapes.HeadOf(First(layer => layer.Child(end)).Get("type"));

        if ((First(FillIn) is { } fill ? ColorOf(fill, usualColor) : usualColor) is not { } color)
        {
            return null;
        }

        var width = Word.Number(First(layer => layer.Get("w"))) is >= 0 and var emu ? new Length(emu) : usualWidth;
        return new(color, width ?? ShapeLine.StandardWidth)
        {
            Dash = WordShapes.DashOf(First(layer => layer.Child("prstDash")).Get()),
            Start = Head("headEnd"),
            End = Head("tailEnd"),
        };
    }
}

/// <summary>What is said of drawings in both of Word's languages for them.</summary>
internal static class DrawingWarnings
{
    public const string Effects = "the shadows, glows and 3-D effects of shapes were left out";
    public const string Hidden = "hidden shapes and pictures were left out";
    public const string Patterns = "the patterns that fill shapes became plain colours";
}
