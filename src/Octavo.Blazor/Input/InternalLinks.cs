using Octavo.Blazor.Surface;
using Octavo.Formatting;
using Octavo.Layout.Geometry;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Blazor.Input;

/// <summary>Leads from an entry of the contents, a cross-reference or a link to its place in the document.</summary>
internal static class InternalLinks
{
    private static readonly Length RoomAbove = Length.FromPixels(48);

    /// <summary>Tells whether there is an entry at the spot.</summary>
    public static bool FollowEntry(EditingSurface surface, double x, double y)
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

        GoTo(surface, heading);
        return true;
    }

    /// <summary>The place in the body that a reference, or text in a link, leads to.</summary>
    public static NodeRef? TargetOf(Document document, NodeRef node)
    {
        var url = (node.Closest<LinkNode>()?.Node as LinkNode)?.Url ?? "";
        if ((node.Node.State.Get(ComputedField.Key)?.Code.Bookmark ?? Bookmarks.NameIn(url)) is not { } name)
        {
            return null;
        }

        var target = document.FindBookmark(name)
            ?? (HeadingFragments.Of(document).TryFind(url, out var heading) ? document.Find(heading) : null);
        return target is { Root.Owner: null } ? target : null;
    }

    public static void GoTo(EditingSurface surface, NodeRef target)
    {
        surface.Edit(null);
        var caret = new Caret(target.Start);
        surface.Selected.Select(caret);
        surface.Window.ScrollTo(Math.Max(0, surface.BoxOf(caret).Y - RoomAbove.Pixels));
    }
}
