using Octavo.Editing;
using Octavo.Layout.Styling;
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

    [Fact]
    public void A_blank_page_comes_and_goes_before_a_section_that_must_start_on_an_odd_one()
    {
        var chapter = P("b").With(new SectionBreak { StartsOn = PageParity.Odd });
        var editor = new Editor().Open(Doc(P("a"), chapter).WithFooter(RunningContent.FromText("{page}")));
        var layout = new DocumentLayout(editor.Document, Library, Options(6, 2));
        Assert.Equal("a |  | b", Drawn(layout.Finish()));
        Assert.Equal(["1", "", "3"], layout.Finish().Select(page => TextIn(page, PageRegion.Footer)));

        editor.Update(tx => tx.Root.Splice(1, 0, P("x").StartingAPage()));
        layout.Update(editor.Document);

        Assert.Equal("a | x | b", Drawn(layout.Finish()));
    }

    [Fact]
    public void In_Word_a_section_keeps_the_space_before_it_that_exceeds_the_space_after_the_last()
    {
        var chapter = P("b").With(new SectionBreak()).With(new BlockFormat { SpaceBefore = Grid.Cell * 3 });
        var editor = new Editor().Open(Doc(P("a"), chapter).With(WordRules.Key, new WordRules()));
        var layout = new DocumentLayout(editor.Document, Library, Options(6, 9));
        Assert.Equal(At(3), layout.Finish()[1].Lines[0].Top);

        editor.Update(tx => tx.Root.Child(0)!.SetState(BlockFormat.Key, new() { SpaceAfter = Grid.Cell }));
        layout.Update(editor.Document);

        Assert.Equal(At(2), layout.Finish()[1].Lines[0].Top);
    }

    [Fact]
    public void In_Word_only_the_first_column_keeps_the_space_before_the_document()
    {
        var blocks = Doc(P("a").With(new BlockFormat { SpaceBefore = Grid.Cell }), PageBreakNode.OfColumn(), P("b"));
        var document = blocks.With(new PageSetup { Columns = 2 }).With(WordRules.Key, new WordRules());

        Assert.Equal([At(1), At(0)], PagesOf(document, 9, 9)[0].Lines.Select(line => line.Top));
    }

    [Fact]
    public void In_Word_the_space_after_a_header_counts_once()
    {
        var header = new RunningContent(Doc(P("h").With(new BlockFormat { SpaceAfter = Grid.Cell * 3 })));
        var document = Doc(P("a")).WithHeader(header).With(new PageSetup { HeaderDistance = At(-1) });

        var lines = PagesOf(document.With(WordRules.Key, new WordRules()), 9, 20)[0].Lines;

        Assert.Equal(At(2) + lines[0].Line.Height, lines[1].Top);
    }

    [Fact]
    public void A_column_break_ends_the_page_only_in_the_last_column()
    {
        var document = Doc(P("a"), PageBreakNode.OfColumn(), P("b"), PageBreakNode.OfColumn(), P("c"))
            .With(new PageSetup { Columns = 2, ColumnGap = Grid.Cell * 2 });

        Assert.Equal("a   b | c", Drawn(document, 6, 3));
    }

    [Fact]
    public void A_paragraph_takes_the_width_of_each_unequal_column_and_a_rule_halves_the_gap()
    {
        var document = Doc(P("aa bb cc dd ee ff")).With(new PageSetup
        {
            Columns = 2,
            ColumnWidths = [new(Grid.Cell * 2, Grid.Cell * 2), new(Grid.Cell * 5, default)],
            HasColumnRules = true,
        });

        var rule = Assert.Single(Assert.Single(PagesOf(document, 9, 2)).Fills);

        Assert.Equal("aa  cc dd/bb  ee ff", Drawn(document, 9, 2));
        Assert.Equal(3, Index(rule.X + (rule.Width / 2)), precision: 3);
    }

    [Fact]
    public void Mirrored_pages_have_the_gutter_on_the_inside()
    {
        var document = Doc(Numbered('a', 4)).With(new PageSetup { Gutter = Grid.Cell * 2, MirrorsMargins = true });

        Assert.Equal("  a1/  a2 | a3/a4", Drawn(document, 6, 2));
    }

    [Theory]
    [InlineData(PageAlignment.Center, "//a")]
    [InlineData(PageAlignment.Bottom, "////a")]
    public void Text_is_aligned_down_its_page(PageAlignment alignment, string picture) =>
        Assert.Equal(picture, Drawn(Doc(P("a")).With(new PageSetup { VerticalAlignment = alignment }), 6, 5));

    [Fact]
    public void A_border_stands_its_space_from_the_text_on_the_pages_that_have_it()
    {
        var line = new BorderLine(Grid.Cell) { Space = Grid.Cell * 2 };
        var borders = new PageBorders(new() { Top = line }) { FromText = true, On = SectionPages.Later };

        var pages = PagesOf(Doc(Numbered('a', 4)).With(new PageSetup { Borders = borders }), 6, 2);

        Assert.Empty(pages[0].Fills);
        Assert.Equal(new(At(0), At(-3), Grid.Cell * 6, Grid.Cell, Color.Black), Assert.Single(pages[1].Fills));
    }

    [Theory]
    [InlineData(1, LineRestart.Page, "1 2 | 1 2")]
    [InlineData(2, LineRestart.Never, "2 | 4")]
    public void Lines_are_numbered_but_not_in_tables_or_where_skipped(int every, LineRestart restart, string expected)
    {
        var skipped = P("s").With(new BlockFormat { SkipsLineNumbers = true });
        var document = Doc(Numbered('a', 2), Bare(Head("t")), skipped, Numbered('b', 2))
            .With(new PageSetup { LineNumbers = new(every) { Restart = restart } });

        var numbers = PagesOf(document, 6, 3).Select(page => page.LineNumbers.Select(number => number.Line.Text));

        Assert.Equal(expected, string.Join(" | ", numbers.Select(page => string.Join(' ', page))));
    }

    [Fact]
    public void Automatic_text_is_white_on_dark_paper_but_not_where_no_paper_is_drawn()
    {
        var document = Doc(P("a")).With(new PageSetup { Color = Color.Black }).With(WordRules.Key, new WordRules());

        var printed = PagesOf(document, 6, 2)[0];
        var pageless = document.Paginate(Library, Options(6, 2) with { Medium = Medium.Pageless }).First();

        Assert.Equal(Color.Black, Assert.Single(printed.Fills).Color);
        Assert.Equal(Color.FromRgb(0xFFFFFF), printed.Lines[0].Line.Runs[0].Color);
        Assert.Equal(Color.Black, pageless.Lines[0].Line.Runs[0].Color);
    }

    [Fact]
    public void Options_given_to_the_first_section_do_not_reach_the_others()
    {
        var editor = new Editor().Open(Doc(P("a"), P("b").With(new SectionBreak())));

        editor.Update(tx => tx.Root.SetPageSetup(page => page with { Gutter = Grid.Cell }));

        Assert.Equal(" a | b", Drawn(PagesOf(editor.Document, 6, 2)));
    }
}
