using System.Runtime.CompilerServices;
using Octavo.Docx.Vocabulary;
using Octavo.Images;

namespace Octavo.Docx.Writing;

/// <summary>Writes the outline, the fill and the line of a shape in DrawingML.</summary>
internal static class ShapePropertiesWriter
{
    private const double Whole = 100_000;
    private const long WidestLine = 20_116_800;

    /// <summary>An element of DrawingML. A pair is an attribute, which is left out if its value is null.</summary>
    public static XElement Drawn(string name, params object?[] content) => In(WordShapes.Drawing, name, content);

    public static XElement In(XNamespace space, string name, params object?[] content) =>
        new(space + name, content.Select(each => each is ITuple pair ? AttributeOf(pair) : each));

    public static XElement?[] Write(Shape shape, Action<string> warn) =>
    [
        shape.Paths.Count > 0 ? Custom(shape.Paths) : Preset(shape, warn),
        shape.Gradient is { Stops.Count: > 1 } gradient ? Gradient(gradient) : Fill(shape.PlainFill),
        Line(shape.Line),
    ];

    private static XAttribute? AttributeOf(ITuple pair) =>
        pair[1] is { } value ? new XAttribute((string)pair[0]!, value) : null;

    private static long Share(double share) => (long)Math.Round(share * Whole);

    private static XElement Preset(Shape shape, Action<string> warn)
    {
        var isKnown = WordPresets.Has(shape.Preset);
        if (!isKnown)
        {
            warn($"Word has no shape '{shape.Preset}', so it became a rectangle");
        }

        var handles = shape.Adjustments.Select(each =>
            Drawn("gd", ("name", Xml.Clean(each.Name)), ("fmla", $"val {Word.Text(Math.Round(each.Value))}")));
        return Drawn("prstGeom", ("prst", isKnown ? shape.Preset : "rect"), Drawn("avLst", handles));
    }

    private static XElement Custom(ValueList<ShapePath> paths)
    {
        static XElement Point(Spot spot) => Drawn("pt", ("x", Share(spot.X)), ("y", Share(spot.Y)));
        static XElement Step(PathStep step) => step.Verb switch
        {
            PathVerb.Move => Drawn("moveTo", Point(step.To)),
            PathVerb.Line => Drawn("lnTo", Point(step.To)),
            PathVerb.Curve => Drawn("cubicBezTo", Point(step.First), Point(step.Second), Point(step.To)),
            _ => Drawn("close"),
        };

        var written = paths.Select(path => Drawn(
            "path",
            ("w", Whole),
            ("h", Whole),
            ("fill", path.IsFilled ? null : "none"),
            ("stroke", path.IsStroked ? null : "0"),
            Contour.Of(path, 1, 1).Path.Steps.Select(Step)));
        return Drawn("custGeom", Drawn("avLst"), Drawn("pathLst", written));
    }

    private static XElement ColorOf(Color color) => Drawn(
        "srgbClr", ("val", Xml.Hex(color)), color.A == 255 ? null : Drawn("alpha", ("val", Share(color.A / 255.0))));

    private static XElement Fill(Color? fill) =>
        fill is { } color ? Drawn("solidFill", ColorOf(color)) : Drawn("noFill");

    private static XElement Gradient(ShapeGradient gradient)
    {
        var stops = gradient.Stops.Select(stop =>
            Drawn("gs", ("pos", Share(Math.Clamp(stop.Offset, 0, 1))), ColorOf(stop.Color)));
        var middle = Drawn("fillToRect", ("l", 50_000), ("t", 50_000), ("r", 50_000), ("b", 50_000));
        var angle = (long)(((gradient.Angle % 360) + 360) % 360 * 60_000);
        return Drawn(
            "gradFill",
            Drawn("gsLst", stops),
            gradient.IsRadial ? Drawn("path", ("path", "circle"), middle) : Drawn("lin", ("ang", angle)));
    }

    private static XElement Line(ShapeLine? line)
    {
        static XElement? Head(string end, ArrowHead head) =>
            head == ArrowHead.None ? null : Drawn(end, ("type", WordShapes.Heads[(int)head]));

        return line is null ? Drawn("ln", Fill(null)) : Drawn(
            "ln",
            ("w", Math.Clamp(line.Width.Emu, 0, WidestLine)),
            Fill(line.Color),
            line.Dash == ShapeDash.Solid ? null : Drawn("prstDash", ("val", WordShapes.Dashes[(int)line.Dash])),
            Head("headEnd", line.Start),
            Head("tailEnd", line.End));
    }
}
