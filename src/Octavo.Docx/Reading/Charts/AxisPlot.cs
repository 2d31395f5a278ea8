using Octavo.Docx.Vocabulary;
using Octavo.Images;

namespace Octavo.Docx.Reading;

/// <summary>Lays out a plot that has axes. A second value axis stands opposite.</summary>
internal sealed class AxisPlot(ChartCanvas canvas, List<ChartGroup> groups, XElement area)
{
    /// <param name="room">Where it is drawn.</param>
    /// <param name="isInner">Whether that room is inside the axes.</param>
    /// <param name="free">All the room that the title and the legend leave.</param>
    public void Draw(Bounds room, bool isInner, Bounds free)
    {
        var isLevel = groups[0].IsLevel;
        var (along, across) = isLevel ? (room.Height, room.Width) : (room.Width, room.Height);
        var byAxis = groups.GroupBy(group => AxisOf(group, 1)).Select(same => same.ToList()).ToList();
        var values = byAxis.ConvertAll(same => ValueAxis(same, across * (isInner ? 1 : 0.88), !isLevel));
        var places = PlaceAxis(along - (isInner || isLevel ? 0 : values.Sum(axis => axis.Depth)), free.Width / 3);
        places.IsAtFarSide = values[0].IsReversed;
        foreach (var (index, axis) in values.Index())
        {
            axis.IsAtFarSide = places.IsReversed != index > 0;
        }

        List<ChartAxis> axes = [places, .. values];
        var plot = isInner ? room : Inside(room, axes);
        canvas.Draw(PathData.Rectangle(plot), canvas.LookOf(area, new()));
        axes.ForEach(axis => axis.DrawGrid(plot));
        foreach (var group in groups.OrderBy(group => group.Kind switch { "area" => 0, "bar" => 1, _ => 2 }))
        {
            new SeriesPlot(canvas, plot, places, values[byAxis.FindIndex(same => same.Contains(group))]).Draw(group);
        }

        places.Draw(plot, values[0].At(0, plot));
        values.ForEach(axis => axis.Draw(plot, crossing: null));
    }

    private static Bounds Inside(Bounds room, List<ChartAxis> axes)
    {
        double Depth(bool isUpright, bool isFar, double least) => Math.Max(
            axes.Where(axis => axis.IsUpright == isUpright && axis.IsAtFarSide == isFar).Sum(axis => axis.Depth),
            least);

        var overhang = axes.Max(axis => axis.Overhang);
        var (left, right) = (Depth(true, false, 4), Depth(true, true, Math.Max(overhang, 4)));
        var (top, bottom) = (Depth(false, true, 5), Depth(false, false, 5));
        var (width, height) = (room.Width - left - right, room.Height - top - bottom);
        return new(room.X + left, room.Y + top, Math.Max(width, 1), Math.Max(height, 1));
    }

    private XElement? AxisOf(ChartGroup group, int place)
    {
        var id = group.Element.Children("axId").ElementAtOrDefault(place).Get();
        return area.Elements().FirstOrDefault(each => each.Name.LocalName is "catAx" or "dateAx" or "valAx"
            && each.Child("axId").Get() == id);
    }

    private ChartAxis ValueAxis(List<ChartGroup> same, double length, bool isUpright)
    {
        var spans = same.SelectMany(group => group.Spans()).SelectMany(series => series);
        var axis = new ChartAxis(canvas, AxisOf(same[0], 1), isUpright);
        var ends = spans.Select(span => span?.To).OfType<double>().ToList();
        axis.ShowValues(ends, length, same[0].Series[0].Format, same[0].IsInPercent);
        return axis;
    }

    private ChartAxis PlaceAxis(double length, double depth)
    {
        var first = groups[0];
        var axis = new ChartAxis(canvas, AxisOf(first, 0), first.IsLevel);
        var all = groups.SelectMany(group => group.Series).ToList();
        if (first.IsScattered)
        {
            var format = all[0].Element.Child("xVal").All("formatCode").FirstOrDefault()?.Value;
            axis.ShowValues([.. all.SelectMany(series => series.Places).OfType<double>()], length, format, false);
            return axis;
        }

        var named = all.Find(series => series.Categories.Length > 0) ?? all[0];
        var between = AxisOf(first, 1).Child("crossBetween").Get() ?? (first.Kind == "area" ? "midCat" : "between");
        axis.ShowCategories(
            [.. Enumerable.Range(0, groups.Max(group => group.Count)).Select(named.CategoryAt)],
            length,
            depth,
            reachesEdges: between == "midCat" && !groups.Exists(group => group.Kind == "bar"));
        return axis;
    }
}
