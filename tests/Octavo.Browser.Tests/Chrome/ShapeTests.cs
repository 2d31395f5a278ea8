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

    [Fact]
    public async Task A_floating_shape_is_dragged_by_its_middle_and_its_tools_stay_clear_of_it()
    {
        var shape = Shape.Box.ToNode(160, 120).With(Placement.Key, new());
        await using var editor = await chromium.OpenAsync(Doc(P(shape, "Body")));
        var (page, drawn) = (editor.Page, editor.Page.Locator(".octavo-object .octavo-drawing"));
        var before = (await drawn.BoundingBoxAsync())!;
        await page.Mouse.ClickAsync(before.X + 80, before.Y + 60);
        await Expect(page.Locator(".octavo-bubble")).ToBeVisibleAsync();

        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(before.X + 280, before.Y + 160, new() { Steps = 3 });
        await page.Mouse.UpAsync();

        await page.WaitForFunctionAsync(
            """
            ([x, y]) => {
              const box = (name) => document.querySelector(name).getBoundingClientRect();
              const [shape, tools] = [box(".octavo-object .octavo-drawing"), box(".octavo-bubble")];
              return Math.hypot(shape.x - x, shape.y - y) < 2 && tools.top > shape.bottom;
            }
            """,
            new[] { before.X + 200.0, before.Y + 100.0 });
        Assert.Equal("Body", (await editor.DocumentAsync()).TextContent);
    }
}
