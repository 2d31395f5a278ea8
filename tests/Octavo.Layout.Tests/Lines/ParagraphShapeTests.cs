using static Octavo.Layout.Tests.Support.Grid;

namespace Octavo.Layout.Tests.Lines;

public class ParagraphShapeTests
{
    [Theory]
    [InlineData(TabAlignment.Left, "a       12.50")]
    [InlineData(TabAlignment.Right, "a  12.50")]
    [InlineData(TabAlignment.Center, "a    12.50")]
    [InlineData(TabAlignment.Separator, "a     12.50")]
    public void Text_meets_its_tab_stop(TabAlignment alignment, string line) => Assert.Equal(
        line,
        Picture(Doc(P("a", Tab, "12.50").With(new BlockFormat { TabStops = [new(Grid.Cell * 8, alignment)] })), 20));

    [Fact]
    public void A_leader_runs_to_text_at_the_end_of_the_line() => Assert.Equal(
        "abc . . . 12",
        Picture(Doc(P("abc", Tab, "12").With(new BlockFormat { TabStops = [TabStop.AtEnd(TabLeader.Dots)] })), 12));

    [Theory]
    [InlineData(0, 2, 0, "  aa bb/cc dd")]
    [InlineData(2, -2, 0, "aa bb cc/  dd")]
    [InlineData(0, -2, 0, "aa bb cc/dd")]
    [InlineData(1, 0, 2, " aa bb/ cc dd")]
    public void Indents_narrow_the_lines(int start, int first, int end, string lines)
    {
        var format = new BlockFormat
        {
            StartIndent = Grid.Cell * start,
            FirstLineIndent = Grid.Cell * first,
            EndIndent = Grid.Cell * end,
        };

        Assert.Equal(lines, Picture(Doc(P("aa bb cc dd").With(format)), 8));
    }

    [Theory]
    [InlineData(1, "a1/a2/a3/a4 | a5")]
    [InlineData(3, "a1/a2 | a3/a4/a5")]
    public void Widows_follow_the_setting(int widows, string pages) =>
        Assert.Equal(pages, Picture(Doc(Numbered('a', 5).With(new BlockFormat { Widows = widows })), 9, 4));

    [Theory]
    [InlineData(BreakBoundary.Word, 3, "ff gg")]
    [InlineData(BreakBoundary.Clause, 3, "ee,")]
    [InlineData(BreakBoundary.Sentence, 3, "cc.")]
    [InlineData(BreakBoundary.Sentence, 2, "ee,")]
    [InlineData(BreakBoundary.Sentence, 1, "ff gg")]
    public void A_page_ends_at_the_preferred_boundary_in_reach(BreakBoundary boundary, int lookBack, string last)
    {
        const string Text = "Aaa bbb cc. Ddd ee, eee ff gg hhhh iiii jjjj kkkk";
        var format = new BlockFormat { BreakPreference = new(boundary, lookBack) };
        var pages = PagesOf(Doc(P(Text).With(format)), 7, 4);

        Assert.Equal(last, pages[0].Lines[^1].Line.Text.TrimEnd());
        Assert.Equal(Text, string.Concat(pages.SelectMany(page => page.Lines).Select(line => line.Line.Text)));
    }

    [Fact]
    public void A_preference_for_paragraphs_sends_a_short_start_overleaf()
    {
        var whole = new BlockFormat { BreakPreference = new(BreakBoundary.Paragraph) };

        Assert.Equal("a1/a2 | b1/b2/b3/b4", Picture(Doc(Numbered('a', 2), Numbered('b', 4).With(whole)), 9, 4));
    }

    [Theory]
    [InlineData(ListNumbering.Digits, 99, "99. 100.")]
    [InlineData(ListNumbering.LowerLetters, 26, "z. aa.")]
    [InlineData(ListNumbering.UpperRoman, 3999, "MMMCMXCIX. 4000.")]
    [InlineData(ListNumbering.LowerRoman, 0, "0. i.")]
    public void Numbers_are_written_in_the_lists_system_and_stay_inside_the_margin(
        ListNumbering numbering, int start, string markers)
    {
        var lines = PagesOf(Doc(Ol("a", "b") with { Numbering = numbering, Start = start }), 40, 9)[0].Lines;

        Assert.Equal(markers, string.Join(' ', lines.Select(MarkerOf)));
        Assert.All(lines, line => Assert.True(Index(line.X + line.Line.Runs[0].X) >= 0));
    }

    [Fact]
    public void Numbering_skips_nested_lists_and_goes_on_overleaf_without_a_repeat()
    {
        var done = Li("x") with { IsChecked = true };
        var pages = PagesOf(Doc(Ol("a", List(ListType.Check, done, "y"), "b\nb\nb\nb", "c")), 20, 5);

        Assert.Equal(
            "1.,☑,☐,2., | ,,3.",
            string.Join(" | ", pages.Select(page => string.Join(',', page.Lines.Select(MarkerOf)))));
    }

    [Fact]
    public void Ticked_and_empty_boxes_are_of_one_font()
    {
        var list = List(ListType.Check, Li("a") with { IsChecked = true }, "b");
        var lines = Doc(list).Paginate(Octavo.Fonts.BundledFonts.Library).First().Lines;

        Assert.Same(lines[0].Line.Runs[0].Face, lines[1].Line.Runs[0].Face);
    }

    [Fact]
    public void A_right_to_left_list_has_its_markers_on_the_right()
    {
        var line = PagesOf(Doc(Ul("אב")), 11, 9)[0].Lines[0];

        Assert.Equal([9.5, 7], line.Line.Runs.Select(run => Index(line.X + run.X)));
    }

    [Fact]
    public void Taking_out_the_first_item_renumbers_the_last_page()
    {
        var editor = new Editor().Open(Doc(Ol([.. Enumerable.Range(0, 30).Select(_ => Li("x"))])));
        var layout = new DocumentLayout(editor.Document, Library, Options(20, 1));
        Assert.Equal("30.", MarkerOf(layout.GetPage(29)!.Lines[0]));

        editor.Update(edit => edit.Root.Children[0].Children[0].Remove());
        layout.Update(editor.Document);

        Assert.Equal("29.", MarkerOf(layout.GetPage(28)!.Lines[0]));
    }

    private static string MarkerOf(PlacedLine line) =>
        string.Concat(line.Line.Runs.Where(run => run.Role == RunRole.Marker).Select(run => run.Text));
}
