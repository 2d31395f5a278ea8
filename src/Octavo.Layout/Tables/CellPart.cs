using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Nodes;

namespace Octavo.Layout.Tables;

/// <summary>The part of a cell on one page. It has no content when that ended on an earlier one.</summary>
/// <param name="Cell">The cell.</param>
/// <param name="Index">Its index in its row.</param>
/// <param name="Look">How it looks.</param>
/// <param name="Top">Where it starts in its piece.</param>
/// <param name="Padding">All that lies between the lines of the grid and its content.</param>
internal sealed record CellPart(TableCellNode Cell, int Index, CellAppearance Look, Length Top, Margins Padding)
{
    public GridArea Area => Look.Area;

    public Piece? Content { get; init; }

    public bool IsContinued { get; init; }

    /// <summary>Whether it is whole, and would be the same wherever it fits.</summary>
    public bool IsSteady { get; init; }

    /// <summary>How far down the cell needs its rows to reach.</summary>
    public Length Bottom => Content is null ? Top : Top + Padding.Top + Content.Height + Padding.Bottom;
}

/// <summary>Content that is given less height than it has. The lines that start below that are not drawn.</summary>
internal sealed class ClippedPiece(Piece content) : Piece
{
    private static readonly LayoutWarning CutOff = new(
        LayoutWarningKind.Overflow, "A table's row has an exact height, and some of its text does not fit.");

    public override void Draw(Canvas canvas, Length x, Length y)
    {
        var (firstLine, firstFill) = (canvas.Lines.Count, canvas.Fills.Count);
        content.Draw(canvas, x, y);

        // The first line stays, so that the cell has a place for the caret.
        var foot = y + Height;
        for (var index = canvas.Lines.Count - 1; index > firstLine; index--)
        {
            if (canvas.Lines[index] is var line && line.Baseline > foot)
            {
                canvas.Warn(line.Line.Text.Length > 0 ? CutOff : null);
                canvas.Lines.RemoveAt(index);
                canvas.Origins.RemoveAt(index);
                canvas.LinesWithImages.Remove(line);
            }
        }

        for (var index = canvas.Fills.Count - 1; index >= firstFill; index--)
        {
            var fill = canvas.Fills[index];
            canvas.Fills[index] = fill with { Height = Length.Max(Length.Min(fill.Height, foot - fill.Y), default) };
        }
    }
}

/// <summary>Content that was set on lines as long as this piece is high, and is drawn a quarter turned.</summary>
/// <param name="content">The content.</param>
/// <param name="rotation">Which way its lines run.</param>
/// <param name="width">The room that its lines lie side by side in.</param>
/// <param name="drop">How far from its first side the content stands.</param>
internal sealed class RotatedPiece(Piece content, TextRotation rotation, Length width, Length drop) : Piece
{
    public override void Draw(Canvas canvas, Length x, Length y)
    {
        var (firstLine, firstFill) = (canvas.Lines.Count, canvas.Fills.Count);
        var firstWithImage = canvas.LinesWithImages.Count;
        content.Draw(canvas, x, y);
        (Length X, Length Y) Turned(Length left, Length top) => rotation == TextRotation.Up
            ? (x + drop + (top - y), y + Height - (left - x))
            : (x + width - drop - (top - y), y + (left - x));

        void Turn(List<PlacedLine> lines, int first)
        {
            for (var index = first; index < lines.Count; index++)
            {
                var (left, top) = Turned(lines[index].X, lines[index].Top);
                lines[index] = lines[index] with { X = left, Top = top, Rotation = rotation };
            }
        }

        Turn(canvas.Lines, firstLine);
        Turn(canvas.LinesWithImages, firstWithImage);
        for (var index = firstFill; index < canvas.Fills.Count; index++)
        {
            var fill = canvas.Fills[index];
            var (near, far) = (Turned(fill.X, fill.Y), Turned(fill.X + fill.Width, fill.Y + fill.Height));
            canvas.Fills[index] = new(
                Length.Min(near.X, far.X), Length.Min(near.Y, far.Y), fill.Height, fill.Width, fill.Color);
        }
    }
}
