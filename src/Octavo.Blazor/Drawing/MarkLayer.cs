using Microsoft.AspNetCore.Components.Rendering;
using Octavo.Blazor.Surface;
using Octavo.Layout;

namespace Octavo.Blazor.Drawing;

/// <summary>Draws the chips, anchors and suggestions over a page.</summary>
internal static class MarkLayer
{
    public static void Draw(RenderTreeBuilder builder, Page page, PixelRect box, List<PlacedMark> marks)
    {
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", "octavo-marks");
        builder.AddAttribute(2, "aria-hidden", "true");
        builder.AddAttribute(3, "style", Css.Of(box));
        foreach (var mark in marks)
        {
            builder.OpenElement(4, "div");
            builder.AddAttribute(5, "class", mark.Class);
            builder.AddAttribute(6, "style", Css.Of(mark.Box));
            builder.CloseElement();
        }

        builder.OpenRegion(7);
        DrawLabels(builder, page, marks.FindAll(mark => mark.Label is not null));
        builder.CloseRegion();
        builder.CloseElement();
    }

    // In the margin, since there is no room between the lines and none may be made.
    private static void DrawLabels(RenderTreeBuilder builder, Page page, List<PlacedMark> labelled)
    {
        foreach (var line in labelled.GroupBy(mark => Math.Round(mark.Box.Y)))
        {
            var margin = page.Blocks.Select(block => block.X.Pixels).DefaultIfEmpty().Min();
            builder.OpenElement(0, "div");
            builder.AddAttribute(1, "class", "octavo-tags");
            builder.AddAttribute(2, "style", Css.Of(line.First().Box with { X = 0, Width = margin }));
            foreach (var mark in line.OrderBy(each => each.Box.X))
            {
                builder.OpenElement(3, "span");
                builder.AddAttribute(4, "data-mark", mark.Class);
                builder.AddAttribute(5, "data-text", mark.Label);
                builder.CloseElement();
            }

            builder.CloseElement();
        }
    }
}
