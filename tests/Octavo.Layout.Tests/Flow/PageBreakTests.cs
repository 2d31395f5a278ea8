using static Octavo.Layout.Tests.Support.Grid;

namespace Octavo.Layout.Tests.Flow;

public class PageBreakTests
{
    private static readonly BlockFormat Together = new() { KeepTogether = true };
    private static readonly BlockFormat WithNext = new() { KeepWithNext = true };

    [Theory]
    [InlineData(2, 3, "a1/a2/b1/b2/b3")]
    [InlineData(2, 6, "a1/a2/b1/b2/b3 | b4/b5/b6")]
    [InlineData(2, 4, "a1/a2/b1/b2 | b3/b4")]
    [InlineData(3, 3, "a1/a2/a3 | b1/b2/b3")]
    [InlineData(4, 4, "a1/a2/a3/a4 | b1/b2/b3/b4")]
    [InlineData(1, 10, "a1/b1/b2/b3/b4 | b5/b6/b7/b8 | b9/b10")]
    public void A_paragraph_splits_without_widows_or_orphans(int first, int second, string pages) =>
        Assert.Equal(pages, Picture(Doc(Numbered('a', first), Numbered('b', second)), 10, 5));

    [Fact]
    public void A_long_paragraph_near_the_foot_leaves_no_hole() =>
        Assert.Equal(
            [40, 20], PagesOf(Doc(Numbered('a', 30), Numbered('b', 30)), 10, 40).Select(page => page.Lines.Count));

    [Fact]
    public void A_heading_is_never_last_on_a_page()
    {
        for (var above = 1; above < 20; above++)
        {
            var document = Doc(Numbered('a', above), H(2, "Head"), H(5, "Sub"), Numbered('b', 4));

            var pages = PagesOf(document, 10, 8, spacing: 0.5);

            Assert.All(pages, page => Assert.DoesNotMatch("Head|Sub", page.Lines[^1].Line.Text));
            Assert.All(pages, page => Assert.Empty(page.Warnings));
        }
    }

    [Fact]
    public void A_heading_that_ends_a_container_stays_with_what_follows_it()
    {
        var quote = Quote(Numbered('a', 3), H(5, "H")) with { HoldsBlocks = true };

        Assert.Equal(" a1/ a2/ a3 |  H/b1/b2", Picture(Doc(quote, Numbered('b', 2)), 10, 5));
    }

    [Fact]
    public void A_paragraph_kept_with_the_next_sends_only_its_last_lines_over() =>
        Assert.Equal("a1/a2/a3 | a4/a5/b1", Picture(Doc(Numbered('a', 5).With(WithNext), Numbered('b', 1)), 10, 5));

    [Fact]
    public void A_block_kept_together_moves_whole() =>
        Assert.Equal("a1/a2 | b1/b2/b3/b4", Picture(Doc(Numbered('a', 2), Numbered('b', 4).With(Together)), 10, 4));

    [Fact]
    public void A_block_too_high_to_keep_together_splits_under_its_heading_with_a_warning()
    {
        var pages = PagesOf(Doc(P("x"), H(5, "H"), Numbered('b', 7).With(Together)), 10, 4);

        Assert.Equal("x | H/b1/b2/b3 | b4/b5/b6/b7", Picture(pages));
        Assert.Contains("kept together", Assert.Single(pages.SelectMany(page => page.Warnings)).Message);
    }

    [Fact]
    public void Five_hundred_blocks_kept_with_the_next_fill_their_pages_with_one_warning()
    {
        var warnings = new List<LayoutWarning>();
        var document = Doc([.. Enumerable.Repeat(P("x").With(WithNext), 500)]);

        Assert.Equal(100, document.Paginate(Library, Options(10, 5), warnings.Add).Count());
        Assert.Equal(LayoutWarningKind.RuleBroken, Assert.Single(warnings).Kind);
    }

    [Fact]
    public void A_block_about_as_high_as_the_body_leaves_no_blank_page()
    {
        for (var tenths = 80; tenths <= 120; tenths++)
        {
            var pages = PagesOf(Doc(Numbered('a', 1), Numbered('b', 1)), 10, tenths / 100.0, spacing: 1);

            Assert.Equal("a1 | b1", Picture(pages));
            Assert.Equal(tenths < 100, pages[0].Warnings.Any(warning => warning.Kind == LayoutWarningKind.Overflow));
            Assert.All(
                PagesOf(Doc(Numbered('a', 5)), 10, 4 + (tenths / 100.0), 1), page => Assert.NotEmpty(page.Lines));
        }
    }

    [Fact]
    public void Explicit_breaks_start_pages_and_add_none_by_accident()
    {
        var pageBreak = new PageBreakNode();

        Assert.Equal("a | b", Picture(Doc(P("a"), pageBreak, P("b"), pageBreak), 10, 3));
        Assert.Equal("a |  | b", Picture(Doc(P("a"), pageBreak, pageBreak, P("b")), 10, 3));
        Assert.Equal("a1/a2/a3 | b", Picture(PagesOf(Doc(Numbered('a', 3), pageBreak, P("b")), 10, 3, spacing: 1)));
        Assert.Equal("a | b", Picture(Doc(P("a").StartingAPage(), P("b").StartingAPage()), 10, 3));
        Assert.Equal("a | b", Picture(Doc(Sheet.Bare(Row(Cell(P("a"), pageBreak))), P("b")), 10, 3));
    }

    [Fact]
    public void Spaces_between_blocks_collapse_and_vanish_at_the_top_of_a_page()
    {
        var spaced = P("b").With(new BlockFormat { SpaceBefore = Grid.Cell * 2 });

        var pages = PagesOf(Doc(P("a"), spaced, spaced), 10, 5, spacing: 1);

        Assert.Equal([0, 3, 0], pages.SelectMany(page => page.Lines).Select(line => Index(line.Top)));
    }

    [Fact]
    public void An_empty_document_has_one_page() => Assert.Empty(Assert.Single(PagesOf(Doc(), 10, 3)).Lines);

    [Fact]
    public void Containers_and_unknown_nodes_lose_no_text()
    {
        var unknown = Document.Parse("""
            {"root": {"type": "root", "children": [
              {"type": "aside", "children": [
                {"type": "text", "text": "a"}, {"type": "paragraph", "children": [{"type": "text", "text": "b"}]},
                {"type": "text", "text": "c"}, {"type": "badge", "text": "d"}]},
              {"type": "formula", "text": "e"}, {"type": "video"}]}}
            """);

        Assert.Equal("a/b/cd/e", Picture(unknown, 10));
        Assert.Contains("'video'", Assert.Single(PagesOf(unknown, 10, 9)[0].Warnings).Message);
        Assert.Equal("• a/  ◦ b", Picture(Doc(Ul(Li("a"), Li(Ul(Li("b"))))), 10));
    }

    [Fact]
    public void A_block_starts_overleaf_unless_the_space_that_it_needs_is_left()
    {
        Document Needing(int lines) => Doc(P("a"), P("b").With(new BlockFormat { SpaceNeeded = Grid.Cell * lines }));

        Assert.Equal("a/b", Picture(Needing(3), 10, 4));
        Assert.Equal("a | b", Picture(Needing(4), 10, 4));
        Assert.Equal("a | b", Picture(Needing(99), 10, 4));
    }

    [Fact]
    public void The_page_limit_is_refused_by_name_when_it_is_reached()
    {
        var pages = Doc(Numbered('a', 9)).Paginate(Library, Options(10, 3) with { MaxPages = 2 });

        Assert.Equal(2, pages.Take(2).Count());
        Assert.Contains("MaxPages", Assert.Throws<LayoutException>(() => pages.ToList()).Message);
    }

    [Fact]
    public void Every_character_is_on_exactly_one_page_and_inside_the_margins()
    {
        for (var seed = 0; seed < 250; seed++)
        {
            var random = new RandomDocuments(seed);
            var (document, options) = (random.Document(20), random.Options());

            var pages = document.Paginate(Library, options).ToList();

            var text = string.Concat(pages.SelectMany(page => page.Lines).Select(line => line.Line.Text));
            // The cells of a split row go on side by side, so only the order within each block is that of the text.
            Assert.Equal(document.TextContent.Replace("\n", "").Order(), text.Order());
            pages.RemoveAll(page => page.Warnings.Any(warning => warning.Kind == LayoutWarningKind.Overflow));
            foreach (var page in pages)
            {
                Assert.All(page.Lines, line => Assert.True(
                    line.X >= At(0) && line.X + line.Line.Width <= page.Width - At(0)
                    && line.Top >= At(0) && line.Top + line.Line.Height <= page.Height - At(0),
                    $"Seed {seed}: '{line.Line.Text}' crosses a margin."));
            }
        }
    }
}
