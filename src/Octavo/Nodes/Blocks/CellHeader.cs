namespace Octavo.Nodes;

/// <summary>Whether a cell is part of a header row, a header column or both.</summary>
[Flags]
public enum CellHeader
{
    /// <summary>An ordinary cell.</summary>
    None = 0,

    /// <summary>It heads the cells below it. Leading rows of such cells repeat on each page.</summary>
    Row = 1,

    /// <summary>It heads the cells beside it.</summary>
    Column = 2,
}
