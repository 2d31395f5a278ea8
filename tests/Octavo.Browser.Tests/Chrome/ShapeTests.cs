using Octavo.Formatting;
using static Octavo.Browser.Tests.Chrome.ChromeSteps;

namespace Octavo.Browser.Tests.Chrome;

public class ShapeTests(Chromium chromium)
{
    [Fact]
    public async Task A_text_box_is_formatted_from_inside_it_by_keyboard_and_keeps_its_text()
    {
        var box = Shape.Box.ToNode(240, 90, new TextBox(Doc(P("Aside"))));
        await using var editor = await chromium.OpenAsync(Doc(P("Body "), P(box)));
        await editor.ClickBeforeAsync("Aside");
        await editor.TypeAsync("An ");

        await editor.Page.Keyboard.PressAsync("Shift+F10");
        await editor.ExpectPopupAsync();
        await editor.ReachAsync(editor.Item("Format shape…"), "ArrowDown");
        await editor.Page.Keyboard.PressAsync("Enter");
        await editor.Field("Fill").SelectOptionAsync("Gradient");
        await editor.Field("Fill colour").FillAsync("#102040");
        await editor.Field("Shape outline").SelectOptionAsync("Dashed");
        await editor.Field("Vertical alignment").SelectOptionAsync("Middle");
        await editor.Field("Line width").FillAsync("3");
        await editor.Page.AssertAccessibleAsync();
        await editor.Page.Keyboard.PressAsync("Enter");
        await editor.ExpectReturnAsync();
        await editor.TypeAsync("old ");

        await Expect(editor.Page.Locator("svg path[stroke-dasharray][fill^=url]")).ToBeVisibleAsync();
        var state = (await editor.DocumentAsync()).RootRef.LastLeaf.Node.State;
        var (shape, text) = (state.Get(Shape.Key)!, state.Get(TextBox.Key).Single());
        Assert.Equal(Color.FromRgb(0x102040), shape.Gradient!.Stops[0].Color);
        Assert.Equal(new(Color.Black, Length.FromPoints(3)) { Dash = ShapeDash.Dash }, shape.Line);
        Assert.Equal(("An old Aside", VerticalAlignment.Middle), (text.Content.TextContent, text.Alignment));
    }
}
