using Octavo.Images;

namespace Octavo.Formatting;

/// <summary>Boxes and bubbles that point at something outside them.</summary>
internal static class CalloutOutlines
{
    public static ShapeOutline? Of(string name, PresetSize size)
    {
        var (w, h) = size;
        var tip = new Spot(w * (0.5 + size.Share(1, -0.20833)), h * (0.5 + size.Share(2, 0.625)));
        return name switch
        {
            "wedgeRectCallout" => Wedge(size, tip, 0),
            "wedgeRoundRectCallout" => Wedge(size, tip, size.Span(3, 0.16667, size.Shorter / 6)),
            "wedgeEllipseCallout" => Bubble(size, tip),
            "cloudCallout" => Thought(size, tip),
            [.., 'a', 'l', 'l', 'o', 'u', 't', >= '1' and <= '3' and var strokes] => Led(name, size, strokes - '0'),
            _ => null,
        };
    }

    /// <summary>The wedge leaves the side that faces its tip, in the nearer half.</summary>
    private static ShapeOutline Wedge(PresetSize size, Spot tip, double radius)
    {
        var (w, h) = size;
        var isUpright = Math.Abs(tip.Y - (h / 2)) * w > Math.Abs(tip.X - (w / 2)) * h;
        var (x, y) = (w * (tip.X > w / 2 ? 7 : 2) / 12, h * (tip.Y > h / 2 ? 7 : 2) / 12);
        var contour = new Contour().ArcAround(new(radius, radius), radius, radius, 180, 90)
            .Lines(isUpright && tip.Y < 0 ? [x, 0, tip.X, tip.Y, x + (w / 4), 0] : [])
            .ArcAround(new(w - radius, radius), radius, radius, 270, 90)
            .Lines(!isUpright && tip.X > w ? [w, y, tip.X, tip.Y, w, y + (h / 4)] : [])
            .ArcAround(new(w - radius, h - radius), radius, radius, 0, 90)
            .Lines(isUpright && tip.Y > h ? [x + (w / 4), h, tip.X, tip.Y, x, h] : [])
            .ArcAround(new(radius, h - radius), radius, radius, 90, 90)
            .Lines(!isUpright && tip.X < 0 ? [0, y + (h / 4), tip.X, tip.Y, 0, y] : []);
        return BasicOutlines.Rounded(size, radius) with { Contours = [contour.Close()] };
    }

    private static ShapeOutline Bubble(PresetSize size, Spot tip)
    {
        var (x, y) = size.Center;
        var angle = double.RadiansToDegrees(Math.Atan2((tip.Y - y) * x, (tip.X - x) * y));
        var contour = new Contour().Move(tip.X, tip.Y);
        contour.Path.Arc(size.Center, x, y, angle + 11, 338);
        return RoundOutlines.Inscribed(size, contour.Close());
    }

    private static ShapeOutline Thought(PresetSize size, Spot tip)
    {
        Contour Puff(double share, double radius) => new Contour().Ellipse(
            double.Lerp(tip.X, size.Center.X, share),
            double.Lerp(tip.Y, size.Center.Y, share),
            radius * size.Shorter,
            radius * size.Shorter);

        var cloud = RoundOutlines.Cloud(size);
        return cloud with { Contours = [Puff(0, 0.028), Puff(0.1, 0.055), Puff(0.25, 0.083), .. cloud.Contours] };
    }

    /// <summary>A box with a leading line. Its handles are the line's points, each with y before x.</summary>
    private static ShapeOutline Led(string name, PresetSize size, int strokes)
    {
        var (w, h) = size;
        double[] usual = strokes switch
        {
            1 => [0.1875, -0.08333, 1.125, -0.38333],
            2 => [0.1875, -0.08333, 0.1875, -0.16667, 1.125, -0.46667],
            _ => [0.1875, -0.08333, 0.1875, -0.16667, 1, -0.16667, 1.12963, -0.08333],
        };
        var line = new Contour { IsFilled = false };
        for (var handle = 0; handle < usual.Length; handle += 2)
        {
            line.Line(w * size.Share(handle + 2, usual[handle + 1]), h * size.Share(handle + 1, usual[handle]));
        }

        var hasBorder = name.Contains("border", StringComparison.OrdinalIgnoreCase);
        var box = new Contour { IsStroked = hasBorder }.Polygon(0, 0, w, 0, w, h, 0, h);
        var start = line.Path.Steps[0].To.X;
        return name.StartsWith("accent", StringComparison.Ordinal)
            ? new(box, new Contour { IsFilled = false }.Lines(start, 0, start, h), line)
            : new(box, line);
    }
}
