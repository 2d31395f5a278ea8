using Octavo.Blazor.Input;
using Octavo.Blazor.Tests.Chrome;
using Octavo.Formatting;

namespace Octavo.Blazor.Tests.Input;

public class PictureEditTests
{
    private static readonly ImageNode Picture = new(Desk.Gif) { Width = 200, Height = 100 };

    [Theory]
    [InlineData(0, 50, 0)]
    [InlineData(90, 0, 50)]
    [InlineData(180, -50, 0)]
    public void A_side_is_cropped_along_the_turned_picture_and_can_be_pulled_out_to_its_edge(int angle, int x, int y)
    {
        var desk = Selected(Picture.With(PictureFormat.Key, new() { Rotation = angle }), isCropping: true);

        desk.Pull("crop -1 0", x, y);
        var cropped = NodeOf(desk);
        desk.Pull("crop -1 0", -3 * x, -3 * y);

        Assert.Equal(new PictureCrop(Left: 0.25), cropped.State.Get(PictureFormat.Key).Crop);
        Assert.Equal((150, 100), (cropped.Width, cropped.Height));
        Assert.Equal(Picture.With(PictureFormat.Key, new() { Rotation = angle }), NodeOf(desk));
    }

    [Fact]
    public void What_is_kept_of_a_floating_picture_stays_in_its_place_and_one_undo_brings_the_rest_back()
    {
        var desk = Selected(Picture.With(Placement.Key, new()), isCropping: true);
        var (before, box) = (desk.Document, desk.BoxOf<ImageNode>());

        desk.Pull("crop -1 -1", 40, 30);

        Assert.Equal(new PixelRect(box.X + 40, box.Y + 30, 160, 70), desk.BoxOf<ImageNode>());
        desk.Press("Ctrl+Z");
        Assert.Equal(before, desk.Document);
    }

    [Fact]
    public void Cropping_ends_with_the_selection()
    {
        var desk = Selected(Picture, isCropping: true);

        desk.Press("ArrowRight");
        desk.Draw();
        desk.Click(Desk.Middle(desk.BoxOf<ImageNode>()));

        Assert.False(PictureGrips.IsCropping(desk.Surface));
    }

    [Fact]
    public void A_floating_picture_turns_about_its_middle_and_comes_to_rest_at_a_right_angle()
    {
        var place = new Placement(TextWrap.None) { Down = new(Offset: Length.FromPixels(100)) };
        var desk = Selected(Picture.With(Placement.Key, place));
        var middle = Desk.Middle(desk.BoxOf<ImageNode>());

        desk.Pull("turn", 100, 74);

        Assert.Equal(90, NodeOf(desk).State.Get(PictureFormat.Key).Rotation);
        Assert.Equal(new PixelRect(middle.X - 50, middle.Y - 100, 100, 200), desk.BoxOf<ImageNode>());
    }

    [Fact]
    public void A_turned_picture_is_resized_in_its_own_proportions()
    {
        var desk = Selected(Picture.With(PictureFormat.Key, new() { Rotation = 90 }));

        desk.Pull("corner bottom right", 50, 100);

        Assert.Equal((300, 150), (NodeOf(desk).Width, NodeOf(desk).Height));
    }

    [Fact]
    public Task A_flip_mirrors_what_is_seen() => Hosted.RunAsync(
        Doc(P(Picture)),
        async host =>
        {
            var context = host.Context;
            context.Editor.Update(tx => tx.Select(tx.Root.End));
            var menu = PictureActions.Turn.Popup!.Items!(context).ToDictionary(each => each.Id);

            await context.RunAsync(menu["rotate-right"]);
            await context.RunAsync(menu["flip-horizontal"]);

            Assert.Equal(
                Doc(P(Picture.With(PictureFormat.Key, new() { Rotation = 270, FlipHorizontal = true }))),
                context.Editor.Document);
        });

    private static ImageNode NodeOf(Desk desk) => desk.First<ImageNode>().As<ImageNode>();

    private static Desk Selected(ImageNode picture, bool isCropping = false)
    {
        var desk = new Desk(P(picture, "Words"));
        desk.Click(Desk.Middle(desk.BoxOf<ImageNode>()));
        desk.Surface.CroppedPicture = isCropping ? desk.First<ImageNode>().Key : null;
        return desk;
    }
}
