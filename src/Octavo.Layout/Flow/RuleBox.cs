using Octavo.Formatting;
using Octavo.Layout.Pages;

namespace Octavo.Layout.Flow;

/// <summary>A horizontal rule across the whole width.</summary>
internal sealed class RuleBox(BoxRules rules, Length thickness, Color color) : Box(rules)
{
    /// <summary>The height of a line that it stands in the middle of.</summary>
    public required Length Height { get; init; }

    public override Piece? Fit(Cut? from, Space space) => Height <= space.Height || space.IsFresh
        ? new RulePiece(space.Width, thickness, color) { Height = Height }
        : null;

    private sealed class RulePiece(Length width, Length thickness, Color color) : Piece
    {
        public override void Draw(Canvas canvas, Length x, Length y) =>
            canvas.Fills.Add(new Fill(x, y + ((Height - thickness) / 2), width, thickness, color));
    }
}
