using Microsoft.AspNetCore.Components.Rendering;
using Octavo.Behaviors;
using Octavo.Blazor.Features;
using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Layout.Geometry;
using Octavo.Nodes;

namespace Octavo.Blazor;

/// <summary>The grid that inserts a table, and the context menu and the dialog of one.</summary>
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
            IsEnabled = ParagraphTools.HasBlocks,
            Priority = 2,
        };
        EditorAction[] alignments =
        [
            Align("Top", VerticalAlignment.Top),
            Align("Middle", VerticalAlignment.Middle),
            Align("Bottom", VerticalAlignment.Bottom),
        ];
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
            InTable("table-style", "Table style") with
            {
                Popup = Popup.Popover(EditorPart.Of<TableStyleGallery>()),
                Keywords = "gallery design banded total",
            },
            InTable("cell-shading", "Cell shading", "shading") with { Popup = Popup.Popover(Shading) },
            InTable("cell-alignment", "Vertical alignment") with { Popup = Popup.Menu(_ => alignments) },
            InTable("distribute", "Distribute columns") with { Run = DistributeAsync },
            InTable("table-format", "Table properties…", "table") with
            {
                Popup = Popup.Dialog(EditorPart.Of<TableForm>()),
                Keywords = "borders padding width height header rows keep whole",
            },
            InTable("cell-format", "Cell properties…") with
            {
                Popup = Popup.Dialog(EditorPart.Of<CellForm>()),
                Keywords = "lines edges margins rotate direction",
            },
            Of("delete-row", "Delete row", "delete", Tables.DeleteRows, "shrink"),
            Of("delete-column", "Delete column", "delete", Tables.DeleteColumns, "shrink"),
            Of("delete-table", "Delete table", "delete", Tables.Delete, "shrink"));
    }

    /// <summary>The columns' widths in the table at the caret, as they will print; null if it is on no page.</summary>
    internal static Length[]? WidthsAt(EditorContext context)
    {
        var (surface, key) = (context.View.Surface, context.Look.Node.Closest<TableNode>()?.Key);
        var text = !surface.IsReady ? null : context.View.IsInBody ? surface.Printed : surface.Text;
        var page = text?.GetCaretBox(surface.Selected.Caret) is { } caret ? text.DrawingOf(caret.PageIndex) : null;
        return page?.Tables.Find(table => table.Block.Node.Key == key)?.Widths;
    }

    private static Task DistributeAsync(EditorContext context)
    {
        var widths = WidthsAt(context);
        return context.EditAsync("Distribute columns", tx =>
        {
            if (widths is not null)
            {
                tx.SetColumnWidths(widths);
            }

            tx.DistributeColumns();
        });
    }

    private static void Shading(RenderTreeBuilder builder)
    {
        builder.OpenComponent<ColorPicker>(0);
        builder.AddComponentParameter(1, nameof(ColorPicker.IsForCells), true);
        builder.CloseComponent();
    }

    private static EditorAction Align(string label, VerticalAlignment alignment) =>
        InTable($"cell-{label.ToLowerInvariant()}", label) with
        {
            Edit = tx =>
            {
                tx.Name = "Vertical alignment";
                tx.AlignCells(alignment);
            },
            IsActive = context => CellAt(context)?.VerticalAlignment == alignment,
            IsChoice = true,
        };

    private static EditorAction InTable(string id, string label, string? icon = null) =>
        new(id, label, icon) { IsEnabled = context => CellAt(context) is not null, Group = "look" };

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
