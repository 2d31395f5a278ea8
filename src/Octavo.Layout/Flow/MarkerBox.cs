using Octavo.Formatting;

namespace Octavo.Layout.Flow;

/// <summary>
/// An explicit break, or the place of something undrawn. Without a height it fits even on a full page.
/// </summary>
internal sealed class MarkerBox(bool endsPage, LayoutWarning? warning = null, Length height = default)
    : Box(BoxRules.None)
{
    public override Piece? Fit(Cut? from, Space space) =>
        height <= Length.Zero || height <= space.Height || space.IsFresh
            ? new MarkerPiece(warning)
            {
                EndsPage = endsPage,
                Height = Length.Max(Length.Min(height, space.Height), Length.Zero),
            }
            : null;

    private sealed class MarkerPiece(LayoutWarning? warning) : Piece
    {
        public override void Draw(Canvas canvas, Length x, Length y) => canvas.Warn(warning);
    }
}
