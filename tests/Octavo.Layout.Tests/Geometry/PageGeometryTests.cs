using Octavo.Layout.Geometry;
using static Octavo.Layout.Tests.Support.Grid;
using static Octavo.Layout.Tests.Support.Sheet;

namespace Octavo.Layout.Tests.Geometry;

public class PageGeometryTests
{
    private static readonly TableNode Square = Bare(Row(Numbered('a', 2), "b"), Row("c", "d")).Wide(4, 4);

    [Theory]
    [InlineData(3.9, 0.5, "a1")]
    [InlineData(4.1, 1.5, "b")]
    [InlineData(50, 2.5, "d")]
    public void A_click_stays_in_its_cell(double column, double row, string text)
    {
        var layout = LayoutOf(Doc(Square), 9, 9);

        Assert.StartsWith(text, TextAt(layout, layout.HitTest(0, At(column), At(row))!.Value));
    }

    [Fact]
    public void Up_and_down_keep_to_a_column_of_the_table()
    {
        var layout = LayoutOf(Doc(P("above"), Square, P("below")), 9, 9);
        var start = layout.HitTest(0, At(4), At(0.5))!.Value;

        var down = Walk(start, caret => layout.MoveDown(caret, At(4)), 3);

        Assert.Equal(["b", "d", "below"], down.Select(caret => TextAt(layout, caret)));
        Assert.Equal([down[1], down[0], start], Walk(down[2], caret => layout.MoveUp(caret, At(4)), 3));
    }

    [Fact]
    public void Right_follows_the_text_of_a_split_row_back_to_the_page_before()
    {
        var layout = LayoutOf(Doc(Bare(Row(Numbered('a', 4), "b"))), 9, 2);
        var end = layout.HitTest(1, At(3), At(1.5))!.Value;

        var next = layout.MoveRight(end);

        Assert.Equal(("b", 0), (TextAt(layout, next), layout.GetCaretBox(next)!.Value.PageIndex));
        Assert.Equal(end, layout.MoveLeft(next));
    }

    [Fact]
    public void Down_goes_from_the_foot_of_a_column_to_the_same_place_in_the_next()
    {
        var layout = LayoutOf(Doc(Numbered('a', 4)).With(new PageSetup { Columns = 2, ColumnGap = Grid.Cell }), 9, 2);
        var start = layout.HitTest(0, At(1), At(1.5))!.Value;

        var boxes = Walk(start, caret => layout.MoveDown(caret, At(1)), 2)
            .Select(caret => layout.GetCaretBox(caret)!.Value);

        Assert.Equal([(6, 0), (6, 1)], boxes.Select(box => (Index(box.X), Index(box.Top))));
    }

    [Fact]
    public void The_caret_stops_between_and_after_blocks_that_have_no_text_beside_them()
    {
        var layout = LayoutOf(Doc(P("a"), Bare(Row("b")), Hr), 9, 9);
        Caret Gap(int index) => new(new Point(layout.Document.Root.Key, index));
        var inTable = layout.HitTest(0, At(1), At(1.5))!.Value;

        Assert.Equal([Gap(2), Gap(3), Gap(3)], Walk(inTable, layout.MoveRight, 3));
        Assert.Equal([Gap(2), inTable], Walk(Gap(3), caret => layout.MoveUp(caret, At(1)), 2));
        Assert.Equal(Gap(3), layout.HitTest(0, At(1), At(7)));
        Assert.Equal(At(2), layout.GetCaretBox(Gap(2))!.Value.Top);
    }

    [Fact]
    public void Cells_column_edges_and_rules_have_rectangles()
    {
        var layout = LayoutOf(Doc(Square, P("x"), P("y"), Hr), 9, 9);
        var table = layout.Document.RootRef.Child(0)!;
        var (b, d) = (table.Child(0)!.Child(1)!.Key, table.Child(1)!.Child(1)!.Key);

        Assert.Equal([new PageRect(At(4), At(0), Grid.Cell * 4, Grid.Cell * 2)], layout.GetBlockRects(0, b));
        Assert.Equal([At(0), At(2)], layout.GetCellRects(0, d, b).Select(rect => rect.Y));
        Assert.IsType<HorizontalRuleNode>(layout.BlockAt(0, At(1), At(5.3))!.Node);
        Assert.Null(layout.ColumnEdgeAt(0, At(2), At(1), Grid.Cell / 2));
        var edge = layout.ColumnEdgeAt(0, At(4.2), At(1), Grid.Cell / 2)!;
        Assert.Equal((table.Key, 0, At(4), Grid.Cell * 4), (edge.Table, edge.Column, edge.Rect.X, edge.Widths[1]));
    }

    [Fact]
    public void A_header_has_the_geometry_of_its_own_document()
    {
        var content = Doc(P("one"), P("two"));
        var layout = LayoutOf(Doc(Numbered('a', 4)).WithHeader(new(content)), 9, 2);

        var header = layout.StoryAt(1, At(1), At(-4.5))!;
        var caret = header.HitTest(1, At(1), At(-4.5))!.Value;
        var below = header.MoveDown(caret, At(1));

        Assert.Same(layout.Document.RootRef.Stories[0].Node, header.Document.Root);
        Assert.Equal(("two", 1), (TextAt(header, below), header.GetCaretBox(below)!.Value.PageIndex));
        Assert.Equal(2, header.GetSelectionRects(1, caret.Point, below.Point).Count);
        Assert.Null(layout.StoryAt(1, At(1), At(1)));
        Assert.Equal(
            new Story(PageRegion.Footer, null, layout.Document.Root.Key), layout.StoryAt(1, At(1), At(5))!.Story);
    }

    [Fact]
    public void The_caret_follows_a_footnote_overleaf()
    {
        var layout = LayoutOf(Doc(P("a", Note(Numbered('n', 4)))), 9, 4);

        var note = layout.StoryAt(0, At(3), At(3.5))!;
        var overleaf = note.MoveDown(note.HitTest(0, At(3), At(3.5))!.Value, At(3));

        Assert.Equal(
            (layout.Document.RootRef.LastLeaf.Key, 1), (note.Story.Owner, note.GetCaretBox(overleaf)!.Value.PageIndex));
    }

    private static DocumentLayout LayoutOf(Document document, int columns, int lines) =>
        new(document.Even(), Library, Options(columns, lines));

    private static string TextAt(PagedText layout, Caret caret) => layout.Document.Find(caret.Point.Key)!.TextContent;

    private static List<Caret> Walk(Caret caret, Func<Caret, Caret> move, int count) =>
        [.. Enumerable.Range(0, count).Select(_ => caret = move(caret))];
}
