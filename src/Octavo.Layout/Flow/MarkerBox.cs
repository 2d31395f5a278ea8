using Octavo.Formatting;
using Octavo.Layout.Pages;

namespace Octavo.Layout.Flow;

/// <summary>
/// Takes no room, and so fits even on a full page: an explicit break, or the place of something undrawn.
/// </summary>
internal sealed class MarkerBox(bool endsPage, LayoutWarning? warning = null) : Box(BoxRules.None)
{
    public override Piece Fit(Cut? from, Space space) => new MarkerPiece(warning) { EndsPage = endsPage };

    private sealed class MarkerPiece(LayoutWarning? warning) : Piece
    {
        public override void Draw(Canvas canvas, Length x, Length y) => canvas.Warn(warning);
    }
}
