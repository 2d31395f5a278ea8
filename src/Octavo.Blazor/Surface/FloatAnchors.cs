using Octavo.Editing;
using Octavo.Nodes;

namespace Octavo.Blazor.Surface;

/// <summary>An anchor is not seen, so keys pass over it, and a selection of some words leaves it out.</summary>
internal static class FloatAnchors
{
    /// <summary>The point beyond the anchors that lie on one side of a point.</summary>
    public static Point Past(NodeRef root, Point point, bool backward)
    {
        while (Beside(root.Find(point.Key)!, point.Offset, backward) is { } next && ObjectPlaces.IsFloating(next.Node))
        {
            point = backward ? next.Before : next.After;
        }

        return point;
    }

    /// <summary>A range without the anchors at its ends, unless it has all the text of their paragraph.</summary>
    public static (Point Start, Point End) Trimmed(NodeRef root, Point start, Point end)
    {
        var (from, to) = (Past(root, start, backward: false), Past(root, end, backward: true));
        if ((from, to) == (start, end) || SelectionRules.Compare(root, from, to) >= 0
            || root.Find(from.Key)!.TextBlock is not { } block || root.Find(to.Key)!.TextBlock != block)
        {
            return (start, end);
        }

        var text = new BlockText(block);
        var isWhole = text.OffsetOf(Past(root, start, backward: true)) == 0
            && text.OffsetOf(Past(root, end, backward: false)) == text.Text.Length;
        return isWhole ? (block.Start, block.End) : (from, to);
    }

    private static NodeRef? Beside(NodeRef node, int offset, bool backward) => (node.Node, backward) switch
    {
        (TextNode, true) => offset == 0 ? node.PreviousSibling : null,
        (TextNode, false) => offset == node.Length ? node.NextSibling : null,
        _ => node.Child(backward ? offset - 1 : offset),
    };
}
