using Octavo.Images;

namespace Octavo.Formatting;

/// <summary>Draws the ends of open lines.</summary>
internal static class ArrowHeads
{
    // A head is three times as wide as its line, but on a thin line as on one of two points.
    private const double Widths = 3;
    private const double ThinnestLine = 8 / 3.0;

    /// <summary>Returns the heads, and shortens the path so that it does not blunt their tips.</summary>
    public static DrawCommand[] Attach(PathData path, ShapeLine line, Stroke stroke)
    {
        var steps = path.Steps;
        if (steps[^1].Verb == PathVerb.Close)
        {
            return [];
        }

        List<Spot> spots =
        [
            .. steps.SelectMany(
                step => step.Verb == PathVerb.Curve ? [step.First, step.Second, step.To] : new[] { step.To }),
        ];
        var atStart = Attach(steps, 0, spots, line.Start, stroke);
        spots.Reverse();
        return [.. atStart, .. Attach(steps, steps.Count - 1, spots, line.End, stroke)];
    }

    private static DrawCommand[] Attach(
        List<PathStep> steps, int end, List<Spot> inwards, ArrowHead head, Stroke stroke)
    {
        var tip = inwards[0];
        double DistanceTo(Spot spot) => double.Hypot(tip.X - spot.X, tip.Y - spot.Y);

        // The last leg of a connector may be too short to be seen, and then gives no direction.
        var next = inwards.FindIndex(spot => DistanceTo(spot) > stroke.Width);
        next = next < 0 ? inwards.FindIndex(spot => DistanceTo(spot) > 1e-6) : next;
        if (head == ArrowHead.None || next < 0)
        {
            return [];
        }

        // From a head of unit size that points right, with its tip at the origin.
        var (from, size) = (inwards[next], Widths * Math.Max(stroke.Width, ThinnestLine));
        var (cos, sin) = ((tip.X - from.X) / DistanceTo(from), (tip.Y - from.Y) / DistanceTo(from));
        var place = new Affine(size * cos, size * sin, -size * sin, size * cos, tip.X, tip.Y);
        var (outline, overlap) = head switch
        {
            ArrowHead.Triangle => (new Contour().Polygon(0, 0, -1, 0.5, -1, -0.5), 0.5),
            ArrowHead.Stealth => (new Contour().Polygon(0, 0, -1, 0.5, -0.67, 0, -1, -0.5), 0.5),
            ArrowHead.Diamond => (new Contour().Polygon(0.5, 0, 0, 0.5, -0.5, 0, 0, -0.5), 0),
            ArrowHead.Oval => (new Contour().Ellipse(0, 0, 0.5, 0.5), 0),
            _ => (new Contour().Lines(-1, 0.55, -0.1, 0, -1, -0.55), 0.1),
        };
        steps[end] = steps[end] with { To = place.Apply(new Spot(-Math.Min(overlap, DistanceTo(from) / size / 2), 0)) };
        var drawn = outline.Mapped(place).Path;
        var pen = stroke with { Dashes = [], Cap = StrokeCap.Round };
        return [head == ArrowHead.Arrow ? new DrawPath(drawn, null, pen) : new DrawPath(drawn, stroke.Brush)];
    }
}
