using Octavo.Docx.Vocabulary;
using Octavo.Images;

namespace Octavo.Docx.Reading;

/// <summary>Collects a chart's commands, and knows the looks of its parts. Sizes are pixels.</summary>
internal sealed class ChartCanvas(Source source, XElement space)
{
    public static readonly Shape Rule = new() { Line = new(Color.FromRgb(0x868686), ShapeLine.StandardWidth) };

    private static readonly string[] Markers = ["diamond", "square", "triangle", "x", "star", "circle", "plus"];

    private readonly ShapeProperties _properties = new(source.Theme, source.Warn);

    public List<DrawCommand> Commands { get; } = [];

    /// <summary>The labels of points, which lie over all else.</summary>
    public List<DrawCommand> Labels { get; } = [];

    public DrawingFont Font { get; } = new DrawingFont(source.Theme, Points: 10).In(space);

    /// <summary>The lines of a title, in its font. There are none without one.</summary>
    public (List<string> Lines, DrawingFont Font) TitleOf(XElement? title, string usual, double scale, double width)
    {
        var rich = title.Child("tx").Child("rich");
        var font = (Font with { Points = Font.Points * scale, IsBold = true }).In(title)
            .With(rich.All("defRPr").FirstOrDefault()).With(rich.All("rPr").FirstOrDefault());
        var text = rich is null
            ? title.Child("tx").All("v").FirstOrDefault()?.Value ?? usual
            : string.Join('\n', rich.Children("p").Select(line => string.Concat(line.All("t").Select(t => t.Value))));
        return (title is null || text.Length == 0 ? [] : font.Wrap(text[..Math.Min(text.Length, 500)], width), font);
    }

    /// <summary>The fill and line that an element gives itself, or else the usual ones.</summary>
    public Shape LookOf(XElement? element, Shape usual) => _properties.Over(usual, element.Child("spPr"));

    public Shape LookOf(ChartSeries series, int? point = null)
    {
        var group = series.Group;
        var color = source.Theme.Accent(group.VariesColors ? point ?? 0 : series.Index);
        var isLine = group.Kind is "line" or "scatter"
            || (group.Kind == "radar" && group.Element.Child("radarStyle").Get() != "filled");
        Shape usual = isLine ? new() { Line = new(color, Length.FromPoints(2.25)) } : new() { Fill = color };
        var look = LookOf(series.Element, usual);
        look = point is { } index ? LookOf(series.Point(index), look) : look;
        return isLine ? look with { Preset = "line", Fill = null, Gradient = null } : look;
    }

    public void Draw(PathData path, Shape look)
    {
        var stroke = ShapeDrawing.StrokeOf(look.Line) is { } own ? own with { Join = StrokeJoin.Round } : null;
        if (path.Steps.Count > 1 && (stroke is not null || look.PlainFill is not null))
        {
            Commands.Add(new DrawPath(path, ShapeDrawing.FillOf(look, path.Bounds), stroke));
        }
    }

    public void Line(Spot from, Spot to, Shape look) =>
        Draw(new PathData().MoveTo(from).LineTo(to), new() { Line = look.Line });

    /// <summary>Text that was drawn around the origin, turned and moved to its place.</summary>
    public void Turned(IEnumerable<DrawCommand> text, double degrees, double x, double y) =>
        Commands.Add(new DrawGroup([.. text]) { Transform = Affine.Rotation(degrees).Then(Affine.Translation(x, y)) });

    public void Marker(ChartSeries series, Spot at)
    {
        var marker = series.Element.Child("marker");
        var symbol = marker.Child("symbol").Get() is { } own and not "auto"
            ? own
            : Markers[series.Index % Markers.Length];
        if (symbol == "none")
        {
            return;
        }

        var half = Math.Clamp(Word.Number(marker.Child("size").Get()) ?? 7, 2, 72) * 2 / 3.0;
        var outline = symbol switch
        {
            "square" => new Contour().Polygon(-1, -1, 1, -1, 1, 1, -1, 1),
            "diamond" => new Contour().Polygon(0, -1, 1, 0, 0, 1, -1, 0),
            "triangle" => new Contour().Polygon(0, -1, 1, 1, -1, 1),
            "x" => new Contour().Lines(-1, -1, 1, 1).Move(1, -1).Line(-1, 1),
            "star" => new Contour().Lines(-1, -1, 1, 1).Move(1, -1).Line(-1, 1).Move(0, -1).Line(0, 1),
            "plus" => new Contour().Lines(-1, 0, 1, 0).Move(0, -1).Line(0, 1),
            "dash" => new Contour().Polygon(-1, -0.2, 1, -0.2, 1, 0.2, -1, 0.2),
            _ => new Contour().Ellipse(0, 0, 1, 1),
        };
        var color = source.Theme.Accent(series.Index);
        var usual = new Shape { Fill = color, Line = new(color, ShapeLine.StandardWidth) };
        Draw(outline.Mapped(new(half, 0, 0, half, at.X, at.Y)).Path, LookOf(marker, usual));
    }

    /// <summary>Writes what a point's label shows, if it has one.</summary>
    /// <param name="series">The series.</param>
    /// <param name="index">The point.</param>
    /// <param name="place">Finds its middle from Word's name for its position, and from its width and height.</param>
    public void Label(ChartSeries series, int index, Func<string?, double, double, Spot> place)
    {
        var all = series.Element.Child("dLbls") ?? series.Group.Element.Child("dLbls");
        var own = all.Children("dLbl").Take(256).FirstOrDefault(each => Word.Number(each.Child("idx").Get()) == index);
        XElement? Setting(string name) => own.Child(name) ?? all.Child(name);
        bool Shows(string what) => Setting($"show{what}").IsOn() == true;
        if (Setting("delete").IsOn() == true || series.Values.ElementAtOrDefault(index) is not { } value)
        {
            return;
        }

        var format = Setting("numFmt") is { } code && code.Get("sourceLinked") != "1" ? code.Get("formatCode") : null;
        string?[] parts =
        [
            Shows("SerName") ? series.Name : null,
            Shows("CatName") ? series.CategoryAt(index) : null,
            Shows("Val") ? ChartNumbers.Format(value, format ?? series.Format) : null,
            Shows("Percent") && series.Group.IsRound
                ? ChartNumbers.Format(series.ShareAt(index), format ?? "0%")
                : null,
        ];
        var separator = Setting("separator")?.Value ?? (Shows("Percent") && !Shows("Val") ? "\n" : ", ");
        if (string.Join(separator[..Math.Min(separator.Length, 9)], parts.OfType<string>()) is { Length: > 0 } text)
        {
            var (font, lines) = (Font.In(all).In(own), text.Split('\n').ToList());
            var height = font.LineHeight * lines.Count;
            var middle = place(Setting("dLblPos").Get(), lines.Max(font.WidthOf), height);
            Labels.AddRange(font.Draw(lines, middle.X, middle.Y - (height / 2)));
        }
    }
}
