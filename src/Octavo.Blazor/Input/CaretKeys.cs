using Octavo.Blazor.Surface;
using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Geometry;

namespace Octavo.Blazor.Input;

/// <summary>The keys that move the caret, and with Shift extend the selection.</summary>
internal sealed class CaretKeys(EditingSurface surface)
{
    // The column in which a series of vertical moves began, and where the last of them ended.
    private (Length X, Caret Reached)? _goal;

    private enum Side
    {
        Left,
        Right,
        Above,
        Below,
    }

    public IEnumerable<(string Keys, Action Run)> All =>
    [
        .. Move("ArrowLeft", caret => OverToken(caret, each => Text.MoveLeft(each)), Side.Left),
        .. Move("ArrowRight", caret => OverToken(caret, each => Text.MoveRight(each)), Side.Right),
        .. Move("ArrowUp", caret => InColumn(caret, x => Text.MoveUp(caret, x)), Side.Above),
        .. Move("ArrowDown", caret => InColumn(caret, x => Text.MoveDown(caret, x)), Side.Below),
        .. Move("PageUp", caret => InColumn(caret, x => ByWindow(caret, x, -1))),
        .. Move("PageDown", caret => InColumn(caret, x => ByWindow(caret, x, 1))),
        .. Move("Home", caret => Text.LineStart(caret)),
        .. Move("End", caret => Text.LineEnd(caret)),
        .. Move("Ctrl+ArrowLeft", caret => OverToken(caret, each => ByWord(each, toRight: false))),
        .. Move("Ctrl+ArrowRight", caret => OverToken(caret, each => ByWord(each, toRight: true))),
        .. Move("Ctrl+ArrowUp", caret => ByParagraph(caret, backward: true)),
        .. Move("Ctrl+ArrowDown", caret => ByParagraph(caret, backward: false)),
        .. Move("Ctrl+Home", _ => new Caret(Root.Start)),
        .. Move("Ctrl+End", _ => new Caret(Root.End)),
        ("Meta+Backspace", () => DeleteTo(Text.LineStart(Selected.Caret), Commands.DeleteBackward)),
        ("Meta+Delete", () => DeleteTo(Text.LineEnd(Selected.Caret), Commands.DeleteForward)),
    ];

    private PagedText Text => surface.Text;

    private SelectionEnds Selected => surface.Selected;

    private NodeRef Root => surface.Stories.Root;

    private (string, Action)[] Move(string key, Func<Caret, Caret> move, Side? side = null) =>
    [
        ($"Shift+{key}", () => Selected.Select(Selected.Ends.Anchor, move(MovingEnd(side)))),
        (key, () => Selected.Select(
            Selected.Ends is var (anchor, focus) && anchor == focus || side is null ? move(Selected.Caret)
            : side is Side.Left or Side.Right ? EndOn(side.Value)
            : move(EndOn(side.Value)))),
    ];

    /// <summary>Goes on in the same direction until the caret is out of any token.</summary>
    private Caret OverToken(Caret caret, Func<Caret, Caret> step)
    {
        var next = step(caret);
        while (next != caret && Selected.IsInToken(next.Point))
        {
            (caret, next) = (next, step(next));
        }

        return next;
    }

    /// <summary>A selection of cells grows by a whole cell, so a move starts from that cell's far edge.</summary>
    private Caret MovingEnd(Side? side)
    {
        if (surface.Editor.Selection is not TableSelection cells || side is null)
        {
            return Selected.Caret;
        }

        var cell = Selected.Find(cells.FocusCell);
        return new Caret(IsBackward(side.Value) ? cell.Start : cell.End);
    }

    private Caret EndOn(Side side)
    {
        var (anchor, focus) = Selected.Ends;
        var end = IsBackward(side) == Selected.IsBefore(anchor, focus) ? new Caret(anchor) : Selected.Caret;

        // The ends of a selected rule lie between blocks, where a caret stops only if there is no text to go to.
        return Selected.Find(end.Point.Key).TextBlock is null && Gaps.At(Text.Document, end.Point) is null
            ? new Caret(CaretSteps.Step(Root, end.Point, TextUnit.Grapheme, IsBackward(side)))
            : end;
    }

    private bool IsBackward(Side side) =>
        side is Side.Above || (side is not Side.Below && (side == Side.Left) != IsRightToLeft(Selected.Caret));

    private bool IsRightToLeft(Caret caret) => surface.LineAt(caret)?.Line.RightToLeft == true;

    private Caret InColumn(Caret caret, Func<Length, Caret> move)
    {
        var x = _goal is { } goal && goal.Reached == caret ? goal.X : Text.GetCaretBox(caret)?.X ?? Length.Zero;
        var target = move(x);
        _goal = (x, Selected.AroundTokens(target.Point, target).Focus);
        return _goal.Value.Reached;
    }

    /// <summary>The window moves with the caret, which so keeps its place on the screen.</summary>
    private Caret ByWindow(Caret caret, Length x, int direction)
    {
        var (box, (top, height)) = (surface.BoxOf(caret), surface.Window.Shown);
        var (pageIndex, _, onPage) = surface.Stack.ToPage(0, box.Y + (box.Height / 2) + (direction * height));
        var target = Text.HitTest(pageIndex, x, onPage) ?? caret;

        // In a window lower than the space between two pages' text, the nearest line is still the same one.
        target = target != caret ? target : direction < 0 ? Text.MoveUp(caret, x) : Text.MoveDown(caret, x);
        if (box.Y >= top && box.Bottom <= top + height)
        {
            surface.Window.ScrollTo(Math.Max(0, top + surface.BoxOf(target).Y - box.Y));
        }

        return target;
    }

    /// <summary>Goes the way of the arrow, a letter at a time, until it stands at the far edge of a word.</summary>
    private Caret ByWord(Caret caret, bool toRight)
    {
        if (surface.LineAt(caret) is not var (line, _)
            || line.Placed.Line.Runs.All(run => run.RightToLeft == line.RightToLeft))
        {
            return new(CaretSteps.Step(Root, caret.Point, TextUnit.Word, backward: toRight == IsRightToLeft(caret)));
        }

        var block = Selected.Find(caret.Point.Key).TextBlock;
        var text = block is null ? null : new BlockText(block);
        var hasCrossedWord = false;
        while (true)
        {
            var next = toRight ? Text.MoveRight(caret) : Text.MoveLeft(caret);
            if (text is null || next == caret || Selected.Find(next.Point.Key).TextBlock != block)
            {
                return hasCrossedWord ? caret : next;
            }

            // A caret leans on the letter that it has just crossed.
            var crossed = text.OffsetOf(next.Point) - (next.Affinity == Affinity.Upstream ? 1 : 0);
            var isInWord = crossed >= 0 && crossed < text.Text.Length
                && !char.IsWhiteSpace(text.Text[crossed]) && !char.IsPunctuation(text.Text[crossed]);
            if (hasCrossedWord && !isInWord)
            {
                return caret;
            }

            (caret, hasCrossedWord) = (next, isInWord);
        }
    }

    /// <summary>To the start of this paragraph or the one before, or to that of the next.</summary>
    private Caret ByParagraph(Caret caret, bool backward)
    {
        var block = Selected.Find(caret.Point.Key).TextBlock;
        if (backward && block is not null && !block.StartsAt(caret.Point))
        {
            return new(block.Start);
        }

        var edge = (backward ? block?.Start : block?.End) ?? caret.Point;
        var beyond = CaretSteps.Step(Root, edge, TextUnit.Line, backward);
        return new(backward ? Selected.Find(beyond.Key).TextBlock?.Start ?? beyond : beyond);
    }

    private void DeleteTo(Caret edge, Command<TextUnit> delete)
    {
        if (surface.Editor.IsEditable && Selected.Ends is var (anchor, focus) && anchor == focus)
        {
            Selected.Select(anchor, edge);
        }

        surface.Editor.Dispatch(delete, TextUnit.Grapheme);
    }
}
