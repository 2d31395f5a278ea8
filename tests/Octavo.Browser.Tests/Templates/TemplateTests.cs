using Octavo.Browser.Tests.Chrome;
using Octavo.Templates;
using static Octavo.Browser.Tests.Chrome.ChromeSteps;

namespace Octavo.Browser.Tests.Templates;

public class TemplateTests(Chromium chromium, Tabs tabs)
{
    private const string Layer = ".octavo-layer";

    [Fact]
    public async Task A_variable_is_defined_picked_in_mid_word_previewed_and_deleted_whole()
    {
        await using var editor = await tabs.OpenAsync(chromium, Doc(P("unable")));
        await editor.ClickBeforeAsync("able");
        await OpenAsync(editor, "All variables");
        await editor.Button("New variable").ClickAsync();
        await editor.Field("Key").FillAsync("verb.stem");
        await editor.Field("Label").FillAsync("Stem");
        await editor.Page.AssertAccessibleAsync(Layer);
        await editor.PressAsync("Enter");
        await editor.ExpectReturnAsync();
        await editor.Page.AssertAccessibleAsync(".octavo-panel");

        await OpenAsync(editor, "Variable…");
        await editor.ExpectPopupAsync();
        await editor.TypeAsync("ste");
        await editor.Page.AssertAccessibleAsync(Layer);
        await editor.PressAsync("Enter");
        await editor.ExpectReturnAsync();
        await editor.TypeAsync("-");
        Assert.Equal(["un{{verb.stem}}-able"], await editor.TextAsync(1));
        var chip = await editor.Page.Locator(".octavo-variable").BoundingBoxAsync();
        Assert.Equal((await editor.FindAsync("{{")).X - 1, chip!.X, tolerance: 1);

        await OpenAsync(editor, "Preview");
        await editor.Field("Stem").FillAsync("break");
        await Expect(editor.Page.Locator("dialog [data-line]")).ToHaveTextAsync("unbreak-able");
        await editor.Page.AssertAccessibleAsync(Layer);
        await editor.Page.Keyboard.PressAsync("Escape");
        await editor.ExpectReturnAsync();

        await editor.PressAsync("Backspace");
        await editor.BackspaceOnPhoneAsync();
        await Expect(editor.Page.Locator(".octavo-variable")).ToHaveCountAsync(0);
        var saved = await editor.DocumentAsync();
        Assert.Equal("unable", saved.TextContent);
        Assert.Equal([new("verb.stem", "Stem")], saved.Root.State.Get(VariableDefinition.Key));
    }

    [Fact]
    public async Task A_repeated_row_a_condition_and_a_format_are_made_from_the_menus()
    {
        await using var editor = await tabs.OpenAsync(chromium, Doc(Table(Row("{", "")), P("Thanks")), Mode.Server);
        await editor.PressAsync("End");
        await editor.TypeAsync("{price}}");
        await editor.PressAsync("ArrowLeft");
        await editor.Tool("variable-format").ClickAsync();
        await FillInAsync(editor, "N1");
        await OpenAsync(editor, "Repeat for each…");
        await FillInAsync(editor, "items");
        await editor.PressAsync("Control+End");
        await OpenAsync(editor, "Show only if…");
        await FillInAsync(editor, "paid");

        await Expect(editor.Page.Locator(".octavo-repeat, .octavo-condition")).ToHaveCountAsync(4);
        var filled = (await editor.DocumentAsync()).Fill("""{"items": [{"price": 1}, {"price": 2}], "paid": false}""");
        Assert.Equal("table(tr(td(p('1.0')) td(p())) tr(td(p('2.0')) td(p())))", Picture.Of(filled));
    }

    [Theory]
    [BothModes]
    public async Task A_clinical_note_is_written_with_pickers_anchors_and_phrases(Mode mode)
    {
        var note = Document.Load(Repository.PathOf("samples/clinical-note.json"));
        await using var editor = await tabs.OpenAsync(chromium, note, mode);
        await editor.Page.Locator(".octavo-choice").First.ClickAsync();
        await editor.Item("urgent").ClickAsync();
        await editor.ExpectReturnAsync();
        await PickByKeysAsync(editor, "F2", "ArrowDown", "Enter");
        await editor.ExpectReturnAsync();

        await editor.PressAsync("Control+]");
        await editor.TypeAsync("Cough");
        await editor.PressAsync("Control+Enter");
        await editor.TypeAsync(".nkda ");
        await Expect(editor.Page.Locator(".octavo-proxy")).ToHaveValueAsync("\nNo known drug allergies. ");
        await editor.PressAsync("Control+z");
        await Expect(editor.Page.Locator(".octavo-proxy")).ToHaveValueAsync("\n.nkda ");

        await PickByKeysAsync(editor, "F2", "ArrowUp", "Enter", "ArrowDown", "Enter");
        await Expect(editor.Page.Locator("[role=option][aria-checked=true]")).ToHaveTextAsync(["fever", "fatigue"]);
        foreach (var ticked in (string[][])[["fatigue"], ["fever", "fatigue"]])
        {
            await editor.TypeAsync("fev\n");
            await Expect(editor.Field("Search")).ToHaveValueAsync("");
            await Expect(editor.Page.Locator("[role=option][aria-checked=true]")).ToHaveTextAsync(ticked);
        }

        await editor.Page.AssertAccessibleAsync(Layer);
        await editor.PressAsync("Escape");
        await editor.ExpectReturnAsync();
        await editor.PressAsync("F2");
        await Expect(editor.Popup).ToContainTextAsync("No list is connected");
        await FillInAsync(editor, "Cold");

        await editor.PressAsync("Control+Home", "Control+[", "x");
        await Expect(editor.Page.Locator(".octavo-refusal")).ToHaveTextAsync("“Attestation” is locked.");
        await Expect(editor.Page.Locator(".octavo-anchor.octavo-complete")).ToHaveCountAsync(2);
        var saved = await editor.DocumentAsync();
        Assert.Equal(
            ["urgent", "by video", "fever+fatigue", "Cold"],
            Fields.AnswersIn(saved).Values.Select(answers => string.Join('+', answers)));
        Assert.Equal(("Cough", true), (Anchors.In(saved)[0].Text, Anchors.In(saved)[0].IsComplete));
        Assert.Equal(Anchors.In(note)[^1].Text, Anchors.In(saved)[^1].Text);
    }

    [Fact]
    public async Task An_anchor_and_a_field_are_made_from_the_menus()
    {
        await using var editor = await tabs.OpenAsync(chromium, Doc(P(), P()), Mode.Server);
        await editor.TypeAsync("/anchor");
        await editor.PressAsync("Enter");
        await FillInAsync(editor, "Plan");
        await editor.PickAsync("template", "Lock against rewrites");
        await editor.PressAsync("Control+End");
        await OpenAsync(editor, "Field…");
        await editor.Field("Options, with commas between them").FillAsync("yes, no");
        await editor.Field("Name").FillAsync("agreed");
        await editor.PressAsync("Enter");
        await editor.ExpectReturnAsync();
        await PickByKeysAsync(editor, "Alt+ArrowDown", "Enter");
        await editor.ExpectReturnAsync();

        var saved = await editor.DocumentAsync();
        Assert.Equal(("Plan", TextLock.Rewrites), Anchors.In(saved).Select(each => (each.Label, each.Lock)).Single());
        Assert.Equal(["yes"], Fields.AnswersIn(saved)["agreed"]);
    }

    [Fact]
    public async Task A_dynamic_field_is_answered_from_the_hosts_slow_list_and_tells_of_its_failure()
    {
        await using var site = await tabs.ShowAsync(chromium, "Editor");
        await site.ExpectCaretAsync();
        await site.TypeAsync("{{DYNAMIC_SELECT: owner | query: teams}} {{DYNAMIC_SELECT: room | query: rooms}}");

        await PickByKeysAsync(site, "Alt+ArrowDown");
        await Expect(site.Popup).ToContainTextAsync("There is no list of rooms.");
        await site.PressAsync("Escape");
        await site.ExpectReturnAsync();
        await PickByKeysAsync(site, "F2");
        await Expect(site.Suggestions).ToHaveCountAsync(5);
        await site.TypeAsync("l");
        await Expect(site.Suggestions).ToHaveTextAsync(["Legal", "Logistics"]);
        await site.PressAsync("ArrowDown", "Enter");
        await site.ExpectReturnAsync();

        Assert.Equal(["Logistics"], Fields.AnswersIn(await site.DocumentAsync())["owner"]);
    }

    [Fact]
    public async Task The_picker_takes_the_key_that_was_typed_and_the_preview_is_downloaded_filled()
    {
        await using var editor = await tabs.OpenAsync(chromium, Document.FromText("{{subtotal}}"), Mode.Server);
        await editor.PressAsync("End");

        await OpenAsync(editor, "Variable…");
        await FillInAsync(editor, "total");
        await Expect(editor.Page.Locator("[data-line]")).ToHaveTextAsync("{{subtotal}}{{total}}");

        await OpenAsync(editor, "Preview");
        await editor.Field("subtotal").FillAsync("12");
        await editor.Field("total").FillAsync("");
        await editor.Popup.GetByLabel("File format").SelectOptionAsync(new SelectOptionValue { Label = "Text" });
        var download = await editor.Page.RunAndWaitForDownloadAsync(
            () => editor.Popup.GetByText("Download").ClickAsync());

        Assert.Equal("12", File.ReadAllText(await download.PathAsync()).Trim());
        await editor.Button("Close").ClickAsync();
    }

    private static async Task OpenAsync(EditorPage editor, string item)
    {
        await editor.Tool("template").ClickAsync();
        await editor.Item(item).ClickAsync();
    }

    private static async Task FillInAsync(EditorPage editor, string text)
    {
        await editor.Popup.Locator("input:focus").FillAsync(text);
        await editor.PressAsync("Enter");
        await editor.ExpectReturnAsync();
    }

    private static async Task PickByKeysAsync(EditorPage editor, string opener, params string[] keys)
    {
        await editor.PressAsync(opener);
        await editor.ExpectPopupAsync();
        await editor.PressAsync(keys);
    }
}
