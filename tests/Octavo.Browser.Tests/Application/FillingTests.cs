using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;
using Octavo.Browser.Tests.Chrome;
using UglyToad.PdfPig;
using static Microsoft.Playwright.Assertions;
using static Octavo.Browser.Tests.Application.Service;

namespace Octavo.Browser.Tests.Application;

public sealed class FillingTests(Chromium chromium) : IDisposable
{
    private const string Order = """
        For {{customer}} on {{date:d MMMM yyyy}}, by {{SELECT: delivery | post, courier}}
        {{#each items}}{{@number}}. {{name}}: {{price:N2}}{{/each}}
        {{#if urgent}}Urgent{{else}}No hurry{{/if}}
        """;

    private readonly Service _service = new(chromium.Site);

    public void Dispose() => _service.Dispose();

    [Fact]
    public async Task A_form_fills_the_pages_beside_it_and_gives_a_download_and_one_new_document()
    {
        var id = await _service.CreateAsync("Order form", Order);
        await _service.MarkAsTemplateAsync(id);
        await using var editor = new EditorPage(await chromium.NewPageAsync());
        var page = editor.Page;
        ILocator Entry(string label) =>
            page.Locator($".side .octavo-field:has(> span:text-is('{label}')) > :not(span)");
        await page.GotoAsync($"{chromium.Site.Url}/documents");
        await page.Locator("button.starter", new() { HasText = "Order form" }).ClickAsync();

        await page.GetByLabel("Numbers and dates").SelectOptionAsync("de-DE");
        await Entry("customer").FillAsync("Example Ltd");
        await Entry("date").FillAsync("2026-03-02");
        await Entry("delivery").SelectOptionAsync("courier");
        await page.GetByLabel("urgent").CheckAsync();
        await Entry("name").FillAsync("Wrong");
        foreach (var (name, price) in new[] { ("Survey", "1200.5"), ("Report", "80") })
        {
            await editor.Button("Add a row").ClickAsync();
            await Expect(Entry("name").Last).ToBeFocusedAsync();
            await page.Keyboard.TypeAsync(name);
            await Entry("price").Last.PressSequentiallyAsync(price);
        }

        await editor.Button("Remove row 1").ClickAsync();
        string[] lines =
            ["For Example Ltd on 2 März 2026, by courier", "1. Survey: 1.200,50", "2. Report: 80,00", "Urgent"];
        await Expect(page.Locator("[data-line]")).ToHaveTextAsync(lines);
        await page.AssertAccessibleAsync();

        await page.GetByLabel("Title").FillAsync("Order 17");
        var download = await page.RunAndWaitForDownloadAsync(() => editor.Button("Download").ClickAsync());
        using var pdf = PdfDocument.Open(await download.PathAsync());
        Assert.Equal("Order 17.pdf", download.SuggestedFilename);
        Assert.Equal(lines, pdf.GetPages().SelectMany(Print.LinesOf));

        await page.EvaluateAsync("() => localStorage.clear()");
        await editor.Button("Create document").DblClickAsync();
        await ExpectStateAsync(editor, "Saved");
        Assert.Equal(string.Join("\n\n", lines), await _service.TextOfAsync(IdOf(editor)));
        Assert.Single(await _service.TitlesAsync(), "Order 17");
        Assert.Equal(["1"], await _service.ListAsync($"documents/{id}/versions", "number"));
    }

    [Fact]
    public async Task A_currency_asks_for_a_country_and_the_title_is_filled_with_the_text()
    {
        const string Advice = "Choose a country under “Numbers and dates”";
        var id = await _service.CreateAsync("Bill for {{name}}", "{{name}} owes {{total:C}}");
        await using var editor = await chromium.VisitAsync(chromium.Site, $"/documents/{id}/fill");
        var page = editor.Page;
        await page.GetByLabel("name", new() { Exact = true }).FillAsync("Example Ltd");
        await page.GetByLabel("total").FillAsync("12");
        await Expect(page.Locator(".side-foot .refusal")).ToContainTextAsync(Advice);
        await Expect(page.GetByLabel("Title")).ToHaveValueAsync("Bill for Example Ltd");

        await editor.Button("Many, from a CSV file").ClickAsync();
        var file = new FilePayload { Name = "bills.csv", MimeType = "", Buffer = [.. "name,total\nA,1"u8] };
        await page.GetByLabel("CSV file", new() { Exact = true }).SetInputFilesAsync(file);
        await editor.Button("Merge").ClickAsync();
        await Expect(page.Locator(".merge").GetByText(Advice)).ToBeVisibleAsync();

        await editor.Button("One document").ClickAsync();
        await page.GetByLabel("Numbers and dates").SelectOptionAsync("en-GB");
        await editor.Button("Create document").ClickAsync();
        await ExpectStateAsync(editor, "Saved");
        await page.EvaluateAsync("() => localStorage.clear()");
        await Expect(page.GetByLabel("Title")).ToHaveValueAsync("Bill for Example Ltd");
        Assert.Equal("Example Ltd owes £12.00", await _service.TextOfAsync(IdOf(editor)));
    }

    [Fact]
    public async Task The_preview_leads_to_the_form_with_what_was_entered_and_no_made_up_value()
    {
        var id = await _service.CreateAsync("Note", "To {{name}} in {{town}}.");
        await using var editor = await chromium.VisitAsync(chromium.Site, $"/documents/{id}");
        var page = editor.Page;
        await editor.Tool("template").ClickAsync();
        await editor.Item("Preview").ClickAsync();
        await page.Locator("dialog textarea").First.FillAsync("Example Ltd");
        await Expect(page.Locator("dialog [data-line]")).ToHaveTextAsync("To Example Ltd in ‹town›.");
        await page.AssertAccessibleAsync("dialog");

        await editor.Button("Make documents…").ClickAsync();

        await Expect(page.Locator(".filling [data-line]")).ToHaveTextAsync("To Example Ltd in {{town}}.");
        await Expect(page.Locator(".blanks")).ToHaveTextAsync("Will be blank: town");
        await editor.Button("Create document").ClickAsync();
        await ExpectStateAsync(editor, "Saved");
        Assert.Equal("To Example Ltd in .", await _service.TextOfAsync(IdOf(editor)));
    }

    [Fact]
    public async Task A_merge_gives_PDFs_and_errors_by_row_and_a_long_one_shows_progress_and_is_cancelled()
    {
        var id = await _service.CreateAsync("Bill", "{{name}} owes {{total:N2}}");
        await using var editor = await chromium.VisitAsync(chromium.Site, $"/documents/{id}/fill");
        var page = editor.Page;
        var state = page.Locator(".merge [role=status]");
        async Task MergeAsync(string csv)
        {
            var file = new FilePayload { Name = "bills.csv", MimeType = "", Buffer = Encoding.Latin1.GetBytes(csv) };
            await page.GetByLabel("CSV file", new() { Exact = true }).SetInputFilesAsync(file);
            await editor.Button("Merge").ClickAsync();
        }

        await editor.Button("Many, from a CSV file").ClickAsync();
        await Expect(page.Locator(".columns")).ToHaveTextAsync("name, total");
        await page.AssertAccessibleAsync();
        await MergeAsync("name,total\nCafé Example,12\nWrong Ltd,twelve\nExample Ltd,7.5\n");

        await Expect(state).ToHaveTextAsync("Documents made: 2");
        await Expect(page.GetByLabel("Errors").Locator("li")).ToHaveTextAsync([new Regex("^row 3: .*twelve")]);
        await Expect(page.GetByLabel("Warnings")).ToContainTextAsync("1252");
        await page.AssertAccessibleAsync();
        var download = await page.RunAndWaitForDownloadAsync(() => Link(page, "Download").ClickAsync());
        using var files = ZipFile.OpenRead(await download.PathAsync());
        Assert.Equal(["Café Example owes 12.00", "Example Ltd owes 7.50"], files.Entries.Select(TextOf));

        await editor.Button("Merge another file").ClickAsync();
        await MergeAsync("name,total\n" + string.Concat(Enumerable.Repeat("Example Ltd,1\n", 60_000)));
        await Expect(state).ToHaveTextAsync(new Regex("Merging… [1-9]"));
        await editor.Button("Cancel").ClickAsync();

        await Expect(state).ToHaveTextAsync("The merge was cancelled.");
        Assert.Equal("cancelled", (await _service.ListAsync("jobs", "state"))[0]);
    }

    private static string TextOf(ZipArchiveEntry file)
    {
        using var content = new MemoryStream();
        using var packed = file.Open();
        packed.CopyTo(content);
        using var pdf = PdfDocument.Open(content.ToArray());
        return Assert.Single(pdf.GetPages().SelectMany(Print.LinesOf));
    }
}
