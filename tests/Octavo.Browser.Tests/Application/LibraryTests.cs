using System.Text.RegularExpressions;
using static Microsoft.Playwright.Assertions;
using static Octavo.Browser.Tests.Application.Service;

namespace Octavo.Browser.Tests.Application;

public class LibraryTests(Chromium chromium)
{
    private const string Password = "a long password";

    [Theory]
    [InlineData("nope")]
    [InlineData("documents/nowhere")]
    [InlineData("documents/11111111-1111-1111-1111-111111111111/versions")]
    public async Task A_wrong_address_leads_to_the_list(string path)
    {
        await using var editor = new EditorPage(await chromium.NewPageAsync()) { ExpectsFailedRequests = true };

        await editor.Page.GotoAsync($"{chromium.Site.Url}/{path}");

        await Expect(editor.Page.Locator(".message")).ToContainTextAsync("There is no such");
        await Expect(editor.Page.Locator(".library h1")).ToHaveTextAsync("Documents");
    }

    [Fact]
    public async Task An_editor_can_be_left_before_its_script_has_arrived()
    {
        await using var editor = new EditorPage(await chromium.NewPageAsync());
        var page = editor.Page;
        var held = new TaskCompletionSource<Microsoft.Playwright.IRoute>();
        await page.RouteAsync("**/editor.js", route => held.TrySetResult(route));
        await page.GotoAsync($"{chromium.Site.Url}/documents");
        await page.GetByText("Blank document").ClickAsync();
        await Expect(page.Locator("[data-page]")).ToBeAttachedAsync();

        await page.GoBackAsync();
        await Expect(page.Locator(".library h1")).ToHaveTextAsync("Documents");
        await (await held.Task).ContinueAsync();

        await page.GetByText("Blank document").ClickAsync();
        await editor.SettleAsync();
    }

    [Fact]
    public async Task Placeholders_in_a_text_file_are_chips_whether_it_is_imported_or_opened()
    {
        using var service = new Service(chromium.Site);
        var id = await service.CreateAsync("Greeting", "Dear {{name}}");
        await using var editor = await chromium.VisitAsync(chromium.Site, $"/documents/{id}");
        await Expect(editor.Page.Locator(".octavo-variable")).ToHaveCountAsync(1);

        await editor.OpenFileAsync("other.txt", "{{one}} and {{two}}");

        await Expect(editor.Page.Locator(".octavo-variable")).ToHaveCountAsync(2);

        // The next tab would recover a file that this one left unsaved.
        await Expect(editor.Page.GetByLabel("Title")).ToHaveValueAsync("other");
        await ExpectStateAsync(editor, "Saved");
    }

    [Fact]
    public async Task The_versions_and_the_list_fit_a_phone()
    {
        using var service = new Service(chromium.Site);
        var id = await service.CreateAsync("Narrow", "text");
        await using var editor = await chromium.VisitAsync(chromium.Site, $"/documents/{id}/versions");

        await editor.Page.SetViewportSizeAsync(390, 800);

        await Expect(editor.Button("Restore this version")).ToBeInViewportAsync(new() { Ratio = 1 });

        await Link(editor.Page, "Documents").ClickAsync();
        var title = await Row(editor.Page, "Narrow").Locator("a").BoundingBoxAsync();
        Assert.InRange(title!.Width, 300, 390);
    }

    [Fact]
    public async Task A_version_is_named_and_a_double_click_restores_it_once()
    {
        using var service = new Service(chromium.Site);
        var id = await service.CreateAsync("History", "first");
        await service.SaveAsync(id, 1, Doc(P("second")));
        await using var editor = await chromium.VisitAsync(chromium.Site, $"/documents/{id}/versions");
        var page = editor.Page;
        var oldest = page.Locator(".versions nav button").Last;

        await oldest.ClickAsync();
        await Expect(page.Locator("[data-line]")).ToHaveTextAsync(["first"]);
        await editor.Button("Name this version").ClickAsync();
        await Expect(page.Locator("dialog input")).ToBeFocusedAsync();
        await page.AssertAccessibleAsync();
        await page.Keyboard.TypeAsync("Sent to client\n");
        await Expect(oldest.Locator("b")).ToHaveTextAsync("Sent to client");
        await editor.Button("Restore this version").DblClickAsync();
        await ExpectStateAsync(editor, "Saved");

        Assert.Equal(["", "", "Sent to client"], await service.ListAsync($"documents/{id}/versions", "name"));
        Assert.Equal("first", await service.TextOfAsync(id));
    }

    [Fact]
    public async Task A_slip_in_the_list_does_nothing_twice_and_nothing_for_good()
    {
        using var site = new Site();
        using var service = new Service(site);
        await service.MarkAsTemplateAsync(await service.CreateAsync("Kept", "walrus alive"));
        await service.CreateAsync("Binned", "walrus gone");
        await using var editor = new EditorPage(await chromium.NewPageAsync()) { ExpectsFailedRequests = true };
        var page = editor.Page;
        var titles = page.Locator(".rows b");
        await page.GotoAsync($"{site.Url}/documents");

        // The second click comes when the next row has moved under the pointer.
        await Row(page, "Binned").GetByText("Delete").ClickAsync();
        await Expect(titles).ToHaveTextAsync(["Kept"]);
        await page.Mouse.DownAsync(new() { ClickCount = 2 });
        await page.Mouse.UpAsync(new() { ClickCount = 2 });
        await editor.Button("Undo").ClickAsync();
        await Expect(titles).ToHaveTextAsync(["Binned", "Kept"]);

        await Row(page, "Binned").GetByText("Delete").ClickAsync();
        await Expect(titles).ToHaveTextAsync(["Kept"]);
        await Link(page, "Bin").ClickAsync();
        await editor.Button("Erase").ClickAsync();
        await Expect(editor.Button("Cancel")).ToBeFocusedAsync();
        await Expect(page.Locator("dialog button")).ToHaveTextAsync(["Cancel", "Erase for good"]);
        await page.AssertAccessibleAsync();
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator("dialog")).ToHaveCountAsync(0);
        while ((await service.ListAsync("search?q=walrus", "id")).Length == 0
            || (await service.ListAsync("search?q=walrus&deleted=true", "id")).Length == 0)
        {
            await Task.Delay(200);
        }

        await page.GetByRole(AriaRole.Searchbox).FillAsync("walrus");
        await Expect(page.Locator(".rows small:has(mark)")).ToHaveTextAsync(["walrus gone"]);

        await Link(page, "Documents").ClickAsync();
        var import = page.Locator(".starter input");
        await import.SetInputFilesAsync(new FilePayload { Name = "a.pdf", MimeType = "", Buffer = [.. "%PDF-1.7"u8] });
        await Expect(page.Locator(".message")).ToContainTextAsync("a.pdf: A PDF cannot be opened for editing.");
        await editor.Button("OK").ClickAsync();
        await import.SetInputFilesAsync(new FilePayload { Name = "a.odt", MimeType = "", Buffer = [.. "PK"u8] });
        await Expect(page.Locator(".message")).ToContainTextAsync("a.odt: Only Word (.docx), HTML");
        await editor.Button("OK").ClickAsync();

        var file = new FilePayload { Name = "Imported.txt", MimeType = "", Buffer = [.. "once"u8] };
        await LoseAnswerAsync(page, "**/api/documents?from=*");
        await import.SetInputFilesAsync(file);
        await Expect(page.Locator(".message")).ToContainTextAsync("cannot be reached");
        await import.SetInputFilesAsync(file);
        await Expect(page.Locator("[data-line]")).ToHaveTextAsync(["once"]);

        await Link(page, "Documents").ClickAsync();
        await page.Locator("button.starter").DblClickAsync();
        await Expect(page.Locator("[data-line]")).ToHaveTextAsync(["walrus alive"]);
        Assert.Equal(["Kept", "Imported", "Kept"], await service.TitlesAsync());
    }

    [Fact]
    public async Task A_user_logs_in_imports_uses_a_template_restores_a_version_searches_and_deletes()
    {
        using var site = Site.WithUsers(Password, "writer");
        await using var editor = new EditorPage(await chromium.NewPageAsync()) { ExpectsFailedRequests = true };
        var page = editor.Page;
        var rows = page.Locator(".rows li");

        await page.GotoAsync($"{site.Url}/documents");
        await page.GetByLabel("Name").FillAsync("writer");
        await page.GetByLabel("Password").FillAsync("wrong");
        await editor.Button("Log in").ClickAsync();
        await Expect(page.Locator(".refusal")).ToContainTextAsync("is wrong");
        await page.AssertAccessibleAsync();
        await page.GetByLabel("Password").FillAsync(Password);
        await page.Keyboard.PressAsync("Enter");

        await page.Locator(".starter input").SetInputFilesAsync(
        [
            new FilePayload { Name = "Letter.MD", MimeType = "", Buffer = "Dear **walrus**"u8.ToArray() },
            new FilePayload { Name = "broken.json", MimeType = "", Buffer = "{"u8.ToArray() },
        ]);
        await Expect(page.Locator(".message")).ToContainTextAsync(new Regex("broken.json: .*cut short"));
        await editor.Button("Template").ClickAsync();
        await Expect(page.Locator("button.starter")).ToContainTextAsync("Letter");
        await page.AssertAccessibleAsync();
        await editor.Button("OK").ClickAsync();

        await page.Locator("button.starter").ClickAsync();
        await editor.SettleAsync();
        await editor.TypeAsync("narwhal ");
        await editor.DropAsync(Repository.PathOf("docs/editor.png"), await editor.FindAsync("walrus"));
        await Expect(page.Locator("[data-page] img")).ToBeVisibleAsync();
        await page.GetByLabel("Title").FillAsync("Reply");
        await page.Keyboard.PressAsync("Enter");
        await Expect(page.Locator(".octavo-proxy")).ToBeFocusedAsync();
        await ExpectStateAsync(editor, "Saved");
        var id = IdOf(editor);
        var stored = await page.EvaluateAsync<string>($"async () => (await fetch('api/documents/{id}')).text()");
        Assert.Contains($"/api/documents/{id}/images/", stored);

        await Link(page, "Versions").ClickAsync();
        await Expect(page.Locator("[data-page] img")).ToBeVisibleAsync();
        await page.Locator(".versions nav button").Last.ClickAsync();
        await Expect(page.Locator("[data-line]")).ToHaveTextAsync(["Dear walrus"]);
        await page.AssertAccessibleAsync();
        await editor.Button("Restore this version").ClickAsync();
        await ExpectStateAsync(editor, "Saved");
        await Expect(page.Locator("[data-line]")).ToHaveTextAsync(["Dear walrus"]);

        await Link(page, "Documents").ClickAsync();
        await Expect(rows.Locator("b")).ToHaveTextAsync(["Reply", "Letter"]);
        await rows.First.GetByText("Delete").ClickAsync();
        await Expect(rows).ToHaveCountAsync(1);
        const string IsIndexed = "async () => /Letter/.test(await (await fetch('api/search?q=walrus')).text())";
        while (!await page.EvaluateAsync<bool>(IsIndexed))
        {
            await Task.Delay(200);
        }

        await page.GetByRole(AriaRole.Searchbox).FillAsync("walr");
        await Expect(rows.Locator("mark")).ToHaveTextAsync(["walrus"]);
        await rows.Locator("a").ClickAsync();
        await Expect(page.Locator("[data-line]")).ToHaveTextAsync(["Dear walrus"]);
        await editor.SettleAsync();
        await page.GoBackAsync();
        await Expect(page.GetByRole(AriaRole.Searchbox)).ToHaveValueAsync("walr");
        await Expect(rows.Locator("mark")).ToHaveTextAsync(["walrus"]);
        await Link(page, "Bin").ClickAsync();
        await editor.Button("Erase").ClickAsync();
        await editor.Button("Erase for good").ClickAsync();
        await Expect(page.Locator(".hint")).ToHaveTextAsync("The bin is empty.");

        await Link(page, "Documents").ClickAsync();
        await Link(page, "Blank document").ClickAsync();
        await editor.SettleAsync();
        foreach (var words in (string[])["Minu", "tes"])
        {
            await editor.TypeAsync(words);
            await ExpectStateAsync(editor, "Saved");
        }

        await Link(page, "Documents").ClickAsync();
        await Expect(rows.Locator("b")).ToHaveTextAsync(["Minutes", "Letter"]);
        await editor.Button("Log out").ClickAsync();
        await Expect(editor.Button("Log in")).ToBeVisibleAsync();
    }
}
