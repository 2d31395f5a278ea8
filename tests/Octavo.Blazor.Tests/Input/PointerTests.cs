namespace Octavo.Blazor.Tests.Input;

public class PointerTests
{
    private static readonly TableNode Grid = Table(Row("a", "b"), Row("c", "d")) with { ColumnWidths = [200, 100] };

    [Theory]
    [InlineData(50, 250, 50)]
    [InlineData(900, 276, 24)]
    [InlineData(-900, 24, 276)]
    public void One_column_gains_what_its_neighbour_loses(double drag, double first, double second)
    {
        var desk = new Desk(Grid);

        desk.Pull("edge", drag);

        Assert.Equal([first, second], ((TableNode)desk.First<TableNode>().Node).ColumnWidths!);
    }

    [Fact]
    public void The_last_edge_widens_a_table_as_far_as_the_margin()
    {
        var desk = new Desk(Table(Row("a")) with { ColumnWidths = [200] }, P("b"));

        desk.Pull("edge", 900);

        Assert.Equal(601.7, ((TableNode)desk.First<TableNode>().Node).ColumnWidths![0], tolerance: 1);
        Assert.Empty(desk.Surface.Layout.GetPage(0)!.Warnings);
    }

    [Fact]
    public void A_cancelled_drag_changes_nothing()
    {
        var desk = new Desk(Grid);

        desk.Pull("edge", 50, cancel: true);

        Assert.Equal(Doc(Grid), desk.Document);
        Assert.Null(desk.Surface.Guide);
    }

    [Theory]
    [InlineData("corner bottom right", 100, 50, 300, 150)]
    [InlineData("corner top left", 100, 50, 100, 50)]
    [InlineData("corner bottom right", -900, -900, 32, 16)]
    [InlineData("corner bottom right", 9000, 0, 602, 301)]
    public void A_picture_keeps_its_proportions(string corner, double x, double y, double width, double height)
    {
        var desk = new Desk(P("a", SamplePicture.Node(200, 100), "b"));

        desk.Click(Desk.Middle(desk.BoxOf<ImageNode>()));
        desk.Pull(corner, x, y);

        Assert.Equal(SamplePicture.Node(width, height), desk.First<ImageNode>().Node);
        Assert.Equal("p('a' image* 'b')", desk.Seen);
    }

    [Fact]
    public void A_picture_is_carried_to_another_paragraph()
    {
        var picture = SamplePicture.Node(60, 30);
        var desk = new Desk(P("a", picture), P("b"));

        desk.Drag(Desk.Middle(desk.BoxOf<ImageNode>()), desk.At("b"));

        Assert.Equal(Doc(P("a"), P(picture, "b")), desk.Document);
    }

    [Fact]
    public void A_click_in_the_selection_places_the_caret()
    {
        var desk = new Desk(P("a"), P("b"));
        desk.Press("Ctrl+A");

        desk.Click(desk.At("b"));

        Assert.Equal("p('a') p('|b')", desk.Seen);
    }

    [Fact]
    public void A_rule_is_selected_whole_and_the_arrows_leave_it()
    {
        var desk = new Desk(P("a"), Hr, P("b"));

        desk.Click(Desk.Middle(desk.BoxOf<HorizontalRuleNode>()));
        Assert.Equal("p('a') hr* p('b')", desk.Seen);
        desk.Press("ArrowRight");
        desk.Type("x");

        Assert.Equal("p('a') hr p('x|b')", desk.Seen);
    }

    [Fact]
    public void The_menu_keeps_a_selection_that_it_is_asked_for_in()
    {
        var (desk, places) = (new Desk(Grid, P("after")), new List<PixelRect>());
        desk.View.ContextMenuRequested += places.Add;
        desk.Drag(desk.At("a"), desk.At("d"));
        var (cells, inside, outside) = (desk.View.Editor.Selection, desk.At("b"), desk.At("after"));

        desk.Send(new { kind = "menu", x = inside.X, y = inside.Y });
        Assert.Equal(Assert.IsType<TableSelection>(cells), desk.View.Editor.Selection);
        desk.Send(new { kind = "menu", x = outside.X, y = outside.Y });
        desk.Press("Shift+F10");

        Assert.EndsWith("p('|after')", desk.Seen);
        PixelRect[] clicked = [new(inside.X + 10, inside.Y + 40, 0, 0), new(outside.X + 10, outside.Y + 40, 0, 0)];
        Assert.Equal([.. clicked, desk.View.CaretRect!.Value], places);
    }

    [Fact]
    public void A_click_names_the_node_under_it_and_none_beside_the_line()
    {
        var (desk, clicks) = (new Desk(P(Link("https://example.org", "link"), " end")), new List<NodeClick>());
        desk.View.NodeClicked += clicks.Add;
        var (x, y) = desk.At("link");

        desk.Send(
            new { kind = "click", x, y, clicks = 1, ctrl = true },
            new { kind = "click", x = x + 300, y, clicks = 1, ctrl = false });

        Assert.Equal(new NodeClick(desk.First<TextNode>(), 1, HasCtrl: true), Assert.Single(clicks));
    }
}
