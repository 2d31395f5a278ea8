using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Layout.Flow;

[Flags]
internal enum BlockTraits
{
    None = 0,
    Continued = 1,
    Repeated = 2,
    Generated = 4,

    /// <summary>It holds neither blocks nor footnote marks, so a survey need not look inside.</summary>
    PlainText = 8,
}

/// <summary>Tells the page which block another box stands for. The cuts and rules are that box's own.</summary>
internal sealed class NodeBox(Node node, Box content, BlockTraits traits = BlockTraits.None) : Box(content.Rules)
{
    public override Piece? Fit(Cut? from, Space space) => content.Fit(from, space) is not { } piece
        ? null
        : new NodePiece(node, piece, space.Width, from is null ? traits : traits | BlockTraits.Continued)
        {
            Height = piece.Height,
            Rest = piece.Rest,
            EndsPage = piece.EndsPage,
            KeepsWithNext = piece.KeepsWithNext,
        };

    private sealed class NodePiece(Node node, Piece content, Length width, BlockTraits traits) : Piece
    {
        public override void Draw(Canvas canvas, Length x, Length y)
        {
            canvas.Enter(node, x, y, width, Height, traits);
            if (!canvas.IsSurvey || (traits & BlockTraits.PlainText) == 0)
            {
                content.Draw(canvas, x, y);
            }

            canvas.Leave();
        }
    }
}
