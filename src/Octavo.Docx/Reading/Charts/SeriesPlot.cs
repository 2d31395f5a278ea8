using Octavo.Docx.Vocabulary;
using Octavo.Images;

namespace Octavo.Docx.Reading;

/// <summary>Draws the bars, lines, areas or bubbles of series between two axes.</summary>
internal sealed class SeriesPlot(ChartCanvas canvas, Bounds plot, ChartAxis places, ChartAxis values)
{
    private const double LabelGap = 5;

    public void Draw(ChartGroup group)
    {
        var sizes = group.Series.ConvertAll(series => ChartSeries.NumbersIn(series.Element.Child("bubbleSize")));
        var largest = sizes.SelectMany(each => each).Max() ?? 0;
        foreach (var (order, spans) in group.Spans().Index())
        {
            var series = group.Series[order];
            double? PlaceOf(int index) => group.IsScattered ? series.Places.ElementAtOrDefault(index) : index;
            var spots = spans.Select((span, index) =>
                span is { } own && PlaceOf(index) is { } place ? At(place, own.To) : (Spot?)null).ToList();
            switch (group.Kind)
            {
                case "bar":
                    DrawBars(series, order, spans);
                    continue;
                case "area":
                    var floor = spans.Select((span, index) => At(index, span!.Value.From)).Reverse();
                    canvas.Draw(Through([.. spots.OfType<Spot>(), .. floor]).Close(), canvas.LookOf(series));
                    break;
                case "bubble":
                    DrawBubbles(series, spots, Array.ConvertAll(sizes[order], size => size / largest ?? 0));
                    break;
                default:
                    DrawLine(series, spots);
                    break;
            }

            foreach (var (index, spot) in spots.Index().Where(each => each.Item is not null))
            {
                canvas.Label(series, index, (position, width, height) => Beside(spot!.Value, position, width, height));
            }
        }
    }

    private static Spot Beside(Spot spot, string? position, double width, double height) => position switch
    {
        "ctr" => spot,
        "t" => spot with { Y = spot.Y - LabelGap - (height / 2) },
        "b" => spot with { Y = spot.Y + LabelGap + (height / 2) },
        "l" => spot with { X = spot.X - LabelGap - (width / 2) },
        _ => spot with { X = spot.X + LabelGap + (width / 2) },
    };

    private static PathData Through(List<Spot> spots) => spots.Aggregate(new PathData(), (path, to) => path.LineTo(to));

    private Spot At(double place, double value) => places.IsUpright
        ? new(values.At(value, plot), places.At(place, plot))
        : new(places.At(place, plot), values.At(value, plot));

    private void DrawBars(ChartSeries series, int order, (double From, double To)?[] spans)
    {
        var group = series.Group;
        var gap = Math.Clamp(group.Number("gapWidth", 150) / 100, 0, 5);
        var shift = 1 - Math.Clamp(group.Number("overlap", group.IsStacked ? 100 : 0) / 100, -1, 1);
        var breadth = 1 / (1 + gap + (shift * (group.Series.Count - 1)));
        foreach (var (index, span) in spans.Index().Where(each => each.Item is not null))
        {
            var start = index - 0.5 + (breadth * ((gap / 2) + (shift * order)));
            var (from, to) = span!.Value;
            var bar = Bounds.Around([At(start, from), At(start + breadth, to)]);
            canvas.Draw(PathData.Rectangle(bar), canvas.LookOf(series, index));
            var (foot, tip) = (At(start + (breadth / 2), from), At(start + (breadth / 2), to));
            canvas.Label(series, index, (position, width, height) =>
                OnBar(foot, tip, position ?? (group.IsStacked ? "ctr" : "outEnd"), places.IsUpright ? width : height));
        }
    }

    /// <summary>The middle of a label that takes some length of its bar.</summary>
    private Spot OnBar(Spot foot, Spot tip, string position, double length)
    {
        var (from, to) = places.IsUpright ? (foot.X, tip.X) : (foot.Y, tip.Y);
        var isRising = from == to ? places.IsUpright : to > from;
        var reach = (isRising ? 1 : -1) * (LabelGap + (length / 2));
        var middle = position switch
        {
            "ctr" => (from + to) / 2,
            "inEnd" => to - reach,
            "inBase" => from + reach,
            _ => to + reach,
        };
        return places.IsUpright ? tip with { X = middle } : tip with { Y = middle };
    }

    private void DrawBubbles(ChartSeries series, List<Spot?> spots, double[] shares)
    {
        foreach (var (index, spot) in spots.Index())
        {
            if (spot is var (x, y) && shares.ElementAtOrDefault(index) is > 0 and <= 1 and var share)
            {
                var radius = Math.Sqrt(share) * Math.Min(plot.Width, plot.Height) / 8;
                canvas.Draw(PathData.Ellipse(new Bounds(x, y, 0, 0).Grown(radius)), canvas.LookOf(series, index));
            }
        }
    }

    /// <summary>An empty cell breaks the line. A smooth one leaves each point parallel to its neighbours.</summary>
    private void DrawLine(ChartSeries series, List<Spot?> spots)
    {
        var isSmooth = series.Element.Child("smooth").IsOn() ?? true;
        var path = new PathData();
        foreach (var (index, spot) in spots.Index())
        {
            if (spot is not { } to)
            {
                continue;
            }

            if (index == 0 || spots[index - 1] is not { } from)
            {
                path.MoveTo(to);
                continue;
            }

            var before = spots.ElementAtOrDefault(index - 2) ?? from;
            var after = spots.ElementAtOrDefault(index + 1) ?? to;
            var first = new Spot(from.X + ((to.X - before.X) / 6), from.Y + ((to.Y - before.Y) / 6));
            var second = new Spot(to.X - ((after.X - from.X) / 6), to.Y - ((after.Y - from.Y) / 6));
            path = isSmooth ? path.CurveTo(first, second, to) : path.LineTo(to);
        }

        canvas.Draw(path, canvas.LookOf(series));
        foreach (var spot in spots.OfType<Spot>())
        {
            canvas.Marker(series, spot);
        }
    }
}
