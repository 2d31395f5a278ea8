using Octavo.Docx.Vocabulary;
using Octavo.Images;

namespace Octavo.Docx.Reading;

/// <summary>The key to a chart's series, or to the slices of a pie.</summary>
internal sealed class ChartLegend
{
    private const double Gap = 10;
    private const int MostEntries = 64;

    private readonly ChartCanvas _canvas;
    private readonly XElement? _element;
    private readonly DrawingFont _font;
    private readonly List<Entry> _entries;
    private readonly string _side;

    public ChartLegend(ChartCanvas canvas, XElement? element, List<ChartGroup> groups)
    {
        _canvas = canvas;
        _element = element;
        _font = canvas.Font.In(element);
        _side = element.Child("legendPos").Get() ?? "r";
        var deleted = element.Children("legendEntry").Where(entry => entry.Child("delete").IsOn() == true)
            .Select(entry => Word.Number(entry.Child("idx").Get())).ToHashSet();
        var all = element is null ? [] : groups.SelectMany(EntriesOf).Take(MostEntries);
        _entries = [.. all.Where((_, index) => !deleted.Contains(index))];

        // It lists series in the order in which the eye meets them.
        if (groups is [var only] && !only.VariesColors && (only.IsLevel ? !only.IsStacked : only.IsStacked && IsBeside))
        {
            _entries.Reverse();
        }
    }

    private bool IsBeside => _side is not ("t" or "b");

    private double KeyWidth => _entries.Exists(entry => entry.Look.Preset == "line") ? 28 : _font.Pixels * 0.55;

    private double Pitch => _font.LineHeight * 1.45;

    /// <summary>The room that it leaves for the plot, and its own.</summary>
    public (Bounds Left, Bounds Own) Place(Bounds room)
    {
        if (_entries.Count == 0)
        {
            return (room, room);
        }

        var width = IsBeside ? Math.Min(_entries.Max(WidthOf), room.Width / 2) : room.Width;
        var height = IsBeside ? room.Height : Math.Min(RowsIn(width).Count * Pitch, room.Height / 2);
        var own = new Bounds(
            _side == "l" ? room.X : room.Right - width, _side == "t" ? room.Y : room.Bottom - height, width, height);
        var left = IsBeside
            ? room with { X = _side == "l" ? own.Right + Gap : room.X, Width = room.Width - width - Gap }
            : room with { Y = _side == "t" ? own.Bottom : room.Y, Height = room.Height - height - (Gap / 2) };
        return (_element.Child("overlay").IsOn() == true ? room : left, own);
    }

    public void Draw(Bounds place)
    {
        var isColumn = IsBeside && place.Height >= _entries.Count * _font.Pixels;
        var rows = isColumn ? _entries.ConvertAll(entry => new List<Entry> { entry }) : RowsIn(place.Width);
        var pitch = Math.Min(Pitch, place.Height / Math.Max(rows.Count, 1));
        foreach (var (index, row) in rows.Index())
        {
            var x = isColumn ? place.X : place.X + ((place.Width - row.Sum(WidthOf) + Gap) / 2);
            var y = place.Y + (place.Height / 2) + (pitch * (index - ((rows.Count - 1) / 2.0)));
            foreach (var entry in row)
            {
                DrawKey(entry, x, y);
                _canvas.Commands.Add(_font.Draw(entry.Name, x + KeyWidth + 4, y, anchor: 0));
                x += WidthOf(entry);
            }
        }
    }

    private IEnumerable<Entry> EntriesOf(ChartGroup group) => group.VariesColors && group.Series[0] is var first
        ? Enumerable.Range(0, group.Count)
            .Select(point => new Entry(first.CategoryAt(point), _canvas.LookOf(first, point), first))
        : group.Series.Select(series => new Entry(series.Name, _canvas.LookOf(series), series));

    private double WidthOf(Entry entry) => KeyWidth + 4 + _font.WidthOf(entry.Name) + Gap;

    private List<List<Entry>> RowsIn(double width)
    {
        var rows = new List<List<Entry>>();
        foreach (var entry in _entries)
        {
            if (rows.Count == 0 || rows[^1].Sum(WidthOf) + WidthOf(entry) > width + Gap)
            {
                rows.Add([]);
            }

            rows[^1].Add(entry);
        }

        return rows;
    }

    private void DrawKey(Entry entry, double x, double y)
    {
        if (entry.Look.Preset == "line")
        {
            _canvas.Line(new(x, y), new(x + KeyWidth, y), entry.Look);
            _canvas.Marker(entry.Series, new(x + (KeyWidth / 2), y));
            return;
        }

        var height = _font.Pixels * 0.55;
        _canvas.Draw(PathData.Rectangle(new(x, y - (height / 2), KeyWidth, height)), entry.Look);
    }

    private sealed record Entry(string Name, Shape Look, ChartSeries Series);
}
