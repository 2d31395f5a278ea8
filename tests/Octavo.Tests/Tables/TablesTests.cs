using Octavo.Behaviors;
using Octavo.Editing;

namespace Octavo.Tests.Behaviors;

public class TablesTests
{
    private readonly Editor _editor = new(new Tables(), new TabIndentation());

    // a a b
    // a a c
    // d e f
    private static TableNode Merged(string marked) => Table(
        Row(Cell(Mark("a", marked)) with { RowSpan = 2, ColumnSpan = 2 }, Mark("b", marked)),
        Row(Mark("c", marked)),
        Row(Mark("d", marked), Mark("e", marked), Mark("f", marked)));

    [Theory]
    [InlineData("b", "below", "a a b / a a _ / a a c / d e f")]
    [InlineData("b", "above", "_ _ _ / a a b / a a c / d e f")]
    [InlineData("a", "below", "a a b / a a c / _ _ _ / d e f")]
    [InlineData("d", "after", "a a a b / a a a c / d _ e f")]
    [InlineData("c", "before", "a a _ b / a a _ c / d e _ f")]
    [InlineData("b", "rows", "a a c / d e f")]
    [InlineData("a", "rows", "d e f")]
    [InlineData("d", "columns", "a b / a c / e f")]
    [InlineData("c", "columns", "a a / a a / d e")]
    [InlineData("a", "split", "a _ b / _ _ c / d e f")]
    public void Rows_and_columns_respect_merged_cells(string cell, string change, string expected)
    {
        _editor.OpenMarked(Merged(cell));
        _editor.OnUpdate(Edits.AssertLaws);

        _editor.Dispatch(change switch
        {
            "above" => Tables.InsertRowAbove,
            "below" => Tables.InsertRowBelow,
            "before" => Tables.InsertColumnBefore,
            "after" => Tables.InsertColumnAfter,
            "rows" => Tables.DeleteRows,
            "columns" => Tables.DeleteColumns,
            _ => Tables.SplitCells,
        });

        Assert.Equal(expected, Grid());
    }

    [Fact]
    public void A_selection_of_cells_grows_around_merges_and_is_formatted_copied_merged_and_emptied()
    {
        _editor.Open(Doc(Merged("")));
        void Select(string from, string to) =>
            _editor.Update(tx => tx.Selection = new TableSelection(CellKey(from), CellKey(to)));

        Select("c", "e");
        Assert.Equal(
            "abcdef",
            _editor.Read(
                (root, cells) =>
                    string.Concat(((TableSelection)cells!).GetCells(root).Select(cell => cell.TextContent))));
        Select("c", "f");
        _editor.Press("Ctrl+B");
        Assert.Equal("table(tr(td(p('c'f1))) tr(td(p('f'f1))))", Picture.Of(_editor.Document.Copy(_editor.Selection!)));
        _editor.Dispatch(Tables.MergeCells);
        Assert.Equal("a a b / a a cf / d e cf", Grid());
        Select("d", "e");
        _editor.Press("Delete");
        Assert.Equal("a a b / a a cf / _ _ cf", Grid());
    }

    [Fact]
    public void A_table_is_inserted_tabbed_through_and_deleted()
    {
        _editor.OpenMarked(P("x|"));

        _editor.AssertEdit(
            tx => tx.Dispatch(Tables.Insert, (1, 2, CellHeader.Row)), "p('x') table(tr(th1(p(|)) th1(p()))) p()");
        _editor.Type("a");
        _editor.Press("Tab");
        _editor.Press("Tab");
        Assert.Equal("p('x') table(tr(th1(p('a')) th1(p())) tr(td(p(|)) td(p()))) p()", Picture.Of(_editor));
        _editor.Press("Shift+Tab");
        _editor.Press("Shift+Tab");
        _editor.Dispatch(Tables.ToggleHeaderRow);
        _editor.AssertEdit(
            tx => tx.Dispatch(Tables.ToggleHeaderColumn),
            "p('x') table(tr(th2(p('[a]')) td(p())) tr(th2(p()) td(p()))) p()");
        _editor.AssertEdit(tx => tx.Dispatch(Tables.Delete), "p('x') p(|)");
        Assert.False(_editor.Dispatch(Tables.DeleteRows));
    }

    [Fact]
    public void Ragged_rows_are_padded_and_widths_follow_their_columns()
    {
        _editor.OpenMarked(Table(Row("a|", "b"), Row("c")) with { ColumnWidths = [10, 20] });

        _editor.Dispatch(Tables.InsertColumnAfter);

        Assert.Equal("a _ b / c _ _", Grid());
        Assert.Equal([10, 10, 20], ((TableNode)_editor.Document.Root.Children[0]).ColumnWidths!);
    }

    private static string Mark(string text, string marked) => text == marked ? $"{text}|" : text;

    private NodeKey CellKey(string text) =>
        Edits.All(_editor.Document.RootRef).First(node => node.Node is TableCellNode && node.TextContent == text).Key;

    private string Grid()
    {
        var grid = new TableGrid((TableNode)_editor.Document.Root.Children[0]);
        string At(int row, int column) =>
            Assert.Single(grid.CellsIn(new GridArea(row, column, row + 1, column + 1))).Cell.TextContent
            .Replace("\n", "") is { Length: > 0 } text ? text : "_";
        return string.Join(" / ", Enumerable.Range(0, grid.RowCount)
            .Select(row => string.Join(' ', Enumerable.Range(0, grid.ColumnCount).Select(column => At(row, column)))));
    }
}
