using Octavo.Formatting;
using static Octavo.Browser.Tests.Chrome.ChromeSteps;

namespace Octavo.Browser.Tests.Chrome;

public class NumberingTests(Chromium chromium)
{
    [Fact]
    public async Task A_writer_numbers_clauses_and_a_reference_follows_a_new_one()
    {
        await using var editor = await chromium.OpenAsync(Doc(P("Fees"), P("Pay"), P("See ")));
        await editor.PressAsync("Control+a");
        await editor.Tool("menu-format").ClickAsync();
        await editor.Popup.Locator("[data-action=numbering]").ClickAsync();
        await editor.Popup.Locator("[data-action=numbering-legal]").ClickAsync();
        await editor.ExpectReturnAsync();
        await editor.ClickBeforeAsync("Pay");
        await editor.PressAsync("Home", "Tab", "Control+End");

        await MenuBarTests.OpenAsync(editor, "insert", "References and fields", "Cross-reference…");
        await editor.Field("Target").SelectOptionAsync("1.1 Pay");
        await editor.Page.AssertAccessibleAsync();
        await editor.Button("Insert").ClickAsync();
        await editor.ExpectReturnAsync();
        await editor.PressAsync("Control+Home", "Enter");

        await Expect(editor.Page.Locator(".octavo-run", new() { HasText = "2.1" })).ToHaveCountAsync(2);
        Assert.Equal("1. |2. Fees|2.1 Pay|3. See 2.1", Shown.Of(await editor.DocumentAsync()));
    }

    [Fact]
    public async Task The_dialogs_set_a_scheme_a_style_a_bookmark_and_notes()
    {
        await using var editor = await chromium.OpenAsync(Doc(P("Fees")));
        await editor.PressAsync("Control+a");

        await MenuBarTests.OpenAsync(editor, "format", "Numbering", "Own numbering…");
        await editor.Popup.GetByLabel("Marker", new() { Exact = true }).FillAsync("§ %1");
        await editor.Popup.GetByText("More").ClickAsync();
        await MenuBarTests.ApplyAsync(editor);
        await MenuBarTests.OpenAsync(editor, "format", "Character style", "New character style…");
        await editor.Field("Name").FillAsync("Term");
        await editor.Popup.GetByLabel("Bold").CheckAsync();
        await MenuBarTests.ApplyAsync(editor);
        await MenuBarTests.OpenAsync(editor, "format", "Notes…");
        await editor.Popup.GetByLabel("At the foot of their column").CheckAsync();
        await MenuBarTests.ApplyAsync(editor);
        await MenuBarTests.OpenAsync(editor, "insert", "References and fields", "Bookmark…");
        await editor.Field("Name").FillAsync("the fees");
        await editor.Page.AssertAccessibleAsync();
        await editor.Button("Add").ClickAsync();
        await editor.ExpectReturnAsync();

        var document = await editor.DocumentAsync();
        Assert.Equal("§ 1 Fees", Shown.Of(document));
        Assert.Equal([new("Term", "font-weight: bold;")], document.Root.State.Get(CharacterStyle.Key));
        Assert.Equal("Term", document.FindBookmark("the_fees")!.Node.State.Get(CharacterStyle.NameKey));
        Assert.True(document.Root.State.Get(NoteSettings.Key).InColumns);
    }
}
