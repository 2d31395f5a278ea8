using Octavo.Layout.Flow;
using Octavo.Nodes;

namespace Octavo.Layout.Tables;

/// <summary>A cell that goes on overleaf.</summary>
/// <param name="RowsAbove">How far above the row of the cut it starts.</param>
/// <param name="Index">Its index in its own row.</param>
/// <param name="Rest">Where its content resumes; null when only its frame does.</param>
internal sealed record OpenCell(int RowsAbove, int Index, Cut? Rest);

/// <summary>The cells that cross a page break. As a position it comes before everything in its row.</summary>
/// <param name="Cells">Those that span rows, and those of the row itself if it is split.</param>
/// <param name="IsSplit">Whether the break is inside the row rather than above it.</param>
internal sealed record RowCut(ValueList<OpenCell> Cells, bool IsSplit) : LeafCut(-1);
