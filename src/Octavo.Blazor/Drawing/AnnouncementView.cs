using Microsoft.AspNetCore.Components.Rendering;

namespace Octavo.Blazor.Drawing;

/// <summary>Has screen readers say a text, each time its count goes up.</summary>
internal sealed class AnnouncementView : ValueView<(string Text, int Count)>
{
    protected override void Draw(RenderTreeBuilder builder)
    {
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", "octavo-spoken");
        builder.AddAttribute(2, "aria-live", "polite");

        // A new element each time, so that the same words are said again.
        builder.OpenElement(3, "div");
        builder.SetKey(Value.Count);
        builder.AddContent(4, Value.Text);
        builder.CloseElement();
        builder.CloseElement();
    }
}
