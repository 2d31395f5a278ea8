using Octavo.Blazor.Rulers;
using Octavo.Blazor.Tests.Chrome;
using Octavo.Formatting;
using Octavo.Layout;

namespace Octavo.Blazor.Tests.Stories;

public class CaptionTests
{
    private static readonly Document Mill =
        Doc(P(Captions.With(new ImageNode(Desk.Gif) { Width = 300, Height = 100 }, [P("The mill")])));

    [Theory]
    [InlineData("Enter", 1)]
    [InlineData("Escape", 1)]
    [InlineData("ArrowDown", 1)]
    [InlineData("ArrowUp", 0)]
    public void A_key_leads_out_to_the_side_of_the_picture(string key, int offset)
    {
        var desk = new Desk(Mill);
        desk.View.EditCaption(desk.First<ImageNode>().Key);

        desk.Press(key);

        Assert.Equal(new Point(desk.First<ParagraphNode>().Key, offset), desk.Surface.Selected.Caret.Point);
        Assert.Equal(Mill, desk.Document);
    }

    [Fact]
    public void A_click_below_the_picture_puts_the_caret_after_it()
    {
        var desk = new Desk(Mill);
        var box = desk.BoxOf<ImageNode>();
        desk.View.EditCaption(desk.First<ImageNode>().Key);

        desk.Click((box.X + 10, box.Bottom + 100));

        Assert.Equal(desk.First<ImageNode>().After, desk.Surface.Selected.Caret.Point);
    }

    [Fact]
    public Task A_caption_stays_lines_of_text_and_the_controls_say_what_it_is() => Hosted.RunAsync(Mill, host =>
    {
        var context = host.Context;
        context.View.EditCaption(context.Editor.Document.RootRef.FirstLeaf.Key);
        host.Press("Home");

        host.Type("(a) ");
        host.Press("Home");
        host.Type("- ");
        host.Press("Ctrl+Alt+1");
        host.Press("Ctrl+Shift+8");

        Assert.Equal((PageRegion.Caption, "p('- |(a) The mill')"), (context.View.Region, host.Seen));
        Assert.Equal("Caption", host.Tool("block").Value!(context));
        Assert.True(host.Tool("italic").IsActive!(context));
        Assert.Equal(["Left margin", "Right margin"], RulerModel.Of(context)!.Handles.Select(each => each.Label));
        return Task.CompletedTask;
    });
}
