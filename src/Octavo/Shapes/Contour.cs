using System.Globalization;
using Octavo.Images;

namespace Octavo.Formatting;

/// <summary>A path of a shape, drawn in DrawingML's terms. Angles are degrees, clockwise.</summary>
internal sealed class Contour
{
    public PathData Path { get; } = new() { IsEvenOdd = true };

    public bool IsFilled { get; set; } = true;

    public bool IsStroked { get; set; } = true;

    /// <summary>How far its fill goes towards white, or below zero towards black, as on the faces of a cube.</summary>
    public double Light { get; init; }

    /// <summary>Reads a stored path, as far as it is well formed, for a shape of some size.</summary>
    public static Contour Of(ShapePath path, double width, double height)
    {
        var contour = new Contour { IsFilled = path.IsFilled, IsStroked = path.IsStroked };
        var numbers = new List<double>();
        var verb = 'M';
        foreach (var word in path.Data.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (word is ['M' or 'L' or 'C' or 'Z'])
            {
                verb = word[0];
                numbers.Clear();
            }
            else if (double.TryParse(word, CultureInfo.InvariantCulture, out var number))
            {
                numbers.Add(Bounded(number) * (numbers.Count % 2 == 0 ? width : height));
            }

            var followed = (verb, numbers) switch
            {
                ('M', [var x, var y]) => contour.Move(x, y),
                ('L', [var x, var y]) => contour.Line(x, y),
                ('C', [var x1, var y1, var x2, var y2, var x, var y]) => contour.Curve(x1, y1, x2, y2, x, y),
                ('Z', []) => contour.Close(),
                _ => null,
            };
            numbers.RemoveRange(0, followed is null ? 0 : numbers.Count);
        }

        return contour;
    }

    /// <summary>The stored form, for a shape that covers some part of these coordinates.</summary>
    public ShapePath InSharesOf(Bounds space)
    {
        static string Share(double part, double whole) =>
            (Math.Round(Bounded(part / whole), 5) + 0).ToString("0.#####", CultureInfo.InvariantCulture);
        string At(Spot spot) => $"{Share(spot.X - space.X, space.Width)} {Share(spot.Y - space.Y, space.Height)}";

        var steps = Path.Steps.Select(step => step.Verb switch
        {
            PathVerb.Move => $"M {At(step.To)}",
            PathVerb.Line => $"L {At(step.To)}",
            PathVerb.Curve => $"C {At(step.First)} {At(step.Second)} {At(step.To)}",
            _ => "Z",
        });
        return new(string.Join(' ', steps), IsFilled, IsStroked);
    }

    public Contour Move(double x, double y)
    {
        Path.MoveTo(new(x, y));
        return this;
    }

    public Contour Line(double x, double y)
    {
        Path.LineTo(new(x, y));
        return this;
    }

    /// <summary>Goes on through some points, given as x and y in turn.</summary>
    public Contour Lines(params ReadOnlySpan<double> points)
    {
        for (var index = 0; index + 1 < points.Length; index += 2)
        {
            Line(points[index], points[index + 1]);
        }

        return this;
    }

    public Contour Polygon(params ReadOnlySpan<double> points) => Move(points[0], points[1]).Lines(points[2..]).Close();

    public Contour Curve(double x1, double y1, double x2, double y2, double x, double y)
    {
        Path.CurveTo(new(x1, y1), new(x2, y2), new(x, y));
        return this;
    }

    public Contour Quadratic(double x1, double y1, double x, double y)
    {
        Path.QuadraticTo(new(x1, y1), new(x, y));
        return this;
    }

    /// <summary>Goes on along an ellipse, on which the current point lies in the direction of the start.</summary>
    public Contour Arc(double radiusX, double radiusY, double start, double sweep)
    {
        var from = OnCircle(radiusX, radiusY, start);
        var (sin, cos) = double.SinCosPi(from / 180);
        var center = new Spot(Path.Current.X - (radiusX * cos), Path.Current.Y - (radiusY * sin));
        return ArcAround(center, radiusX, radiusY, start, sweep);
    }

    /// <summary>Goes straight to the start of an arc, and along it.</summary>
    public Contour ArcAround(Spot center, double radiusX, double radiusY, double start, double sweep)
    {
        var from = OnCircle(radiusX, radiusY, start);
        Path.Arc(center, radiusX, radiusY, from, OnCircle(radiusX, radiusY, start + sweep) - from);
        return this;
    }

    public Contour Ellipse(double x, double y, double radiusX, double radiusY) =>
        Move(x - radiusX, y).Arc(radiusX, radiusY, 180, 360).Close();

    public Contour Close()
    {
        Path.Close();
        return this;
    }

    public Contour Mapped(Affine map)
    {
        var mapped = new Contour { IsFilled = IsFilled, IsStroked = IsStroked, Light = Light };
        mapped.Path.Append(Path, map);
        return mapped;
    }

    private static double Bounded(double share) => double.IsNaN(share) ? 0 : Math.Clamp(share, -10_000, 10_000);

    /// <summary>The angle on the circle that an ellipse is a stretched copy of. The two share their quadrant.</summary>
    private static double OnCircle(double radiusX, double radiusY, double degrees)
    {
        var (sin, cos) = double.SinCosPi(degrees / 180);
        var own = double.RadiansToDegrees(Math.Atan2(radiusX * sin, radiusY * cos));
        return radiusX * radiusY == 0 ? degrees : degrees + Math.IEEERemainder(own - degrees, 360);
    }
}
