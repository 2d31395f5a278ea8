using Octavo.Formatting;

namespace Octavo.Layout.Flow;

/// <summary>
/// The part of a box that lies on one page. It is measured, but nothing is drawn until it is asked for.
/// </summary>
internal abstract class Piece
{
    public Length Height { get; init; }

    /// <summary>Where the box goes on overleaf; null when it is finished.</summary>
    public Cut? Rest { get; init; }

    /// <summary>Whether an explicit break follows.</summary>
    public bool EndsPage { get; init; }

    /// <summary>Whether something at the end of the piece must share a page with what follows the box.</summary>
    public bool KeepsWithNext { get; init; }

    public abstract void Draw(Canvas canvas, Length x, Length y);
}
