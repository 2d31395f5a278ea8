using Octavo.Behaviors;
using Octavo.Editing;
using Octavo.Formatting;

namespace Octavo.Tests.Behaviors;

public class TableFormattingTests
{
    private readonly Editor _editor = new Editor(new Tables())
        .OpenMarked(Table(Row("a", "b|", "c"), Row("d", "e", "f"), Row("g", "h", "i")));

    private TableNode Result => (TableNode)_editor.Document.Root.Children[0];

    [Fact]
    public void Shading_alignment_and_keeping_whole_reach_the_selected_cells_and_rows()
    {
        Select((1, 1), (2, 2));

        _editor.Update(tx =>
        {
            tx.ShadeCells(Color.FromRgb(0xFFEE00));
            tx.AlignCells(VerticalAlignment.Bottom);
            tx.KeepRowsWhole(true);
        });

        Assert.Equal("efhi", TextOf(cell => cell is { BackgroundColor: "#ffee00" }));
        Assert.Equal("efhi", TextOf(cell => cell.VerticalAlignment == VerticalAlignment.Bottom));
        Assert.Equal([null, true, true], Result.Children.Select(row => row.State.Get(BlockFormat.Key).KeepTogether));
    }

    [Fact]
    public void Borders_go_around_the_selection_and_to_the_neighbours_that_share_them()
    {
        var line = new BorderLine(Length.FromPoints(2));
        Select((1, 1), (2, 2));

        _editor.Update(tx => tx.SetCellBorders(new() { Top = line, BetweenColumns = line }));

        Assert.Equal("ef", TextOf(cell => cell.State.Get(CellFormat.Key).Borders?.Top == line));
        Assert.Equal("bc", TextOf(cell => cell.State.Get(CellFormat.Key).Borders?.Bottom == line));
        Assert.Equal("eh", TextOf(cell => cell.State.Get(CellFormat.Key).Borders?.End == line));
    }

    [Fact]
    public void A_new_column_takes_its_width_from_the_others_in_a_table_that_may_pass_the_margin()
    {
        _editor.Update(tx =>
        {
            tx.SetColumnWidths([.. Enumerable.Repeat(Length.FromPixels(200), 3)]);
            tx.FormatTable(format => format with { Fit = ColumnFit.Fixed });
            tx.Dispatch(Tables.InsertColumnAfter);
        });

        Assert.Equal([150, 150, 150, 150], Result.ColumnWidths!);
    }

    [Fact]
    public void The_header_has_as_many_rows_as_asked()
    {
        _editor.Update(tx => tx.SetHeaderRows(2));
        Assert.Equal((2, "abcdef"), (TableFormatting.HeaderRowsOf(Result), TextOf(cell => cell.Header != 0)));

        _editor.Update(tx => tx.SetHeaderRows(1));
        Assert.Equal((1, "abc"), (TableFormatting.HeaderRowsOf(Result), TextOf(cell => cell.Header != 0)));
    }

    [Fact]
    public void Distributing_evens_the_selected_columns_or_else_all()
    {
        _editor.Update(tx => tx.SetColumnWidths([.. new[] { 60.0, 100, 200 }.Select(Length.FromPixels)]));
        Select((0, 1), (0, 2));
        _editor.Update(TableFormatting.DistributeColumns);
        Assert.Equal([60, 150, 150], Result.ColumnWidths!);

        Select((0, 0), (1, 0));
        _editor.Update(TableFormatting.DistributeColumns);
        Assert.Equal([120, 120, 120], Result.ColumnWidths!);
        Assert.Throws<ArgumentException>(() => _editor.Update(tx => tx.SetColumnWidths([Length.FromPoints(9)])));
    }

    private string TextOf(Func<TableCellNode, bool> matches) =>
        string.Concat(Result.EveryNode().OfType<TableCellNode>().Where(matches).Select(cell => cell.TextContent));

    private void Select((int Row, int Column) from, (int Row, int Column) to) => _editor.Update(tx =>
    {
        NodeKey At((int Row, int Column) at) => tx.Root.FirstChild!.Child(at.Row)!.Child(at.Column)!.Key;
        tx.Selection = new TableSelection(At(from), At(to));
    });
}
