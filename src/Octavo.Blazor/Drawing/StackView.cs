using System.Globalization;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Octavo.Blazor.Input;
using Octavo.Blazor.Surface;
using Octavo.Formatting;
using Octavo.Layout;

namespace Octavo.Blazor.Drawing;

/// <summary>Draws the visible pages at their zoom, what lies over them, and the input proxy.</summary>
internal static class StackView
{
    public static RenderFragment Of(EditingSurface surface, List<Page> pages, InputRouter input) => builder =>
    {
        var (stack, zoom) = (surface.Stack, surface.Zoom);
        var scale = zoom.ToString(CultureInfo.InvariantCulture);

        // A transform takes no room, so the scrolled size is that of an element around it.
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", "octavo-zoom");
        builder.AddAttribute(2, "style", Css.Size(stack.Width * zoom, stack.Height * zoom));
        builder.OpenElement(3, "div");
        builder.AddAttribute(4, "class", "octavo-stack");
        builder.AddAttribute(4, "data-octavo-magnify", zoom > 1);
        builder.AddAttribute(5, "style", $"{Css.Size(stack.Width, stack.Height)};--octavo-zoom:{scale}");
        builder.OpenElement(6, "div");
        builder.AddAttribute(7, "aria-hidden", surface.Options.FullText ? "true" : null);
        var revision = surface.Marks.Revision;
        foreach (var page in pages)
        {
            builder.OpenComponent<PageView>(8);
            builder.SetKey(page.Number);
            var box = stack.ToStack(page.Number - 1, Length.Zero, Length.Zero, page.Width, page.Height);
            builder.AddComponentParameter(
                9, nameof(PageView.Value), new PageView.Content(surface, page, box, revision));
            builder.CloseComponent();
        }

        builder.CloseElement();
        var caret = surface.BoxOf(surface.Selected.Caret);
        builder.AddContent(11, NodeViews.Of(surface, pages));
        builder.OpenRegion(12);
        Overlay.Draw(builder, surface, pages, caret);
        builder.CloseRegion();

        // Pop-ups and magnifiers follow the proxy, so it stands where a selected picture starts.
        var place = surface.Selected.Node is not null && surface.SelectionBoxes(pages) is [var whole]
            ? caret with { X = whole.X }
            : caret;
        builder.OpenRegion(13);
        DrawInsertionPoint(builder, surface, place, input, scale);
        builder.CloseRegion();
        builder.CloseElement();
        builder.CloseElement();
    };

    /// <summary>What is there only for screen readers.</summary>
    public static RenderFragment Spoken(EditingSurface surface) => builder =>
    {
        builder.OpenComponent<AnnouncementView>(0);
        builder.AddComponentParameter(1, nameof(AnnouncementView.Value), surface.Announcement);
        builder.CloseComponent();
        if (surface.Options.FullText)
        {
            var shown = (new Same<Document>(surface.Editor.Document), surface.Options.Strings.FullText);
            builder.OpenComponent<FullTextView>(5);
            builder.AddComponentParameter(6, nameof(FullTextView.Value), shown);
            builder.CloseComponent();
        }
    };

    // One element carries both the proxy and the caret, so that the browser styles neither again when they move.
    private static void DrawInsertionPoint(
        RenderTreeBuilder builder, EditingSurface surface, PixelRect place, InputRouter input, string zoom)
    {
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", "octavo-point");
        builder.AddAttribute(2, "style", Css.Of(place));
        builder.OpenRegion(3);
        DrawProxy(builder, surface, input, zoom);
        builder.CloseRegion();
        if (surface.Selected.IsCaret)
        {
            builder.OpenElement(4, "div");
            builder.AddAttribute(5, "class", surface.Editor.IsEditable ? "octavo-caret" : "octavo-caret octavo-still");
            builder.CloseElement();
        }

        builder.CloseElement();
    }

    private static void DrawProxy(RenderTreeBuilder builder, EditingSurface surface, InputRouter input, string zoom)
    {
        var (context, menu, window) = (ProxyContext.Of(surface), surface.Menu, surface.Window);
        builder.OpenElement(0, "textarea");
        builder.AddAttribute(1, "class", "octavo-proxy");
        builder.AddAttribute(2, "aria-label", surface.Label);
        builder.AddAttribute(3, "aria-description", surface.Options.Strings.KeyboardHint);
        builder.AddAttribute(4, "aria-placeholder", surface.Options.Placeholder);
        builder.AddAttribute(5, "aria-autocomplete", menu is null ? null : "list");
        builder.AddAttribute(6, "aria-controls", menu?.ListId);
        builder.AddAttribute(7, "aria-activedescendant", menu?.ActiveId);
        builder.AddAttribute(8, "spellcheck", "false");
        builder.AddAttribute(9, "autocomplete", "off");
        builder.AddAttribute(10, "readonly", !surface.Editor.IsEditable);
        builder.AddAttribute(11, "data-keys", input.Keys.Chords);
        builder.AddAttribute(12, "data-context", context.Text);
        builder.AddAttribute(13, "data-start", context.Start);
        builder.AddAttribute(14, "data-end", context.End);
        builder.AddAttribute(15, "data-seen", input.Seen);
        builder.AddAttribute(16, "data-reveal", window.ScrollCount);
        builder.AddAttribute(17, "data-top", window.ScrollTarget?.ToString(CultureInfo.InvariantCulture));
        builder.AddAttribute(18, "data-zoom", zoom);
        builder.AddAttribute(19, "data-exits", input.Keys.Exits.ToString(CultureInfo.InvariantCulture));
        builder.AddAttribute(20, "data-menu", surface.OnContextMenu is not null);
        builder.AddAttribute(21, "data-focus-keys", input.Keys.FocusChords);
        builder.CloseElement();
    }
}
