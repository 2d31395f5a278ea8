using Microsoft.AspNetCore.Components.Rendering;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Pages;

namespace Octavo.Blazor.Drawing;

/// <summary>Draws a line as real text, each run where layout put it. The browser never wraps.</summary>
internal sealed class LineView : ValueView<LineView.Content>
{
    private static readonly Length ThickestRule = Length.FromPoints(4);

    public static void DrawFill(RenderTreeBuilder builder, Fill fill, Length origin)
    {
        // Forced colours keep rules and underlines, and drop shading.
        var isRule = Length.Min(fill.Width, fill.Height) <= ThickestRule;
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", isRule ? "octavo-rule" : null);
        builder.AddAttribute(2, "style", Css.Of(fill, origin));
        builder.CloseElement();
    }

    protected override void Draw(RenderTreeBuilder builder)
    {
        var (line, x, top, rotation) = Value;
        var box = Css.Box(x.Pixels, top.Pixels, line.Width.Pixels, line.Height.Pixels);
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "data-line", true);
        builder.AddAttribute(2, "style", rotation == TextRotation.None ? box : box + Css.Of(rotation));
        DrawFills(builder, 3, line.Backgrounds, line.Ascent);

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
            builder.OpenRegion(14);
            RunText.Draw(builder, run);
            builder.CloseRegion();
            builder.CloseElement();
            drawn += isText ? run.Text.Length : 0;
        }

        DrawFills(builder, 15, line.Decorations, line.Ascent);
        builder.CloseElement();
    }

    private static void DrawFills(RenderTreeBuilder builder, int sequence, IReadOnlyList<Fill> fills, Length origin)
    {
        for (var index = 0; index < fills.Count; index++)
        {
            builder.OpenRegion(sequence);
            DrawFill(builder, fills[index], origin);
            builder.CloseRegion();
        }
    }

    private static string ClassOf(GlyphRun run) =>
        run.IsMissing ? "octavo-run octavo-missing" : run.Link is null ? "octavo-run" : "octavo-run octavo-linked";

    /// <summary>A line and its place in its strip.</summary>
    internal sealed record Content(Line Line, Length X, Length Top, TextRotation Rotation = default)
    {
        public bool Equals(Content? other) =>
            Line == other?.Line && X.Emu == other.X.Emu && Top.Emu == other.Top.Emu && Rotation == other.Rotation;

        public override int GetHashCode() => HashCode.Combine(Line, X, Top);
    }
}
