using Microsoft.AspNetCore.Components.Rendering;
using Octavo.Blazor.Surface;
using Octavo.Images;
using Octavo.Layout;

namespace Octavo.Blazor.Drawing;

/// <summary>Draws one page, and again only when layout has made it anew or it has moved.</summary>
internal sealed class PageView : ValueView<(Page Page, PixelRect Box)>
{
    protected override void Draw(RenderTreeBuilder builder)
    {
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", "octavo-page");
        builder.AddAttribute(2, "data-page", Value.Page.Number);
        builder.AddAttribute(3, "style", Css.Of(Value.Box));
        builder.OpenRegion(4);
        LineView.DrawFills(builder, Value.Page.Fills);
        builder.CloseRegion();

        // Not keyed: a keystroke makes its paragraph's lines anew, and patching their elements beats replacing them.
        foreach (var placed in Value.Page.Lines)
        {
            builder.OpenComponent<LineView>(5);
            builder.AddComponentParameter(6, nameof(LineView.Value), placed with { Block = null });
            builder.CloseComponent();
        }

        builder.OpenRegion(7);
        DrawImages(builder);
        builder.CloseRegion();
        builder.CloseElement();
    }

    // Apart from their lines, so that typing beside a picture does not send its megabytes again.
    private void DrawImages(RenderTreeBuilder builder)
    {
        var drawn = new HashSet<ImageFile>();
        foreach (var placed in Value.Page.Lines)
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
