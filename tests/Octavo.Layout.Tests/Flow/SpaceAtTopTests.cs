using static Octavo.Layout.Tests.Support.Grid;

namespace Octavo.Layout.Tests.Flow;

public class SpaceAtTopTests
{
    private static readonly BlockFormat Kept = new() { SpaceBefore = Grid.Cell * 2, KeepsSpaceBefore = true };

    private static readonly ParagraphNode Low = P("low").With(BlockFormat.Key, Kept);

    [Fact]
    public void It_stays_on_a_page_that_was_begun_on_purpose()
    {
        var document = Doc(
            Low, new PageBreakNode(), Low, Low.With(new SectionBreak()), Low.With(BlockFormat.BreakBeforeKey, true));

        Assert.Equal("//low | //low | //low | //low", Sheet.Drawn(document, 10, 5));
    }

    [Fact]
    public void It_goes_where_the_page_before_is_full_and_from_a_block_that_does_not_ask()
    {
        var plain = P("top").With(BlockFormat.Key, Kept with { KeepsSpaceBefore = null });

        Assert.Equal("top/a1/a2/a3/a4 | low", Sheet.Drawn(Doc(plain, Numbered('a', 4), Low), 10, 5));
    }

    [Fact]
    public void It_comes_and_goes_with_a_page_break_that_moves_no_block_to_another_page()
    {
        var editor = new Editor().Open(Doc(Numbered('a', 3), Low));
        var layout = new DocumentLayout(editor.Document, Library, Options(10, 5));
        Assert.Equal("a1/a2/a3 | low", Sheet.Drawn(layout.Finish()));

        layout.WorkOf(editor, tx => tx.Root.FirstChild!.InsertAfter(new PageBreakNode()));
        Assert.Equal("a1/a2/a3 | //low", Sheet.Drawn(layout.Finish()));

        layout.WorkOf(editor, tx => tx.Root.Child(1)!.Remove());
        Assert.Equal("a1/a2/a3 | low", Sheet.Drawn(layout.Finish()));
    }
}
