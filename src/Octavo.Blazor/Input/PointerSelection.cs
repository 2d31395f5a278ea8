using Octavo.Blazor.Surface;
using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Geometry;
using Octavo.Nodes;

namespace Octavo.Blazor.Input;

/// <summary>
/// Selects by click and drag: by characters, after a double click by words, after a triple by blocks.
/// </summary>
internal sealed class PointerSelection(EditingSurface surface)
{
    private const double HandleHeight = 32;

    public IDrag? Press(double x, double y, int clicks, bool extends)
    {
        var hit = extends ? null : surface.ObjectAt(x, y);
        if (hit is var (picture, box) && (box is null || !surface.IsRich))
        {
            var wasSelected = surface.Selected.Node == picture;
            surface.SelectObject(picture);
            return ObjectPlaces.IsFloating(picture.Node)
                ? ObjectMove.Of(surface, x, y, wasSelected ? () => ClickThrough(x, y) : null)
                : new SelectionMove(surface, pressed: null);
        }

        if (!extends && EnterTextAt(x, y, clicks, hit?.Box))
        {
            clicks = 1;
        }

        if (!extends && (TryEnterRepeatedHeader(x, y) || InternalLinks.FollowEntry(surface, x, y)))
        {
            return null;
        }

        var node = extends ? null : surface.NodeAt(x, y);
        if (node?.Node is DecoratorNode)
        {
            if (node.Node is ImageNode)
            {
                surface.SelectObject(node);
            }
            else
            {
                surface.Selected.Select(node);
            }

            return new SelectionMove(surface, pressed: null);
        }

        if (clicks == 2 && surface.IsRich && surface.Stories.Place is null
            && node?.Node.State.Get(Footnote.Key) is not null)
        {
            surface.Edit(new(PageRegion.Footnote, 0, node.Key));
            surface.RevealCaret();
            return null;
        }

        if (surface.CaretAt(x, y) is not { } caret)
        {
            return null;
        }

        if (clicks == 1 && !extends && surface.Editor is { IsEditable: true, Selection: RangeSelection }
            && IsSelected(x, y))
        {
            return new SelectionMove(surface, caret);
        }

        var drag = new TextDrag(surface, extends ? surface.Selected.Ends.Anchor : caret.Point, extends ? 1 : clicks);
        drag.MoveTo(x, y);
        return drag;
    }

    public void Click(double x, double y, int clicks, bool hasCtrl)
    {
        if ((hasCtrl || !surface.Editor.IsEditable) && surface.NodeAt(x, y) is { } clicked
            && InternalLinks.TargetOf(surface.Editor.Document, clicked) is { } target)
        {
            InternalLinks.GoTo(surface, target);
            return;
        }

        var picture = surface.ObjectAt(x, y) is (var own, null) ? own : null;
        if (surface.OnClick is { } tell && (picture ?? surface.NodeAt(x, y)) is { } node)
        {
            tell(new NodeClick(node, clicks, hasCtrl));
        }
    }

    /// <summary>A long press selects a word; one on the selection, or beside the text, asks for the menu.</summary>
    public void Hold(double x, double y)
    {
        surface.IsTouched = true;
        if (IsSelected(x, y))
        {
            AskForMenu(x, y);
        }
        else if (surface.NodeAt(x, y) is null && surface.ObjectAt(x, y) is null && surface.Editor.IsEditable)
        {
            // As a double click does, it first goes into a header or footer.
            EnterTextAt(x, y, clicks: 2);
            Press(x, y, clicks: 1, extends: false);
            AskForMenuAtCaret();
        }
        else
        {
            Press(x, y, clicks: 2, extends: false);
        }
    }

    /// <summary>The menu opens below the caret's handle, where the finger does not cover it.</summary>
    public void AskForMenuAtCaret()
    {
        var caret = surface.OnScreen(surface.BoxOf(surface.Selected.Caret));
        surface.OnContextMenu?.Invoke(caret with { Height = caret.Height + HandleHeight });
    }

    public void AskForMenu(double x, double y)
    {
        if (!IsSelected(x, y))
        {
            Press(x, y, clicks: 1, extends: false);
        }

        surface.OnContextMenu?.Invoke(surface.OnScreen(new PixelRect(x, y, 0, 0)));
    }

    /// <summary>A repeated header is only a copy, so the caret and the window go to the header itself.</summary>
    private bool TryEnterRepeatedHeader(double x, double y)
    {
        var (pageIndex, left, top) = surface.Stack.ToPage(x, y);
        if (surface.Text.CaretInRepeatedHeader(pageIndex, left, top) is not { } caret)
        {
            return false;
        }

        // It comes to lie under the pointer, so that a second click selects its word.
        surface.Selected.Select(caret);
        var box = surface.BoxOf(caret);
        surface.Window.ScrollTo(Math.Max(surface.Window.Shown.Top + box.Y + (box.Height / 2) - y, 0));
        return true;
    }

    /// <summary>A selected object is dragged by any part, but a mere click is for the text over it.</summary>
    private void ClickThrough(double x, double y)
    {
        var picture = surface.SelectedFloat!;
        ObjectKeys.LeaveForText(surface);
        if (surface.ObjectAt(x, y) is null && surface.CaretAt(x, y) is { } caret)
        {
            surface.Selected.Select(caret);
        }
        else
        {
            surface.Selected.Select(picture);
        }
    }

    private bool IsSelected(double x, double y) =>
        surface.SelectionBoxes(surface.VisiblePages()).Exists(box => box.Contains(x, y));

    /// <summary>
    /// Goes into the story at a spot, which for a header or footer takes a double click. Tells whether it did.
    /// </summary>
    private bool EnterTextAt(double x, double y, int clicks, StoryLayout? box = null)
    {
        var (pageIndex, left, top) = surface.Stack.ToPage(x, y);
        var now = surface.Stories.Place;
        var place = (box ?? surface.Layout.StoryAt(pageIndex, left, top)) is { } story ? StoryPlace.Of(story) : null;
        var isInBands = surface.Stories.IsInHeaderOrFooter;
        var takesClick = place?.Region is PageRegion.Footnote or PageRegion.Caption or PageRegion.TextBox;
        surface.Edit(clicks > 1 || isInBands || takesClick ? place : null);
        return surface.Stories.Place != now;
    }

    /// <summary>What the press selected stays selected, whichever way the drag goes.</summary>
    internal sealed class TextDrag(EditingSurface surface, Point from, int clicks) : IDrag
    {
        private readonly Document _document = surface.Editor.Document;

        /// <summary>From the pointer to the place that it stands for, since a finger holds a handle below it.</summary>
        public (double X, double Y) Offset { get; init; }

        /// <summary>Whether the drag carries the caret, and selects nothing.</summary>
        public bool Carries { get; init; }

        public void MoveTo(double x, double y)
        {
            if (!ReferenceEquals(_document, surface.Editor.Document)
                || surface.CaretAt(x + Offset.X, y + Offset.Y) is not { } caret)
            {
                return;
            }

            var (pressed, (start, end)) = (UnitAt(Carries ? caret.Point : from), UnitAt(caret.Point));
            var (anchor, focus) =
                surface.Selected.IsBefore(start, pressed.Start) ? (pressed.End, start) : (pressed.Start, end);
            surface.Selected.Select(anchor, focus == caret.Point ? caret : new Caret(focus));
        }

        public void Finish() => surface.PointerReleased?.Invoke();

        private (Point Start, Point End) UnitAt(Point point)
        {
            if (clicks < 2 || surface.Selected.Find(point.Key).TextBlock is not { } block)
            {
                return (point, point);
            }

            if (clicks > 2)
            {
                return (block.Start, block.End);
            }

            var text = new BlockText(block);
            var (start, end) = TextBoundaries.WordAt(text.Text, text.OffsetOf(point));
            return (text.PointAt(start, leansBack: false), text.PointAt(end, leansBack: true));
        }
    }
}
