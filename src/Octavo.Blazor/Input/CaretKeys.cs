using Octavo.Blazor.Surface;
using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Layout.Geometry;
using Octavo.Nodes;

namespace Octavo.Blazor.Input;

/// <summary>The keys that move the caret, and with Shift extend the selection.</summary>
internal sealed class CaretKeys(EditingSurface surface)
{
    // The column in which a series of vertical moves began, and where the last of them ended.
    private (Length X, Caret Reached)? _goal;

    public List<IDisposable> Bind() =>
    [
        .. Bind("ArrowLeft", caret => surface.Text.MoveLeft(caret), collapsesTo: Side.Left),
        .. Bind("ArrowRight", caret => surface.Text.MoveRight(caret), collapsesTo: Side.Right),
        .. Bind("ArrowUp", caret => InColumn(caret, x => surface.Text.MoveUp(caret, x))),
        .. Bind("ArrowDown", caret => InColumn(caret, x => surface.Text.MoveDown(caret, x))),
        .. Bind("PageUp", caret => InColumn(caret, x => ByWindow(caret, x, -1))),
        .. Bind("PageDown", caret => InColumn(caret, x => ByWindow(caret, x, 1))),
        .. Bind("Home", caret => surface.Text.LineStart(caret)),
        .. Bind("End", caret => surface.Text.LineEnd(caret)),
        .. Bind("Ctrl+ArrowLeft", caret => ByUnit(caret, TextUnit.Word, backward: !IsRightToLeft(caret))),
        .. Bind("Ctrl+ArrowRight", caret => ByUnit(caret, TextUnit.Word, backward: IsRightToLeft(caret))),
        .. Bind("Ctrl+ArrowUp", caret => ByUnit(caret, TextUnit.Line, backward: true)),
        .. Bind("Ctrl+ArrowDown", caret => ByUnit(caret, TextUnit.Line, backward: false)),
        .. Bind("Ctrl+Home", _ => new Caret(surface.Editor.Document.RootRef.Start)),
        .. Bind("Ctrl+End", _ => new Caret(surface.Editor.Document.RootRef.End)),
    ];

    private enum Side
    {
        Left,
        Right,
    }

    private IDisposable[] Bind(string key, Func<Caret, Caret> move, Side? collapsesTo = null) =>
    [
        surface.Editor.Bind($"Shift+{key}", () => surface.Selected.Select(surface.Selected.Ends.Anchor, move(surface.Selected.Caret))),
        surface.Editor.Bind(key, () =>
        {
            var (anchor, focus) = surface.Selected.Ends;
            var caret = anchor != focus && collapsesTo is { } side ? EndOn(side, anchor, focus) : move(surface.Selected.Caret);
            surface.Selected.Select(caret.Point, caret);
        }),
    ];

    private Caret EndOn(Side side, Point anchor, Point focus)
    {
        var wantsFirst = (side == Side.Left) != IsRightToLeft(surface.Selected.Caret);
        return wantsFirst == surface.Selected.IsBefore(anchor, focus) ? new Caret(anchor) : surface.Selected.Caret;
    }

    private bool IsRightToLeft(Caret caret) =>
        surface.Text.GetCaretBox(surface.Text.LineEnd(caret))?.X < surface.Text.GetCaretBox(
            surface.Text.LineStart(caret))?.X;

    private Caret InColumn(Caret caret, Func<Length, Caret> move)
    {
        var x = _goal is { } goal && goal.Reached == caret
            ? goal.X
            : surface.Text.GetCaretBox(caret)?.X ?? Length.Zero;
        _goal = (x, move(x));
        return _goal.Value.Reached;
    }

    private Caret ByWindow(Caret caret, Length x, int direction)
    {
        if (surface.Text.GetCaretBox(caret) is not { } box)
        {
            return caret;
        }

        var y = surface.Stack.TopOf(box.PageIndex) + (box.Top + (box.Height / 2)).Pixels;
        var (pageIndex, _, onPage) = surface.Stack.ToPage(0, y + (direction * surface.Window.Shown.Height));
        var target = surface.Text.HitTest(pageIndex, x, onPage) ?? caret;

        // In a window lower than the space between two pages' text, the nearest line is still the same one.
        return target != caret ? target
            : direction < 0 ? surface.Text.MoveUp(caret, x)
            : surface.Text.MoveDown(caret, x);
    }

    private Caret ByUnit(Caret caret, TextUnit unit, bool backward) =>
        new(CaretSteps.Step(surface.Editor.Document.RootRef, caret.Point, unit, backward));
}
