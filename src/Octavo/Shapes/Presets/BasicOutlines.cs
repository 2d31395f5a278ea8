using Octavo.Images;
using static Octavo.Formatting.ShapeOutline;

namespace Octavo.Formatting;

/// <summary>Rectangles, polygons and stars. In all presets, w and h are the width and the height.</summary>
internal static class BasicOutlines
{
    // What a quarter circle leaves of its corner, along the diagonal, in radii.
    private const double CornerLoss = 0.29289;

    public static ShapeOutline? Of(string name, PresetSize size)
    {
        var (w, h) = size;
        double Corner(int number, double usual = 0.16667) => size.Span(number, usual, size.Shorter / 2);
        return name switch
        {
            "rect" or "actionButtonBlank" => Polygon(0, 0, w, 0, w, h, 0, h),
            "roundRect" => Rounded(size, Corner(0)),
            "round1Rect" => Cornered(size, true, 0, Corner(0), 0, 0),
            "round2SameRect" => Cornered(size, true, Corner(1), Corner(1), Corner(2, 0), Corner(2, 0)),
            "round2DiagRect" => Cornered(size, true, Corner(1), Corner(2, 0), Corner(1), Corner(2, 0)),
            "snip1Rect" => Cornered(size, false, 0, Corner(0), 0, 0),
            "snip2SameRect" => Cornered(size, false, Corner(1), Corner(1), Corner(2, 0), Corner(2, 0)),
            "snip2DiagRect" => Cornered(size, false, Corner(1, 0), Corner(2), Corner(1, 0), Corner(2)),
            "octagon" when Corner(0, CornerLoss) is var cut => Cornered(size, false, cut, cut, cut, cut),
            "triangle" when Math.Clamp(size.Share(0, 0.5), 0, 1) * w is var tip =>
                Polygon(0, h, tip, 0, w, h).WithText(tip / 2, h / 2, (tip + w) / 2, h),
            "rtTriangle" => size.Stretch(12, Polygon(0, 0, 12, 12, 0, 12).WithText(1, 7, 7, 11)),
            "diamond" => size.Stretch(4, Polygon(0, 2, 2, 0, 4, 2, 2, 4).WithText(1, 1, 3, 3)),
            "parallelogram" when size.Span(0, 0.25, w) is var slant =>
                Polygon(0, h, slant, 0, w, 0, w - slant, h).WithText(slant * 0.8, h / 6, w - (slant * 0.8), h * 5 / 6),
            "trapezoid" when size.Span(0, 0.25, w / 2) is var slant => Polygon(0, h, slant, 0, w - slant, 0, w, h)
                .WithText(slant * 2 / 3, w > 0 ? h * slant / w * 2 / 3 : 0, w - (slant * 2 / 3), h),
            "hexagon" when size.Span(0, 0.25, w / 2) is var tip =>
                Polygon(0, h / 2, tip, 0, w - tip, 0, w, h / 2, w - tip, h, tip, h)
                    .WithText(w * 0.15, h * 0.15, w * 0.85, h * 0.85),
            "pentagon" => Regular(size, 5, null).WithText(w * 0.19, h * 0.24, w * 0.81, h),
            "heptagon" => Regular(size, 7, null),
            "decagon" => size.Downward(turned => Regular(turned, 10, null)),
            "dodecagon" => Regular(size, 12, null),
            "star4" => Regular(size, 4, size.Share(0, 0.125)),
            "star5" => Regular(size, 5, size.Share(0, 0.19098)).WithText(w * 0.31, h * 0.38, w * 0.69, h * 0.76),
            "star6" => Regular(size, 6, size.Share(0, 0.28868)),
            "star7" => Regular(size, 7, size.Share(0, 0.34601)),
            "star8" => Regular(size, 8, size.Share(0, 0.375)),
            "star10" => Regular(size, 10, size.Share(0, 0.42533)),
            "star12" => Regular(size, 12, size.Share(0, 0.375)),
            "star16" => Regular(size, 16, size.Share(0, 0.375)),
            "star24" => Regular(size, 24, size.Share(0, 0.375)),
            "star32" => Regular(size, 32, size.Share(0, 0.375)),
            "plus" when Corner(0, 0.25) is var arm => Cross(new(0, 0, w, h), arm, arm),
            "mathPlus" or "mathMinus" or "mathEqual" or "mathMultiply" => Sign(name, size),
            "frame" when Corner(1, 0.125) is var edge => new ShapeOutline(new Contour()
                .Polygon(0, 0, w, 0, w, h, 0, h)
                .Polygon(edge, edge, w - edge, edge, w - edge, h - edge, edge, h - edge))
                .WithText(edge, edge, w - edge, h - edge),
            "corner" when (size.Span(2, 0.5, w), h - size.Span(1, 0.5, h)) is var (x, y) =>
                Polygon(0, 0, x, 0, x, y, w, y, w, h, 0, h),
            "cube" => Cube(w, h, size.Span(0, 0.25, size.Shorter)),
            "bevel" => Bevel(w, h, Corner(0, 0.125)),
            "foldedCorner" when Corner(0) is var fold => new ShapeOutline(
                new Contour().Polygon(0, 0, w, 0, w, h - fold, w - fold, h, 0, h),
                new Contour { Light = -0.2 }.Polygon(w - fold, h, w - (fold * 0.8), h - (fold * 0.8), w, h - fold))
                .WithText(0, 0, w, h - fold),
            _ => null,
        };
    }

    public static ShapeOutline Rounded(PresetSize size, double radius) =>
        Cornered(size, true, radius, radius, radius, radius);

    /// <summary>A rectangle whose corners are rounded or cut off, given clockwise from the top left.</summary>
    private static ShapeOutline Cornered(PresetSize size, bool isRound, params ReadOnlySpan<double> cuts)
    {
        var (w, h) = size;
        Spot[] centers =
        [
            new(cuts[0], cuts[0]), new(w - cuts[1], cuts[1]), new(w - cuts[2], h - cuts[2]), new(cuts[3], h - cuts[3]),
        ];
        var contour = new Contour();
        for (var corner = 0; corner < 4; corner++)
        {
            var (cut, start) = (cuts[corner], 180 + (90 * corner));
            contour.ArcAround(centers[corner], cut, cut, start, isRound ? 90 : 0)
                .ArcAround(centers[corner], cut, cut, start + 90, 0);
        }

        var inset = Math.Max(cuts[0], cuts[1]) * (isRound ? CornerLoss : 0.5);
        return new ShapeOutline(contour.Close()).WithText(inset, inset, w - inset, h - inset);
    }

    /// <summary>A polygon with a corner at the top, or a star if it has an inner radius, in its widths.</summary>
    private static ShapeOutline Regular(PresetSize size, int corners, double? inner)
    {
        var contour = new Contour();
        for (var step = 0; step < 2 * corners; step += inner is null ? 2 : 1)
        {
            var radius = step % 2 == 0 ? 0.5 : Math.Clamp(inner!.Value, 0, 0.5);
            var (sin, cos) = double.SinCosPi((double)step / corners);
            contour.Line(radius * sin, -radius * cos);
        }

        var reach = 0.7 * (inner ?? 0.5);
        return new ShapeOutline(contour.Close()).WithText(-reach, -reach, reach, reach)
            .Mapped(Affine.Mapping(contour.Path.Bounds, new(0, 0, size.Width, size.Height)));
    }

    private static ShapeOutline Cross(Bounds box, double armX, double armY)
    {
        var (left, right, top, bottom) = (box.X + armX, box.Right - armX, box.Y + armY, box.Bottom - armY);
        return Polygon(
            box.X, top, left, top, left, box.Y, right, box.Y, right, top, box.Right, top,
            box.Right, bottom, right, bottom, right, box.Bottom, left, box.Bottom, left, bottom, box.X, bottom)
            .WithText(box.X, top, box.Right, bottom);
    }

    private static ShapeOutline Sign(string name, PresetSize size)
    {
        const double Reach = 0.36745;
        var (x, y, half) = (size.Width * Reach, size.Height * Reach, size.Span(1, 0.2352, size.Shorter / 2) / 2);
        var side = size.Shorter * Reach * 1.1;
        Contour Bar(double middle) =>
            new Contour().Polygon(-x, middle - half, x, middle - half, x, middle + half, -x, middle + half);

        var centered = name switch
        {
            "mathPlus" => Cross(new(-x, -y, 2 * x, 2 * y), x - half, y - half),
            "mathMinus" => new(Bar(0)),
            "mathEqual" => new(Bar(-1.5 * half), Bar(1.5 * half)),
            _ => Cross(new(-side, -side, 2 * side, 2 * side), side - half, side - half).Mapped(Affine.Rotation(45)),
        };
        return centered.Mapped(Affine.Translation(size.Center.X, size.Center.Y));
    }

    private static ShapeOutline Cube(double w, double h, double depth) => new ShapeOutline(
        new Contour().Polygon(0, depth, w - depth, depth, w - depth, h, 0, h),
        new Contour { Light = 0.2 }.Polygon(0, depth, depth, 0, w, 0, w - depth, depth),
        new Contour { Light = -0.2 }.Polygon(w - depth, depth, w, 0, w, h - depth, w - depth, h))
        .WithText(0, depth, w - depth, h);

    private static ShapeOutline Bevel(double w, double h, double edge) => new ShapeOutline(
        new Contour().Polygon(0, 0, w, 0, w, h, 0, h),
        new Contour { Light = 0.2 }.Polygon(0, 0, w, 0, w - edge, edge, edge, edge),
        new Contour { Light = 0.4 }.Polygon(0, 0, edge, edge, edge, h - edge, 0, h),
        new Contour { Light = -0.2 }.Polygon(0, h, edge, h - edge, w - edge, h - edge, w, h),
        new Contour { Light = -0.4 }.Polygon(w, 0, w, h, w - edge, h - edge, w - edge, edge))
        .WithText(edge, edge, w - edge, h - edge);
}
