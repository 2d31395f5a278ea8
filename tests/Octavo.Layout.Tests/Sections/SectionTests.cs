using static Octavo.Layout.Tests.Support.Grid;
using static Octavo.Layout.Tests.Support.Sheet;

namespace Octavo.Layout.Tests.Sections;

public class SectionTests
{
    private static readonly PageSetup TwoColumns = new() { Columns = 2, ColumnGap = Grid.Cell * 2 };

    [Fact]
    public void A_section_starts_a_page_of_its_own_size_and_numbering()
    {
        var turned =
            new SectionBreak { Page = new() { Landscape = true, FirstNumber = 1, Numbering = ListNumbering.Digits } };
        var document = Doc(P("a"), P("b").StartingAPage(), P("c").With(turned), P("d").With(new SectionBreak()))
            .With(new PageSetup { Numbering = ListNumbering.LowerRoman });

        var pages = document.Paginate(Library).ToList();

        Assert.Equal(["i", "ii", "1", "ii"], pages.Select(page => page.Label));
        Assert.Equal([false, false, true, false], pages.Select(page => page.Width > page.Height));
    }

    [Fact]
    public void A_section_whose_margins_leave_no_body_is_refused_and_the_layout_stands()
    {
        var editor = new Editor().Open(Doc(P("a"), P("b")));
        var layout = new DocumentLayout(editor.Document, Library);
        editor.Update(tx =>
            tx.Root.Child(1)!.SetState(SectionBreak.Key, new() { Page = new() { Margins = Margins.Parse("9in") } }));

        Assert.Contains("margins", Assert.Throws<LayoutException>(() => layout.Update(editor.Document)).Message);
        Assert.Equal(2, Assert.Single(layout.Finish()).Lines.Count);
    }

    [Fact]
    public void Text_fills_one_column_after_another_and_a_page_break_ends_them_all()
    {
        Assert.Equal("a1  a3/a2  a4 | a5/a6", Drawn(Doc(Numbered('a', 6)).With(TwoColumns), 6, 2));
        Assert.Equal("a | b", Drawn(Doc(P("a"), new PageBreakNode(), P("b")).With(TwoColumns), 6, 2));
    }

    [Fact]
    public void Columns_are_balanced_before_a_section_that_goes_on_below_them()
    {
        var document = Doc(
            P("title"),
            Numbered('a', 4).With(new SectionBreak { Page = TwoColumns, IsContinuous = true }),
            P("end").With(new SectionBreak { IsContinuous = true }));

        Assert.Equal("title/a1  a3/a2  a4/end", Drawn(document, 6, 9));
    }

    [Fact]
    public void Each_page_takes_its_own_first_even_or_default_header()
    {
        var header = new RunningContent(
            Doc(P("odd")))
        { First = Doc(P("first")), Even = Doc(P("even")), Pages = [new(4, Doc(P("four")))] };
        var chapter = new SectionBreak { Header = new RunningContent(Doc(P("own"))) { First = Doc() } };

        var pages = PagesOf(Doc(Numbered('a', 8), Numbered('b', 4).With(chapter)).WithHeader(header), 9, 2);

        Assert.Equal(
            ["first", "even", "odd", "four", "", "own"], pages.Select(page => TextIn(page, PageRegion.Header)));
    }

    [Fact]
    public void A_header_pushes_the_body_down_and_is_cut_at_a_fifth_of_the_page()
    {
        Page Under(int lines) => PagesOf(Doc(P("a")).WithHeader(new(Doc(Numbered('h', lines)))).Even(), 9, 20)[0];

        Assert.Equal(0, Index(Under(4).Lines[^1].Top));
        Assert.Equal(2, Index(Under(6).Lines[^1].Top));
        Assert.Equal((9, 4.0), (Under(99).Lines.Count, Index(Under(99).Lines[^1].Top)));
        Assert.Contains("header is too high", Assert.Single(Under(99).Warnings).Message);
    }

    [Fact]
    public void A_footer_that_wraps_at_page_ten_settles_on_the_true_count()
    {
        var footer = RunningContent.FromText("x\ny\nz\nPage {page} of {pages}");
        for (var lines = 40; lines < 70; lines++)
        {
            var document = Doc([.. Enumerable.Repeat(P("a"), lines)]).WithFooter(footer).Even();

            var pages = PagesOf(document, 11, 6);

            Assert.All(pages, page => Assert.Equal(
                $"xyzPage{page.Number}of{pages.Count}", TextIn(page, PageRegion.Footer)
                    .Replace("/", "").Replace(" ", "")));
            Assert.All(pages, page => Assert.Empty(page.Warnings));
        }
    }

    [Fact]
    public void The_options_replace_the_footer_and_fields_work_in_the_body_too()
    {
        var document = Doc(P(PageField.Count.ToNode()), Numbered('a', 2), P(PageField.Number.ToNode()))
            .WithFooter(new(Doc(P("own"))));
        var options = Options(9, 2) with { Footer = RunningContent.FromText("{page}-{pages}") };

        var pages = document.Paginate(Library, options).ToList();

        Assert.Equal(("3 | a1/a2 | 3", "2-3"), (Drawn(pages), TextIn(pages[1], PageRegion.Footer)));
        Assert.Equal(Drawn(pages), Drawn(new DocumentLayout(document, Library, options).Finish()));
    }

    [Fact]
    public void Typing_in_a_header_lays_out_no_page_again()
    {
        var editor = new Editor().Open(Doc(Numbered('a', 100)).WithHeader(RunningContent.FromText("a")));
        var layout = new DocumentLayout(editor.Document, Library, Options(9, 4));

        var work =
            layout.WorkOf(editor, tx => tx.Root.SetState(RunningContent.HeaderKey, RunningContent.FromText("ab")));

        Assert.Equal((0, "ab"), (work.PagesLaidOut, TextIn(layout.GetPage(9)!, PageRegion.Header)));
    }
}
