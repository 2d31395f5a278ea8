namespace Octavo.Nodes;

/// <summary>Whether a cell is part of a header row, a header column or both.</summary>
[Flags]
public enum CellHeader
{
    None = 0,
    Row = 1,
    Column = 2,
}
