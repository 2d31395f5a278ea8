using Octavo.Blazor.Input;
using Octavo.Blazor.Surface;
using Octavo.Blazor.Tests.Chrome;
using Octavo.Formatting;
using Octavo.Layout;

namespace Octavo.Blazor.Tests.Floats;

public class ObjectTests
{
    private static readonly ImageNode Picture = new(Desk.Gif) { Width = 120, Height = 80 };
    private static readonly string Prose = string.Concat(Enumerable.Repeat("Some words of a paragraph. ", 14));

    private static Node[] Filler(int count) => [.. Enumerable.Range(1, count).Select(each => P($"{each} {Prose}"))];

    private static Desk With(Node picture, int paragraphs = 6) => new([P(picture, Prose), .. Filler(paragraphs)]);

    [Theory]
    [InlineData(TextWrap.Square, 150, 230)]
    [InlineData(TextWrap.TopAndBottom, 40, 310)]
    [InlineData(TextWrap.Square, 200, 850)]
    [InlineData(TextWrap.Square, 100, 1300)]
    [InlineData(TextWrap.None, -60, -70)]
    public void An_object_ends_where_it_is_dragged_and_one_undo_brings_it_back(TextWrap wrap, int right, int down)
    {
        var desk = With(Picture.With(Placement.Key, new(wrap)), paragraphs: 30);
        var (before, box) = (desk.Document, desk.BoxOf<ImageNode>());
        var (x, y) = Desk.Middle(box);

        desk.Drag((x, y), (x + right, y + down));

        AssertNear(box with { X = box.X + right, Y = box.Y + down }, desk.BoxOf<ImageNode>());
        Assert.Equal(before.TextContent, desk.Document.TextContent);
        desk.Press("Ctrl+Z");
        Assert.Equal(before, desk.Document);
    }

    [Fact]
    public void A_dragged_object_goes_on_with_the_paragraph_that_it_was_dropped_in()
    {
        var desk = With(Picture.With(Placement.Key, new()));
        var (x, y) = Desk.Middle(desk.BoxOf<ImageNode>());

        desk.Drag((x, y), (x + 300, desk.At("3 Some").Y + 50));

        Assert.StartsWith("3 Some", desk.First<ImageNode>().Parent!.TextContent);
        Assert.Equal(FloatBase.Text, desk.First<ImageNode>().Node.State.Get(Placement.Key)!.Down.From);
    }

    [Theory]
    [InlineData(false, 70)]
    [InlineData(true, 0)]
    public void A_finger_carries_the_selected_object_unless_that_is_cancelled(bool cancel, int moved)
    {
        var desk = With(Picture.With(Placement.Key, new()));
        var box = desk.BoxOf<ImageNode>();
        desk.Click(Desk.Middle(box));
        desk.Surface.IsTouched = true;

        desk.Pull("move", 70, cancel: cancel);

        AssertNear(box with { X = box.X + moved }, desk.BoxOf<ImageNode>());
    }

    [Fact]
    public void Arrow_keys_move_the_selected_object_and_escape_returns_to_the_text()
    {
        var desk = With(Picture.With(Placement.Key, Placement.At(FloatAlignment.Center)));
        var box = desk.BoxOf<ImageNode>();

        ObjectKeys.SelectNext(desk.Surface);
        desk.Press("ArrowRight", "ArrowDown", "Ctrl+ArrowDown", "Escape");

        AssertNear(box with { X = box.X + 8, Y = box.Y + 9 }, desk.BoxOf<ImageNode>());
        Assert.IsType<RangeSelection>(desk.View.Editor.Selection);
    }

    [Fact]
    public void Pulling_the_left_side_leaves_the_right_one_where_it_is()
    {
        var desk = With(Picture.With(Placement.Key, new() { Across = new(Offset: Length.FromPixels(200)) }));
        var box = desk.BoxOf<ImageNode>();
        desk.Click(Desk.Middle(box));

        desk.Pull("side left", -50);

        AssertNear(box with { X = box.X - 50, Width = 170 }, desk.BoxOf<ImageNode>());
    }

    [Fact]
    public void A_click_on_text_is_not_for_the_picture_behind_it()
    {
        var desk = With(Picture.With(Placement.Key, new(TextWrap.None) { IsBehindText = true }));

        desk.Click(desk.At("\u0001Some"));

        Assert.IsType<RangeSelection>(desk.View.Editor.Selection);
    }

    [Fact]
    public void A_text_box_is_edited_in_place_and_keys_lead_out_and_in()
    {
        var desk = With(Picture.With(Placement.Key, new()).With(TextBox.Key, [new(Doc(P("Inside")))]));

        desk.Click(desk.At("Inside"));
        desk.Type("Go ");
        desk.Press("Escape");
        var selected = desk.Surface.Selected.Node;
        desk.Press("Enter", "Enter");
        desk.Type("now");

        Assert.IsType<ImageNode>(selected?.Node);
        Assert.Equal(["Go Inside", "now"], desk.Lines(1, PageRegion.TextBox));
        desk.Draw();
    }

    [Fact]
    public Task A_picture_that_begins_to_float_stays_where_it_was() => Hosted.RunAsync(
        Doc([.. Filler(2), P(Picture) with { Alignment = Alignment.Center }, .. Filler(2)]),
        async host =>
        {
            var (context, surface) = (host.Context, host.Context.View.Surface);
            ObjectKeys.SelectNext(surface);
            var (key, before) = (surface.Selected.Node!.Key, context.Editor.Document);
            var place = surface.PlaceOf(key)!.Value.Rect;

            await context.RunAsync(FloatTools.Wrap.Popup!.Items!(context).Single(each => each.Id == "wrap-square"));

            Assert.NotNull(surface.SelectedFloat);
            Assert.Equal(place, surface.PlaceOf(key)!.Value.Rect);
            host.Press("Ctrl+Z");
            Assert.Equal(before, context.Editor.Document);
        });

    [Fact]
    public Task An_object_is_sent_behind_the_others() => Hosted.RunAsync(
        Doc(P([.. Enumerable.Range(1, 3).Select(order => Picture.With(Placement.Key, new() { Order = 4 - order }))])),
        async host =>
        {
            var (context, surface) = (host.Context, host.Context.View.Surface);
            ObjectKeys.SelectNext(surface);
            var menu = context.Parts.ContextMenu.Single(each => each.Id == "order").Popup!.Items!(context);

            await context.RunAsync(menu.Single(each => each.Id == "order-to-back"));

            Assert.Equal(surface.Selected.Node!.Key, surface.Layout.GetPage(0)!.Objects[0].Key);
        });

    [Fact]
    public Task A_new_text_box_takes_the_caret_and_undo_removes_it() => Hosted.RunAsync(Doc(P("Body")), async host =>
    {
        var context = host.Context;

        await context.RunAsync(Octavo.Blazor.Shapes.ShapeInsertion.NewTextBox);
        host.Type("In");

        Assert.Equal((PageRegion.TextBox, "p('In|')"), (context.View.Region, host.Seen));
        host.Press("Ctrl+Z");
        host.Press("Ctrl+Z");
        Assert.Equal(Doc(P("Body")), context.Editor.Document);
    });

    [Fact]
    public void A_watermark_comes_to_every_page_and_goes_again()
    {
        var desk = new Desk(Filler(20));
        int[] Marks() => [.. Enumerable.Range(0, 2).Select(index => desk.Surface.Layout.GetPage(index)!.Objects.Count)];
        var before = Marks();

        desk.View.Editor.Update(tx => tx.SetWatermark(new("DRAFT")));
        var marked = Marks();
        desk.Draw();
        desk.Press("Ctrl+Z");

        Assert.Equal([1, 1], marked);
        Assert.Equal(before, Marks());
    }

    [Theory]
    [InlineData("Home Delete", "First/econd line")]
    [InlineData("Home ArrowRight Backspace", "First/econd line")]
    [InlineData("Home Ctrl+Delete", "First/ line")]
    [InlineData("Home Backspace", "FirstSecond line")]
    [InlineData("Home Shift+ArrowRight Shift+ArrowRight Delete", "First/cond line")]
    [InlineData("Ctrl+ArrowLeft Shift+Home Delete", "First/line")]
    public void Keys_that_delete_letters_spare_an_anchor(string keys, string left)
    {
        var desk = new Desk(P("First"), P(Picture.With(Placement.Key, new()), "Second line"));

        desk.Press(["Ctrl+End", .. keys.Split(' ')]);

        Assert.Equal(left, string.Join('/', desk.Document.Root.Children.Select(block => block.TextContent)));
        Assert.Single(desk.Surface.Layout.GetPage(0)!.Objects);
    }

    [Theory]
    [InlineData(true, "Sale", "Body")]
    [InlineData(false, "", "SaleBody")]
    public void Typing_goes_into_a_selected_shape_and_beside_a_picture(bool isShape, string inside, string body)
    {
        var desk = new Desk(P((isShape ? Shape.Box.ToNode(120, 80) : Picture).With(Placement.Key, new()), "Body"));
        ObjectKeys.SelectNext(desk.Surface);

        desk.Type("Sale");

        Assert.Single(desk.Surface.Layout.GetPage(0)!.Objects);
        Assert.Equal(inside, string.Concat(desk.Lines(1, PageRegion.TextBox)));
        Assert.Equal(body, desk.Document.TextContent);
    }

    [Fact]
    public void A_line_over_text_is_clicked_and_its_end_goes_where_it_is_pulled()
    {
        var over = new Placement(TextWrap.None) { Down = new(Offset: Length.FromPixels(70)) };
        var desk = With(Shape.Arrow.ToNode(200, 0.1).With(Placement.Key, over));
        var box = desk.BoxOf<ImageNode>();
        desk.Click(Desk.Middle(box));

        desk.Pull("corner end", 50, -60);

        AssertNear(new(box.X, box.Y - 60, 250, 60), desk.BoxOf<ImageNode>());
        Assert.True(desk.First<ImageNode>().Node.State.Get(PictureFormat.Key).FlipVertical);
    }

    [Fact]
    public void A_selected_picture_behind_the_text_is_dragged_there_but_a_click_is_for_the_text()
    {
        var desk = With(Picture.With(Placement.Key, new(TextWrap.None) { IsBehindText = true }));
        var (box, (x, y)) = (desk.BoxOf<ImageNode>(), desk.At("\u0001Some"));
        ObjectKeys.SelectNext(desk.Surface);

        desk.Drag((x + 50, y), (x + 70, y));
        desk.Click((x + 50, y));

        AssertNear(box with { X = box.X + 20 }, desk.BoxOf<ImageNode>());
        Assert.IsType<RangeSelection>(desk.View.Editor.Selection);
    }

    private static void AssertNear(PixelRect expected, PixelRect actual)
    {
        Assert.Equal(expected.X, actual.X, 1.0);
        Assert.Equal(expected.Y, actual.Y, 1.0);
        Assert.Equal(expected.Width, actual.Width, 1.0);
        Assert.Equal(expected.Height, actual.Height, 1.0);
    }
}
