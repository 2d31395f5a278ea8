using Octavo.Layout.Flow;

namespace Octavo.Layout.Boxes;

/// <summary>Puts the same head and foot around every piece of a body, whose cuts are its own.</summary>
internal sealed class RepeatingBox(BoxRules rules, Box head, Box body, Box foot) : Box(rules)
{
    private static readonly LayoutWarning NoRoom = new(
        LayoutWarningKind.NotDrawn, "Boxes that repeat leave no room on the page for the others, and are left out.");

    public override Piece? Fit(Cut? from, Space space)
    {
        var trial = space with { IsFresh = false, IsAtTop = true };
        if (head.Fit(null, trial) is { Rest: null } top && foot.Fit(null, trial) is { Rest: null } bottom
            && space.Height - top.Height - bottom.Height is var height
            && (height.Emu > 0 || height == space.Height))
        {
            return body.Fit(from, space with { Height = height }) is { } piece
                ? GroupPiece.Stacked(top, piece, bottom)
                : null;
        }

        return space.IsFresh ? GroupPiece.Stacked(null, body.Fit(from, space)!, warning: NoRoom) : null;
    }
}
