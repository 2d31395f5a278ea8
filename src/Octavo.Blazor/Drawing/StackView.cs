using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Octavo.Blazor.Input;
using Octavo.Blazor.Surface;
using Octavo.Formatting;

namespace Octavo.Blazor.Drawing;

/// <summary>Draws the visible pages with the selection, the caret and the input proxy over them.</summary>
internal static class StackView
{
    public static RenderFragment Of(EditingSurface surface, List<Layout.Pages.Page> pages, InputRouter input) => builder =>
    {
        var caret = surface.CaretBox;
        var stack = surface.Stack;
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", "octavo-stack");
        builder.AddAttribute(2, "style", $"width:{Css.Pixels(stack.Width)};height:{Css.Pixels(stack.Height)}");
        foreach (var page in pages)
        {
            builder.OpenComponent<PageView>(3);
            builder.SetKey(page.Number);
            var box = stack.ToStack(page.Number - 1, Length.Zero, Length.Zero, page.Width, page.Height);
            builder.AddComponentParameter(4, nameof(PageView.Value), (page, box));
            builder.CloseComponent();
        }

        var (anchor, focus) = surface.Selected.Ends;
        var caretBox = caret is { } at
            ? stack.ToStack(at.PageIndex, at.X, at.Top, Length.FromPixels(1.5), at.Height)
            : default;
        builder.OpenElement(5, "div");
        builder.AddContent(6, Boxes("octavo-selection", surface.BoxesBetween(surface.Text, anchor, focus, pages)));
        builder.AddContent(
            7, Boxes("octavo-composition", surface.BoxesBetween(surface.Text, ProxyContext.CompositionStart(surface), focus, pages)));
        builder.AddContent(8, Boxes("octavo-caret", anchor == focus && surface.Editor.IsEditable ? [caretBox] : []));
        builder.CloseElement();
        builder.AddContent(9, Proxy(surface, caretBox, input.Seen, surface.Label));
        builder.CloseElement();
    };

    private static RenderFragment Boxes(string cssClass, List<Box> boxes) => builder =>
    {
        foreach (var box in boxes.Distinct())
        {
            // A caret that moves is a new element, so its blinking starts again with the caret shown.
            builder.OpenElement(0, "div");
            builder.SetKey(box);
            builder.AddAttribute(1, "class", cssClass);
            builder.AddAttribute(2, "style", Css.Of(box));
            builder.CloseElement();
        }
    };

    private static RenderFragment Proxy(EditingSurface surface, Box caret, int eventsSeen, string label) => builder =>
    {
        var context = ProxyContext.Of(surface);
        builder.OpenElement(0, "textarea");
        builder.AddAttribute(1, "class", "octavo-proxy");
        builder.AddAttribute(2, "aria-label", label);
        builder.AddAttribute(3, "spellcheck", "false");
        builder.AddAttribute(4, "autocomplete", "off");
        builder.AddAttribute(5, "readonly", !surface.Editor.IsEditable);
        builder.AddAttribute(6, "style", Css.Of(caret));
        builder.AddAttribute(7, "data-keys", surface.Editor.BoundKeys);
        builder.AddAttribute(8, "data-context", context.Text);
        builder.AddAttribute(9, "data-start", context.Start);
        builder.AddAttribute(10, "data-end", context.End);
        builder.AddAttribute(11, "data-seen", eventsSeen);
        builder.AddAttribute(12, "data-reveal", surface.Window.ScrollCount);
        builder.CloseElement();
    };
}
