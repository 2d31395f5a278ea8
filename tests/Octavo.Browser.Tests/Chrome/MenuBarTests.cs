using Octavo.Editing;
using Octavo.Formatting;
using static Octavo.Browser.Tests.Chrome.ChromeSteps;

namespace Octavo.Browser.Tests.Chrome;

public class MenuBarTests(Chromium chromium)
{
    [Fact]
    public async Task The_menus_and_their_search_work_by_keyboard_alone()
    {
        await using var editor = await chromium.OpenAsync(Doc(P("text")));
        await editor.PressAsync("Control+a", "F10");
        await editor.ReachAsync(editor.Tool("menu-insert"), "ArrowRight");

        // Sideways to Format, into Text, back, and in again.
        string[] keys = ["ArrowDown", "ArrowRight", "ArrowRight", "ArrowLeft", "Enter"];
        foreach (var (key, landing) in keys.Zip(["image", "text-formats", "bold", "text-formats", "bold"]))
        {
            await editor.Page.Keyboard.PressAsync(key);
            await Expect(editor.Popup.Locator($"[data-action={landing}]")).ToBeFocusedAsync();
        }

        await editor.Page.Keyboard.PressAsync("Enter");
        await editor.ExpectReturnAsync();
        await editor.Page.Keyboard.PressAsync("Alt+/");
        await editor.ExpectPopupAsync();
        await editor.Page.Keyboard.TypeAsync("heading 2");
        await Expect(editor.Suggestions.First).ToContainTextAsync("Heading 2");
        await editor.Page.AssertAccessibleAsync();
        await editor.Page.Keyboard.PressAsync("Enter");
        await editor.ExpectReturnAsync();

        Assert.Equal(H(2, Bold("text")), (await editor.DocumentAsync()).Root.Children[0]);
    }

    [Fact]
    public async Task The_dialogs_change_only_what_is_touched_and_say_what_is_wrong()
    {
        await using var editor = await chromium.OpenAsync(Doc(H(1, "Terms"), P("clause"), Table(Row("cell", "next"))));

        await OpenAsync(editor, "format", "Change styles", "Modify style…");
        await editor.Field("Font size").FillAsync("30");
        await editor.Field("Next paragraph").SelectOptionAsync("Quote");
        await ApplyAsync(editor);

        await editor.ClickBeforeAsync("clause");
        await OpenAsync(editor, "format", "Paragraph…");
        await editor.Field("First line").SelectOptionAsync("Hanging");
        await editor.Field("By").FillAsync("1 cm");
        await editor.Button("Add a tab stop").ClickAsync();
        await ApplyAsync(editor);

        await editor.ClickBeforeAsync("cell");
        await OpenAsync(editor, "table", "Table properties…");
        await editor.Field("Borders").SelectOptionAsync("None");
        await ApplyAsync(editor);

        await OpenAsync(editor, "file", "Page setup");
        await editor.Field("Start at").FillAsync("1.5");
        await editor.Button("Apply").ClickAsync();
        await Expect(editor.Popup.GetByRole(AriaRole.Alert)).ToHaveTextAsync("Start at: “1.5” is not a whole number.");
        await editor.Field("Start at").FillAsync("");
        await editor.Field("Orientation").SelectOptionAsync("Landscape");
        await editor.Field("Apply to").SelectOptionAsync("The selected paragraphs");
        await ApplyAsync(editor);

        var root = (await editor.DocumentAsync()).RootRef;
        var centimeter = Length.FromMillimeters(10);
        Assert.Equal(
            [new("Heading 1") { FontSize = Length.FromPoints(30), Next = "Quote" }],
            root.Node.State.Get(ParagraphStyle.Key));
        Assert.Equal(
            new() { StartIndent = centimeter, FirstLineIndent = -centimeter, TabStops = [new(centimeter * 2.5)] },
            root.Child(1)!.Node.State.Get(BlockFormat.Key));
        Assert.Equal(new() { Borders = TableBorders.None }, root.Child(2)!.Node.State.Get(TableFormat.Key));
        Assert.Equal([false, false, true], root.Children.Select(block => block.GetSection().GetPageSetup().Landscape));
    }

    [Fact]
    public async Task The_ruler_is_dragged_clicked_and_moved_by_keys()
    {
        await using var editor = await chromium.OpenAsync(Doc(P("clause")));
        var (x, _) = await editor.FindAsync("clause");
        var handle = editor.Page.GetByRole(AriaRole.Slider, new() { Name = "Indent at start" });
        var track = (await handle.BoundingBoxAsync())!;
        var thumb = (X: track.X + 6, Y: track.Y + (track.Height / 2));
        Assert.InRange(thumb.X, x - 3, x + 3);

        const float Centimeter = 96 / 2.54f;
        await editor.DragAsync(thumb, (thumb.X + (2 * Centimeter), thumb.Y));
        await editor.ExpectCaretAsync();
        await editor.Page.Mouse.ClickAsync(thumb.X + (7 * Centimeter), thumb.Y);
        await Expect(editor.Page.GetByRole(AriaRole.Slider, new() { Name = "Tab stop" })).ToHaveValueAsync("50");
        await editor.PressAsync("Shift+F6");
        await editor.ReachAsync(handle, "ArrowDown");
        await editor.Page.Keyboard.PressAsync("ArrowRight");
        await Expect(handle).ToHaveAttributeAsync("aria-valuetext", "20.5 mm");
        await editor.PressAsync("Escape");

        Assert.Equal(
            new() { StartIndent = Length.FromMillimeters(20.5), TabStops = [new(Length.FromMillimeters(50))] },
            (await editor.DocumentAsync()).Root.Children[0].State.Get(BlockFormat.Key));
    }

    internal static async Task OpenAsync(EditorPage editor, string menu, params string[] items)
    {
        await editor.Tool($"menu-{menu}").ClickAsync();
        foreach (var item in items)
        {
            await editor.Item(item).ClickAsync();
        }

        await editor.Page.Locator("dialog[open] [data-submit]").WaitForAsync();
        await editor.Popup.EvaluateAsync("form => form.querySelectorAll('details').forEach(each => each.open = true)");
    }

    internal static async Task ApplyAsync(EditorPage editor)
    {
        await editor.Page.AssertAccessibleAsync(".octavo-layer");
        await editor.Button("Apply").ClickAsync();
        await editor.ExpectReturnAsync();
    }
}
