using static Octavo.Formatting.ShapeOutline;

namespace Octavo.Formatting;

/// <summary>The symbols of flow charts. They have no handles, so most are drawn in a square and stretched.</summary>
internal static class FlowChartOutlines
{
    private static readonly PresetSize Square = new(120, 120, []);

    public static ShapeOutline? Of(string name, PresetSize size) =>
        name == "flowChartAlternateProcess" ? BasicOutlines.Rounded(size, size.Shorter / 6)
        : name.StartsWith("flowChart", StringComparison.Ordinal) && InSquare(name["flowChart".Length..]) is { } outline
            ? size.Stretch(Square.Width, outline)
        : null;

    private static Contour Pen() => new() { IsFilled = false };

    private static ShapeOutline Marked(ShapeOutline outline, Contour marks) =>
        outline with { Contours = [.. outline.Contours, marks] };

    private static ShapeOutline? InSquare(string name) => name switch
    {
        "Process" => BasicOutlines.Of("rect", Square),
        "Decision" => BasicOutlines.Of("diamond", Square),
        "Extract" => BasicOutlines.Of("triangle", Square),
        "Merge" => Square.UpsideDown(InSquare("Extract")!),
        "Connector" => RoundOutlines.Ellipse(Square),
        "InputOutput" => Polygon(0, 120, 24, 0, 120, 0, 96, 120).WithText(24, 0, 96, 120),
        "Preparation" => Polygon(0, 60, 24, 0, 96, 0, 120, 60, 96, 120, 24, 120).WithText(24, 0, 96, 120),
        "ManualInput" => Polygon(0, 24, 120, 0, 120, 120, 0, 120).WithText(0, 24, 120, 120),
        "ManualOperation" => Polygon(0, 0, 120, 0, 96, 120, 24, 120).WithText(24, 0, 96, 120),
        "OffpageConnector" => Polygon(0, 0, 120, 0, 120, 96, 60, 120, 0, 96).WithText(0, 0, 120, 96),
        "PunchedCard" => Polygon(0, 24, 24, 0, 120, 0, 120, 120, 0, 120).WithText(0, 24, 120, 120),
        "Collate" => Polygon(0, 0, 120, 0, 0, 120, 120, 120).WithText(30, 30, 90, 90),
        "PunchedTape" => Square.Mirror(RoundOutlines.Wave(Square, 0.1)),
        "Sort" => Marked(InSquare("Decision")!, Pen().Lines(0, 60, 120, 60)),
        "Or" => Marked(InSquare("Connector")!, Pen().Lines(0, 60, 120, 60).Move(60, 0).Line(60, 120)),
        "SummingJunction" => Marked(InSquare("Connector")!, Pen().Lines(18, 18, 102, 102).Move(102, 18).Line(18, 102)),
        "PredefinedProcess" => Marked(InSquare("Process")!, Pen().Lines(15, 0, 15, 120).Move(105, 0).Line(105, 120))
            .WithText(15, 0, 105, 120),
        "InternalStorage" => Marked(InSquare("Process")!, Pen().Lines(15, 0, 15, 120).Move(0, 15).Line(120, 15))
            .WithText(15, 15, 120, 120),
        "MagneticDisk" => RoundOutlines.Can(Square, 20, light: 0),
        "MagneticDrum" => Square.Mirror(Square.Downward(size => RoundOutlines.Can(size, 20, light: 0))),
        "Terminator" => new ShapeOutline(
            new Contour().Lines(19, 0, 101, 0).Arc(19, 60, 270, 180).Line(19, 120).Arc(19, 60, 90, 180).Close())
            .WithText(6, 18, 114, 102),
        "Delay" => new ShapeOutline(new Contour().Lines(0, 0, 60, 0).Arc(60, 60, 270, 180).Line(0, 120).Close())
            .WithText(0, 18, 102, 102),
        "Display" => new ShapeOutline(
            new Contour().Lines(0, 60, 20, 0, 100, 0).Arc(20, 60, 270, 180).Line(20, 120).Close())
            .WithText(20, 0, 100, 120),
        "OnlineStorage" => new ShapeOutline(
            new Contour().Lines(20, 0, 120, 0).Arc(20, 60, 270, -180).Line(20, 120).Arc(20, 60, 90, 180).Close())
            .WithText(20, 0, 100, 120),
        "Document" => new ShapeOutline(Sheet(0, 0, 1)).WithText(0, 0, 120, 96),
        "Multidocument" => new ShapeOutline(Sheet(16, 0, 0.86), Sheet(8, 9, 0.86), Sheet(0, 18, 0.86))
            .WithText(0, 18, 103, 100),
        _ => null,
    };

    private static Contour Sheet(double x, double y, double scale) => new Contour()
        .Lines(0, 0, 120, 0, 120, 96).Curve(60, 96, 60, 133, 0, 112).Close().Mapped(new(scale, 0, 0, scale, x, y));
}
