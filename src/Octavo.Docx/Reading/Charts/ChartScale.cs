using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>The range and the steps of a value axis. On a logarithmic one they are exponents.</summary>
internal sealed record ChartScale(double Least, double Most, double Step, double? Base)
{
    private const int MostSteps = 100;

    public IEnumerable<double> Ticks => Enumerable.Range(0, (int)(((Most - Least) / Step) + 1e-6) + 1)
        .Select(index => Least + (index * Step))
        .Select(tick => Base is { } basis ? Math.Pow(basis, tick) : tick);

    /// <summary>Chooses what the axis leaves open as Word does.</summary>
    /// <param name="axis">A <c>valAx</c>.</param>
    /// <param name="values">What it has to show.</param>
    /// <param name="room">For how many labels it has room.</param>
    /// <param name="isPercent">Whether values are shares, which need no room beyond the greatest.</param>
    public static ChartScale Of(XElement? axis, IEnumerable<double> values, double room, bool isPercent = false)
    {
        var scaling = axis.Child("scaling");
        var basis = Theme.Measure(scaling.Child("logBase").Get()) is >= 2 and var own ? own : (double?)null;
        double? Scaled(double? value) => basis is null ? value : value > 0 ? Math.Log(value.Value, basis.Value) : null;

        var all = values.Select(value => Scaled(value)).OfType<double>().DefaultIfEmpty().ToList();
        var ownLeast = Scaled(Theme.Measure(scaling.Child("min").Get()));
        var ownMost = Scaled(Theme.Measure(scaling.Child("max").Get()));
        var (low, high) = isPercent || basis is not null ? (Math.Min(all.Min(), 0), all.Max()) : Padded(all);
        (low, high) = (ownLeast ?? low, ownMost ?? high);
        if (high - low < 1e-12 * Math.Max(Math.Abs(low), 1))
        {
            high = low + Math.Max(Math.Abs(low), 1);
            ownMost = null;
        }

        var step = Theme.Measure(axis.Child("majorUnit").Get()) is { } unit && basis is null
            && unit * MostSteps > high - low
                ? unit
                : Math.Max(RoundStep((high - low) / Math.Clamp(room, 1, 10)), basis is null ? 0 : 1);
        var least = ownLeast ?? (Math.Floor((low / step) + 1e-9) * step);
        var steps = Math.Max(Math.Ceiling(((high - least) / step) - 1e-9), 1);
        return new(least, ownMost ?? (least + (steps * step)), step, basis);
    }

    /// <summary>From 0 at the least value to 1 at the most. What lies beyond is at the edge.</summary>
    public double ShareOf(double value)
    {
        var scaled = Base is not { } basis ? value : value > 0 ? Math.Log(value, basis) : Least;
        return Math.Clamp((scaled - Least) / (Most - Least), 0, 1);
    }

    /// <summary>An axis starts at zero, unless all its values lie in the sixth that is farthest from there.</summary>
    private static (double Low, double High) Padded(List<double> values)
    {
        var (low, high) = (values.Min(), values.Max());
        var spread = high - low;
        if (low >= 0)
        {
            low = spread > 0 && spread < high / 6 ? low - (spread / 2) : 0;
            return (low, high + ((high - low) / 20));
        }

        if (high <= 0)
        {
            high = spread > 0 && spread < -low / 6 ? high + (spread / 2) : 0;
            return (low - ((high - low) / 20), high);
        }

        return (low - (spread / 20), high + (spread / 20));
    }

    private static double RoundStep(double least)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(least)));
        return power * ((least / power) switch { <= 1.000001 => 1, <= 2.000001 => 2, <= 5.000001 => 5, _ => 10 });
    }
}
