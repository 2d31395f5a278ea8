using Microsoft.AspNetCore.Components;
using Octavo.Blazor.Input;
using Octavo.Blazor.Surface;
using Octavo.Layout;
using Octavo.Layout.Geometry;
using Octavo.Nodes;

namespace Octavo.Blazor.Drawing;

/// <summary>Draws what lies over the pages and is never printed.</summary>
internal static class Overlay
{
    public static RenderFragment Of(EditingSurface surface, List<Page> pages, PixelRect caret) => builder =>
    {
        var (text, (anchor, focus)) = (surface.Text, surface.Selected.Ends);
        var isEditable = surface.Editor.IsEditable;
        var selection =
            surface.Editor.Selection is NodeSelection ? "octavo-selection octavo-whole" : "octavo-selection";
        var composed = surface.BoxesBetween(text, ProxyContext.CompositionStart(surface), focus, pages);
        var hasCaret = anchor == focus && surface.Editor.Selection is RangeSelection;
        var (decorations, grips) = (DecorationGeometry.On(surface, pages), Grips.On(surface, pages));
        builder.OpenElement(0, "div");
        builder.AddAttribute(1, "class", "octavo-overlay");
        builder.AddAttribute(2, "aria-hidden", "true");
        builder.AddContent(3, Marks(decorations.Select(each => new Mark(each.Class, each.Box))));
        builder.AddContent(4, Marks(isEditable ? Frames(surface, text, pages) : []));
        builder.AddContent(5, Marks(surface.SelectionBoxes(pages).Select(box => new Mark(selection, box))));
        builder.AddContent(6, Marks(composed.Select(box => new Mark("octavo-composition", box))));
        builder.AddContent(7, Marks(hasCaret ? Hints(surface, pages, caret) : []));
        builder.AddContent(8, Marks(surface.Guide is { } guide ? [new("octavo-guide", guide)] : []));
        builder.AddContent(9, Marks(grips.Select(grip => new Mark("octavo-grip", grip.Box, grip.Name))));
        if (hasCaret)
        {
            builder.OpenElement(10, "div");
            builder.AddAttribute(11, "class", isEditable ? "octavo-caret" : "octavo-caret octavo-still");
            builder.AddAttribute(12, "style", Css.Of(caret));
            builder.CloseElement();
        }

        builder.CloseElement();
    };

    private static RenderFragment Marks(IEnumerable<Mark> marks) => builder =>
    {
        foreach (var mark in marks)
        {
            builder.OpenElement(0, "div");
            builder.AddAttribute(1, "class", mark.Class);
            builder.AddAttribute(2, "style", Css.Of(mark.Box) + mark.Font);
            builder.AddAttribute(3, "data-grip", mark.Grip);
            builder.AddAttribute(4, "data-text", mark.Text);
            builder.CloseElement();
        }
    };

    /// <summary>Page breaks, and the edge of the header or footer that is being edited.</summary>
    private static IEnumerable<Mark> Frames(EditingSurface surface, Layout.PagedText text, List<Page> pages)
    {
        var breaks = surface.Boxes(pages, index => surface.Layout.GetPage(index)!.Blocks
            .Where(block => block is { Node: PageBreakNode, Story: null })
            .Select(block => BlockGeometry.RectOf(text, block)));
        var marks = breaks.Select(box => new Mark("octavo-break", box) { Text = surface.Options.Strings.PageBreak });
        if (text is not StoryLayout { Story.Region: not PageRegion.Footnote and var region } band)
        {
            return marks;
        }

        var cssClass = region == PageRegion.Header ? "octavo-band octavo-above" : "octavo-band octavo-below";
        return marks.Concat(surface.Boxes(pages, index => band.GetBounds(index) is { } bounds ? [bounds] : [])
            .Select(box => new Mark(cssClass, box) { Text = surface.Label }));
    }

    /// <summary>Ghost text, or else the placeholder of an empty document, in the font of what would be typed.</summary>
    private static IEnumerable<Mark> Hints(EditingSurface surface, List<Page> pages, PixelRect caret)
    {
        var isEmpty = surface.Stories.Place is null
            && surface.Main.Document.Root.Children is [ElementNode { IsTextBlock: true, Children.Count: 0 }];
        var hint = surface.GhostText ?? (isEmpty ? surface.Options.Placeholder : null);
        if (hint is not { Length: > 0 } || surface.LineAt(surface.Selected.Caret) is not var (line, place)
            || pages.Find(page => page.Number == line.PageIndex + 1) is not { } page
            || line.Placed.Block is not { } block)
        {
            return [];
        }

        var style = line.EdgeOf(place with { Affinity = Affinity.Upstream }).Cell?.Segment.Item.Style
            ?? line.Paragraph.Text.Strut;
        var room = surface.Stack.ToStack(page, BlockGeometry.RectOf(surface.Layout, block));
        var box = caret with { X = room.X, Width = room.Width };
        var font = Css.Font(style.Face, style.Size, caret.Height) + (line.RightToLeft ? ";direction:rtl" : "")
            + $";text-indent:{Css.Pixels(line.RightToLeft ? room.Right - caret.X : caret.X - room.X)}";
        var cssClass = surface.GhostText is null ? "octavo-placeholder" : "octavo-ghost";
        return [new(cssClass, box) { Text = hint, Font = $";{font}" }];
    }

    private readonly record struct Mark(string Class, PixelRect Box, string? Grip = null)
    {
        public string? Text { get; init; }

        public string? Font { get; init; }
    }
}
