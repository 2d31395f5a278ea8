using Octavo.Formatting;
using Octavo.Layout.Pages;

namespace Octavo.Layout.Sections;

/// <summary>Draws the colour and the borders of a page.</summary>
internal static class PageDecoration
{
    /// <param name="fills">Takes what is drawn.</param>
    /// <param name="setup">What to draw.</param>
    /// <param name="paper">The paper, as it is turned.</param>
    /// <param name="margins">Those of this page.</param>
    /// <param name="isFirst">Whether the page is the first of its section.</param>
    public static void Draw(List<Fill> fills, PageSetup setup, PageSize paper, Margins margins, bool isFirst)
    {
        if (setup.Color is { A: > 0 } color)
        {
            fills.Add(new Fill(Length.Zero, Length.Zero, paper.Width, paper.Height, color));
        }

        if (setup.Borders is not { Lines: var lines } borders
            || borders.On == (isFirst ? SectionPages.Later : SectionPages.First))
        {
            return;
        }

        // From the paper's edge to the line's outer side.
        Length Inset(BorderLine? line, Length margin) => borders.FromText
            ? Length.Max(margin - (line is null ? Length.Zero : line.Space + line.Thickness), Length.Zero)
            : line is { Width.Emu: > 0 } ? line.Space : Length.FromPoints(24);

        var (left, right) = (Inset(lines.Start, margins.Left), paper.Width - Inset(lines.End, margins.Right));
        var (top, bottom) = (Inset(lines.Top, margins.Top), paper.Height - Inset(lines.Bottom, margins.Bottom));
        void Frame(Func<BorderLine, Length?> depthOf)
        {
            (BorderLine? Line, Length Depth) Stroke(BorderLine? line) => line is not null && depthOf(line) is { } depth
                ? (line.Style == LineStyle.Doubled ? line with { Style = LineStyle.Solid } : line, depth)
                : default;

            var (above, below) = (Stroke(lines.Top), Stroke(lines.Bottom));
            var (before, after) = (Stroke(lines.Start), Stroke(lines.End));
            var (x, y) = (left + before.Depth, top + above.Depth);
            var (width, height) = (right - after.Depth - x, bottom - below.Depth - y);
            fills.AddHorizontal(above.Line, x, y, width);
            fills.AddHorizontal(below.Line, x, y + height - (below.Line?.Width ?? Length.Zero), width);
            fills.AddVertical(before.Line, x, y, height);
            fills.AddVertical(after.Line, x + width - (after.Line?.Width ?? Length.Zero), y, height);
        }

        // Double lines are two frames, so that they do not cross at the corners.
        Frame(_ => Length.Zero);
        Frame(line => line.Style == LineStyle.Doubled ? line.Width * 2L : null);
    }
}
