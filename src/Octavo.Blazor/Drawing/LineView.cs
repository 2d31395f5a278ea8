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

        var drawn = 0;
        foreach (var run in line.Runs)
        {
            // A tab is in no run. It takes no room here, but keeps the words apart for whoever reads the DOM.
            if (drawn < line.Text.Length && line.Text[drawn] == '\t')
            {
                var tabs = line.Text.AsSpan(drawn).IndexOfAnyExcept('\t');
                builder.AddContent(4, new string('\t', Math.Max(tabs, 0)));
                drawn += tabs;
            }

            builder.OpenElement(5, "span");
            builder.AddAttribute(6, "class", run.IsMissing ? "octavo-run octavo-missing" : "octavo-run");
            builder.AddAttribute(7, "style", run.IsMissing ? $"{Css.Of(run, line)};width:{Css.Pixels(run.Width.Pixels)}" : Css.Of(run, line));
            builder.AddContent(8, run.Text);
            builder.CloseElement();
            drawn += run.Text.Length;
        }

        builder.OpenRegion(9);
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
