using static Octavo.Layout.Tests.Support.Grid;
using static Octavo.Layout.Tests.Support.Sheet;

namespace Octavo.Layout.Tests.Tables;

public class TableTests
{
    [Fact]
    public void Automatic_columns_are_as_equal_as_their_content_allows()
    {
        Assert.Equal("a     b", Drawn(Doc(Bare(Row("a", "b"))), 12, 9));
        Assert.Equal("abcd efghb", Drawn(Doc(Bare(Row("abcd efgh", "b"))), 12, 9));
        Assert.Equal("1 2one two/   three", Drawn(Doc(Bare(Row("1 2", "one two three"))), 12, 9));
    }

    [Fact]
    public void Fixed_columns_keep_their_widths_and_the_table_its_alignment()
    {
        var table = Bare(Row("a", "b")).Wide(3, 3);

        Assert.Equal("a  b", Drawn(Doc(table), 12, 9));
        Assert.Equal("   a  b", Drawn(Doc(table with { Alignment = Alignment.Center }), 12, 9));
        Assert.Equal("        b  a", Drawn(Doc(table with { Direction = Direction.RightToLeft }), 12, 9));
    }

    [Fact]
    public void Two_hundred_rows_come_once_each_under_a_header_on_every_page()
    {
        var rows = Enumerable.Range(1, 200).Select(number => Row($"{number}"));

        var pages = PagesOf(Doc(Bare([Head("h"), .. rows])), 5, 5);

        var expected = Enumerable.Range(1, 200).Chunk(4).Select(numbers => $"h/{string.Join('/', numbers)}");
        Assert.Equal(string.Join(" | ", expected), Drawn(pages));
        Assert.Equal([false, true], pages[..2].Select(page => page.Lines[0].IsRepeated));
        Assert.Equal(
            ["table", "tablerow", "tablecell", "paragraph"],
                pages[1].Lines[1].Block!.Chain.Select(block => block.Node.Type));
    }

    [Fact]
    public void A_header_is_not_left_alone_and_one_too_high_is_not_repeated()
    {
        Assert.Equal("a1/a2/a3 | h/1", Drawn(Doc(Numbered('a', 3), Bare(Head("h"), Row("1"))), 5, 4));

        var pages = PagesOf(Doc(Bare(Head("h\ni\nj"), Row("1"), Row("2"))), 5, 4);
        Assert.Equal("h/i/j/1 | 2", Drawn(pages));
        Assert.Contains("not repeated", Assert.Single(pages[1].Warnings).Message);
    }

    [Fact]
    public void A_row_splits_between_lines_unless_it_is_kept_together()
    {
        var row = Row(Numbered('a', 4), Numbered('b', 2));

        Assert.Equal("x/y/a1 b1/a2 b2 | a3/a4", Drawn(Doc(Bare(Row("x"), Row("y"), row)), 6, 4));
        Assert.Equal(
            "x/y | a1 b1/a2 b2/a3/a4",
            Drawn(Doc(Bare(Row("x"), Row("y"), row.With(new BlockFormat { KeepTogether = true }))), 6, 4));
    }

    [Fact]
    public void A_cell_of_two_hundred_lines_in_mixed_formats_loses_none()
    {
        Node[] lines = [.. Enumerable.Range(1, 200)
            .SelectMany(number => (Node[])[number % 2 == 0 ? Bold($"{number}") : Italic($"{number}"), Br])];

        var pages = PagesOf(Doc(Table(Row(P(lines[..^1])))), 9, 7);

        Assert.Equal(Enumerable.Range(1, 200).Select(number => $"{number}"),
            pages.SelectMany(page => page.Lines).Select(line => line.Line.Text));
        Assert.All(pages, page => Assert.Empty(page.Warnings));
    }

    [Fact]
    public void Spans_cover_rows_and_columns_and_go_on_overleaf()
    {
        var tall = Build.Cell(Numbered('a', 5)) with { RowSpan = 4 };
        var wide = Build.Cell("wide x") with { ColumnSpan = 2 };

        Assert.Equal("a1 1/a2 2/a3 3 | a4 4/a5/wide x",
            Drawn(Doc(Bare(Row(tall, "1"), Row("2"), Row("3"), Row("4"), Row(wide))), 6, 3));
    }

    [Fact]
    public void A_span_beside_an_oversized_image_ends()
    {
        var image = new ImageNode("missing.png") { Width = 50, Height = 5000 };
        var table = Table(Row(Build.Cell(Numbered('a', 12)) with { RowSpan = 2 }, P(image)), Row("b"));

        var pages = PagesOf(Doc(table), 20, 6);

        Assert.InRange(pages.Count, 3, 4);
        Assert.Equal(13, pages.SelectMany(page => page.Lines).Count(line => line.Line.Text is ['a' or 'b', ..]));
        Assert.DoesNotContain(
            pages.SelectMany(page => page.Warnings), warning => warning.Kind == LayoutWarningKind.Overflow);
    }

    [Fact]
    public void Cells_align_their_content_vertically_in_a_row_of_a_given_height()
    {
        Node[] cells = [.. Enum.GetValues<VerticalAlignment>()
            .Select(place => Build.Cell("x") with { VerticalAlignment = place })];

        Assert.Equal("x/ x/  x/y", Drawn(Doc(Bare(Row(cells) with { Height = 40 }, Row("y"))), 3, 9));
    }

    [Fact]
    public void Columns_wider_than_the_page_are_scaled_with_a_warning()
    {
        var page = Assert.Single(PagesOf(Doc(Bare(Row("a", "b")).Wide(30, 15)), 9, 9));

        Assert.Equal("a     b", Drawn([page]));
        Assert.Contains("scaled to fit", Assert.Single(page.Warnings).Message);
    }

    [Fact]
    public void A_short_row_is_padded_with_ruled_cells()
    {
        var (ragged, full) = (Table(Row("a", "b"), Row("c")), Table(Row("a", "b"), Row("c", "d")));

        Assert.Equal(PagesOf(Doc(full), 12, 9)[0].Fills, PagesOf(Doc(ragged), 12, 9)[0].Fills);
    }

    [Fact]
    public void Tables_nest_and_each_repeats_its_own_header()
    {
        var inner = Bare(Head("i"), Row("1"), Row("2"), Row("3"));

        Assert.Equal("h/a i/  1/  2 | h/  i/  3", Drawn(Doc(Bare(Head("h"), Row("a", inner))), 4, 4));
    }

    [Theory]
    [InlineData(TableBorders.All, 12)]
    [InlineData(TableBorders.Rows, 6)]
    [InlineData(TableBorders.Outer, 8)]
    [InlineData(TableBorders.None, 0)]
    public void Rules_are_drawn_as_the_format_says(TableBorders borders, int rules)
    {
        var red = Color.FromRgb(0xFF0000);
        var table = Table(Row("a", "b"), Row("c", "d")).With(new TableFormat { Borders = borders, BorderColor = red });

        Assert.Equal(rules, PagesOf(Doc(table), 12, 9)[0].Fills.Count(fill => fill.Color == red));
    }

    [Fact]
    public void Headers_stripes_and_cells_are_shaded()
    {
        var table =
            Bare(Head("h"), Row("1"), Row("2"), Row(Build.Cell("3") with { BackgroundColor = "red" }), Row("4"));

        var fills = PagesOf(Doc(table with { HasRowStriping = true }), 5, 9)[0].Fills;

        Assert.Equal([0, 2, 3, 4], fills.Select(fill => Index(fill.Y)));
        Assert.Equal(Color.FromRgb(0xFF0000), fills[2].Color);
    }

    [Fact]
    public void Typing_in_row_900_of_1000_lays_out_one_paragraph_and_one_page()
    {
        var editor = new Editor().Open(Ledger(1000));
        var layout = new DocumentLayout(editor.Document, Library, Options(40, 20));

        var work =
            layout.WorkOf(editor, tx => tx.Root.Child(0)!.Child(900)!.Child(1)!.FirstLeaf.SpliceText(0, 0, "wider "));

        Assert.True(work is { PagesLaidOut: 1, ParagraphsLaidOut: 1, CharactersShaped: < 40 }, $"{work}");
    }

    [Fact]
    public void Cells_that_fitted_whole_keep_their_pieces_when_their_page_is_filled_again()
    {
        var editor = new Editor().Open(Ledger(8));
        var layout = new DocumentLayout(editor.Document, Library, Options(40, 20));
        var before = layout.DrawingOf(0)!.Origins.Select(origin => origin.Piece).ToList();

        layout.WorkOf(editor, tx => tx.Root.Child(0)!.Child(4)!.Child(1)!.FirstLeaf.SpliceText(0, 0, "x"));

        // Those at the top of the page are always fitted anew.
        var fitted = layout.DrawingOf(0)!.Origins.Where(origin => !before.Contains(origin.Piece));
        Assert.Equal(
            ["no", "item", "xsome text"],
            fitted.Select(origin => ((Octavo.Layout.Blocks.ParagraphPiece)origin.Piece).Paragraph.Text.Text));
    }

    [Fact]
    public void A_long_word_far_down_widens_its_column_on_every_page()
    {
        var editor = new Editor().Open(Ledger(300));
        var layout = new DocumentLayout(editor.Document, Library, Options(40, 20));

        layout.WorkOf(editor, tx => tx.Root.Child(0)!.Child(250)!.FirstLeaf.SetText(new string('w', 25)));

        Assert.Equal(26.5, Index(layout.GetPage(0)!.Lines[1].X));
    }

    [Fact]
    public void Ten_thousand_rows_lay_out_each_cell_once()
    {
        var layout = new DocumentLayout(Ledger(10_000), Library, Options(40, 20));

        while (layout.Step())
        {
        }

        Assert.Equal((20_002, 910), (layout.Work.ParagraphsLaidOut, layout.Work.PagesLaidOut));
    }

    private static Document Ledger(int rows) =>
        Doc(Table([Head("no", "item"), .. Enumerable.Range(1, rows).Select(number => Row($"{number}", "some text"))]));
}
