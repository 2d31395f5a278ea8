using Octavo.Formatting;
using Octavo.Layout.Pages;

namespace Octavo.Layout.Flow;

/// <summary>What surrounds a block. The indent and the bar are on the side where its lines start.</summary>
internal sealed record Frame
{
    public static Frame None { get; } = new();

    public Length Indent { get; init; }

    /// <summary>Whether the indent stays however narrow the room is, as in the cells of Word.</summary>
    public bool IsFirm { get; init; }

    /// <summary>The space inside the background, at either side.</summary>
    public Length PaddingAcross { get; init; }

    /// <summary>The space inside the background, above and below every piece.</summary>
    public Length PaddingDown { get; init; }

    public Color? Background { get; init; }

    public (Length Width, Color Color)? Bar { get; init; }
}

/// <summary>Puts a frame around each piece of another box, whose cuts and rules are its own.</summary>
internal sealed class FramedBox(Box content, Frame frame, bool rightToLeft) : Box(content.Rules)
{
    // However deep the indents, text keeps this much width: the frame gives way first.
    private static readonly Length LeastWidth = Length.FromPoints(48);

    public override Piece? Fit(Cut? from, Space space)
    {
        var spare = Length.Max(space.Width - LeastWidth, Length.Zero);
        var across = Length.Min(frame.PaddingAcross, spare / 2);
        var indent = frame.IsFirm ? frame.Indent : Length.Min(frame.Indent, spare - (across * 2));
        var down = space.IsFresh ? Length.Min(frame.PaddingDown, space.Height / 8) : frame.PaddingDown;
        var width = Length.Max(space.Width - indent, Length.Min(space.Width, LeastWidth / 4));
        var left = rightToLeft ? Length.Zero : indent;
        var inside = space.From(left + across, down) with
        {
            Width = width - (across * 2),
            Height = space.Height - (down * 2),
        };
        if (content.Fit(from, inside) is not { } piece)
        {
            return null;
        }

        return new FramedPiece(piece, frame, rightToLeft)
        {
            Left = left,
            Width = width,
            Padding = (across, down),
            Height = piece.Height + (down * 2),
            Rest = piece.Rest,
            EndsPage = piece.EndsPage,
            KeepsWithNext = piece.KeepsWithNext,
        };
    }

    private sealed class FramedPiece(Piece content, Frame frame, bool rightToLeft) : Piece
    {
        public Length Left { get; init; }

        public Length Width { get; init; }

        public (Length Across, Length Down) Padding { get; init; }

        public override void Draw(Canvas canvas, Length x, Length y)
        {
            x += Left;
            if (frame.Background is { } background)
            {
                canvas.Fills.Add(new Fill(x, y, Width, Height, background));
            }

            if (frame.Bar is { } bar)
            {
                canvas.Fills.Add(new Fill(rightToLeft ? x + Width - bar.Width : x, y, bar.Width, Height, bar.Color));
            }

            content.Draw(canvas, x + Padding.Across, y + Padding.Down);
        }
    }
}
