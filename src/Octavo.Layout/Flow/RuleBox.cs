using Octavo.Formatting;
using Octavo.Layout.Pages;

namespace Octavo.Layout.Flow;

/// <summary>A horizontal rule across the whole width.</summary>
internal sealed class RuleBox(BoxRules rules, Length thickness, Color color) : Box(rules)
{
    public override Piece? Fit(Cut? from, Space space) =>
        thickness <= space.Height || space.IsFresh ? new RulePiece(space.Width, color) { Height = thickness } : null;

    private sealed class RulePiece(Length width, Color color) : Piece
    {
        public override void Draw(Canvas canvas, Length x, Length y) =>
            canvas.Fills.Add(new Fill(x, y, width, Height, color));
    }
}
