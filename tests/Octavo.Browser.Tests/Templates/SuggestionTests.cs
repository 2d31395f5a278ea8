using System.Text.Json;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;
using Octavo.Browser.Tests.Chrome;
using Octavo.Suggesting;
using static Octavo.Browser.Tests.Chrome.ChromeSteps;

namespace Octavo.Browser.Tests.Templates;

public class SuggestionTests(Chromium chromium, Tabs tabs)
{
    private const string Proofread = """
        [{"quote": " very", "replacement": "", "reason": "It adds nothing.", "confidence": 0.7},
         {"quote": "today", "replacement": "today.", "reason": "The sentence has no end.", "confidence": 0.9}]
        """;

    [Fact]
    public async Task Spelling_is_checked_and_settled_by_mouse_by_keyboard_and_all_together()
    {
        var letter = Doc(P("We ", Bold("recieve"), " teh Zorblat letter."), P("It is definately seperate."));
        await using var editor = await tabs.OpenAsync(chromium, letter);
        var (marks, card) = (editor.Page.Locator(".octavo-misspelling"), editor.Page.Locator(".octavo-card"));
        await Expect(marks).ToHaveCountAsync(5);

        await editor.ClickBeforeAsync("ieve");
        await Expect(card).ToContainTextAsync("“recieve” is not in the dictionary.");
        await editor.Page.AssertAccessibleAsync(".octavo-layer, .octavo-status");
        await card.GetByRole(AriaRole.Button, new() { Name = "Accept" }).ClickAsync();
        await editor.PressAsync("F8", "Alt+Enter", "F8", "Alt+Shift+Enter", "F7");
        await Expect(editor.Page.Locator(".octavo-entry")).ToHaveCountAsync(2);
        await editor.Page.AssertAccessibleAsync(".octavo-panel");
        await editor.Button("Accept all").ClickAsync();

        await Expect(marks).ToHaveCountAsync(0);
        await editor.ExpectDocumentAsync("p('We ' 'receive'f1 ' the Zorblat letter.') p('It is definitely separate.')");
    }

    [Fact]
    public async Task Added_and_ignored_words_and_the_language_last_and_can_be_taken_back()
    {
        using var folder = new ScratchFolder();
        var file = folder.PathOf("note.txt");
        File.WriteAllText(file, "I dont know the adress. Teh plan is naïve. Ask Smyth about the xqzzyvwk colour.");
        using var site = new Site(file);
        await using var editor = await chromium.VisitAsync(site);
        var marks = editor.Page.Locator(".octavo-misspelling");
        await Expect(marks).ToHaveCountAsync(6);

        await editor.PressAsync("F7");
        await editor.Button("Accept all").ClickAsync();
        await Expect(editor.Page.Locator(".octavo-panel")).ToContainTextAsync("leaves 3 uncertain spellings");
        await editor.Button("Close").ClickAsync();
        await editor.ClickBeforeAsync("myth");
        await editor.Button("Add to dictionary").ClickAsync();
        await Expect(marks).ToHaveCountAsync(2);
        await editor.ClickBeforeAsync("zzyvwk");
        await Expect(editor.Page.Locator(".octavo-card")).ToContainTextAsync("No correction is known");
        await editor.Button("Ignore").ClickAsync();
        await Application.Service.ExpectStateAsync(editor, "Saved");
        await editor.Page.ReloadAsync();
        await Expect(marks).ToHaveCountAsync(1);

        await editor.Button("Language and spelling: English (US)").ClickAsync();
        await Expect(editor.Button("Remove: Smyth")).ToBeVisibleAsync();
        await editor.Page.AssertAccessibleAsync(".octavo-layer, .octavo-status");
        await editor.Button("Remove: Smyth").ClickAsync();
        await editor.Button("Remove: xqzzyvwk").ClickAsync();
        await Expect(marks).ToHaveCountAsync(3);
        await editor.Page.GetByRole(AriaRole.Combobox).First.SelectOptionAsync("en-GB");
        await editor.Button("Apply").ClickAsync();

        await Expect(marks).ToHaveCountAsync(2);
        await Expect(editor.Button("Language and spelling: English (GB)")).ToBeVisibleAsync();
        Assert.Equal(
            "I don't know the address. The plan is naïve. Ask Smyth about the xqzzyvwk colour.",
            (await editor.DocumentAsync()).TextContent);
    }

    [Fact]
    public async Task What_a_program_suggested_is_shown_pasted_saved_and_there_after_a_reload()
    {
        using var folder = new ScratchFolder();
        var (file, suggestions) = (Path.Combine(folder.Path, "offer.json"), new Suggestions());
        var program = new Editor(suggestions).OpenText("Pay within ten days.");
        suggestions.Add(program.Document.Root.Children[0].Key, new(11, 3, "thirty") { Reason = "Our usual terms." });
        program.Document.Save(file);
        using var site = new Site(file);
        await using var editor = await chromium.VisitAsync(site);
        var marks = editor.Page.Locator(".octavo-replacement");
        await Expect(marks).ToHaveCountAsync(1);

        await editor.PressAsync("Control+a", "Control+c", "End");
        await editor.TypeAsync(" ");
        await editor.PressAsync("Control+v");
        await Expect(marks).ToHaveCountAsync(2);
        await Application.Service.ExpectStateAsync(editor, "Saved");
        await editor.Page.ReloadAsync();
        await Expect(marks).ToHaveCountAsync(2);
        await editor.SettleAsync();
        await editor.ClickBeforeAsync("en days");
        await Expect(editor.Page.Locator(".octavo-card")).ToContainTextAsync("Our usual terms.");
        await editor.PressAsync("Alt+Shift+Enter", "F8", "Alt+Enter");

        await Expect(marks).ToHaveCountAsync(0);
        Assert.Equal(Doc(P("Pay within ten days. Pay within thirty days.")), await editor.DocumentAsync());
    }

    [Fact]
    public async Task A_configured_model_proofreads_and_completes_and_its_failure_goes_unnoticed()
    {
        await using var model = await StartModelAsync();
        using var folder = new ScratchFolder();
        var file = Path.Combine(folder.Path, "note.txt");
        File.WriteAllText(file, "This fails.\n\nIt is very late and dark today");
        using var site = new Site(file, "--model-url", model.Urls.Single());
        await using var editor = await chromium.VisitAsync(site);

        await Expect(editor.Page.Locator(".octavo-deletion")).ToHaveCountAsync(1);
        await editor.PressAsync("F8");
        await Expect(editor.Page.Locator(".octavo-card")).ToContainTextAsync("Confidence: 70%");
        await editor.PressAsync("Alt+Enter", "F8", "Alt+Enter", "End", "Enter");
        await editor.TypeAsync("Kind");
        await Expect(editor.Page.Locator(".octavo-ghost")).ToHaveAttributeAsync("data-text", " regards");
        await editor.PressAsync("Tab");

        Assert.Equal(
            ["This fails.", "It is late and dark today.", "Kind regards"], (await editor.TextAsync(1)).Except([""]));
        await Expect(editor.Page.Locator(".octavo-notice")).ToHaveCountAsync(0);
    }

    private static async Task<WebApplication> StartModelAsync()
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        var model = builder.Build();
        model.MapPost("/chat/completions", (JsonElement request) =>
        {
            string Message(int index) => request.GetProperty("messages")[index].GetProperty("content").GetString()!;
            var content = !Message(0).Contains("proofread") ? " regards"
                : Message(1).Contains("very") ? Proofread
                : "[]";
            var choice = new { index = 0, finish_reason = "stop", message = new { role = "assistant", content } };
            return Message(1) == "This fails."
                ? Results.BadRequest()
                : Results.Json(new { id = "1", created = 1, model = "mock", choices = new[] { choice } });
        });
        await model.StartAsync();
        return model;
    }
}
