using Octavo.Behaviors;
using Octavo.Editing;

namespace Octavo.Tests.Behaviors;

public class CellLookTests
{
    private readonly Editor _editor = new(new Tables());

    private TableNode Result => (TableNode)_editor.Document.Root.Children[0];

    [Fact]
    public void A_row_above_the_header_is_header_too_and_one_below_it_looks_like_the_body()
    {
        _editor.OpenMarked(Table(Row(Head("a|")), Row(Figure("1"))) with { FrozenRowCount = 1 });

        _editor.Dispatch(Tables.InsertRowAbove);
        _editor.Dispatch(Tables.InsertRowBelow);

        Assert.Equal(
            "table(tr(th1(p())) tr(th1(p('a'))) tr(td(p@Right#1())) tr(td(p@Right('1'f1))))",
            Picture.Of(_editor.Document));
        Assert.Equal(["navy", "navy", "yellow", "yellow"], Shades());
        Assert.Equal(2, Result.FrozenRowCount);

        _editor.Dispatch(Tables.DeleteRows);
        Assert.Equal(1, Result.FrozenRowCount);
    }

    [Fact]
    public void New_rows_and_columns_look_like_their_neighbours_and_so_does_what_is_typed_there()
    {
        _editor.OpenMarked(Table(Row("a", Figure("1|"))));

        _editor.Dispatch(Tables.InsertColumnAfter);
        _editor.Dispatch(Tables.InsertRowBelow);
        _editor.Press("Tab");
        _editor.Type("2");

        Assert.Equal(
            "table(tr(td(p('a')) td(p@Right('1'f1)) td(p@Right('2'f1))) tr(td(p()) td(p@Right#1()) td(p@Right#1())))",
            Picture.Of(_editor.Document));
        Assert.Equal([null, "yellow", "yellow", null, "yellow", "yellow"], Shades());
    }

    [Fact]
    public void Pasted_cells_bring_their_shading_and_merges_and_split_the_merges_in_their_way()
    {
        _editor.OpenMarked(Table(Row("a|", Cell("b") with { ColumnSpan = 2 }), Row("c", "d", "e")));
        _editor.OnUpdate(Edits.AssertLaws);
        var pasted = Table(Row(Cell("x") with { ColumnSpan = 2, BackgroundColor = "red" }), Row("y", "z"));

        _editor.Dispatch(Commands.Paste, Doc(pasted));

        Assert.Equal(
            "table(tr(td2x1(p('x')) td(p())) tr(td(p('y')) td(p('z')) td(p('e'))))", Picture.Of(_editor.Document));
        Assert.Equal(["red", null, null, null, null], Shades());
    }

    [Theory]
    [InlineData("a\tb\r\n\t\"c\"\r\n", "a|b / |\"c\"")]
    [InlineData("\"two\n\"\"lines\"\"\"\t5\" nail", "two\n\n\"lines\"|5\" nail")]
    public void Tab_separated_text_is_read_as_a_spreadsheet_writes_it(string text, string expected)
    {
        var rows = TabSeparatedText.ToTable(text).Children.Cast<ElementNode>()
            .Select(row => string.Join('|', row.Children.Select(cell => cell.TextContent)));

        Assert.Equal(expected, string.Join(" / ", rows));
    }

    private static TableCellNode Head(string text) =>
        Cell(text) with { Header = CellHeader.Row, BackgroundColor = "navy" };

    private static TableCellNode Figure(string text) =>
        Cell(P(Bold(text)) with { Alignment = Alignment.Right }) with { BackgroundColor = "yellow" };

    private IEnumerable<string?> Shades() => new TableGrid(Result).Cells.Select(each => each.Cell.BackgroundColor);
}
