using Octavo.Behaviors;
using Octavo.Blazor.Features;
using Octavo.Nodes;

namespace Octavo.Blazor;

/// <summary>The grid that inserts a table, and the context menu of one.</summary>
public sealed class TableTools : EditorExtension
{
    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new Tables()];

    /// <inheritdoc/>
    protected internal override void Contribute(EditorParts parts)
    {
        var insert = new EditorAction("table", "Table", "table")
        {
            Popup = Popup.Popover(EditorPart.Of<TablePicker>()),
            Priority = 2,
        };
        parts.AddToToolbar("insert", insert);
        parts.SlashMenu.Add(insert);
        parts.ContextMenu.AddRange(
            Of("row-above", "Insert row above", "row-above", Tables.InsertRowAbove, "grow"),
            Of("row-below", "Insert row below", "row-below", Tables.InsertRowBelow, "grow"),
            Of("column-before", "Insert column before", "column-before", Tables.InsertColumnBefore, "grow"),
            Of("column-after", "Insert column after", "column-after", Tables.InsertColumnAfter, "grow"),
            Of("merge", "Merge cells", "merge", Tables.MergeCells, "cells") with
            {
                IsEnabled = context => context.Active.Selection is TableSelection cells
                    && cells.AnchorCell != cells.FocusCell,
            },
            Of("split", "Split cell", "split", Tables.SplitCells, "cells") with
            {
                IsEnabled = context => CellAt(context) is { RowSpan: > 1 } or { ColumnSpan: > 1 },
            },
            Header("header-row", "Header row", Tables.ToggleHeaderRow, CellHeader.Row),
            Header("header-column", "Header column", Tables.ToggleHeaderColumn, CellHeader.Column),
            Of("delete-row", "Delete row", "delete", Tables.DeleteRows, "shrink"),
            Of("delete-column", "Delete column", "delete", Tables.DeleteColumns, "shrink"),
            Of("delete-table", "Delete table", "delete", Tables.Delete, "shrink"));
    }

    private static TableCellNode? CellAt(EditorContext context) =>
        context.Look.Node.Closest<TableCellNode>()?.As<TableCellNode>();

    private static EditorAction Header(string id, string label, Command command, CellHeader kind) =>
        Of(id, label, null, command, "cells") with
        {
            IsActive = context => CellAt(context)?.Header.HasFlag(kind) == true,
        };

    private static EditorAction Of(string id, string label, string? icon, Command command, string group) =>
        new(id, label, icon)
        {
            Edit = tx => tx.Dispatch(command),
            IsEnabled = context => CellAt(context) is not null,
            Group = group,
        };
}
