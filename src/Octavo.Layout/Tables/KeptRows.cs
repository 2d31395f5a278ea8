using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Nodes;

namespace Octavo.Layout.Tables;

/// <summary>A row that fitted whole, shares no cell with another, and looks the same on every page.</summary>
internal sealed record KeptRow(TableRowNode Node, int Index, CellPart[] Cells, Length Height)
{
    /// <summary>The rows above and below it, where their cells have lines that it may share.</summary>
    public (Node? Above, Node? Below) Neighbours { get; init; }

    /// <summary>The room that its lower line takes when it is the last on a page.</summary>
    public Length Foot { get; init; }

    /// <summary>The row as it is drawn between two others, from its own corner.</summary>
    public Canvas? Drawing { get; set; }
}

/// <summary>
/// The rows that were last fitted to some columns. A keystroke in a table fills its page again, and that page may have
/// hundreds of cells.
/// </summary>
internal sealed class KeptRows(Columns columns, int rowCount)
{
    // Several pages' worth, and little enough that a long table is exported in bounded memory.
    private const int Capacity = 256;

    private readonly KeptRow?[] _rows = new KeptRow?[Math.Min(rowCount, Capacity)];

    public Columns Columns => columns;

    public KeptRow? Find(TableRowNode node, int index) =>
        _rows[index % Capacity] is { } row && ReferenceEquals(row.Node, node) && row.Index == index ? row : null;

    public void Add(KeptRow row) => _rows[row.Index % Capacity] = row;
}
