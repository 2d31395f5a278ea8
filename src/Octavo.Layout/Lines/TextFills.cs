using Octavo.Formatting;
using Octavo.Layout.Pages;

namespace Octavo.Layout.Lines;

/// <summary>
/// Makes a line's highlights, underlines and strikes. They follow the style's own face, so that they run level
/// through fallback faces and tabs.
/// </summary>
internal static class TextFills
{
    public static IReadOnlyList<Fill> Backgrounds(Segment[] segments)
    {
        List<Fill>? fills = null;
        foreach (var segment in segments)
        {
            var style = segment.Item.Style;
            if (style.Appearance.Background is { } color)
            {
                var metrics = style.Face.Metrics;
                Add(ref fills, segment, metrics.Ascent, metrics.Ascent + metrics.Descent, color);
            }
        }

        return fills ?? (IReadOnlyList<Fill>)[];
    }

    public static IReadOnlyList<Fill> Decorations(Segment[] segments)
    {
        List<Fill>? fills = null;
        foreach (var segment in segments)
        {
            var (appearance, metrics) = (segment.Item.Style.Appearance, segment.Item.Style.Face.Metrics);
            if (appearance.Underline)
            {
                Add(ref fills, segment, metrics.UnderlinePosition, metrics.UnderlineThickness, appearance.Color);
            }

            if (appearance.Strike)
            {
                Add(ref fills, segment, metrics.StrikePosition, metrics.StrikeThickness, appearance.Color);
            }
        }

        return fills ?? (IReadOnlyList<Fill>)[];
    }

    private static void Add(ref List<Fill>? fills, Segment segment, int top, int height, Color color)
    {
        if (segment.Hangs || segment.Width <= Length.Zero)
        {
            return;
        }

        var style = segment.Item.Style;
        var fill = new Fill(segment.X, -style.Rise - style.Scale(top), segment.Width, style.Scale(height), color);
        fills ??= [];

        // Rectangles that abut show a seam when they are antialiased.
        if (fills is [.., var last] && last with { X = last.X + last.Width, Width = fill.Width } == fill)
        {
            fills[^1] = last with { Width = last.Width + fill.Width };
        }
        else
        {
            fills.Add(fill);
        }
    }
}
