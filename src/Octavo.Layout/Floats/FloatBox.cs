using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Nodes;

namespace Octavo.Layout.Floats;

/// <summary>A floating table or frame, set whole.</summary>
/// <param name="Piece">What is drawn.</param>
/// <param name="Width">Its width.</param>
internal sealed record FloatContent(Piece Piece, Length Width)
{
    /// <summary>How far left of its place it is drawn, so that its text and not its edge is there.</summary>
    public Length Outdent { get; init; }
}

/// <summary>
/// A table, or a paragraph of a frame, that floats. It takes no room in its stack, and is its own anchor. What cannot
/// float whole is set in the flow, where it can go on overleaf.
/// </summary>
/// <param name="key">That of the table, or of the frame's first paragraph.</param>
/// <param name="placement">Where it goes.</param>
/// <param name="inFlow">The block as it is when it does not float.</param>
/// <param name="whole">Sets all that floats, in a space; null if it had better not.</param>
internal sealed class FloatBox(NodeKey key, Placement placement, Box inFlow, Func<Space, FloatContent?> whole)
    : Box(new BoxRules { BreakBefore = inFlow.Rules.BreakBefore })
{
    // It belongs to the line that follows it.
    private static readonly Length LeastRoom = Length.FromPoints(10);

    /// <summary>Whether an earlier paragraph of its frame draws it.</summary>
    public bool IsFollower { get; init; }

    public override Piece? Fit(Cut? from, Space space)
    {
        if (from is not null || whole(space) is not { } content)
        {
            return inFlow.Fit(from, space);
        }

        if (IsFollower)
        {
            return new GroupPiece([]);
        }

        if (!space.IsFresh && (space.Height < LeastRoom || space.Around?.Deferred.Contains(key) == true))
        {
            return null;
        }

        var height = Length.Max(content.Piece.Height, placement.Height ?? Length.Zero);
        var floater = new Floater(key, placement, content.Width, height) { IsBlocks = true };
        return new FloatPiece(floater, content, space.Width);
    }

    private sealed class FloatPiece(Floater floater, FloatContent content, Length columnWidth) : Piece
    {
        public override void Draw(Canvas canvas, Length x, Length y)
        {
            var text = new PageRect(x, y, columnWidth, Length.Zero);
            var place = canvas.Anchor(floater, text, text).Place ?? text;
            content.Piece.Draw(canvas, place.X - content.Outdent, place.Y);
        }
    }
}
