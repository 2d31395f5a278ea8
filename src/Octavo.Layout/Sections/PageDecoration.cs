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
        fills.AddHorizontal(lines.Top, left, top, right - left);
        fills.AddHorizontal(lines.Bottom, left, bottom - (lines.Bottom?.Thickness ?? Length.Zero), right - left);
        fills.AddVertical(lines.Start, left, top, bottom - top);
        fills.AddVertical(lines.End, right - (lines.End?.Thickness ?? Length.Zero), top, bottom - top);
    }
}
