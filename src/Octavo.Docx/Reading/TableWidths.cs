using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>The widths that a Word table asks for.</summary>
/// <param name="Columns">In pixels; null where the content decides.</param>
/// <param name="Percent">The table's share of the text's width.</param>
/// <param name="Fit">How the columns give way.</param>
internal sealed record TableWidths(ValueList<double>? Columns, double? Percent, ColumnFit? Fit)
{
    private const int MostColumns = TableGrid.MaxColumnSpan;

    // In pixels: a few twips.
    private const double Tolerance = 0.2;

    /// <summary>The table's width, where its columns ask for more.</summary>
    public Length? Limit { get; init; }

    /// <param name="table">The table.</param>
    /// <param name="grid">Its cells.</param>
    /// <param name="property">Finds one of its properties, or its style's.</param>
    /// <param name="isOurs">Whether Octavo wrote it from a table that is fitted in Octavo's way.</param>
    public static TableWidths Of(XElement table, WordGrid grid, Func<string, XElement?> property, bool isOurs)
    {
        var isFixed = property("tblLayout").Get("type") == "fixed";
        var percent = WordTables.PercentOf(property("tblW"));
        var total = WordTables.LengthOf(property("tblW")) is { Emu: > 0 } width ? width.Pixels : (double?)null;
        var saved = table.Child("tblGrid").Children("gridCol")
            .Select(column => Word.Distance(column.Get("w"))?.Pixels ?? 0)
            .Take(grid.ColumnCount)
            .ToArray();
        var hasGrid = saved.Length == grid.ColumnCount && saved.Sum() > 0;
        var isSized = grid.Cells.Any(cell => WidthOf(cell, 1) > 0);
        if (isOurs && !isSized && !isFixed && percent is not null)
        {
            return new(null, percent == 100 ? null : percent, null);
        }

        // The grid is the result of Word's own fitting. Other programs leave equal columns there or a copy of the first
        // row's widths, and Word then goes by the cells.
        var isResult = hasGrid && saved.Max() - saved.Min() > Tolerance && !IsOfFirstRow(saved, grid);
        var preferred = Preferred(grid, total ?? (hasGrid ? saved.Sum() : 600));
        var columns = preferred is not null && (isFixed || !isResult) ? preferred
            : hasGrid && (isSized || isFixed || total is not null || (isResult && percent is not null)) ? saved
            : null;
        var asksMore = !isFixed && !isResult && columns?.Sum() > total + (Tolerance * grid.ColumnCount);
        var scale = columns is not null && total is not null && !isResult && !asksMore
            ? total.Value / columns.Sum()
            : 1;
        var fit = isFixed ? ColumnFit.Fixed : total is null ? ColumnFit.Contents : ColumnFit.Flexible;
        return new(
            columns is null ? null : [.. columns.Select(each => Math.Max(1, Math.Round(each * scale, 2)))],
            percent,
            isOurs && isFixed && (total ?? percent) is not null ? null : fit)
        {
            Limit = asksMore ? WordTables.LengthOf(property("tblW")) : null,
        };
    }

    private static bool IsOfFirstRow(double[] saved, WordGrid grid) =>
        grid.Rows[0].Cells is var cells && cells.Count == saved.Length
        && cells.Zip(saved).All(each => Math.Abs((WidthOf(each.First, 0) ?? 0) - each.Second) < Tolerance);

    private static double? WidthOf(WordCell cell, double whole) =>
        WordTables.LengthOf(cell.About.Child("tcW"))?.Pixels
        ?? (WordTables.PercentOf(cell.About.Child("tcW")) * whole / 100);

    /// <summary>The widest that the cells of each column ask for; null unless every column has such a cell.</summary>
    private static double[]? Preferred(WordGrid grid, double whole)
    {
        var widths = new double[Math.Min(grid.ColumnCount, MostColumns)];
        foreach (var cell in grid.Cells)
        {
            if (cell.Area.Right == cell.Area.Left + 1 && cell.Area.Left < widths.Length)
            {
                widths[cell.Area.Left] = Math.Max(widths[cell.Area.Left], WidthOf(cell, whole) ?? 0);
            }
        }

        return widths.Contains(0) ? null : widths;
    }
}
