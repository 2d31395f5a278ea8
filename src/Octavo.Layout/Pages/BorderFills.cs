using Octavo.Formatting;

namespace Octavo.Layout.Pages;

/// <summary>Draws borders as rectangles. Each takes its line's thickness, down or right from its corner.</summary>
internal static class BorderFills
{
    private const int MostDashes = 400;

    public static void AddHorizontal(this List<Fill> fills, BorderLine? line, Length x, Length y, Length length)
    {
        foreach (var (along, extent, across) in Strokes(line, length))
        {
            fills.Add(new Fill(x + along, y + across, extent, line!.Width, line.Color));
        }
    }

    public static void AddVertical(this List<Fill> fills, BorderLine? line, Length x, Length y, Length length)
    {
        foreach (var (along, extent, across) in Strokes(line, length))
        {
            fills.Add(new Fill(x + across, y + along, line!.Width, extent, line.Color));
        }
    }

    private static IEnumerable<(Length Along, Length Extent, Length Across)> Strokes(BorderLine? line, Length length)
    {
        if (line is not { Width.Emu: > 0 } || length <= Length.Zero)
        {
            yield break;
        }

        if (line.Style is LineStyle.Solid or LineStyle.Doubled)
        {
            yield return (Length.Zero, length, Length.Zero);
            if (line.Style == LineStyle.Doubled)
            {
                yield return (Length.Zero, length, line.Width * 2L);
            }

            yield break;
        }

        var unit = Length.Max(Length.Max(line.Width, Length.FromPoints(0.75)), length / (MostDashes * 2));
        var (dash, gap) = line.Style == LineStyle.Dotted ? (unit, unit) : (unit * 4L, unit * 2L);
        for (var along = Length.Zero; along < length; along += dash + gap)
        {
            yield return (along, Length.Min(dash, length - along), Length.Zero);
        }
    }
}
