using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Octavo.Blazor.Surface;
using Octavo.Formatting;
using Octavo.Layout;

namespace Octavo.Blazor.Drawing;

/// <summary>Draws the chips, anchors and suggestions over a page, and again only when they may differ.</summary>
internal sealed class MarkView : ValueView<(EditingSurface Surface, Page Page, PixelRect Box, int Revision)>
{
    public static RenderFragment? Of(EditingSurface surface, List<Page> pages) =>
        surface.Marks.Markers.Count == 0 ? null : builder =>
        {
            var (stack, revision) = (surface.Stack, surface.Marks.Revision);
            foreach (var page in pages)
            {
                var box = stack.ToStack(page.Number - 1, Length.Zero, Length.Zero, page.Width, page.Height);
                builder.OpenComponent<MarkView>(0);
                builder.SetKey(page.Number);
                builder.AddComponentParameter(1, nameof(Value), (surface, page, box, revision));
                builder.CloseComponent();
            }
        };

    protected override void Draw(RenderTreeBuilder builder)
    {
        var (surface, page, box, _) = Value;
        if (surface.Marks.On(surface.Layout, page.Number - 1) is not [_, ..] marks)
        {
            return;
        }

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
        DrawLabels(builder, marks.FindAll(mark => mark.Label is not null));
        builder.CloseRegion();
        builder.CloseElement();
    }

    // In the margin, since there is no room between the lines and none may be made.
    private void DrawLabels(RenderTreeBuilder builder, List<PlacedMark> labelled)
    {
        foreach (var line in labelled.GroupBy(mark => Math.Round(mark.Box.Y)))
        {
            var margin = Value.Page.Blocks.Select(block => block.X.Pixels).DefaultIfEmpty().Min();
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
