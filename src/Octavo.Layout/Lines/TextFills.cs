using Octavo.Formatting;
using Octavo.Layout.Pages;
using Octavo.Layout.Styling;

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
                AddLine(line.Decorations, segment, metrics.UnderlinePosition, metrics.UnderlineThickness, appearance);
            }

            if (appearance.Strike)
            {
                var isDouble = appearance is { Underline: false, Decoration.Style: LineStyle.Doubled };
                var look = appearance with { Decoration = new() { Style = isDouble ? LineStyle.Doubled : default } };
                var top = metrics.StrikePosition + (isDouble ? metrics.StrikeThickness : 0);
                AddLine(line.Decorations, segment, top, metrics.StrikeThickness, look);
            }
        }
    }

    private static void AddLine(List<Fill> fills, Segment segment, int top, int thickness, Appearance text)
    {
        var (look, style) = (text.Decoration, segment.Item.Style);
        var (color, height) = (look.Color ?? text.Color, look.IsThick ? thickness * 2 : thickness);
        if (look is { Style: LineStyle.Solid, IsWavy: false })
        {
            Add(fills, segment, top, height, color);
        }
        else if (segment is { Hangs: false, Item.Image: null })
        {
            // A wave is two rows of dots, out of step.
            var (y, width) = (-style.Rise - style.Scale(top), style.Scale(height));
            var pen = new BorderLine(width) { Style = look.IsWavy ? LineStyle.Dotted : look.Style, Color = color };
            var step = Length.Max(width, Length.FromPoints(0.75));
            fills.AddHorizontal(pen, segment.X, y, segment.Width);
            fills.AddHorizontal(look.IsWavy ? pen : null, segment.X + step, y + width, segment.Width - step);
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
