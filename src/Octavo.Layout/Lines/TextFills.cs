using Octavo.Formatting;
using Octavo.Layout.Pages;

namespace Octavo.Layout.Lines;

/// <summary>
/// Makes a line's highlights, underlines and strikes. They follow the style's own face, so that they run level
/// through fallback faces and tabs.
/// </summary>
internal static class TextFills
{
    public static void Add(LineContent line, Segment[] segments)
    {
        foreach (var segment in segments)
        {
            var (appearance, metrics) = (segment.Item.Style.Appearance, segment.Item.Style.Face.Metrics);
            if (appearance.Background is { } color)
            {
                Add(line.Backgrounds, segment, metrics.Ascent, metrics.Ascent + metrics.Descent, color);
            }

            if (appearance.Underline)
            {
                Add(line.Decorations, segment, metrics.UnderlinePosition, metrics.UnderlineThickness, appearance.Color);
            }

            if (appearance.Strike)
            {
                Add(line.Decorations, segment, metrics.StrikePosition, metrics.StrikeThickness, appearance.Color);
            }
        }
    }

    private static void Add(List<Fill> fills, Segment segment, int top, int height, Color color)
    {
        if (segment.Hangs || segment.Item.Image is not null || segment.Width <= Length.Zero)
        {
            return;
        }

        var style = segment.Item.Style;
        var fill = new Fill(segment.X, -style.Rise - style.Scale(top), segment.Width, style.Scale(height), color);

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
