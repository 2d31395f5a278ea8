using Octavo.Layout.Geometry;
using static Octavo.Layout.Tests.Support.Grid;
using static Octavo.Layout.Tests.Support.Sheet;

namespace Octavo.Layout.Tests.Tables;

public class WordTableTests
{
    private static readonly Color Red = Color.FromRgb(0xFF0000);
    private static readonly TableFormat Plain = new() { Style = TableStyle.Plain, CellPadding = new(Length.Zero) };

    [Fact]
    public void A_table_with_a_style_has_no_grid_shading_or_bold_of_Octavos()
    {
        var page = PagesOf(Doc(Table(Head("h", "i"), Row("a")).With(Plain)), 8, 9)[0];

        Assert.Empty(page.Fills);
        Assert.All(page.Lines, line => Assert.Equal(default, line.Line.Runs[0].Synthesis));
    }

    [Fact]
    public void A_shared_edge_has_the_heavier_line_and_a_cells_wins_over_the_tables()
    {
        double[] Between(BorderLine? upper, BorderLine? lower)
        {
            var table = Table(
                Row(Build.Cell("a").With(new CellFormat { Borders = new() { Bottom = upper } })),
                Row(Build.Cell("b").With(new CellFormat { Borders = new() { Top = lower } })));
            var page = PagesOf(Doc(table.With(Plain with { Edges = new() { Between = Line(2) } })), 8, 9)[0];
            return [.. page.Fills.Select(fill => fill.Height.Points)];
        }

        Assert.Equal([2], Between(null, null));
        Assert.Equal([1], Between(Line(1), null));
        Assert.Equal([3], Between(Line(1), Line(3)));
        Assert.Equal([1], Between(BorderLine.None, Line(1)));
        Assert.Empty(Between(BorderLine.None, null));
    }

    [Fact]
    public void Lines_take_room_and_add_to_a_least_height_but_not_to_an_exact_one()
    {
        var format = Plain with { Edges = new() { Top = Line(10), Bottom = Line(10) } };
        var row = Row("a") with { Height = (Grid.Cell * 3).Pixels };
        var exact = row.With(new RowFormat { HasExactHeight = true });

        Assert.Equal("/a////z", Drawn(Doc(Table(row).With(format), P("z")), 8, 9));
        Assert.Equal("/a///z", Drawn(Doc(Table(exact).With(format), P("z")), 8, 9));
    }

    [Fact]
    public void An_exact_height_cuts_text_off_with_a_warning()
    {
        var row = Row("a\nb\nc").With(new RowFormat { HasExactHeight = true }) with { Height = (Grid.Cell * 2).Pixels };

        var pages = PagesOf(Doc(Bare(row), P("z")), 8, 9);

        Assert.Equal("a/b/z", Drawn(pages));
        Assert.Contains("exact height", Assert.Single(pages[0].Warnings).Message);
    }

    [Theory]
    [InlineData(14, 0)]
    [InlineData(15, 1)]
    public void Before_Word_2013_the_text_stands_at_the_margin_and_since_then_the_edge(int mode, int column)
    {
        var table = Table(Row("a")).With(Plain with { CellPadding = new(Grid.Cell) });

        var page = PagesOf(Doc(table).With(WordRules.Key, new(mode)), 8, 9)[0];

        Assert.Equal(At(column), page.Lines[0].X);
    }

    [Fact]
    public void Columns_are_fitted_in_Words_ways()
    {
        string Set(TableFormat format, string first, params int[] widths)
        {
            var table = Table(Row(first, "b")).With(format);
            return Drawn(Doc(widths.Length == 0 ? table : table.Wide(widths)), 12, 9);
        }

        Assert.Equal("a             b", Set(Plain with { Fit = ColumnFit.Fixed }, "a", 14, 2));
        Assert.Equal("aaab", Set(Plain with { Fit = ColumnFit.Contents }, "aaa"));
        Assert.Equal("aaaaab", Set(Plain with { Fit = ColumnFit.Flexible }, "aaaaa", 3, 5));
        Assert.Equal("aaa     b", Set(Plain with { Fit = ColumnFit.Contents }, "aaa", 13, 7));
        Assert.Equal("a b", Set(Plain with { WidthPercent = 50 }, "a", 1, 2));
        Assert.Equal("  a  b", Set(Plain with { Indent = Grid.Cell * 2 }, "a", 3, 3));
        Assert.Equal("//  a    b", Set(Plain with { CellSpacing = Grid.Cell * 2 }, "a", 6, 6));
    }

    [Fact]
    public void In_Word_a_word_with_a_slash_widens_its_column()
    {
        var table = Table(Row("aa/bb", "c")).With(Plain with { Fit = ColumnFit.Flexible }).Wide(3, 5);

        Assert.Equal("aa/bbc", Drawn(Doc(table).With(WordRules.Key, new()), 12, 9));
    }

    [Fact]
    public void In_Word_a_hanging_line_stays_in_a_cell_that_is_narrower_than_its_indent()
    {
        var text = P("a").With(new BlockFormat { StartIndent = Grid.Cell * 4, FirstLineIndent = Grid.Cell * -4 });
        var table = Table(Row("x", text)).With(Plain with { Fit = ColumnFit.Fixed }).Wide(3, 3);

        Assert.Equal("x  a", Drawn(Doc(table).With(WordRules.Key, new()), 12, 9));
    }

    [Fact]
    public void A_row_is_kept_with_the_next_by_its_format_or_its_first_paragraph()
    {
        var kept = Row("2").With(new RowFormat { KeepWithNext = true });
        var byParagraph = Row(P("2").With(new BlockFormat { KeepWithNext = true }));

        Assert.Equal("1 | 2/3", Drawn(Doc(Bare(Row("1"), kept, Row("3"))), 5, 2));
        Assert.Equal("1 | 2/z", Drawn(Doc(Bare(Row("1"), kept), P("z")), 5, 2));
        Assert.Equal("2/2 | 3", Drawn(Doc(Bare(kept, kept, Row("3"))), 5, 2));
        Assert.Equal("1 | 2/3", Drawn(Doc(Table(Row("1"), byParagraph, Row("3")).With(Plain)), 5, 2));
        Assert.Equal("1/2 | 3", Drawn(Doc(Bare(Row("1"), byParagraph, Row("3"))), 5, 2));
    }

    [Fact]
    public void Regions_shade_their_cells_and_automatic_text_turns_white_on_a_dark_one()
    {
        TableStyle style = new(
            "Mine", [new(TableRegion.FirstRow) { Shading = Color.Black }, new(TableRegion.OddRows) { Shading = Red }]);
        var table = Table(Row("h"), Row("1"), Row("2"), Row("3")).With(Plain with { Style = "mine" });

        var page = PagesOf(Doc(table).With(TableStyle.Key, [style]).With(WordRules.Key, new()), 8, 9)[0];

        Assert.Equal(
            [(page.Lines[0].Top, Color.Black), (page.Lines[1].Top, Red), (page.Lines[3].Top, Red)],
            page.Fills.Select(fill => (fill.Y, fill.Color)));
        Assert.Equal(["#ffffff", "#000000"], page.Lines.Take(2).Select(line => $"{line.Line.Runs[0].Color}"));
    }

    [Fact]
    public void The_outer_line_moves_in_beside_a_gap()
    {
        var gap = Build.Cell(P()).With(new CellFormat { IsGap = true });
        var table = Table(Row(gap, "a")).With(Plain with { Edges = new() { Start = Line(2) } }).Wide(3, 3);

        var line = Assert.Single(PagesOf(Doc(table), 8, 9)[0].Fills);

        Assert.Equal(At(3), line.X + (line.Width / 2));
    }

    [Fact]
    public void Rotated_text_runs_up_its_cell_and_the_caret_follows()
    {
        var cell = Build.Cell("abc").With(new CellFormat { Rotation = TextRotation.Up });
        var document = Doc(Bare(Row(cell, "x")), P("z"));
        var layout = new DocumentLayout(document, Library, Options(8, 9));

        var lines = layout.Finish()[0].Lines;
        var caret = layout.HitTest(0, At(0.5), At(0.9))!.Value;
        var box = layout.GetCaretBox(caret)!.Value;

        Assert.Equal((TextRotation.Up, At(0), At(3)), (lines[0].Rotation, lines[0].X, lines[0].Top));
        Assert.Equal(At(3), lines[^1].Top);
        Assert.Equal(2, caret.Point.Offset);
        Assert.Equal((At(0), At(1), Grid.Cell), (box.X, box.Top, box.Width));
    }

    private static BorderLine Line(double points) => new(Length.FromPoints(points));
}
