using static Octavo.Layout.Tests.Support.Grid;
using static Octavo.Layout.Tests.Support.Sheet;

namespace Octavo.Layout.Tests.Sections;

public class PageOptionTests
{
    // The grid's margins are ten lines.
    [Theory]
    [InlineData(2, false, 0)]
    [InlineData(14, false, 5)]
    [InlineData(14, true, 0)]
    public void The_body_starts_at_its_margin_or_at_the_foot_of_a_header_with_a_distance(
        int lines, bool overlaps, int bodyTop)
    {
        var document = Doc(P("body")).WithHeader(new RunningContent(Doc(Numbered('h', lines)))).Even()
            .With(new PageSetup { HeaderDistance = Grid.Cell, HeaderOverlaps = overlaps });

        var page = Assert.Single(PagesOf(document, 6, 20));

        Assert.Empty(page.Warnings);
        Assert.Equal(Grid.Cell, page.Lines[0].Top);
        Assert.Equal(At(bodyTop), page.Lines.Single(line => line.Region == PageRegion.Body).Top);
    }
}
