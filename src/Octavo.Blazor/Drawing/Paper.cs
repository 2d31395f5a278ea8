using Microsoft.AspNetCore.Components.Rendering;
using Octavo.Blazor.Surface;
using Octavo.Images;
using Octavo.Layout;

namespace Octavo.Blazor.Drawing;

/// <summary>Draws one page as it is printed.</summary>
internal static class Paper
{
    /// <summary>How many sequence numbers <see cref="Draw"/> takes, from 0.</summary>
    public const int SequenceLength = 8;

    public static void Draw(RenderTreeBuilder builder, Page page, PixelRect box)
    {
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", "octavo-page");
        builder.AddAttribute(2, "data-page", page.Number);
        builder.AddAttribute(3, "style", Css.Of(box));
        builder.OpenRegion(4);
        DrawStrips(builder, page);
        builder.CloseRegion();
        builder.OpenRegion(7);
        DrawImages(builder, page);
        builder.CloseRegion();
        builder.CloseElement();
    }

    private static void DrawStrips(RenderTreeBuilder builder, Page page)
    {
        var keys = new HashSet<int>();
        for (var index = 0; index < page.Strips.Count; index++)
        {
            var (strip, next) = (page.Strips[index], index + 1 < page.Strips.Count ? page.Strips[index + 1] : null);
            var lines = (next?.FirstLine ?? page.Lines.Count) - strip.FirstLine;
            var fills = (next?.FirstFill ?? page.Fills.Count) - strip.FirstFill;
            if (lines + fills == 0)
            {
                continue;
            }

            // A block may be in several columns, and the keys of a header's blocks are not those of the body.
            var key = strip.Block is { Story: null, Node.Key.Value: var own } && keys.Add(own) ? own : (int?)null;
            var content = new StripView.Content(page, strip, lines, fills);
            builder.OpenElement(0, "div");
            builder.SetKey(key);
            builder.AddAttribute(1, "class", "octavo-strip");
            builder.AddAttribute(2, "style", Css.Pixels(strip.Top.Pixels, "top:"));
            builder.OpenComponent<StripView>(3);
            builder.AddComponentParameter(4, nameof(StripView.Value), content);
            builder.CloseComponent();
            builder.CloseElement();
        }
    }

    // Apart from their lines, so that typing beside a picture does not send its megabytes again.
    private static void DrawImages(RenderTreeBuilder builder, Page page)
    {
        var drawn = new HashSet<ImageFile>();
        foreach (var placed in page.LinesWithImages)
        {
            foreach (var image in placed.Line.Images)
            {
                // Always the bytes that layout read, so the browser fetches nothing that the PDF would not have.
                builder.OpenElement(0, "img");
                builder.SetKey(drawn.Add(image.File) ? image.File : null);
                builder.AddAttribute(1, "src", image.File.DataUri);
                builder.AddAttribute(2, "alt", image.AltText);
                builder.AddAttribute(3, "draggable", "false");
                builder.AddAttribute(4, "class", image.File.Orientation > 1 ? "octavo-turned" : null);
                builder.AddAttribute(5, "style", Css.Of(image.RectOf(placed)));
                builder.CloseElement();
            }
        }
    }
}
