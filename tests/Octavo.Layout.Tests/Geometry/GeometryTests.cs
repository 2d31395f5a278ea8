using Octavo.Fonts;
using Octavo.Layout.Geometry;
using static Octavo.Layout.Tests.Support.Grid;

namespace Octavo.Layout.Tests.Geometry;

public class GeometryTests
{
    [Fact]
    public void Affinity_chooses_the_side_of_a_wrap_even_across_pages()
    {
        var layout = LayoutOf(4, 2, P("aa bb cc dd"));

        Assert.Equal("1:0,0", Where(layout, In(layout, 6)));
        Assert.Equal("0:3,1", Where(layout, In(layout, 6) with { Affinity = Affinity.Upstream }));
        Assert.Equal("0:3,1", Where(layout, layout.LineEnd(In(layout, 4))));
        Assert.Equal(In(layout, 3), layout.LineStart(layout.LineEnd(In(layout, 4))));
    }

    [Theory]
    [InlineData("fit", "0:0,0 0:1,0 0:2,0 0:3,0")]
    [InlineData("e\u0301👩‍👩‍👧", "0:0,0 0:1,0 0:2,0")]
    [InlineData("abcd efg", "0:0,0 0:1,0 0:2,0 0:3,0 0:4,0 0:0,1 0:1,1 0:2,1 0:3,1")]
    [InlineData("a\r\n\nb\n", "0:0,0 0:1,0 0:0,1 0:0,2 0:1,2 0:0,3")]
    [InlineData("aאבגb", "0:0,0 0:1,0 0:2,0 0:3,0 0:4,0 0:5,0")]
    [InlineData("a\tb", "0:0,0 0:1,0 0:3.6,0 0:4.6,0")]
    public void The_arrow_keys_visit_each_grapheme_in_the_order_seen(string text, string stops)
    {
        var layout = new DocumentLayout(Doc(P(text)), Library, Options(6, 5));
        var rightwards = Walk(In(layout, 0), layout.MoveRight);

        Assert.Equal(stops, string.Join(' ', rightwards.Select(caret => Where(layout, caret))));
        Assert.Equal(
            rightwards.Select(caret => Where(layout, caret)).Reverse(),
            Walk(rightwards[^1], layout.MoveLeft).Select(caret => Where(layout, caret)));
    }

    [Fact]
    public void In_a_right_to_left_paragraph_left_is_forwards()
    {
        var layout = LayoutOf(3, 5, P("אב גד"));

        Assert.Equal(
            "0:3,0 0:2,0 0:1,0 0:3,1 0:2,1 0:1,1",
            string.Join(' ', Walk(In(layout, 0), layout.MoveLeft).Select(caret => Where(layout, caret))));
    }

    [Fact]
    public void Empty_paragraphs_and_lines_have_element_points()
    {
        var layout = LayoutOf(6, 9, P() with { Alignment = Alignment.Center }, P(Br, Br, "a"));
        var (empty, broken) = (layout.Document.Root.Children[0].Key, layout.Document.Root.Children[1].Key);

        var carets = Walk(new Caret(new Point(empty, 0)), layout.MoveRight);

        Assert.Equal([new(empty, 0), new(broken, 0), new(broken, 1)], carets.Take(3).Select(caret => caret.Point));
        Assert.Equal("0:3,0 0:0,1 0:0,2 0:0,3 0:1,3", string.Join(' ', carets.Select(caret => Where(layout, caret))));
    }

    [Fact]
    public void A_point_between_blocks_shows_at_the_nearest_line()
    {
        var layout = LayoutOf(6, 9, P("ab"), new PageBreakNode(), P("cd"));

        Assert.Equal(
            ["0:0,0", "1:0,0", "1:0,0", "1:2,0"],
            Enumerable.Range(0, 4)
                .Select(index => Where(layout, new Caret(new Point(layout.Document.Root.Key, index)))));
        Assert.Null(LayoutOf(6, 9, Hr).HitTest(0, At(0), At(0)));
    }

    [Fact]
    public void Vertical_moves_keep_their_goal_past_short_lines_and_blank_pages()
    {
        var layout = LayoutOf(6, 2, P("abcde"), P("a"), new PageBreakNode(), new PageBreakNode(), P("abcde"));

        var down = Walk(In(layout, 3), caret => layout.MoveDown(caret, At(3)));
        var up = Walk(down[^1], caret => layout.MoveUp(caret, At(3)));

        Assert.Equal(["0:3,0", "0:1,1", "2:3,0", "2:5,0"], down.Select(caret => Where(layout, caret)));
        Assert.Equal(["2:5,0", "0:1,1", "0:3,0", "0:0,0"], up.Select(caret => Where(layout, caret)));
    }

    [Theory]
    [InlineData(0, 1.4, 0.5, "0:1,0")]
    [InlineData(0, 1.6, -50, "0:2,0")]
    [InlineData(0, 50, 0.5, "0:4,0")]
    [InlineData(0, -50, 50, "0:0,1")]
    [InlineData(9, 50, 50, "0:3,1")]
    public void A_click_finds_the_nearest_caret(int page, double column, double row, string caret)
    {
        var layout = LayoutOf(4, 9, P("abc def"));

        Assert.Equal(caret, Where(layout, layout.HitTest(page, At(column), At(row))!.Value));
    }

    [Fact]
    public void A_selection_is_shaded_page_by_page_with_its_paragraph_ends()
    {
        var layout = LayoutOf(4, 3, P("abc def"), P(), P("ghi"), P("jkl"));
        var end = new Point(layout.Document.Root.Children[2].Key, 1);

        Assert.Equal("1-4,0 0-3.3,1 0-0.3,2", Shading(layout, 0, In(layout, 1).Point, end));
        Assert.Equal(1, layout.Work.PagesLaidOut);
        Assert.Equal("0-3,0", Shading(layout, 1, end, In(layout, 1).Point));
        Assert.Equal("", Shading(layout, 1, end, end));
    }

    [Fact]
    public void A_selection_that_ends_in_text_of_the_other_direction_is_in_two_parts()
    {
        var layout = LayoutOf(9, 3, P("abאבג"));

        Assert.Equal("1-2,0 4-5,0", Shading(layout, 0, In(layout, 1).Point, In(layout, 3).Point));
    }

    [Theory]
    [InlineData(false, 150)]
    [InlineData(true, 40)]
    public void Hit_testing_inverts_the_caret_and_every_move_shows(bool realFonts, int documents)
    {
        for (var seed = 0; seed < documents; seed++)
        {
            var random = new RandomDocuments(seed);
            var fonts = realFonts ? BundledFonts.Library : Library;
            var layout = new DocumentLayout(random.Document(4), fonts, random.Options());
            for (var index = 0; layout.GetPage(index) is { } page; index++)
            {
                foreach (var line in page.Lines)
                {
                    var y = line.Top + (line.Line.Height / 2);
                    var x = line.X + (line.Line.Width * (random.Next(-2, 13) / 10.0));

                    // A spot beyond a cell belongs to its neighbour.
                    var cell = line.Block!.Chain.LastOrDefault(block => block.Node is TableCellNode);
                    bool IsInCell(Length at) => cell is null || (cell.X <= at && at < cell.X + cell.Width);
                    var caret = layout.HitTest(index, IsInCell(x) ? x : cell!.X, y)!.Value;
                    var box = layout.GetCaretBox(caret)!.Value;
                    var again = IsInCell(box.X) ? layout.HitTest(index, box.X, y)!.Value : caret;

                    Assert.True(IsOn(box, index, line), $"Seed {seed}.");
                    Assert.Equal(box.X, layout.GetCaretBox(again)!.Value.X);

                    var moved = layout.MoveRight(caret);
                    var right = layout.GetCaretBox(moved)!.Value;
                    var leftCell =
                        cell is not null
                        && layout.Document.Find(moved.Point.Key)!.Closest<TableCellNode>()?.Key != cell.Node.Key;
                    Assert.True(leftCell || !IsOn(right, index, line) || right.X >= box.X, $"Seed {seed}.");
                }
            }
        }
    }

    private static bool IsOn(CaretBox box, int pageIndex, PlacedLine line) =>
        box.PageIndex == pageIndex && box.Top < line.Baseline && line.Baseline < box.Top + box.Height;

    private static DocumentLayout LayoutOf(int columns, int lines, params Node[] blocks) =>
        new(Doc(blocks), Library, Options(columns, lines));

    private static Caret In(DocumentLayout layout, int offset) =>
        new(new Point(layout.Document.Find(layout.Document.Root.Key)!.FirstLeaf.Key, offset));

    /// <summary>A caret as "page:column,row".</summary>
    private static string Where(DocumentLayout layout, Caret caret) => layout.GetCaretBox(caret) is { } box
        ? FormattableString.Invariant($"{box.PageIndex}:{Index(box.X):0.#},{Index(box.Top):0.#}")
        : "";

    private static string Shading(DocumentLayout layout, int page, Point from, Point to) => string.Join(
        ' ',
        layout.GetSelectionRects(page, from, to).Select(rect =>
            FormattableString.Invariant($"{Index(rect.X):0.#}-{Index(rect.X + rect.Width):0.#},{Index(rect.Y):0.#}")));

    private static List<Caret> Walk(Caret start, Func<Caret, Caret> move)
    {
        var stops = new List<Caret> { start };
        while (move(stops[^1]) is var next && next != stops[^1] && stops.Count < 100)
        {
            stops.Add(next);
        }

        return stops;
    }
}
