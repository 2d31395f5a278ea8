namespace Octavo.Formats.Tests.Stored;

public class SectionTests
{
    [Fact]
    public void The_options_of_pages_are_read_as_they_were_stored_and_written_as_they_are_read()
    {
        static Length Points(double points) => Length.FromPoints(points);
        var page = new PageSetup
        {
            Columns = 2,
            ColumnWidths = [new(Points(100), Points(20)), new(Points(300), Length.Zero)],
            HasColumnRules = true,
            HeaderDistance = Points(10),
            FooterDistance = Points(20),
            HeaderOverlaps = true,
            FooterOverlaps = false,
            Gutter = Points(30),
            MirrorsMargins = true,
            VerticalAlignment = PageAlignment.Bottom,
            Borders = new(new() { Top = new(Points(1)) }) { FromText = true, On = SectionPages.Later },
            Color = Color.FromRgb(0xFFEEDD),
            LineNumbers = new(5) { Start = 3, Distance = Points(6), Restart = LineRestart.Never },
        };

        var root = Document.Load(Repository.PathOf("tests/Octavo.Formats.Tests/Stored/release-2-sections.json")).Root;

        Assert.Equal(page, root.State.Get(PageSetup.Key));
        Assert.Equal(page, Document.Parse(new Document().With(page).ToJson()).Root.State.Get(PageSetup.Key));
        Assert.True(root.Children[0].State.Get(BlockFormat.Key).SkipsLineNumbers);
        Assert.True(root.Children[1] is PageBreakNode { EndsColumn: true });
        Assert.Equal(PageParity.Even, root.Children[2].State.Get(SectionBreak.Key)!.StartsOn);
    }
}
