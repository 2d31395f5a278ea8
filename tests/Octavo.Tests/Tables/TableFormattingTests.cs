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
