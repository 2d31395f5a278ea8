using System.Globalization;
using System.Text;

namespace Octavo.Formatting;

/// <summary>Lines and curves that are filled and stroked together. Angles are degrees, clockwise.</summary>
internal sealed class Contour
{
    private readonly List<(char Verb, (double X, double Y)[] Points)> _steps = [];
    private (double X, double Y) _start;

    public bool IsFilled { get; set; } = true;

    public bool IsStroked { get; set; } = true;

    /// <summary>How far its fill goes towards white, or below zero towards black, as on the faces of a cube.</summary>
    public double Light { get; init; }

    /// <summary>Each is M or L with one point, C with three, or Z with none.</summary>
    public IReadOnlyList<(char Verb, (double X, double Y)[] Points)> Steps => _steps;

    public (double X, double Y) Current { get; private set; }

    /// <summary>Reads what <see cref="ToString"/> writes, as far as it is well formed.</summary>
    public static Contour Parse(string data)
    {
        var contour = new Contour();
        var numbers = new List<double>();
        var verb = 'M';
        foreach (var word in data.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (word is ['M' or 'L' or 'C' or 'Z'])
            {
                verb = word[0];
                numbers.Clear();
            }
            else if (double.TryParse(word, CultureInfo.InvariantCulture, out var number))
            {
                numbers.Add(number);
            }

            if (numbers.Count == verb switch { 'Z' => 0, 'C' => 6, _ => 2 })
            {
                contour.Add(verb, [.. numbers.Chunk(2).Select(pair => (pair[0], pair[1]))]);
                numbers.Clear();
            }
        }

        return contour;
    }

    public Contour Move(double x, double y) => Add('M', (x, y));

    public Contour Line(double x, double y) => Add('L', (x, y));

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

    public Contour Curve(double x1, double y1, double x2, double y2, double x, double y) =>
        Add('C', (x1, y1), (x2, y2), (x, y));

    public Contour Quadratic(double x1, double y1, double x, double y) =>
        Curve((Current.X + (2 * x1)) / 3, (Current.Y + (2 * y1)) / 3, (x + (2 * x1)) / 3, (y + (2 * y1)) / 3, x, y);

    /// <summary>Goes on along an ellipse, on which the current point lies in the direction of the start.</summary>
    public Contour Arc(double radiusX, double radiusY, double start, double sweep)
    {
        // The angle of the circle that the ellipse is a stretched copy of. The two share their quadrant.
        double Parameter(double degrees)
        {
            var seen = double.DegreesToRadians(degrees);
            var own = Math.Atan2(radiusX * Math.Sin(seen), radiusY * Math.Cos(seen));
            return radiusX * radiusY == 0 ? seen : seen + Math.IEEERemainder(own - seen, Math.Tau);
        }

        var from = Parameter(start);
        var whole = Parameter(start + Math.Clamp(sweep, -360, 360)) - from;
        var count = double.IsFinite(whole) ? (int)Math.Ceiling((Math.Abs(whole) / (Math.PI / 2)) - 1e-6) : 0;
        var (centerX, centerY) = (Current.X - (radiusX * Math.Cos(from)), Current.Y - (radiusY * Math.Sin(from)));
        var handle = 4.0 / 3 * Math.Tan(whole / count / 4);
        for (var index = 0; index < count; index++)
        {
            var (sin1, cos1) = Math.SinCos(from + (whole * index / count));
            var (sin2, cos2) = Math.SinCos(from + (whole * (index + 1) / count));
            Curve(
                centerX + (radiusX * (cos1 - (handle * sin1))),
                centerY + (radiusY * (sin1 + (handle * cos1))),
                centerX + (radiusX * (cos2 + (handle * sin2))),
                centerY + (radiusY * (sin2 - (handle * cos2))),
                centerX + (radiusX * cos2),
                centerY + (radiusY * sin2));
        }

        return this;
    }

    /// <summary>A whole ellipse. One that runs backwards is a hole in one that does not.</summary>
    public Contour Ellipse(double x, double y, double radiusX, double radiusY, bool isHole = false) =>
        Move(x - radiusX, y).Arc(radiusX, radiusY, 180, isHole ? -360 : 360).Close();

    public Contour Close() => Add('Z');

    /// <summary>The same with every point moved.</summary>
    public Contour Map(Func<double, double, (double X, double Y)> move)
    {
        var moved = new Contour { IsFilled = IsFilled, IsStroked = IsStroked, Light = Light };
        foreach (var (verb, points) in _steps)
        {
            moved.Add(verb, Array.ConvertAll(points, point => move(point.X, point.Y)));
        }

        return moved;
    }

    /// <summary>As SVG's path data, with so many decimals.</summary>
    public string ToString(int decimals)
    {
        var data = new StringBuilder();
        foreach (var (verb, points) in _steps)
        {
            data.Append(data.Length == 0 ? "" : " ").Append(verb);
            foreach (var (x, y) in points)
            {
                data.Append(CultureInfo.InvariantCulture, $" {Math.Round(x, decimals) + 0:0.#####}");
                data.Append(CultureInfo.InvariantCulture, $" {Math.Round(y, decimals) + 0:0.#####}");
            }
        }

        return data.ToString();
    }

    private static double Bounded(double value) => double.IsNaN(value) ? 0 : Math.Clamp(value, -1e9, 1e9);

    private Contour Add(char verb, params (double X, double Y)[] points)
    {
        if (_steps.Count == 0 && verb != 'M')
        {
            Move(0, 0);
        }

        points = Array.ConvertAll(points, point => (Bounded(point.X), Bounded(point.Y)));
        _steps.Add((verb, points));
        Current = verb == 'Z' ? _start : points[^1];
        _start = verb == 'M' ? Current : _start;
        return this;
    }
}
