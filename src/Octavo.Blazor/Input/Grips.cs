using System.Globalization;
using Octavo.Blazor.Surface;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Flow;
using Octavo.Layout.Geometry;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Blazor.Input;

/// <summary>Something on a page that a pointer takes hold of. The bridge sends its name back.</summary>
internal readonly record struct Grip(string Name, PixelRect Box);

/// <summary>The selection's handles, a picture's corners, the edges of columns and check boxes.</summary>
internal static class Grips
{
    private const double EdgeReach = 4;

    public static List<Grip> On(EditingSurface surface, List<Page> pages)
    {
        var (grips, (anchor, focus)) = (new List<Grip>(), surface.Selected.Ends);
        if (surface.IsTouched && surface.Editor.Selection is not NodeSelection)
        {
            grips.Add(new("handle focus", surface.BoxOf(surface.Selected.Caret)));
            if (anchor != focus)
            {
                grips.Add(new("handle anchor", surface.BoxOf(new Caret(anchor))));
            }
        }

        if (!surface.Editor.IsEditable)
        {
            return grips;
        }

        foreach (var page in pages)
        {
            var drawing = surface.Layout.DrawingOf(page.Number - 1)!;

            // Without pages, columns have other widths than they will print with, and a drag would store those.
            foreach (var table in surface.IsPageless ? [] : drawing.Tables)
            {
                AddEdges(grips, surface, page, table);
            }

            if (drawing.HasCheckList)
            {
                grips.AddRange(CheckBoxes(surface, page));
            }
        }

        if (SelectedLine(surface) is var (line, place))
        {
            var around = surface.SelectionBoxes(pages).Where(_ => surface.IsTouched);
            grips.AddRange(around.Select(each => new Grip("move", each)));
            return [.. grips, .. LineEndDrag.GripsOf(surface, line, place)];
        }

        var isCropping = PictureGrips.IsCropping(surface);
        if (SelectedPicture(surface, pages) is var (picture, box))
        {
            grips.AddRange(PictureGrips.Of(surface, picture, box));
            if (isCropping)
            {
                return grips;
            }

            // A finger on the pages scrolls them, unless it is on a grip.
            if (surface.IsTouched && ObjectPlaces.IsFloating(picture.Node))
            {
                grips.Add(new("move", box));
            }

            if (ObjectResize.Suits(picture.Node))
            {
                var (middleX, middleY) = (box.X + (box.Width / 2), box.Y + (box.Height / 2));
                grips.Add(new("side top", new(middleX, box.Y, 0, 0)));
                grips.Add(new("side bottom", new(middleX, box.Bottom, 0, 0)));
                grips.Add(new("side left", new(box.X, middleY, 0, 0)));
                grips.Add(new("side right", new(box.Right, middleY, 0, 0)));
            }

            grips.Add(new("corner top left", new(box.X, box.Y, 0, 0)));
            grips.Add(new("corner top right", new(box.Right, box.Y, 0, 0)));
            grips.Add(new("corner bottom left", new(box.X, box.Bottom, 0, 0)));
            grips.Add(new("corner bottom right", new(box.Right, box.Bottom, 0, 0)));
        }

        return grips;
    }

    public static IDrag? Grab(EditingSurface surface, string name, double x, double y)
    {
        var (pageIndex, left, top) = surface.Stack.ToPage(x, y);
        var (anchor, focus) = surface.Selected.Ends;
        switch (name.Split(' '))
        {
            case ["handle", var end]:
                var held = surface.BoxOf(end == "anchor" ? new Caret(anchor) : surface.Selected.Caret);
                return new PointerSelection.TextDrag(surface, end == "anchor" ? focus : anchor, clicks: 1)
                {
                    Offset = (held.X - x, held.Y + (held.Height / 2) - y),
                    Carries = anchor == focus,
                };
            case ["crop" or "turn", ..] words
                when SelectedPicture(surface, surface.VisiblePages()) is var (picture, place):
                return PictureGrips.Grab(surface, words, picture, place, new(x, y));
            case ["corner", var end] when SelectedLine(surface) is var (line, where):
                return new LineEndDrag(surface, line, where, isStart: end == "start");
            case ["move"]:
                return ObjectMove.Of(surface, x, y, onClick: () => surface.TryEnterSelectedBox());
            case ["corner" or "side", ..]
                when SelectedPicture(surface, surface.VisiblePages()) is var (shape, shown)
                && ObjectResize.Suits(shape.Node):
                int Pull(string start, string end) => name.Contains(start) ? -1 : name.Contains(end) ? 1 : 0;
                return new ObjectResize(surface, shape, shown, (x, y), (Pull("left", "right"), Pull("top", "bottom")));
            case ["corner", _, var side] when SelectedPicture(surface, surface.VisiblePages()) is var (image, box):
                return new ImageResize(surface, image.Key, box, (x, y), name.Contains("top"), side == "left");
            case ["edge"]:
                var edge = surface.Text.ColumnEdgeAt(pageIndex, left, top, Length.FromPixels(EdgeReach * 4));
                return edge is null ? null : new ColumnDrag(surface, pageIndex, edge, x);
            case ["check", var key]:
                PageKeys.ToggleCheck(surface, new NodeKey(int.Parse(key, CultureInfo.InvariantCulture)));
                return null;
            default:
                return null;
        }
    }

    private static (NodeRef Node, ObjectPlace Place)? SelectedLine(EditingSurface surface) =>
        surface.SelectedFloat is { } line && ObjectPlaces.IsLine(line.Node) && surface.PlaceOf(line.Key) is { } place
            ? (line, place)
            : null;

    private static (NodeRef Node, PixelRect Box)? SelectedPicture(EditingSurface surface, List<Page> pages) =>
        surface.Selected.Node is { Node: ImageNode } image && surface.BoxesOf(surface.Text, image, pages) is [var box]
            ? (image, box)
            : null;

    private static void AddEdges(List<Grip> grips, EditingSurface surface, Page page, PlacedTable table)
    {
        var stack = surface.Stack;
        foreach (var edge in surface.Text.Owns(table.Block) ? table.Edges.AsSpan(1) : [])
        {
            var box = stack.ToStack(page, new(edge, table.Block.Y, Length.Zero, table.Block.Height));
            grips.Add(new Grip("edge", box with { X = box.X - EdgeReach, Width = EdgeReach * 2 }));
        }
    }

    private static IEnumerable<Grip> CheckBoxes(EditingSurface surface, Page page) =>
        from placed in page.Lines
        where placed.Block is { Node: ListItemNode, Parent.Node: ListNode { ListType: ListType.Check } }
            && surface.Text.Owns(placed.Block)
        from run in placed.Line.Runs
        where run.Role == RunRole.Marker
        select new Grip(
            $"check {placed.Block!.Node.Key}",
            surface.Stack.ToStack(page, new(placed.X + run.X, placed.Top, run.Width, placed.Line.Height)));
}
