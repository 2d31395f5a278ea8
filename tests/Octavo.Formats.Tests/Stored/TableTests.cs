namespace Octavo.Formats.Tests.Stored;

public class TableTests
{
    [Fact]
    public void The_stored_forms_of_tables_keep_their_meaning()
    {
        var root = Document.Load(Repository.PathOf("tests/Octavo.Formats.Tests/Stored/release-2-tables.json")).Root;
        var table = (TableNode)root.Children[0];
        var row = (TableRowNode)table.Children[0];
        var line = new BorderLine(Length.FromPoints(2));
        var padding = new Margins(Length.FromPoints(3));

        var part = new TableStylePart(TableRegion.LastRow)
        {
            Shading = Color.Black,
            Borders = new() { Top = line },
            Text = new("") { Bold = true },
        };
        Assert.Equal(
            new("Mine", [part]) { CellPadding = padding, RowsInBand = 2, ColumnsInBand = 3 },
            Assert.Single(root.State.Get(TableStyle.Key)));
        Assert.Equal(
            new()
            {
                Style = "Mine",
                StyleOptions = TableStyleOptions.LastRow | TableStyleOptions.FirstColumn,
                Edges = new() { Between = line },
                CellSpacing = Length.FromPoints(2),
                Indent = Length.FromPoints(-3),
                Width = Length.FromPoints(200),
                WidthPercent = 80,
                Fit = ColumnFit.Flexible,
                Title = "Prices",
                Description = "Of bolts",
            },
            table.State.Get(TableFormat.Key));
        Assert.Equal(new() { HasExactHeight = true, KeepWithNext = true }, row.State.Get(RowFormat.Key));
        Assert.Equal(
            new()
            {
                Borders = new() { Top = line },
                Padding = padding,
                Rotation = TextRotation.Up,
                AvoidsWrapping = true,
                CollapsesWhenEmpty = true,
                IsGap = true,
            },
            row.Children[0].State.Get(CellFormat.Key));
    }
}
