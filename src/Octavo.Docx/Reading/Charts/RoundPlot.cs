using Octavo.Docx.Vocabulary;
using Octavo.Images;

namespace Octavo.Docx.Reading;

/// <summary>Draws pies, doughnuts and radar charts.</summary>
internal sealed class RoundPlot(ChartCanvas canvas, ChartGroup group, XElement area)
{
    private Spot _center;

    public void Draw(Bounds room)
    {
        _center = new(room.X + (room.Width / 2), room.Y + (room.Height / 2));
        var radius = Math.Max(Math.Min(room.Width, room.Height) / 2, 1);
        if (group.Kind == "radar")
        {
            DrawRadar(Math.Max(radius - canvas.Font.LineHeight, 1));
            return;
        }

        var rings = group.Kind == "doughnut" ? group.Series : group.Series[..1];
        var labelsOutside = group.Element.All("dLblPos").Any(position => position.Get() == "outEnd");
        radius = labelsOutside ? radius * 0.8 : radius;
        var hole = group.Kind == "doughnut" ? radius * Math.Clamp(group.Number("holeSize", 50) / 100, 0, 0.9) : 0;
        var thickness = (radius - hole) / rings.Count;
        foreach (var (index, series) in rings.Index())
        {
            DrawRing(series, hole + (index * thickness), hole + ((index + 1) * thickness));
        }
    }

    private static Spot Beyond(Spot from, double degrees, double distance) =>
        Affine.Rotation(degrees).Then(Affine.Translation(from.X, from.Y)).Apply(new Spot(distance, 0));

    private void DrawRing(ChartSeries series, double inner, double outer)
    {
        static double Explosion(XElement? element) =>
            Math.Clamp((Word.Number(element.Child("explosion").Get()) ?? 0) / 100.0, 0, 4);

        // The pie shrinks, so that slices that are pulled out of it stay in its room.
        var shrink = 1 + series.Element.Children("dPt").Append(series.Element).Max(Explosion);
        (inner, outer) = (inner / shrink, outer / shrink);
        var ofAll = Explosion(series.Element);
        var start = group.Number("firstSliceAng", 0) - 90;
        for (var index = 0; index < series.Values.Length; index++)
        {
            var sweep = series.ShareAt(index) * 360;
            var middle = start + (sweep / 2);
            var center = Beyond(_center, middle, outer * Math.Max(Explosion(series.Point(index)), ofAll));
            var slice = new PathData().Arc(center, outer, outer, start, sweep)
                .Arc(center, inner, inner, start + sweep, -sweep).Close();
            canvas.Draw(sweep > 0 ? slice : new(), canvas.LookOf(series, index));
            canvas.Label(series, index, (position, width, height) =>
            {
                var (sin, cos) = double.SinCosPi(middle / 180);
                var reach = 4 + ((Math.Abs(width * cos) + Math.Abs(height * sin)) / 2);
                var distance = position == "outEnd" ? outer + reach
                    : position == "ctr" || inner > 0 ? (inner + outer) / 2
                    : Math.Max(outer - reach - 4, outer / 2);
                return Beyond(center, middle, distance);
            });
            start += sweep;
        }
    }

    private void DrawRadar(double radius)
    {
        var axis = area.Child("valAx");
        var values = group.Series.SelectMany(series => series.Values).OfType<double>();
        var scale = ChartScale.Of(axis, values, radius / canvas.Font.LineHeight);
        Spot At(int index, double share) => Beyond(_center, (360.0 * index / group.Count) - 90, radius * share);
        PathData Web(Func<int, double> value) => Enumerable.Range(0, group.Count)
            .Aggregate(new PathData(), (path, index) => path.LineTo(At(index, scale.ShareOf(value(index))))).Close();

        var grid = new Shape { Line = canvas.LookOf(axis.Child("majorGridlines"), ChartCanvas.Rule).Line };
        foreach (var tick in scale.Ticks)
        {
            canvas.Draw(Web(_ => tick), grid);
            var label = ChartNumbers.Format(tick, group.Series[0].Format);
            canvas.Labels.Add(canvas.Font.In(axis).Draw(label, _center.X - 6, At(0, scale.ShareOf(tick)).Y, anchor: 1));
        }

        var font = canvas.Font.In(area.Child("catAx"));
        for (var index = 0; index < group.Count; index++)
        {
            var (x, y) = At(index, 1 + (10 / radius));
            var anchor = Math.Abs(x - _center.X) < 1 ? 0.5 : x < _center.X ? 1 : 0;
            canvas.Line(_center, At(index, 1), grid);
            canvas.Labels.Add(font.Draw(group.Series[0].CategoryAt(index), x, y, anchor));
        }

        foreach (var series in group.Series)
        {
            var (web, look) = (Web(index => series.Values.ElementAtOrDefault(index) ?? 0), canvas.LookOf(series));
            canvas.Draw(web, look);
            foreach (var corner in look.Preset == "line" ? web.Steps[..^1] : [])
            {
                canvas.Marker(series, corner.To);
            }
        }
    }
}
