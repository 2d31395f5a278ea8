using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Geometry;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Blazor.Surface;

/// <summary>Where things lie in the stack of pages, and what lies at a spot.</summary>
internal static class SurfaceGeometry
{
    private static readonly Length CaretWidth = Length.FromPixels(1.5);

    extension(EditingSurface surface)
    {
        public bool IsCaretShown
        {
            get
            {
                var (caret, (top, height)) = (surface.BoxOf(surface.Selected.Caret), surface.Window.Shown);
                return caret.Bottom >= top && caret.Y <= top + height;
            }
        }

        /// <summary>The printed page that has the caret, or the window's middle if the caret is out of sight.</summary>
        public int CurrentPageIndex
        {
            get
            {
                var (isShown, (top, height)) = (surface.IsCaretShown, surface.Window.Shown);
                if (!surface.IsPageless)
                {
                    var y = isShown ? surface.BoxOf(surface.Selected.Caret).Y : top + (height / 2);
                    return surface.Stack.PageAt(y);
                }

                var caret = !isShown ? surface.BodyCaretAt(top + (height / 2))
                    : surface.Stories.OwnerInBody is { } owner ? new Caret(owner.Before)
                    : surface.Selected.Caret;
                return caret is { } place ? surface.Printed.GetCaretBox(place)?.PageIndex ?? 0 : 0;
            }
        }

        /// <summary>The start of the body's line at a height in the stack.</summary>
        public Caret? BodyCaretAt(double y)
        {
            var (pageIndex, left, top) = surface.Stack.ToPage(0, y);
            return surface.Layout.HitTest(pageIndex, left, top);
        }

        public PixelRect BoxOf(Caret caret) => surface.CaretBoxOf(caret) is { } at
            ? surface.Stack.ToStack(
                at.PageIndex, at.X, at.Top, Length.Max(at.Width, CaretWidth), Length.Max(at.Height, CaretWidth))
            : default;

        /// <summary>The line that a caret is on, and its place in it.</summary>
        public (PageLine Line, TextPlace Place)? LineAt(Caret caret) =>
            PageLine.Locate(surface.Text, PointMapping.PositionOf(surface.Text.Document, caret.Point), caret.Affinity);

        /// <summary>What to shade on some pages for the text between two points.</summary>
        public List<PixelRect> BoxesBetween(PagedText text, Point from, Point to, List<Page> pages) =>
            from == to ? [] : surface.Boxes(pages, index => text.GetSelectionRects(index, from, to));

        /// <summary>A node's rectangles on some pages: a block's or picture's own, or else those of its text.</summary>
        public List<PixelRect> BoxesOf(PagedText text, NodeRef node, List<Page> pages)
        {
            var own = !node.Node.IsInline ? surface.Boxes(pages, index => text.GetBlockRects(index, node.Key))
                : ObjectPlaces.IsFloating(node.Node) ? surface.Boxes(pages, index => Floating(text, index, node.Key))
                : node.Node is ImageNode or EquationNode
                    ? surface.Boxes(pages, index => Pictures(text, index, node.Key))
                : [];
            return own.Count > 0 || !node.Node.IsInline
                ? own
                : surface.BoxesBetween(text, node.Before, node.After, pages);

            IEnumerable<PageRect> Floating(PagedText holder, int index, NodeKey key) =>
                from placed in holder.DrawingOf(index) is null ? [] : surface.Layout.ObjectsOn(index)
                where placed.Key == key
                select placed.Rect;
        }

        public List<PixelRect> SelectionBoxes(List<Page> pages)
        {
            var (text, (anchor, focus)) = (surface.Text, surface.Selected.Ends);
            return surface.Editor.Selection switch
            {
                TableSelection cells =>
                    surface.Boxes(pages, index => text.GetCellRects(index, cells.AnchorCell, cells.FocusCell)),
                NodeSelection nodes =>
                    [.. nodes.Keys.SelectMany(key => surface.BoxesOf(text, surface.Selected.Find(key), pages))],
                _ => surface.BoxesBetween(text, anchor, focus, pages),
            };
        }

        public List<PixelRect> Boxes(List<Page> pages, Func<int, IEnumerable<PageRect>> rectsOn)
        {
            var stack = surface.Stack;
            return [.. pages.SelectMany(page => rectsOn(page.Number - 1).Select(rect => stack.ToStack(page, rect)))];
        }

        public Caret? CaretAt(double x, double y)
        {
            var (pageIndex, left, top) = surface.Stack.ToPage(x, y);
            var caret = surface.Text.HitTest(pageIndex, left, top);

            // What lies below a picture with a caption comes after it, as the caption does.
            var beside = caret is { Point: var point } ? surface.Selected.Find(point.Key).LeavesBeside(point) : [];
            var picture = beside.FirstOrDefault(leaf => leaf.Node is ImageNode { ShowCaption: true }
                && !ObjectPlaces.IsFloating(leaf.Node));
            return picture is not null
                && surface.BoxesOf(surface.Text, picture, surface.VisiblePages()) is [var box] && y > box.Bottom
                ? new Caret(picture.After, Affinity.Upstream)
                : caret;
        }

        /// <summary>The leaf that is drawn at a spot; null beside the text.</summary>
        public NodeRef? NodeAt(double x, double y)
        {
            var (text, (pageIndex, left, top)) = (surface.Text, surface.Stack.ToPage(x, y));
            if (text.BlockAt(pageIndex, left, top) is { Node: DecoratorNode decorator })
            {
                return surface.Selected.Find(decorator.Key);
            }

            if (text.HitTest(pageIndex, left, top) is not { Point: var point }
                || surface.Layout.GetPage(pageIndex) is not { } page)
            {
                return null;
            }

            return surface.Selected.Find(point.Key).LeavesBeside(point)
                .Where(leaf => !ObjectPlaces.IsFloating(leaf.Node))
                .FirstOrDefault(leaf => surface.BoxesOf(text, leaf, [page]).Exists(box => box.Contains(x, y)));
        }

        /// <summary>A rectangle of the stack as one on the screen, from the corner of the editor's element.</summary>
        public PixelRect OnScreen(PixelRect box)
        {
            var (zoom, (x, y)) = (surface.Zoom, surface.Window.Origin);
            return new(x + (box.X * zoom), y + (box.Y * zoom), box.Width * zoom, box.Height * zoom);
        }
    }

    public static PageRect RectOf(this LineImage image, PlacedLine placed) => placed.Turned(
        new(placed.X + image.X, placed.Baseline + image.Depth - image.Height, image.Width, image.Height));

    public static IEnumerable<PageRect> Pictures(PagedText text, int pageIndex, NodeKey key) =>
        from placed in text.DrawingOf(pageIndex)?.Lines ?? []
        from image in placed.Line.Images
        where image.Key == key && text.Owns(placed.Block)
        select image.RectOf(placed);
}
