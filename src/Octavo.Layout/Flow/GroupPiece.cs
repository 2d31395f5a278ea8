using Octavo.Formatting;

namespace Octavo.Layout.Flow;

/// <summary>Pieces at given distances from one corner.</summary>
internal sealed class GroupPiece(IReadOnlyList<(Piece Piece, Length X, Length Y)> parts) : Piece
{
    public LayoutWarning? Warning { get; init; }

    /// <summary>Pieces one below another, which go on as <paramref name="main"/> among them does.</summary>
    public static GroupPiece Stacked(Piece? head, Piece main, Piece? foot = null, LayoutWarning? warning = null)
    {
        var parts = new List<(Piece, Length, Length)>();
        var height = Length.Zero;
        foreach (var piece in (ReadOnlySpan<Piece?>)[head, main, foot])
        {
            if (piece is not null)
            {
                parts.Add((piece, Length.Zero, height));
                height += piece.Height;
            }
        }

        return new GroupPiece(parts)
        {
            Height = height,
            Rest = main.Rest,
            EndsPage = main.EndsPage,
            KeepsWithNext = main.KeepsWithNext,
            Warning = warning,
        };
    }

    public override void Draw(Canvas canvas, Length x, Length y)
    {
        canvas.Warn(Warning);
        foreach (var part in parts)
        {
            part.Piece.Draw(canvas, x + part.X, y + part.Y);
        }
    }
}
