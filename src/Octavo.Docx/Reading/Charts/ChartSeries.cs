using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>One series of a chart, with the values that were cached when the file was saved.</summary>
internal sealed class ChartSeries(XElement element, ChartGroup group, int order)
{
    public const int MostPoints = 5000;

    private readonly ILookup<int?, XElement> _points =
        element.Children("dPt").ToLookup(point => Word.Number(point.Child("idx").Get()));

    private double? _total;

    public XElement Element => element;

    public ChartGroup Group => group;

    /// <summary>What its automatic colour and marker go by.</summary>
    public int Index { get; } = Word.Number(element.Child("idx").Get()) is >= 0 and var own ? own : order;

    public string Name => TextsIn(element.Child("tx")).FirstOrDefault() ?? element.Child("tx").Child("v")?.Value
        ?? $"Series{Word.Text(order + 1)}";

    /// <summary>Null where a cell is empty.</summary>
    public double?[] Values { get; } = NumbersIn(element.Child("val") ?? element.Child("yVal"));

    public string? Format => (element.Child("val") ?? element.Child("yVal")).All("formatCode").FirstOrDefault()?.Value;

    /// <summary>The places of a scatter chart's points across. Those that have none are counted from 1.</summary>
    public double?[] Places => field ??=
        NumbersIn(element.Child("xVal")) is var own && own.Any(each => each is not null)
            ? own
            : [.. Values.Select((_, index) => (double?)index + 1)];

    public string[] Categories => field ??= CategoriesIn(element.Child("cat"));

    public static double?[] NumbersIn(XElement? data) => Array.ConvertAll(TextsIn(data), Theme.Measure);

    public string CategoryAt(int index) => Categories.ElementAtOrDefault(index) ?? Word.Text(index + 1);

    /// <summary>A point's part of the whole series.</summary>
    public double ShareAt(int index)
    {
        _total ??= Values.Sum(value => Math.Abs(value ?? 0));
        return _total > 0 ? Math.Abs(Values[index] ?? 0) / _total.Value : 0;
    }

    /// <summary>The <c>dPt</c> that gives one point a look of its own.</summary>
    public XElement? Point(int index) => _points[index].FirstOrDefault();

    private static string[] CategoriesIn(XElement? data)
    {
        var format = data.All("formatCode").FirstOrDefault()?.Value;
        return Array.ConvertAll(TextsIn(data), text =>
            format is not null && Theme.Measure(text) is { } number ? ChartNumbers.Format(number, format) : text ?? "");
    }

    private static string?[] TextsIn(XElement? data)
    {
        var points = (data.All("lvl").FirstOrDefault() ?? data).All("pt")
            .Select(point => (Index: Word.Number(point.Get("idx")) ?? -1, Text: point.Child("v")?.Value))
            .Where(point => point.Index is >= 0 and < MostPoints)
            .ToList();
        var declared = Word.Number(data.All("ptCount").FirstOrDefault().Get()) ?? 0;
        var count = points.Select(point => point.Index + 1).Append(Math.Clamp(declared, 0, MostPoints)).Max();
        var texts = new string?[count];
        points.ForEach(point => texts[point.Index] = point.Text is { Length: > 255 } text ? text[..255] : point.Text);
        return texts;
    }
}

/// <summary>The series of a chart that are drawn alike, such as its columns or its lines.</summary>
internal sealed class ChartGroup
{
    public const int MostSeries = 64;

    public ChartGroup(XElement element)
    {
        Element = element;
        Kind = element.Name.LocalName.Replace("3D", "").Replace("Chart", "");
        var listed = element.Children("ser").Take(MostSeries);
        Series = [.. listed.Select((each, order) => new ChartSeries(each, this, order))];
        Count = Series.Select(series => series.Values.Length).Append(0).Max();
    }

    public XElement Element { get; }

    /// <summary>Such as <c>bar</c>, <c>line</c> or <c>pie</c>.</summary>
    public string Kind { get; }

    public List<ChartSeries> Series { get; }

    /// <summary>How many points its longest series has.</summary>
    public int Count { get; }

    public bool IsRound => Kind is "pie" or "doughnut" or "ofPie";

    public bool IsScattered => Kind is "scatter" or "bubble";

    public bool IsLevel => Element.Child("barDir").Get() == "bar";

    public bool IsInPercent => Element.Child("grouping").Get() == "percentStacked";

    public bool IsStacked => IsInPercent || Element.Child("grouping").Get() == "stacked";

    /// <summary>Whether each point has a colour of its own, and a line in the legend.</summary>
    public bool VariesColors => Element.Child("varyColors").IsOn() is var varies
        && (IsRound ? varies != false : varies == true && Kind == "bar" && Series.Count == 1);

    public double Number(string name, double usual) => Theme.Measure(Element.Child(name).Get()?.TrimEnd('%')) ?? usual;

    /// <summary>Where each point starts and ends on the value axis. A stacked one starts on those before it.</summary>
    public List<(double From, double To)?[]> Spans()
    {
        var spans = Series.ConvertAll(_ => new (double From, double To)?[Count]);
        for (var index = 0; index < Count; index++)
        {
            var values = Series.ConvertAll(series => series.Values.ElementAtOrDefault(index));
            var whole = IsInPercent ? Math.Max(values.Sum(value => Math.Abs(value ?? 0)), 1e-30) : 1;
            var (above, below) = (0.0, 0.0);
            foreach (var (place, value) in values.Index().Where(each => each.Item is not null || Kind == "area"))
            {
                ref var stack = ref value < 0 && Kind == "bar" ? ref below : ref above;
                var from = IsStacked ? stack : 0;
                stack = from + ((value ?? 0) / whole);
                spans[place][index] = (from, stack);
            }
        }

        return spans;
    }
}
