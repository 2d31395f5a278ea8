using System.Text.RegularExpressions;
using Octavo.Docx.Vocabulary;
using Octavo.Images;

namespace Octavo.Docx.Reading;

/// <summary>Reads the outline of a VML shape.</summary>
internal static partial class VmlGeometry
{
    // What the types' own paths and handles are measured in.
    private const double TypeSize = 21_600;

    private static readonly Dictionary<int, string> Presets = (
        "1 rect,2 roundRect,3 ellipse,4 diamond,5 triangle,6 rtTriangle,7 parallelogram,8 flowChartManualOperation,"
        + "9 hexagon,10 octagon,11 plus,12 star5,13 rightArrow,15 homePlate,16 cube,20 line,22 can,23 donut,"
        + "32 straightConnector1,33 bentConnector2,34 bentConnector3,37 curvedConnector2,38 curvedConnector3,"
        + "55 chevron,56 pentagon,58 star8,59 star16,60 star32,61 wedgeRectCallout,62 wedgeRoundRectCallout,"
        + "63 wedgeEllipseCallout,65 foldedCorner,66 leftArrow,67 downArrow,68 upArrow,69 leftRightArrow,"
        + "70 upDownArrow,74 heart,75 rect,85 leftBracket,86 rightBracket,87 leftBrace,88 rightBrace,92 star24,"
        + "94 notchedRightArrow,109 flowChartProcess,110 flowChartDecision,111 flowChartInputOutput,"
        + "112 flowChartPredefinedProcess,114 flowChartDocument,116 flowChartTerminator,117 flowChartPreparation,"
        + "118 flowChartManualInput,119 flowChartManualOperation,120 flowChartConnector,127 flowChartExtract,"
        + "128 flowChartMerge,132 flowChartMagneticDisk,135 flowChartDelay,136 rect,176 flowChartAlternateProcess,"
        + "177 flowChartOffpageConnector,185 bracketPair,186 bracePair,187 star4,201 rect,202 rect")
        .Split(',').Select(entry => entry.Split(' '))
        .ToDictionary(pair => Word.Number(pair[0])!.Value, pair => pair[1]);

    /// <summary>The points of a shape that has those in place of a size.</summary>
    public static List<(double X, double Y)> PointsOf(XElement shape) => shape.Name.LocalName switch
    {
        "line" => [VmlReader.Pair(shape.Get("from")), VmlReader.Pair(shape.Get("to"))],
        "curve" => [.. "from control1 control2 to".Split(' ').Select(name => VmlReader.Pair(shape.Get(name)))],
        "polyline" =>
        [
            .. (shape.Get("points") ?? "").Split([',', ' '], StringSplitOptions.RemoveEmptyEntries)
                .Chunk(2).Select(pair => VmlReader.Pair(string.Join(',', pair))),
        ],
        _ => [],
    };

    public static Shape Read(XElement shape, XElement? type, Action<string> warn)
    {
        switch (shape.Name.LocalName)
        {
            case "rect" or "image":
                return new();
            case "oval":
                return new("ellipse");
            case "line" or "arc":
                return new(shape.Name.LocalName);
            case "roundrect":
                var roundness = Math.Round((VmlPaint.Number(shape.Get("arcsize")) ?? 0.2) * 100_000);
                return new("roundRect") { Adjustments = [new("adj", roundness)] };
            case "polyline" or "curve":
                return new() { Paths = [ThroughPoints(shape)] };
        }

        var number = Word.Number(shape.Get("spt") ?? type.Get("spt") ?? shape.Get("type")?.Split("_t")[^1]);
        if (Presets.TryGetValue(number ?? 0, out var preset))
        {
            return new(preset) { Adjustments = AdjustmentsOf(preset, shape.Get("adj")) };
        }

        var path = shape.Get("path") ?? shape.Child("path").Get("v") ?? type.Get("path");
        var origin = VmlReader.Pair(shape.Get("coordorigin"));
        var size = VmlReader.Pair(shape.Get("coordsize") ?? type.Get("coordsize"), 1000);
        if (path is not null && PathsOf(path, new(origin.X, origin.Y, size.X, size.Y)) is { } paths)
        {
            return new() { Paths = paths };
        }

        if (shape.Child("textpath") is not null)
        {
            warn("the bent text of WordArt was made straight");
        }
        else if (path is not null || number is not null)
        {
            warn($"the outline of the shape '{shape.Get("id")}' is not understood, and became a box");
        }

        return new();
    }

    [GeneratedRegex("(nf|ns|qx|qy|[a-z])([^a-z]*)")]
    private static partial Regex Commands();

    private static ValueList<ShapeAdjustment> AdjustmentsOf(string preset, string? handles)
    {
        var (x, y) = VmlReader.Pair(handles, TypeSize / 2);
        static double Share(double value) => Math.Round(value / TypeSize * 100_000);
        return handles is null ? []
            : preset.StartsWith("wedge", StringComparison.Ordinal)
                ? [new("adj1", Share(x) - 50_000), new("adj2", Share(y) - 50_000)]
            : preset.EndsWith("Connector3", StringComparison.Ordinal) ? [new("adj1", Share(x))]
            : preset is "triangle" or "roundRect" or "octagon" or "plus" or "donut" ? [new("adj", Share(x))]
            : [];
    }

    private static ShapePath ThroughPoints(XElement shape)
    {
        var points = PointsOf(shape);
        var contour = new Contour();
        if (points is [var start, ..])
        {
            double[] rest = [.. points.Skip(1).SelectMany(point => new[] { point.X, point.Y })];
            contour.Move(start.X, start.Y);
            _ = shape.Name.LocalName == "curve"
                ? contour.Curve(rest[0], rest[1], rest[2], rest[3], rest[4], rest[5])
                : contour.Lines(rest);
            return contour.InSharesOf(contour.Path.Bounds);
        }

        return new("");
    }

    /// <summary>Null for a path with formulas or arcs.</summary>
    private static ValueList<ShapePath>? PathsOf(string path, Bounds space)
    {
        var contours = new List<Contour> { new() };
        foreach (var command in Commands().Matches(path).Select(match => match.Groups))
        {
            var (verb, contour) = (command[1].Value, contours[^1]);
            double[] numbers = [.. command[2].Value.Trim().Split(',', ' ').Select(each => Theme.Measure(each) ?? 0)];
            if (verb == "e")
            {
                contours.Add(new());
            }
            else if (command[2].Value.Contains('@') || !Follow(contour, verb, numbers))
            {
                return null;
            }
        }

        return [.. contours.Where(each => each.Path.Steps.Count > 0).Select(each => each.InSharesOf(space))];
    }

    private static bool Follow(Contour contour, string verb, double[] numbers)
    {
        contour.IsFilled &= verb != "nf";
        contour.IsStroked &= verb != "ns";
        foreach (var chunk in numbers.Chunk(verb is "c" or "v" ? 6 : 2))
        {
            var origin = verb is "t" or "r" or "v" ? contour.Path.Current : default;
            double X(int point) => origin.X + chunk.ElementAtOrDefault(2 * point);
            double Y(int point) => origin.Y + chunk.ElementAtOrDefault((2 * point) + 1);
            _ = verb switch
            {
                "m" or "t" => contour.Move(X(0), Y(0)),
                "l" or "r" => contour.Line(X(0), Y(0)),
                "c" or "v" => contour.Curve(X(0), Y(0), X(1), Y(1), X(2), Y(2)),
                "qx" => contour.Quadratic(X(0), contour.Path.Current.Y, X(0), Y(0)),
                "qy" => contour.Quadratic(contour.Path.Current.X, Y(0), X(0), Y(0)),
                "x" => contour.Close(),
                _ => contour,
            };
        }

        return verb is "m" or "t" or "l" or "r" or "c" or "v" or "qx" or "qy" or "x" or "nf" or "ns";
    }
}
