using static Octavo.Layout.Tests.Support.Grid;
using static Octavo.Layout.Tests.Support.Sheet;

namespace Octavo.Layout.Tests.Floats;

public class WrapTests
{
    private const string Dot = "data:image/png;base64,"
        + "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==";

    private const string Words = "aa bb cc dd ee ff gg hh ii jj";

    [Theory]
    [InlineData(0, WrapSide.Both, "   aa bb cc/   dd ee ff/gg hh ii jj")]
    [InlineData(8, WrapSide.Both, "aa bb cc/dd ee ff/gg hh ii jj")]
    [InlineData(3, WrapSide.Both, "aa    bb cc/dd    ee ff/gg hh ii jj")]
    [InlineData(3, WrapSide.Left, "aa/bb/cc dd ee ff/gg hh ii jj")]
    [InlineData(3, WrapSide.Largest, "      aa bb/      cc dd/ee ff gg hh/ii jj")]
    public void Text_stands_on_the_sides_that_it_may(int column, WrapSide side, string expected)
    {
        var picture = Floating(3, 2, Offset(column, 0) with { Side = side });

        Assert.Equal(expected, Shown(Doc(P(picture, Words))));
    }

    [Theory]
    [InlineData(TextWrap.TopAndBottom, "aa bb cc dd///ee ff gg hh/ii jj")]
    [InlineData(TextWrap.None, "aa bb cc dd/ee ff gg hh/ii jj")]
    public void Text_passes_above_and_below_or_runs_on(TextWrap wrap, string expected) =>
        Assert.Equal(expected, Shown(Doc(P(Floating(3, 2, Offset(0, 1) with { Wrap = wrap }), Words))));

    [Fact]
    public void Tight_text_follows_the_outline()
    {
        var slope = Offset(0, 0) with { Wrap = TextWrap.Tight, Outline = [new(0, 0), new(1, 1), new(0, 1)] };

        Assert.Equal("  aa bb cc/    dd ee/      ff gg/hh ii jj", Shown(Doc(P(Floating(6, 3, slope), Words))));
    }

    [Fact]
    public void An_object_that_is_placed_on_the_page_moves_the_text_before_its_anchor()
    {
        var corner = new Placement { Across = new(FloatBase.Margins), Down = new(FloatBase.Margins) };

        Assert.Equal("   aa/bb", Shown(Doc(P("aa"), P("bb", Floating(3, 1, corner)))));
    }

    [Fact]
    public void An_object_moves_with_its_paragraph()
    {
        var pages = PagesOf(Doc(Numbered('a', 8), P("b", Floating(3, 2, Offset(4, 1)))), 11, 6);

        Assert.Empty(pages[0].Objects);
        Assert.Equal(new PageRect(At(4), At(3), Grid.Cell * 3, Grid.Cell * 2), pages[1].Objects.Single().Rect);
    }

    [Fact]
    public void An_object_with_no_room_below_moves_up() => Assert.Equal(
        "a1/a2/   a3/   a4/   b", Shown(Doc(Numbered('a', 4), P(Floating(3, 4, Offset(0, 0)), "b"))));

    [Fact]
    public void An_object_that_pushes_its_anchor_overleaf_goes_with_it() => Assert.Equal(
        "a1/a2/a3/a4 | ////b", Shown(Doc(Numbered('a', 4), P(Floating(11, 4, Offset(0, 0)), "b"))));

    [Fact]
    public void An_object_that_covers_the_page_loses_no_text()
    {
        var cover = new Placement { Across = new(FloatBase.Page), Down = new(FloatBase.Page) };

        var page = PagesOf(Doc(P("aa bb", Floating(90, 90, cover))), 11, 6).Single();

        Assert.Equal("aa bb", Cleaned(Drawn([page])));
        Assert.Contains(page.Warnings, warning => warning.Message.Contains("no room"));
    }

    [Fact]
    public void A_table_stands_beside_an_object_if_it_fits_and_else_below()
    {
        var picture = P(Floating(3, 3, Offset(0, 0)), "a");

        Assert.Equal("   a/   b", Shown(Doc(picture, Bare(Row("b")).Wide(4))));
        Assert.Equal("   a///b", Shown(Doc(picture, Bare(Row("b")).Wide(10))));
    }

    [Fact]
    public void Text_flows_round_a_floating_table_and_a_frame()
    {
        var table = Bare(Row("t"), Row("u")).Wide(3).With(Placement.Key, Offset(0, 0));
        var frame = P("x").With(Placement.Key, Offset(9, 1) with { Width = Grid.Cell * 2 });

        Assert.Equal("t  aa bb cc/u  dd ee ff/gg hh ii jj", Shown(Doc(table, P(Words))));
        Assert.Equal("aa bb cc dd/ee ff gg x/hh ii jj", Shown(Doc(frame, P(Words))));
    }

    [Fact]
    public void A_cell_grows_to_hold_its_object() => Assert.Equal(
        "   a///b", Shown(Doc(Bare(Row(Build.Cell(P(Floating(3, 3, Offset(0, 0)), "a")))).Wide(8), P("b"))));

    [Fact]
    public void The_body_keeps_clear_of_the_object_of_a_header_on_every_page()
    {
        var corner = new Placement { Across = new(FloatBase.Margins), Down = new(FloatBase.Margins) };
        var header = new RunningContent { Default = Doc(P(Floating(3, 1, corner))) };

        Assert.Equal("   a1/a2/a3/a4/a5/a6 |    a7/a8", Shown(Doc(Numbered('a', 8)).WithHeader(header)));
    }

    [Fact]
    public void The_top_margin_is_where_a_high_header_lets_the_body_begin()
    {
        var corner = new Placement(TextWrap.None) { Down = new(FloatBase.Margins) };
        var document = Doc(P("a", Floating(3, 1, corner)))
            .WithHeader(new RunningContent { Default = Doc(Numbered('h', 12)) })
            .With(WordRules.Key, new());

        var page = PagesOf(document, 11, 30)[0];

        Assert.True(page.Objects[0].Rect.Y > At(0));
        Assert.Equal(page.Lines.Single(line => line.Region == PageRegion.Body).Top, page.Objects[0].Rect.Y);
    }

    [Fact]
    public void The_space_that_a_paragraph_keeps_at_the_top_is_part_of_it()
    {
        var first = P("a", Floating(3, 1, Offset(5, 0))).With(new BlockFormat { SpaceBefore = Grid.Cell * 2 });

        var page = PagesOf(Doc(first).With(WordRules.Key, new()), 11, 30)[0];

        Assert.Equal((At(2), At(0)), (page.Lines[0].Top, page.Objects[0].Rect.Y));
    }

    [Theory]
    [InlineData(false, "a1/a2/a3/a4")]
    [InlineData(true, "a1/a2")]
    public void What_a_box_cannot_hold_runs_out_or_is_hidden_with_a_warning(bool isOfWord, string shown)
    {
        var lines = Numbered('a', 4).With(new BlockFormat { FixedLines = new(Grid.Cell) });
        var box = Floating(5, 2, Offset(0, 0)).With(TextBox.Key, [new(Doc(lines)) { Padding = new(Length.Zero) }]);

        var page = PagesOf(Doc(P(box)).With(WordRules.Key, isOfWord ? new() : null), 11, 30)[0];

        Assert.Equal(shown, TextIn(page, PageRegion.TextBox));
        Assert.Contains(page.Warnings, warning => warning.Message.Contains("too small"));
    }

    [Fact]
    public void A_text_box_sets_its_own_text_and_may_grow_with_it()
    {
        var box = new TextBox(Doc(P("aa bb cc"))) { Padding = new(Length.Zero), FitsText = true };

        var page = PagesOf(Doc(P(Floating(5, 1, Offset(0, 0)).With(TextBox.Key, [box]), Words)), 11, 6)[0];

        Assert.Equal("aa bb/cc", TextIn(page, PageRegion.TextBox));
        Assert.Equal("     aa bb/     cc dd/ee ff gg hh/ii jj", Cleaned(Drawn([page])));
    }

    private static Placement Offset(int column, int row) =>
        new() { Across = new(Offset: Grid.Cell * column), Down = new(Offset: Grid.Cell * row) };

    private static ImageNode Floating(int columns, int rows, Placement placement) =>
        new ImageNode(Dot) { Width = (Grid.Cell * columns).Pixels, Height = (Grid.Cell * rows).Pixels }
            .With(Placement.Key, placement);

    private static string Shown(Document document) => Cleaned(Drawn(document, 11, 6));

    private static string Cleaned(string picture) => picture.Replace("\u0001", "");
}
