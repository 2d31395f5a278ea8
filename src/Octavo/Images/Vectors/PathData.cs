namespace Octavo.Images;

internal enum PathVerb
{
    Move,
    Line,
    Curve,
    Close,
}

/// <summary>One step of a path. Only a curve, which is cubic, has control points.</summary>
internal readonly record struct PathStep(PathVerb Verb, Spot To, Spot First = default, Spot Second = default)
{
    /// <summary>Where a curve that began at a spot is, when a share of it is done.</summary>
    public Spot OnCurve(Spot from, double done)
    {
        var left = 1 - done;
        double Mix(double a, double b, double c, double d) =>
            (left * left * ((left * a) + (3 * done * b))) + (done * done * ((3 * left * c) + (done * d)));
        return new(Mix(from.X, First.X, Second.X, To.X), Mix(from.Y, First.Y, Second.Y, To.Y));
    }
}

/// <summary>Lines and curves. It is built step by step, and not changed once a command has it.</summary>
internal sealed class PathData
{
    private Spot _start;

    public List<PathStep> Steps { get; } = [];

    /// <summary>Whether a place that the path goes round twice is outside. Otherwise its direction decides.</summary>
    public bool IsEvenOdd { get; set; }

    public Spot Current => Steps.Count > 0 ? Steps[^1].To : default;

    /// <summary>With the control points, so it may be larger than what is drawn.</summary>
    public Bounds Bounds => Bounds.Around(Steps.SelectMany(
        step => step.Verb == PathVerb.Curve ? [step.First, step.Second, step.To] : new[] { step.To }));

    public static PathData Rectangle(Bounds box, double radiusX = 0, double radiusY = 0)
    {
        var (x, y) = (Math.Min(radiusX, box.Width / 2), Math.Min(radiusY, box.Height / 2));
        var path = new PathData();
        if (x <= 0 || y <= 0)
        {
            return path.MoveTo(new(box.X, box.Y)).LineTo(new(box.Right, box.Y))
                .LineTo(new(box.Right, box.Bottom)).LineTo(new(box.X, box.Bottom)).Close();
        }

        return path.Arc(new(box.Right - x, box.Y + y), x, y, -90, 90)
            .Arc(new(box.Right - x, box.Bottom - y), x, y, 0, 90)
            .Arc(new(box.X + x, box.Bottom - y), x, y, 90, 90)
            .Arc(new(box.X + x, box.Y + y), x, y, 180, 90)
            .Close();
    }

    public static PathData Ellipse(Bounds box) => new PathData()
        .Arc(new(box.X + (box.Width / 2), box.Y + (box.Height / 2)), box.Width / 2, box.Height / 2, 0, 360)
        .Close();

    public PathData MoveTo(Spot to)
    {
        _start = to;
        return Add(new(PathVerb.Move, to));
    }

    public PathData LineTo(Spot to) => Steps.Count == 0 ? MoveTo(to) : Add(new(PathVerb.Line, to));

    public PathData CurveTo(Spot first, Spot second, Spot to) =>
        (Steps.Count == 0 ? MoveTo(first) : this).Add(new(PathVerb.Curve, to, first, second));

    public PathData QuadraticTo(Spot control, Spot to)
    {
        Spot Near(Spot end) => new((end.X + (2 * control.X)) / 3, (end.Y + (2 * control.Y)) / 3);
        return CurveTo(Near(Current), Near(to), to);
    }

    public PathData Close() => Steps.Count == 0 ? this : Add(new(PathVerb.Close, _start));

    /// <summary>
    /// Adds a line to the start of an ellipse's arc, and the arc. Angles are in degrees, clockwise from the right, on
    /// the circle that is stretched to make the ellipse.
    /// </summary>
    public PathData Arc(Spot center, double radiusX, double radiusY, double start, double sweep, double tilt = 0)
    {
        var ellipse = Affine.Scale(radiusX, radiusY)
            .Then(Affine.Rotation(tilt))
            .Then(Affine.Translation(center.X, center.Y));
        Spot At(double degrees, double along) => Affine.Rotation(degrees).Then(ellipse).Apply(new Spot(1, along));

        sweep = double.IsFinite(sweep) ? Math.Clamp(sweep, -360, 360) : 0;
        var count = (int)Math.Ceiling(Math.Abs(sweep) / 90);
        var step = sweep / Math.Max(count, 1);
        var reach = 4 * double.TanPi(step / 720) / 3;
        LineTo(At(start, 0));
        for (var index = 0; index < count; index++)
        {
            var from = start + (index * step);
            CurveTo(At(from, reach), At(from + step, -reach), At(from + step, 0));
        }

        return this;
    }

    /// <summary>Adds the steps of another path, each mapped.</summary>
    public PathData Append(PathData other, Affine map)
    {
        foreach (var step in other.Steps)
        {
            Add(new(step.Verb, map.Apply(step.To), map.Apply(step.First), map.Apply(step.Second)));
            _start = step.Verb == PathVerb.Move ? Current : _start;
        }

        return this;
    }

    private PathData Add(PathStep step)
    {
        Steps.Add(step);
        return this;
    }
}
