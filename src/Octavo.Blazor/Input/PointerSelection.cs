using Octavo.Blazor.Surface;
using Octavo.Editing;
using Octavo.Layout.Geometry;
using Octavo.Nodes;

namespace Octavo.Blazor.Input;

/// <summary>
/// Selects by click and drag: by characters, after a double click by words, after a triple by blocks.
/// </summary>
internal sealed class PointerSelection(EditingSurface surface)
{
    private int _clicks;

    // What the press selected, which stays selected whichever way the drag goes.
    private (Point Start, Point End, Document In)? _pressed;

    public void Press(double x, double y, int clicks, bool extends)
    {
        _clicks = extends ? 1 : clicks;
        if (CaretAt(x, y) is { } caret)
        {
            var (start, end) = extends ? (surface.Selected.Ends.Anchor, surface.Selected.Ends.Anchor) : UnitAt(caret.Point);
            _pressed = (start, end, surface.Editor.Document);
            Drag(x, y);
        }
    }

    public void Drag(double x, double y)
    {
        if (_pressed is not { } pressed
            || !ReferenceEquals(pressed.In, surface.Editor.Document)
            || CaretAt(x, y) is not { } caret)
        {
            return;
        }

        var (start, end) = UnitAt(caret.Point);
        var (anchor, focus) = surface.Selected.IsBefore(start, pressed.Start) ? (pressed.End, start) : (pressed.Start, end);
        surface.Selected.Select(anchor, focus == caret.Point ? caret : new Caret(focus));
    }

    private Caret? CaretAt(double x, double y)
    {
        var (pageIndex, left, top) = surface.Stack.ToPage(x, y);
        return surface.Text.HitTest(pageIndex, left, top);
    }

    private (Point Start, Point End) UnitAt(Point point)
    {
        if (_clicks < 2 || surface.Selected.Find(point.Key).TextBlock is not { } block)
        {
            return (point, point);
        }

        if (_clicks > 2)
        {
            return (block.Start, block.End);
        }

        var text = new BlockText(block);
        var (start, end) = TextBoundaries.WordAt(text.Text, text.OffsetOf(point));
        return (text.PointAt(start, leansBack: false), text.PointAt(end, leansBack: true));
    }
}
