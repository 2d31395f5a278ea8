using Octavo.Editing;
using static Octavo.Layout.Tests.Support.Grid;

namespace Octavo.Layout.Tests.Tables;

public class EditedTableTests
{
    [Theory]
    [InlineData(1, "Banded Blue", ColumnFit.Contents)]
    [InlineData(2, "Ruled", null)]
    [InlineData(3, "Table Grid", ColumnFit.Flexible)]
    [InlineData(4, null, null)]
    public void After_any_edit_a_table_looks_as_if_it_were_laid_out_anew(int seed, string? style, ColumnFit? fit)
    {
        var random = new Random(seed);
        var format = new TableFormat { Style = style, Fit = fit, StyleOptions = (TableStyleOptions)31 };
        var rows = Enumerable.Range(0, 14).Select(row => Row($"a{row}", "b", "c"));
        var editor = new Editor(new Behaviors.Tables());
        editor.Open(Doc(Table([Sheet.Head("h", "i", "j"), .. rows]).With(format), P("z")));
        var layout = new DocumentLayout(editor.Document, Library, Options(24, 12));
        BorderLine Line() => new(Length.FromPoints(random.Next(4) * 2));
        Action<Transaction>[] edits =
        [
            tx => tx.Dispatch(Commands.InsertText, "x y "),
            tx => tx.Dispatch(Behaviors.Tables.InsertRowBelow),
            tx => tx.Dispatch(Behaviors.Tables.DeleteRows),
            tx => tx.Dispatch(Behaviors.Tables.ToggleHeaderRow),
            tx => tx.SetCellBorders(BorderSet.Box(Line())),
            tx => tx.FormatCells(cell => cell with { Borders = new() { Top = Line(), Bottom = Line() } }),
            tx => tx.FormatCells(cell => cell with { Borders = null }),
            tx => tx.FormatCells(cell => cell with { Padding = new(Length.FromPoints(random.Next(8))) }),
            tx => tx.FormatCells(cell => cell with { Rotation = (TextRotation)random.Next(3) }),
            tx => tx.FormatRows(row => new() { KeepWithNext = !row.KeepWithNext, HasExactHeight = true }),
            tx => tx.SetRowHeight(Length.FromPoints(random.Next(5, 30))),
        ];

        for (var step = 0; step < 120; step++)
        {
            layout.WorkOf(editor, tx =>
            {
                var table = tx.Root.Child(0)!;
                tx.Select(table.Child(random.Next(table.Length))!.Child(random.Next(3))!.End);
                edits[random.Next(table.Length < 8 ? 2 : edits.Length)](tx);
            });

            Assert.Equal(Marks(PagesOf(editor.Document, 24, 12)), Marks(layout.Finish()));
        }
    }

    private static IEnumerable<string> Marks(List<Page> pages) => pages.SelectMany(page => page.Lines
        .Select(line => $"{line.X} {line.Top} {string.Concat(line.Line.Runs.Select(run => run.Text + run.Color))}")
        .Concat(page.Fills.Select(fill => $"{fill}"))
        .Select(mark => $"{page.Number}: {mark}"));
}
