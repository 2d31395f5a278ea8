using Octavo.Imaging.Limits;

namespace Octavo.Imaging.Svg;

/// <summary>Makes paths of SVG's shapes.</summary>
internal static class SvgShapes
{
    /// <summary>Null for an element that is no shape, or a shape of no size.</summary>
    public static PathData? PathOf(SvgNode node, Allowance allowance) => node.Name switch
    {
        "path" => SvgPath.Read(node["d"] ?? "", allowance),
        "line" => new PathData().MoveTo(node.Point("x1", "y1")).LineTo(node.Point("x2", "y2")),
        "polyline" => Through(node["points"], allowance),
        "polygon" => Through(node["points"], allowance).Close(),
        "circle" => Ellipse(node, node.Measure(node["r"]), node.Measure(node["r"])),
        "ellipse" => Ellipse(node, node.Across("rx"), node.Down("ry")),
        "rect" => Rectangle(node, node.Across("rx"), node.Down("ry")),
        _ => null,
    };

    private static PathData Through(string? points, Allowance allowance) => SvgPath.Read("M" + points, allowance);

    private static PathData? Ellipse(SvgNode node, double? radiusX, double? radiusY)
    {
        var (x, y) = node.Point("cx", "cy");
        var (across, down) = (radiusX ?? radiusY ?? 0, radiusY ?? radiusX ?? 0);
        return across > 0 && down > 0 ? PathData.Ellipse(new(x - across, y - down, 2 * across, 2 * down)) : null;
    }

    private static PathData? Rectangle(SvgNode node, double? radiusX, double? radiusY)
    {
        var (x, y) = node.Point("x", "y");
        var (width, height) = node.Point("width", "height");
        return width > 0 && height > 0
            ? PathData.Rectangle(new(x, y, width, height), radiusX ?? radiusY ?? 0, radiusY ?? radiusX ?? 0)
            : null;
    }
}
