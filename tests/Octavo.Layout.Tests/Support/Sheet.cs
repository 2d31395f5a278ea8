using static Octavo.Layout.Tests.Support.Grid;

namespace Octavo.Layout.Tests.Support;

/// <summary>Pictures of pages on which lines stand side by side, and the layouts behind them.</summary>
internal static class Sheet
{
    /// <summary>A table with neither rules nor padding, so that its text keeps to the grid.</summary>
    public static TableNode Bare(params Node[] rows) =>
        Table(rows).With(new TableFormat { Borders = TableBorders.None, CellPadding = new Margins(Length.Zero) });

    public static TableNode Wide(this TableNode table, params int[] columns) =>
        table with { ColumnWidths = [.. columns.Select(width => (Grid.Cell * width).Pixels)] };

    public static TableRowNode Head(params string[] cells) =>
        Row([.. cells.Select(text => Build.Cell(text) with { Header = CellHeader.Row })]);

    public static Node Note(params Node[] blocks) =>
        new Footnote(Doc(blocks)).ToNode() with { Format = TextFormat.None };

    /// <summary>
    /// The document with headers, footers and notes as large as its body, so that they keep to the grid.
    /// </summary>
    public static Document Even(this Document document) => document.With(
        ParagraphStyle.Key,
        [.. ((string[])["Header", "Footer", "Footnote", "Heading 1", "Heading 2"])
            .Select(name => new ParagraphStyle(name) { FontSize = Grid.Cell })]);

    public static string Drawn(Document document, int columns, int lines) =>
        Drawn(PagesOf(document.Even(), columns, lines));

    /// <summary>Body and notes, with "/" between rows of the grid, blank ones too, and " | " between pages.</summary>
    public static string Drawn(IEnumerable<Page> pages) => string.Join(" | ", pages.Select(page =>
    {
        var rows = new List<string>();
        var runs = page.Lines.Where(line => line.Region is PageRegion.Body or PageRegion.Footnote)
            .SelectMany(line => line.Line.Runs.Select(run => (Row: (int)Index(line.Top), X: line.X + run.X, run.Text)));
        foreach (var (row, x, text) in runs.OrderBy(run => run.X))
        {
            rows.AddRange(Enumerable.Repeat("", Math.Max(row + 1 - rows.Count, 0)));
            rows[row] = rows[row].PadRight((int)Math.Round(Index(x))) + text;
        }

        return string.Join('/', rows);
    }));

    public static string TextIn(Page page, PageRegion region) => string.Join(
        '/',
        page.Lines.Where(line => line.Region == region)
            .Select(line => string.Concat(line.Line.Runs.Select(run => run.Text))));

    public static List<Page> Finish(this DocumentLayout layout)
    {
        while (layout.Step())
        {
        }

        return [.. Enumerable.Range(0, layout.PageCount).Select(index => layout.GetPage(index)!)];
    }

    /// <summary>Makes an edit, and gives the work that it takes to bring all the pages up to date.</summary>
    public static LayoutWork WorkOf(this DocumentLayout layout, Editor editor, Action<Transaction> edit)
    {
        layout.Finish();
        var before = layout.Work;
        editor.Update(edit);
        layout.Update(editor.Document);
        layout.Finish();
        return layout.Work - before;
    }
}
