using Octavo.Editing;
using Octavo.Nodes;

namespace Octavo.Behaviors;

/// <summary>
/// Tables. All commands but <see cref="Insert"/> act on the selected cells, and are not taken outside a table.
/// </summary>
public sealed class Tables : Extension
{
    private const int MaxCells = 1_000_000;

    /// <summary>Inserts an empty table, with headers in its first row, its first column, both or neither.</summary>
    public static Command<(int Rows, int Columns, CellHeader Headers)> Insert { get; } = new("Insert table");

    /// <summary>Adds an empty row before the first selected one.</summary>
    public static Command InsertRowAbove { get; } = new("Insert row");

    /// <summary>Adds an empty row after the last selected one.</summary>
    public static Command InsertRowBelow { get; } = new("Insert row");

    /// <summary>Adds an empty column ahead of the first selected one.</summary>
    public static Command InsertColumnBefore { get; } = new("Insert column");

    /// <summary>Adds an empty column past the last selected one.</summary>
    public static Command InsertColumnAfter { get; } = new("Insert column");

    /// <summary>Removes the rows that the selection touches; with all of them, the table.</summary>
    public static Command DeleteRows { get; } = new("Delete rows");

    /// <summary>Removes the columns that the selection touches; with all of them, the table.</summary>
    public static Command DeleteColumns { get; } = new("Delete columns");

    /// <summary>Removes the innermost table around the selection.</summary>
    public static Command Delete { get; } = new("Delete table");

    /// <summary>Makes one cell of those selected, with the content of all.</summary>
    public static Command MergeCells { get; } = new("Merge cells");

    /// <summary>Undoes the spans of merged cells. The content stays in the first place of each.</summary>
    public static Command SplitCells { get; } = new("Split cells");

    /// <summary>Makes the cells of the selected rows headers, or ordinary again.</summary>
    public static Command ToggleHeaderRow { get; } = new("Header row");

    /// <summary>Makes the cells of the selected columns headers, or ordinary again.</summary>
    public static Command ToggleHeaderColumn { get; } = new("Header column");

    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new RichText(), new TabKey()];

    /// <inheritdoc/>
    protected internal override void Register(Editor editor)
    {
        void Provide(Command command, Action<TableEditing> edit) => editor.Handle(
            command,
            tx =>
            {
                var table = TableEditing.At(tx);
                if (table is not null)
                {
                    edit(table);
                }

                return table is not null;
            },
            CommandPriority.Editor);

        editor.Provide(Insert, (tx, size) => InsertTable(tx, size.Rows, size.Columns, size.Headers));
        Provide(InsertRowAbove, table => table.InsertRow(below: false));
        Provide(InsertRowBelow, table => table.InsertRow(below: true));
        Provide(InsertColumnBefore, table => table.InsertColumn(after: false));
        Provide(InsertColumnAfter, table => table.InsertColumn(after: true));
        Provide(DeleteRows, table => table.DeleteRows());
        Provide(DeleteColumns, table => table.DeleteColumns());
        Provide(Delete, table => table.DeleteTable());
        Provide(MergeCells, table => table.Merge());
        Provide(SplitCells, table => table.Split());
        Provide(ToggleHeaderRow, table => table.ToggleHeader(CellHeader.Row));
        Provide(ToggleHeaderColumn, table => table.ToggleHeader(CellHeader.Column));
        editor.Handle(Commands.Paste, CellPasting.TryPaste, CommandPriority.Low);
        editor.Handle(Commands.Tab, MoveToCell, CommandPriority.Low);
    }

    private static void InsertTable(Transaction tx, int rows, int columns, CellHeader headers)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(rows, 1);
        ArgumentOutOfRangeException.ThrowIfLessThan(columns, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan((long)rows * columns, MaxCells, "cells");
        Node Cell(int row, int column) =>
            TableEditing.EmptyCell(headers & ((row == 0 ? CellHeader.Row : 0) | (column == 0 ? CellHeader.Column : 0)));
        Node Row(int row) => new TableRowNode([.. Enumerable.Range(0, columns).Select(column => Cell(row, column))]);
        tx.Select(tx.InsertAtNearestRoot(new TableNode([.. Enumerable.Range(0, rows).Select(Row)])).Start);
    }

    /// <summary>Selects the next or previous cell's content. Tab in the last cell adds a row.</summary>
    private static bool MoveToCell(Transaction tx, bool backward)
    {
        if (TableEditing.SelectedCells(tx) is not var (_, cell))
        {
            return false;
        }

        var row = cell.RequiredParent;
        NodeRef? Neighbour() => backward
            ? cell.PreviousSibling ?? row.PreviousSiblings.FirstOrDefault(each => each.Length > 0)?.LastChild
            : cell.NextSibling ?? row.NextSiblings.FirstOrDefault(each => each.Length > 0)?.FirstChild;
        if (!backward && Neighbour() is null)
        {
            tx.Selection = new TableSelection(cell.Key, cell.Key);
            tx.Dispatch(InsertRowBelow);
        }

        var target = Neighbour() ?? cell;
        tx.Select(target.Start, target.End);
        return true;
    }
}
