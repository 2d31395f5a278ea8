using Microsoft.AspNetCore.Components.Rendering;
using Octavo.Layout.Pages;

namespace Octavo.Blazor.Drawing;

/// <summary>Draws a line as real text, each run where layout put it. The browser never wraps.</summary>
internal sealed class LineView : ValueView<PlacedLine>
{
    protected override void Draw(RenderTreeBuilder builder)
    {
        var line = Value.Line;
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "data-line", true);
        builder.AddAttribute(2, "style", Css.Of(Value));
        builder.OpenRegion(3);
        DrawFills(builder, line.Backgrounds);
        builder.CloseRegion();

        foreach (var image in line.Images)
        {
            // Always the bytes that layout read, so the browser fetches nothing that the PDF would not have.
            builder.OpenElement(4, "img");
            builder.AddAttribute(5, "src", image.File.DataUri);
            builder.AddAttribute(6, "alt", image.AltText);
            builder.AddAttribute(7, "draggable", "false");
            builder.AddAttribute(8, "style", Css.Of(image, line));
            builder.CloseElement();
        }

        var drawn = 0;
        foreach (var run in line.Runs)
        {
            // A tab is in no run. It takes no room here, but keeps the words apart for whoever reads the DOM.
            var isText = run.Role is RunRole.Text or RunRole.DropCap;
            if (isText && drawn < line.Text.Length && line.Text[drawn] == '\t')
            {
                var tabs = line.Text.AsSpan(drawn).IndexOfAnyExcept('\t');
                builder.AddContent(9, new string('\t', Math.Max(tabs, 0)));
                drawn += Math.Max(tabs, 0);
            }

            builder.OpenElement(10, "span");
            builder.AddAttribute(11, "class", run.IsMissing ? "octavo-run octavo-missing" : "octavo-run");
            builder.AddAttribute(12, "style", Css.Of(run, line));
            builder.AddAttribute(13, "aria-hidden", run.Role == RunRole.Leader ? "true" : null);
            builder.AddContent(14, run.Text);
            builder.CloseElement();
            drawn += isText ? run.Text.Length : 0;
        }

        builder.OpenRegion(15);
        DrawFills(builder, line.Decorations);
        builder.CloseRegion();
        builder.CloseElement();
    }

    private void DrawFills(RenderTreeBuilder builder, IReadOnlyList<Fill> fills)
    {
        foreach (var fill in fills)
        {
            builder.OpenElement(0, "div");
            builder.AddAttribute(1, "style", Css.Of(fill, Value.Line.Ascent));
            builder.CloseElement();
        }
    }
}
