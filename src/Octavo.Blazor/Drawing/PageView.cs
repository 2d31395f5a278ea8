using Microsoft.AspNetCore.Components.Rendering;
using Octavo.Blazor.Surface;
using Octavo.Layout.Pages;

namespace Octavo.Blazor.Drawing;

/// <summary>Draws one page, and again only when layout has made it anew or it has moved.</summary>
internal sealed class PageView : ValueView<(Page Page, Box Box)>
{
    protected override void Draw(RenderTreeBuilder builder)
    {
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", "octavo-page");
        builder.AddAttribute(2, "data-page", Value.Page.Number);
        builder.AddAttribute(3, "style", Css.Of(Value.Box));
        foreach (var fill in Value.Page.Fills)
        {
            builder.OpenElement(4, "div");
            builder.AddAttribute(5, "style", Css.Of(fill));
            builder.CloseElement();
        }

        foreach (var line in Value.Page.Lines)
        {
            builder.OpenComponent<LineView>(6);
            builder.AddComponentParameter(7, nameof(LineView.Value), line);
            builder.CloseComponent();
        }

        builder.CloseElement();
    }
}
