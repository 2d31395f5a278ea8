using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>What asks for a line at a cell's edge, the weakest first.</summary>
internal enum EdgeSource
{
    Table,

    /// <summary>The table's outer line, which moves in where a row is short.</summary>
    Gap,

    /// <summary>The cell itself, or a region of the style that it is in.</summary>
    Cell,
}

/// <summary>The line that one cell would have at one of its edges.</summary>
internal readonly record struct CellEdge(BorderLine? Line, EdgeSource Source)
{
    /// <summary>
    /// Word's rule for an edge that two cells share: a cell's line wins over the table's. Between equals the heavier
    /// wins, then the darker, then the first.
    /// </summary>
    public static BorderLine? Shared(CellEdge first, CellEdge second)
    {
        if (first.Line is null || second.Line is null || ReferenceEquals(first.Line, second.Line))
        {
            return first.Line ?? second.Line;
        }

        return second.Rank.CompareTo(first.Rank) > 0 ? second.Line : first.Line;
    }

    public Length Thickness => Line?.Thickness ?? Length.Zero;

    private (EdgeSource, long Weight, int Darkness) Rank => (
        Source,
        Line!.Style is LineStyle.Dotted or LineStyle.Dashed ? Math.Min(Thickness.Emu, 1) : Thickness.Emu,
        -(Line.Color.R + (2 * Line.Color.G) + Line.Color.B));

    /// <summary>This edge with a stronger source's line, if that has one.</summary>
    public CellEdge Under(BorderLine? line, EdgeSource source) => line is null ? this : new(line, source);
}

/// <summary>How one cell looks, once its table, the table's style and its own format are put together.</summary>
internal sealed record CellAppearance(GridArea Area, Margins Padding)
{
    public Color? Shading { get; init; }

    /// <summary>What the table's style says of the text. Cells in the same regions have the same object.</summary>
    public ParagraphStyle? Text { get; init; }

    public bool IsGap { get; init; }

    public CellEdge Top { get; init; }

    public CellEdge Bottom { get; init; }

    public CellEdge Start { get; init; }

    public CellEdge End { get; init; }

    /// <summary>With the lines of a region that the cell is in: the outer ones where it touches the bounds.</summary>
    public CellAppearance Within(GridArea bounds, BorderSet? lines, EdgeSource source) => lines is null
        ? this
        : this with
        {
            Top = Top.Under(Area.Top <= bounds.Top ? lines.Top : lines.Between, source),
            Bottom = Bottom.Under(Area.Bottom >= bounds.Bottom ? lines.Bottom : lines.Between, source),
            Start = Start.Under(Area.Left <= bounds.Left ? lines.Start : lines.BetweenColumns, source),
            End = End.Under(Area.Right >= bounds.Right ? lines.End : lines.BetweenColumns, source),
        };
}
