using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>Changes the look of the table that the selection is in. Outside one, nothing happens.</summary>
public static class TableFormatting
{
    /// <summary>Shades the selected cells. Null takes their own shading off.</summary>
    public static void ShadeCells(this Transaction tx, Color? color) =>
        ChangeCells(tx, cell => cell with { BackgroundColor = color?.ToString() });

    /// <summary>Sets where the text of the selected cells stands when their row is higher than it.</summary>
    public static void AlignCells(this Transaction tx, VerticalAlignment alignment) =>
        ChangeCells(tx, cell => cell with { VerticalAlignment = alignment });

    /// <summary>Changes the table's rules and padding.</summary>
    public static void FormatTable(this Transaction tx, Func<TableFormat, TableFormat> change)
    {
        if (Selected(tx) is var (table, _, _))
        {
            table.SetState(TableFormat.Key, change(table.Node.State.Get(TableFormat.Key)));
        }
    }

    /// <summary>Gives the table a style in place of its own lines and padding. Null gives it Octavo's look.</summary>
    public static void SetTableStyle(this Transaction tx, string? name) => tx.FormatTable(format => format with
    {
        Style = name,
        Borders = null,
        BorderWidth = null,
        BorderColor = null,
        Edges = null,
        CellPadding = null,
    });

    /// <summary>Changes the format of each selected cell.</summary>
    public static void FormatCells(this Transaction tx, Func<CellFormat, CellFormat> change) =>
        ChangeCells(tx, cell => cell.With(CellFormat.Key, change(cell.State.Get(CellFormat.Key))));

    /// <summary>Changes the format of each selected row.</summary>
    public static void FormatRows(this Transaction tx, Func<RowFormat, RowFormat> change) =>
        ChangeRows(tx, row => row.With(RowFormat.Key, change(row.State.Get(RowFormat.Key))));

    /// <summary>Draws lines around and between the selected cells. An edge that is null stays as it is.</summary>
    public static void SetCellBorders(this Transaction tx, BorderSet borders)
    {
        if (Selected(tx) is not var (_, grid, selected))
        {
            return;
        }

        var around = new GridArea(selected.Top - 1, selected.Left - 1, selected.Bottom + 1, selected.Right + 1);
        foreach (var (cell, area) in grid.CellsIn(around))
        {
            var format = cell.State.Get(CellFormat.Key);
            var lines = area.Overlaps(selected)
                ? LinesInside(area, selected, borders).Over(format.Borders)
                : LinesBeside(area, selected, borders, format.Borders ?? new());
            format = format with { Borders = lines == new BorderSet() ? null : lines };
            tx.Get(cell.Key).SetState(CellFormat.Key, format);
        }
    }

    /// <summary>Makes so many leading rows the header, which repeats on every page.</summary>
    public static void SetHeaderRows(this Transaction tx, int count)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        if (Selected(tx) is not var (table, grid, _))
        {
            return;
        }

        // Frozen rows repeat without the look of a header, as those of a Word file do.
        var isFrozen = table.As<TableNode>().FrozenRowCount > 0;
        table.Set<TableNode>(old => old with { FrozenRowCount = isFrozen ? Math.Min(count, grid.RowCount) : 0 });
        foreach (var (cell, area) in grid.Cells)
        {
            var isHeader = area.Top < count && (!isFrozen || cell.Header.HasFlag(CellHeader.Row));
            var header = isHeader ? cell.Header | CellHeader.Row : cell.Header & ~CellHeader.Row;
            if (header != cell.Header)
            {
                tx.Get(cell.Key).Set(cell with { Header = header });
            }
        }
    }

    /// <summary>Sets whether each selected row moves to the next page whole rather than split.</summary>
    public static void KeepRowsWhole(this Transaction tx, bool areWhole) => ChangeRows(tx, row =>
        row with { State = row.State.With(BlockFormat.Key, KeptTogether(row, areWhole)) });

    /// <summary>Sets the least height of the selected rows. Null leaves it to their content.</summary>
    public static void SetRowHeight(this Transaction tx, Length? height) =>
        ChangeRows(tx, row => row with { Height = height?.Pixels });

    /// <summary>Sets the width of every column. Null leaves them to the content.</summary>
    /// <exception cref="ArgumentException">There is not one positive width for each column.</exception>
    public static void SetColumnWidths(this Transaction tx, IReadOnlyList<Length>? widths)
    {
        if (Selected(tx) is not var (table, grid, _))
        {
            return;
        }

        if (widths is not null && (widths.Count != grid.ColumnCount || widths.Any(width => width <= Length.Zero)))
        {
            throw new ArgumentException($"The table needs {grid.ColumnCount} positive widths.", nameof(widths));
        }

        // Rounded down, or a table that filled its room would no longer fit.
        ValueList<double>? pixels = widths is null ? null : [.. widths.Select(w => Math.Floor(w.Pixels * 100) / 100)];
        table.Set<TableNode>(old => WithWidths(old, pixels));
        foreach (var (cell, _) in grid.Cells.Where(each => each.Cell.Width is not null))
        {
            tx.Get(cell.Key).Set(cell with { Width = null });
        }
    }

    /// <summary>
    /// Makes the selected columns equally wide, or all of them if only one is selected. A table with no widths of its
    /// own is taken to fill the text's width.
    /// </summary>
    public static void DistributeColumns(this Transaction tx)
    {
        if (Selected(tx) is not var (table, grid, area))
        {
            return;
        }

        var stored = table.As<TableNode>().ColumnWidths;
        Length[] widths = stored?.Count == grid.ColumnCount && stored.All(width => width > 0)
            ? [.. stored.Select(Length.FromPixels)]
            : [.. Enumerable.Repeat(TextWidthAt(table) / grid.ColumnCount, grid.ColumnCount)];
        var columns = area.Right - area.Left > 1 ? widths.AsSpan(area.Left..area.Right) : widths;
        columns.Fill(new Length(columns.ToArray().Sum(width => width.Emu)) / columns.Length);
        tx.SetColumnWidths(widths);
    }

    /// <summary>A table with widths that were chosen by hand, which a share of the page would scale again.</summary>
    internal static TableNode WithWidths(TableNode table, ValueList<double>? pixels)
    {
        var format = table.State.Get(TableFormat.Key);
        var isKept = pixels is not null && format is { Fit: ColumnFit.Contents };
        format = format with
        {
            Width = null,
            WidthPercent = pixels is null ? format.WidthPercent : null,
            Fit = isKept ? ColumnFit.Flexible : format.Fit,
        };
        return (table with { ColumnWidths = pixels }).With(TableFormat.Key, format);
    }

    /// <summary>The leading rows that are frozen or hold only header cells.</summary>
    internal static int HeaderRowsOf(TableNode table) => table.FrozenRowCount + table.Children
        .Skip(table.FrozenRowCount)
        .TakeWhile(row => row is ElementNode { Children: [_, ..] cells }
            && cells.All(cell => cell is TableCellNode { Header: var header } && header.HasFlag(CellHeader.Row)))
        .Count();

    private static BorderSet LinesInside(GridArea cell, GridArea selected, BorderSet borders) => new()
    {
        Top = cell.Top == selected.Top ? borders.Top : borders.Between,
        Bottom = cell.Bottom == selected.Bottom ? borders.Bottom : borders.Between,
        Start = cell.Left == selected.Left ? borders.Start : borders.BetweenColumns,
        End = cell.Right == selected.Right ? borders.End : borders.BetweenColumns,
    };

    /// <summary>
    /// A neighbour's line might win at an edge that is being set. So it takes the same line or, where it reaches past
    /// the selection, gives up its own.
    /// </summary>
    private static BorderSet LinesBeside(GridArea cell, GridArea selected, BorderSet borders, BorderSet own)
    {
        var isInColumns = cell.Left >= selected.Left && cell.Right <= selected.Right;
        var isInRows = cell.Top >= selected.Top && cell.Bottom <= selected.Bottom;
        BorderLine? Facing(BorderLine? line, BorderLine? old, int down, int across) =>
            line is null || !cell.Moved(down, across).Overlaps(selected) ? old : isInColumns || isInRows ? line : null;

        return own with
        {
            Top = Facing(borders.Bottom, own.Top, -1, 0),
            Bottom = Facing(borders.Top, own.Bottom, 1, 0),
            Start = Facing(borders.End, own.Start, 0, -1),
            End = Facing(borders.Start, own.End, 0, 1),
        };
    }

    private static BlockFormat KeptTogether(TableRowNode row, bool isWhole) =>
        row.State.Get(BlockFormat.Key) with { KeepTogether = isWhole ? true : null };

    private static Length TextWidthAt(NodeRef table)
    {
        var page = table.GetSection().GetPageSetup();
        var (margins, columns) = (page.Margins!.Value, page.Columns!.Value);
        var gaps = page.ColumnGap!.Value * (columns - 1L);
        var width = page.Size!.Value.Width - margins.Left - margins.Right - gaps;
        return Length.Max(width / columns, Length.FromInches(1));
    }

    private static (NodeRef Table, TableGrid Grid, GridArea Area)? Selected(Transaction tx)
    {
        if (TableEditing.SelectedCells(tx) is not var (anchor, focus))
        {
            return null;
        }

        var table = anchor.RequiredParent.RequiredParent;
        var grid = new TableGrid(table.As<TableNode>());
        return (table, grid, grid.Around(anchor.Key, focus.Key));
    }

    private static void ChangeCells(Transaction tx, Func<TableCellNode, TableCellNode> change)
    {
        if (Selected(tx) is var (_, grid, area))
        {
            grid.CellsIn(area).ForEach(each => tx.Get(each.Cell.Key).Set(change));
        }
    }

    private static void ChangeRows(Transaction tx, Func<TableRowNode, TableRowNode> change)
    {
        if (Selected(tx) is var (table, _, area))
        {
            for (var row = area.Top; row < area.Bottom; row++)
            {
                table.Child(row)!.Set(change);
            }
        }
    }
}
