using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>Reads DrawingML's <c>custGeom</c>, whose points may be the results of formulas.</summary>
internal sealed class CustomGeometry
{
    private const double PerDegree = 60_000;

    private readonly Dictionary<string, double> _guides;

    private CustomGeometry(double width, double height) => _guides = new()
    {
        ["w"] = width,
        ["h"] = height,
        ["r"] = width,
        ["b"] = height,
        ["hc"] = width / 2,
        ["vc"] = height / 2,
        ["ss"] = Math.Min(width, height),
        ["ls"] = Math.Max(width, height),
        ["c"] = 360 * PerDegree,
        ["3c"] = 3 * 360 * PerDegree,
        ["5c"] = 5 * 360 * PerDegree,
        ["7c"] = 7 * 360 * PerDegree,
    };

    public static ValueList<ShapePath> Read(XElement? geometry, Frame frame)
    {
        if (geometry is null)
        {
            return [];
        }

        var reader = new CustomGeometry(frame.Width * Length.EmuPerPixel, frame.Height * Length.EmuPerPixel);
        foreach (var guide in geometry.All("gd"))
        {
            reader._guides[guide.Get("name") ?? ""] = reader.Evaluate(guide.Get("fmla") ?? "");
        }

        return [.. geometry.Child("pathLst").Children("path").Select(reader.PathOf)];
    }

    /// <summary>A number, a guide, or a part of one, as <c>wd4</c> is a quarter of the width.</summary>
    private double Value(string? name) =>
        Theme.Measure(name) is { } number ? number
        : _guides.TryGetValue(name ?? "", out var guide) ? guide
        : name?.Split('d') is [var whole, var parts] && Word.Number(parts) is > 0 and var count
            ? _guides.GetValueOrDefault(whole) / count
        : 0;

    private double Evaluate(string formula)
    {
        var words = formula.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        double Argument(int place) => Value(words.ElementAtOrDefault(place));

        var (x, y, z) = (Argument(1), Argument(2), Argument(3));
        var angle = double.DegreesToRadians(y / PerDegree);
        var result = words.FirstOrDefault() switch
        {
            "*/" => x * y / z,
            "+-" => x + y - z,
            "+/" => (x + y) / z,
            "?:" => x > 0 ? y : z,
            "abs" => Math.Abs(x),
            "at2" => double.RadiansToDegrees(Math.Atan2(y, x)) * PerDegree,
            "cat2" => x * Math.Cos(Math.Atan2(z, y)),
            "sat2" => x * Math.Sin(Math.Atan2(z, y)),
            "cos" => x * Math.Cos(angle),
            "sin" => x * Math.Sin(angle),
            "tan" => x * Math.Tan(angle),
            "max" => Math.Max(x, y),
            "min" => Math.Min(x, y),
            "mod" => Math.Sqrt((x * x) + (y * y) + (z * z)),
            "pin" => Math.Max(x, Math.Min(y, z)),
            "sqrt" => Math.Sqrt(x),
            _ => x,
        };
        return double.IsFinite(result) ? result : 0;
    }

    private ShapePath PathOf(XElement path)
    {
        var contour = new Contour();
        foreach (var step in path.Elements())
        {
            double Of(string attribute) => Value(step.Get(attribute));
            var points = step.Children("pt").SelectMany(pt => (double[])[Value(pt.Get("x")), Value(pt.Get("y"))]);
            _ = (step.Name.LocalName, points.ToArray()) switch
            {
                ("moveTo", [var x, var y]) => contour.Move(x, y),
                ("lnTo", [var x, var y]) => contour.Line(x, y),
                ("quadBezTo", [var x1, var y1, var x, var y]) => contour.Quadratic(x1, y1, x, y),
                ("cubicBezTo", [var x1, var y1, var x2, var y2, var x, var y]) => contour.Curve(x1, y1, x2, y2, x, y),
                ("arcTo", _) => contour.Arc(Of("wR"), Of("hR"), Of("stAng") / PerDegree, Of("swAng") / PerDegree),
                ("close", _) => contour.Close(),
                _ => contour,
            };
        }

        double Side(string name) => Math.Max(1, Value(path.Get(name)) is > 0 and var own ? own : Value(name));
        contour.IsFilled = path.Get("fill") != "none";
        contour.IsStroked = Word.IsOn(path.Get("stroke") ?? "1");
        return contour.InSharesOf(new(0, 0, Side("w"), Side("h")));
    }
}
