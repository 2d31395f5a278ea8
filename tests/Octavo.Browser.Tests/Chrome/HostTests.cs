using static Octavo.Browser.Tests.Chrome.ChromeSteps;

namespace Octavo.Browser.Tests.Chrome;

/// <summary>The editor in a developer's own page.</summary>
public class HostTests(Chromium chromium, Tabs tabs)
{
    [Fact]
    public async Task Mentions_come_from_a_slow_source_and_an_extension_adds_its_own_parts()
    {
        await using var site = await tabs.ShowAsync(chromium, "Editor");
        await site.ExpectCaretAsync();
        await site.PressAsync("Enter", "ArrowUp");

        await site.TypeAsync("@l");
        await Expect(site.Suggestions).ToHaveTextAsync(["Legal", "Logistics"]);
        await site.PressAsync("ArrowDown", "Enter");
        await site.TypeAsync("[[app\n ");
        await site.PressAsync("Control+Alt+D");
        await site.PickAsync("stamp", "Withdrawn");
        await site.Tool("stamps").ClickAsync();

        await Expect(site.Page.Locator(".stamp")).ToHaveTextAsync(["Approved", "Draft", "Withdrawn"]);
        await Expect(site.Page.Locator(".octavo-panel-body")).ToHaveTextAsync("Approved, Draft, Withdrawn");
        var first = (ElementNode)(await site.DocumentAsync()).Root.Children[0];
        Assert.Equal("Logistics", Assert.IsType<MentionNode>(first.Children[0]).Name);
    }

    [Fact]
    public async Task Two_editors_in_a_form_validate_save_and_keep_apart()
    {
        await using var site = await tabs.ShowAsync(chromium, "Form");
        var (summary, findings) = (site.Page.Locator(".summary"), site.Page.Locator(".findings"));
        var output = site.Page.Locator("output");

        await site.Button("Send").ClickAsync();
        await Expect(summary).ToContainClassAsync("invalid");
        await summary.ClickAsync();
        await site.Page.Keyboard.TypeAsync("# a ");
        await site.PressAsync("Control+B", "b");
        await Expect(summary).ToContainClassAsync("modified valid");
        await Expect(summary.Locator("[data-line] .octavo-run")).ToHaveTextAsync(["# a b"]);

        await findings.Locator(".octavo-scroller").ClickAsync();
        await site.TypeAsync("Sound");
        await Expect(output).ToHaveTextAsync("Changed: Sound");
        await site.PressAsync("Control+S");
        await Expect(output).ToHaveTextAsync("Saved: Sound");

        // Enter in one of the editor's fields does not send the form.
        await site.PressAsync("Control+F");
        await Expect(site.Field("Find")).ToBeFocusedAsync();
        await site.TypeAsync("S\n");
        await Expect(site.Page.Locator(".octavo-found")).ToHaveTextAsync("1 of 1");
        await Expect(output).ToHaveTextAsync("Saved: Sound");
        await site.Button("Send").ClickAsync();
        await Expect(output).ToHaveTextAsync("Sent");
        await site.Field("Find").PressAsync("Control+S");
        await Expect(output).ToHaveTextAsync("Saved: Sound");

        await site.Button("Reader").ClickAsync();
        await site.Button("Form").ClickAsync();
        await Expect(site.Page.Locator("[data-line] .octavo-run")).ToHaveTextAsync(["# a b", "Sound"]);
    }

    [Fact]
    public async Task The_diagnosis_of_the_clinical_note_can_be_answered()
    {
        await using var site = await tabs.ShowAsync(chromium, "Editor");
        var chapter = await site.DocumentAsync();
        var note = await File.ReadAllTextAsync(Repository.PathOf("samples/clinical-note.json"));
        await site.OpenFileAsync("note.json", note);

        await site.Page.GetByText("[diagnosis]").ScrollIntoViewIfNeededAsync();
        await site.ClickBeforeAsync("agnosis]");
        await site.Page.GetByRole(AriaRole.Option, new() { Name = "Asthma" }).ClickAsync();

        Assert.Contains("Diagnosis: Asthma", (await site.DocumentAsync()).TextContent);
        await site.OpenFileAsync("chapter.json", chapter.ToJson());
    }

    [Fact]
    public async Task Read_only_language_and_theme_change_while_the_editor_runs()
    {
        await using var site = await tabs.ShowAsync(chromium, "Form");
        var findings = site.Page.Locator(".findings");

        await site.Page.GetByLabel("German").CheckAsync();
        await site.Page.GetByLabel("Dark").CheckAsync();
        await Expect(site.Tool("bold")).ToHaveAttributeAsync("title", "Fett (Strg+B)");
        await Expect(site.Status).ToHaveTextAsync("Seite 1 von 1");
        await Expect(findings).ToHaveCSSAsync("background-color", "rgb(20, 22, 27)");
        await Expect(site.Page.Locator(".summary")).ToHaveCSSAsync("background-color", "rgb(236, 238, 242)");

        await site.Page.GetByLabel("Read-only").CheckAsync();
        await findings.Locator(".octavo-scroller").ClickAsync();
        await site.TypeAsync("no");
        await Expect(site.Tool("bold")).ToHaveCountAsync(0);
        await Expect(findings.Locator("[data-line]")).ToHaveTextAsync([""]);
    }

    [Fact]
    public async Task Every_rule_of_the_style_sheet_needs_one_of_Octavos_own_classes()
    {
        await using var site = await tabs.ShowAsync(chromium, "Form");

        var selectors = await site.Page.EvaluateAsync<string[]>("""
            () => {
                const outermost = rules => [...rules].flatMap(rule => rule.selectorText?.split(/,(?![^(]*\))/)
                    ?? (rule instanceof CSSGroupingRule ? outermost(rule.cssRules) : []));
                return outermost(document.querySelector('.octavo link').sheet.cssRules);
            }
            """);

        Assert.NotEmpty(selectors);
        Assert.All(selectors, selector => Assert.Contains(".octavo", selector));
    }
}
