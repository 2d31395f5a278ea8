using Octavo.Docx.Vocabulary;
using Octavo.Images;

namespace Octavo.Docx.Reading;

/// <summary>Draws a chart: its frame, its title and its legend, and its plot in the room that those leave.</summary>
internal static class ChartDrawing
{
    private const double Margin = 10;
    private const int MostGroups = 8;
    private const int MostPoints = 50_000;

    private static readonly string[] Kinds =
        ["bar", "line", "area", "scatter", "bubble", "pie", "doughnut", "ofPie", "radar"];

    /// <summary>Null for a chart that is missing, too large or of another kind.</summary>
    public static VectorImage? Of(XElement? space, double width, double height, Source source)
    {
        var (chart, area) = (space.Child("chart"), space.Child("chart").Child("plotArea"));
        var groups = area?.Elements().Where(each => each.Child("ser") is not null).Take(MostGroups)
            .Select(each => new ChartGroup(each)).ToList();
        if (groups is not [var first, ..] || groups.Exists(group => !Kinds.Contains(group.Kind))
            || groups.Sum(group => group.Count * group.Series.Count) is 0 or > MostPoints || width < 1 || height < 1)
        {
            return null;
        }

        Warn(area!, source);
        var canvas = new ChartCanvas(source, space!);
        var whole = new Bounds(0, 0, width, height);
        var paper = ChartCanvas.Rule with { Fill = Color.FromRgb(0xFFFFFF) };
        canvas.Draw(PathData.Rectangle(whole.Grown(-0.5)), canvas.LookOf(space, paper));
        var room = DrawTitle(canvas, chart!, groups, whole.Grown(-Margin));
        var legend = new ChartLegend(canvas, chart.Child("legend"), groups);
        var (left, corner) = legend.Place(room);
        var plot = PlaceOf(area, whole) ?? left;
        if (first.IsRound || first.Kind == "radar")
        {
            new RoundPlot(canvas, first, area!).Draw(plot);
        }
        else
        {
            var isInner = area.Child("layout").Child("manualLayout").Child("layoutTarget").Get() == "inner";
            new AxisPlot(canvas, groups.FindAll(group => !group.IsRound), area!).Draw(plot, isInner, left);
        }

        legend.Draw(PlaceOf(chart.Child("legend"), whole) ?? corner);
        return new(width, height, [.. canvas.Commands, .. canvas.Labels]);
    }

    private static void Warn(XElement area, Source source)
    {
        source.Warn("charts became pictures, without their data");
        var names = area.Descendants().Select(each => each.Name.LocalName).ToHashSet();
        if (names.Overlaps(["trendline", "errBars", "dTable", "upDownBars", "dispUnits"]))
        {
            source.Warn("the trend lines, error bars, data tables and display units of charts were left out");
        }

        if (names.Overlaps(["bar3DChart", "line3DChart", "area3DChart", "pie3DChart", "ofPieChart"]))
        {
            source.Warn("3-D charts were drawn flat, and a pie with a second plot as one pie");
        }

        if (area.All("ptCount").Any(count => Word.Number(count.Get()) > ChartSeries.MostPoints)
            || area.Elements().Any(group => group.Children("ser").Count() > ChartGroup.MostSeries))
        {
            source.Warn("a chart shows only its first 64 series, and the first 5,000 points of each");
        }
    }

    /// <summary>Where its author has dragged a part of the chart to.</summary>
    private static Bounds? PlaceOf(XElement? element, Bounds whole)
    {
        var layout = element.Child("layout").Child("manualLayout");
        double? Share(string name) => Theme.Measure(layout.Child(name).Get());
        return layout.Child("xMode").Get() == "edge" && (Share("x"), Share("y"), Share("w"), Share("h"))
            is ({ } x, { } y, > 0 and var width, > 0 and var height)
                ? Affine.Mapping(Bounds.Unit, whole).Apply(new Bounds(x, y, width, height))
                : null;
    }

    /// <summary>Returns the room that it leaves. A chart of one series is usually named after it.</summary>
    private static Bounds DrawTitle(ChartCanvas canvas, XElement chart, List<ChartGroup> groups, Bounds room)
    {
        var name = groups is [{ Series: [var only] }] && only.Element.Child("tx") is not null ? only.Name : null;
        var title = chart.Child("title")
            ?? (name is not null && chart.Child("autoTitleDeleted").IsOn() == false ? new XElement("title") : null);
        var (lines, font) = canvas.TitleOf(title, name ?? "Chart Title", scale: 1.6, room.Width * 0.9);
        canvas.Labels.AddRange(font.Draw(lines, room.X + (room.Width / 2), room.Y));
        var taken = lines.Count == 0 || title.Child("overlay").IsOn() == true
            ? 0
            : (lines.Count * font.LineHeight) + Margin;
        return room with { Y = room.Y + taken, Height = room.Height - taken };
    }
}
