using Octavo.Formatting;
using Octavo.Layout.Flow;

namespace Octavo.Layout.Boxes;

/// <summary>Collects the pieces of a caller's boxes.</summary>
/// <param name="offsets">How much of each box that is split the earlier pages have had.</param>
internal sealed class BoxCanvas(Dictionary<Box, Length> offsets) : Canvas
{
    public Dictionary<Box, Length> Offsets => offsets;

    /// <summary>Where the pieces that are being drawn go.</summary>
    public List<BoxPiece> Pieces { get; set; } = [];
}

/// <summary>Reports each piece of another box as one of the caller's.</summary>
internal sealed class OwnBox(FlowBox own, Box content) : Box(content.Rules)
{
    public override Piece? Fit(Cut? from, Space space) => content.Fit(from, space) is not { } piece
        ? null
        : new OwnPiece(this, own, piece)
        {
            Height = piece.Height,
            Rest = piece.Rest,
            EndsPage = piece.EndsPage,
            KeepsWithNext = piece.KeepsWithNext,
        };

    private sealed class OwnPiece(Box box, FlowBox own, Piece content) : Piece
    {
        public override void Draw(Canvas canvas, Length x, Length y)
        {
            var page = (BoxCanvas)canvas;
            var siblings = page.Pieces;
            page.Offsets.Remove(box, out var offset);
            siblings.Add(new BoxPiece(own, y, Height, offset, page.Pieces = []));
            content.Draw(canvas, x, y);
            page.Pieces = siblings;
            if (Rest is not null)
            {
                page.Offsets[box] = offset + Height;
                own.OnSplit?.Invoke(siblings[^1]);
            }
        }
    }
}
