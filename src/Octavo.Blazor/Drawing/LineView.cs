using Microsoft.AspNetCore.Components.Rendering;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Pages;

namespace Octavo.Blazor.Drawing;

/// <summary>Draws a line as real text, each run where layout put it. The browser never wraps.</summary>
internal sealed class LineView : ValueView<PlacedLine>
{
    private static readonly Length ThickestRule = Length.FromPoints(4);

    public static void DrawFills(RenderTreeBuilder builder, IReadOnlyList<Fill> fills, Length origin = default)
    {
        foreach (var fill in fills)
        {
            // Forced colours keep rules and underlines, and drop shading.
            var isRule = Length.Min(fill.Width, fill.Height) <= ThickestRule;
            builder.OpenElement(0, "div");
            builder.AddAttribute(1, "class", isRule ? "octavo-rule" : null);
            builder.AddAttribute(2, "style", Css.Of(fill, origin));
            builder.CloseElement();
        }
    }

    protected override void Draw(RenderTreeBuilder builder)
    {
        var line = Value.Line;
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "data-line", true);
        builder.AddAttribute(2, "style", Css.Of(Value));
        builder.OpenRegion(3);
        DrawFills(builder, line.Backgrounds, line.Ascent);
        builder.CloseRegion();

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
            builder.AddAttribute(11, "class", ClassOf(run));
            builder.AddAttribute(12, "style", Css.Of(run, line));
            builder.AddAttribute(13, "aria-hidden", run.Role == RunRole.Leader ? "true" : null);
            builder.AddContent(14, run.Text);
            builder.CloseElement();
            drawn += isText ? run.Text.Length : 0;
        }

        builder.OpenRegion(15);
        DrawFills(builder, line.Decorations, line.Ascent);
        builder.CloseRegion();
        builder.CloseElement();
    }

    private static string ClassOf(GlyphRun run) =>
        run.IsMissing ? "octavo-run octavo-missing" : run.Link is null ? "octavo-run" : "octavo-run octavo-linked";
}
