using Octavo.Formatting;

namespace Octavo.Html.Tests.Reading;

public class TableLookTests
{
    [Fact]
    public void A_cell_keeps_its_lines_and_padding_and_the_others_get_no_grid()
    {
        var table = Read(
            "<table><tr><td style='border: 4px dashed rgb(255, 0, 0); border-top: none; padding: 8px'>a<td>b</table>");

        var line = new BorderLine(Length.FromPixels(4)) { Style = LineStyle.Dashed, Color = Color.FromRgb(0xFF0000) };
        Assert.Equal(
            new() { Borders = BorderSet.Box(line) with { Top = null }, Padding = new(Length.FromPixels(8)) },
            CellsOf(table)[0].State.Get(CellFormat.Key));
        Assert.Equal(TableBorders.None, table.State.Get(TableFormat.Key).Borders);
    }

    [Fact]
    public void What_all_cells_have_is_the_tables()
    {
        var table = Read("<style>td { border: 1pt solid; padding: 2pt }</style><table><tr><td>a<td>b</table>");

        var format = table.State.Get(TableFormat.Key);
        Assert.Equal(new BorderLine(Length.FromPoints(1)), format.Edges!.BetweenColumns);
        Assert.Equal(new Margins(Length.FromPoints(2)), format.CellPadding);
        Assert.All(CellsOf(table), cell => Assert.True(cell.State.IsEmpty));
    }

    [Fact]
    public void Widths_in_percent_are_proportions()
    {
        var table = Read("<table width='50%'><tr><td style='width: 80%'>a<td>b</table>");

        Assert.Equal(50, table.State.Get(TableFormat.Key).WidthPercent);
        Assert.Equal(4, table.ColumnWidths![0] / table.ColumnWidths[1]);
    }

    [Fact]
    public void A_style_is_written_on_the_cells_and_reads_back_as_their_own_look()
    {
        var turned = Cell("b").With(new CellFormat { Rotation = TextRotation.Up });
        var table = Table(Row("h"), Row("a"), Row(turned)).With(new TableFormat { Style = "Banded Blue" });

        var back = Read(Doc(table).ToHtml());

        var cells = CellsOf(back);
        Assert.Equal(TableStyle.Plain, back.State.Get(TableFormat.Key).Style);
        Assert.Equal(["rgb(31, 78, 140)", "rgb(222, 233, 247)", null], cells.Select(cell => cell.BackgroundColor));
        Assert.Equal([true, false, false], cells.Select(cell => cell.State.Get(CellFormat.Key).Borders?.Top != null));
        Assert.Equal(TextRotation.Up, cells[2].State.Get(CellFormat.Key).Rotation);
    }

    private static TableNode Read(string html) => (TableNode)Document.FromHtml(html).Root.Children[0];

    private static List<TableCellNode> CellsOf(TableNode table) =>
        [.. table.Children.SelectMany(row => ((ElementNode)row).Children).Cast<TableCellNode>()];
}
