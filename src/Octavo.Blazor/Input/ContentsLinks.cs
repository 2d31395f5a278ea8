using Octavo.Blazor.Surface;
using Octavo.Formatting;
using Octavo.Layout.Geometry;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Blazor.Input;

/// <summary>Leads from an entry of the contents to its heading.</summary>
internal static class ContentsLinks
{
    private static readonly Length RoomAbove = Length.FromPixels(48);

    /// <summary>Tells whether there is an entry at the spot.</summary>
    public static bool Follow(EditingSurface surface, double x, double y)
    {
        var (pageIndex, left, top) = surface.Stack.ToPage(x, y);
        var entry = surface.Layout.DrawingOf(pageIndex)?.Blocks.Find(block =>
            block.IsGenerated && BlockGeometry.RectOf(surface.Layout, block).Contains(left, top));
        if (entry?.Node is not ElementNode { Children: [LinkNode link, ..] }
            || NodeLink.TargetOf(link.Url) is not { } key
            || surface.Editor.Document.Find(new NodeKey(key)) is not { } heading)
        {
            return false;
        }

        surface.Selected.Select(new Caret(heading.Start));
        surface.Window.ScrollTo(Math.Max(0, surface.BoxOf(new Caret(heading.Start)).Y - RoomAbove.Pixels));
        return true;
    }
}
