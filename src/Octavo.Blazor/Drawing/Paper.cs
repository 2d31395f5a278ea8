using Microsoft.AspNetCore.Components.Rendering;
using Octavo.Blazor.Surface;
using Octavo.Formatting;
using Octavo.Images;
using Octavo.Layout;
using Octavo.Layout.Pages;

namespace Octavo.Blazor.Drawing;

/// <summary>Draws one page as it is printed.</summary>
internal static class Paper
{
    /// <summary>The strips that show anything.</summary>
    public static List<StripView.Content> StripsOf(Page page)
    {
        var (all, shown) = (page.Strips, new List<StripView.Content>(page.Strips.Count));
        for (var index = 0; index < all.Count; index++)
        {
            var (strip, next) = (all[index], index + 1 < all.Count ? all[index + 1] : null);
            var lines = (next?.FirstLine ?? page.FlowLines.Count) - strip.FirstLine;
            var fills = (next?.FirstFill ?? page.Fills.Count) - strip.FirstFill;
            if (lines + fills > 0)
            {
                shown.Add(new StripView.Content(page, strip, lines, fills));
            }
        }

        return shown;
    }

    public static void Draw(RenderTreeBuilder builder, Page page, PixelRect box, List<StripView.Content> strips)
    {
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", "octavo-page");
        builder.AddAttribute(2, "data-page", page.Number);
        builder.AddAttribute(3, "style", Css.Of(box));
        builder.OpenRegion(4);
        DrawStrips(builder, strips);
        builder.CloseRegion();
        builder.OpenRegion(7);
        DrawImages(builder, page.LinesWithImages);
        builder.CloseRegion();
        foreach (var each in page.Objects)
        {
            builder.OpenRegion(9);
            DrawObject(builder, each);
            builder.CloseRegion();
        }

        if (page.LineNumbers.Count > 0)
        {
            builder.OpenRegion(8);
            DrawLineNumbers(builder, page);
            builder.CloseRegion();
        }

        builder.CloseElement();
    }

    private static void DrawLineNumbers(RenderTreeBuilder builder, Page page)
    {
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", "octavo-strip");
        builder.AddAttribute(2, "style", "top:0;user-select:none");
        builder.AddAttribute(3, "aria-hidden", "true");
        DrawLines(builder, page.LineNumbers);
        builder.CloseElement();
    }

    private static void DrawObject(RenderTreeBuilder builder, PlacedObject placed)
    {
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", placed.IsBehindText ? "octavo-object octavo-behind" : "octavo-object");
        builder.OpenRegion(2);
        DrawImages(builder, placed.Picture is { } picture ? [picture] : []);
        builder.CloseRegion();
        builder.OpenElement(3, "div");
        builder.AddAttribute(4, "class", "octavo-strip");
        builder.OpenRegion(5);
        placed.Fills.ForEach(fill => LineView.DrawFill(builder, fill, Length.Zero));
        builder.CloseRegion();
        DrawLines(builder, placed.AllLines.Where(line => line.Line.Images.Count == 0 || line.Line.Runs.Count > 0));
        builder.CloseElement();
        builder.OpenRegion(12);
        DrawImages(builder, placed.Lines);
        builder.CloseRegion();
        builder.CloseElement();
    }

    private static void DrawLines(RenderTreeBuilder builder, IEnumerable<PlacedLine> lines)
    {
        foreach (var placed in lines)
        {
            var content = new LineView.Content(placed.Line, placed.X, placed.Top, placed.Rotation);
            builder.OpenComponent<LineView>(10);
            builder.AddComponentParameter(11, nameof(LineView.Value), content);
            builder.CloseComponent();
        }
    }

    private static void DrawStrips(RenderTreeBuilder builder, List<StripView.Content> strips)
    {
        var keys = new HashSet<int>();
        foreach (var content in strips)
        {
            // A block may be in several columns, and the keys of a header's blocks are not those of the body.
            var strip = content.Strip;
            var isPaper = ReferenceEquals(strip, content.Page.Strips[0]);
            var key = strip.Block is { Story: null, Node.Key.Value: var own } && keys.Add(own) ? own : (int?)null;
            builder.OpenElement(0, "div");
            builder.SetKey(key);
            builder.AddAttribute(1, "class", isPaper ? "octavo-strip octavo-paper" : "octavo-strip");
            builder.AddAttribute(2, "style", Css.Pixels(strip.Top.Pixels, "top:"));
            builder.OpenComponent<StripView>(3);
            builder.AddComponentParameter(4, nameof(StripView.Value), content);
            builder.CloseComponent();
            builder.CloseElement();
        }
    }

    // Apart from their lines, so that typing beside a picture does not send its megabytes again.
    private static void DrawImages(RenderTreeBuilder builder, IReadOnlyList<PlacedLine> lines)
    {
        var drawn = new HashSet<ImageFile>();
        foreach (var placed in lines)
        {
            foreach (var image in placed.Line.Images)
            {
                if (image.Drawing is { } drawing)
                {
                    PageSvg.Draw(builder, drawing, image.AltText, Css.Of(image.RectOf(placed), placed.Rotation));
                    continue;
                }

                // Always the bytes that layout read, so the browser fetches nothing that the PDF would not have.
                builder.OpenElement(0, "img");
                builder.SetKey(drawn.Add(image.File!) ? image.File : null);
                builder.AddAttribute(1, "src", image.File!.DataUri);
                builder.AddAttribute(2, "alt", image.AltText);
                builder.AddAttribute(3, "draggable", "false");
                builder.AddAttribute(4, "class", image.File.Orientation > 1 ? "octavo-turned" : null);
                builder.AddAttribute(5, "style", Css.Of(image.RectOf(placed), placed.Rotation));
                builder.CloseElement();
            }
        }
    }
}
