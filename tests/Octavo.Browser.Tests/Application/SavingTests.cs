using System.IO.Compression;
using System.Text.RegularExpressions;
using static Microsoft.Playwright.Assertions;
using static Octavo.Browser.Tests.Application.Service;

namespace Octavo.Browser.Tests.Application;

public sealed class SavingTests(Chromium chromium) : IDisposable
{
    private readonly Service _service = new(chromium.Site);

    public void Dispose() => _service.Dispose();

    [Fact]
    public async Task Of_two_tabs_that_save_from_one_version_the_second_is_told_and_both_texts_are_kept()
    {
        var id = await _service.CreateAsync("Shared", "text");
        await using var first = await chromium.VisitAsync(chromium.Site, $"/documents/{id}");
        await using var second = await chromium.VisitAsync(chromium.Site, $"/documents/{id}");
        await first.Page.BringToFrontAsync();
        await first.TypeAsync("first ");
        await ExpectStateAsync(first, "Saved");
        second.ExpectsFailedRequests = true;

        await second.Page.BringToFrontAsync();
        await second.TypeAsync("second ");
        await Expect(second.Page.Locator(".message")).ToContainTextAsync("“Shared” was changed elsewhere");
        await second.TypeAsync("more ");
        await ExpectStateAsync(second, "Saved");

        Assert.Equal("first text", await _service.TextOfAsync(id));
        Assert.Equal("second more text", await _service.TextOfAsync(IdOf(second)));
        await Expect(second.Page.GetByLabel("Title")).ToHaveValueAsync("Shared (conflicting copy)");

        // Nor is anything lost when the document goes while it is open.
        await _service.DeleteAsync(id);
        first.ExpectsFailedRequests = true;
        await first.Page.BringToFrontAsync();
        await first.TypeAsync("orphan ");
        await Expect(first.Page.Locator(".message")).ToContainTextAsync("can no longer be changed");
        await ExpectStateAsync(first, "Saved");
        Assert.Equal("first orphan text", await _service.TextOfAsync(IdOf(first)));
    }

    [Fact]
    public async Task Whoever_returns_to_an_outdated_tab_is_told_before_typing_and_needs_no_copy()
    {
        var id = await _service.CreateAsync("Left open", "text");
        await using var editor = await chromium.VisitAsync(chromium.Site, $"/documents/{id}");
        editor.ExpectsFailedRequests = true;
        var message = editor.Page.Locator(".message p");

        // Playwright has every tab believe that it always has the focus.
        Task ReturnAsync() => editor.Page.EvaluateAsync("() => dispatchEvent(new Event('focus'))");
        await _service.SaveAsync(id, 1, Doc(P("theirs")));
        await ReturnAsync();
        await Expect(message).ToHaveTextAsync("“Left open” was changed elsewhere.");
        await editor.Button("Reload").ClickAsync();
        await Expect(editor.Page.Locator("[data-line]")).ToHaveTextAsync(["theirs"]);
        await editor.SettleAsync();
        await editor.ClickBeforeAsync("theirs");
        await editor.TypeAsync("mine and ");
        await ExpectStateAsync(editor, "Saved");
        Assert.Equal("mine and theirs", await _service.TextOfAsync(id));

        await _service.DeleteAsync(id);
        await ReturnAsync();
        await Expect(message).ToHaveTextAsync("“Left open” was deleted, or is no longer shared with you.");
    }

    [Fact]
    public async Task A_download_that_failed_without_a_connection_works_when_it_is_back()
    {
        var id = await _service.CreateAsync("Tunnel", "text");
        await using var editor = new EditorPage(await chromium.NewPageAsync()) { ExpectsFailedRequests = true };

        // The application would otherwise fetch this by itself, perhaps before the connection goes.
        await editor.Page.RouteAsync("**/Markdig*.wasm", route => route.FulfillAsync(new() { Status = 502 }));
        await editor.Page.GotoAsync($"{chromium.Site.Url}/documents/{id}");
        await editor.SettleAsync();

        await editor.Page.RouteAsync("**", route => route.AbortAsync("internetdisconnected"));
        await editor.Button("Download").ClickAsync();
        await editor.Page.GetByRole(AriaRole.Menuitem, new() { Name = "Markdown" }).ClickAsync();
        await Expect(editor.Page.Locator(".octavo-notice")).ToContainTextAsync("cannot be reached");
        await editor.Page.UnrouteAllAsync();

        Assert.Equal("text", System.Text.Encoding.UTF8.GetString(await editor.DownloadAsync("Markdown")).Trim());
    }

    [Fact]
    public async Task Typing_outlives_a_slow_save_a_lost_answer_and_a_lost_connection()
    {
        var id = await _service.CreateAsync("Journey", "end");
        await using var editor = await chromium.VisitAsync(chromium.Site, $"/documents/{id}");
        editor.ExpectsFailedRequests = true;
        var saves = System.Threading.Channels.Channel.CreateUnbounded<IRoute>();
        await editor.Page.RouteAsync("**/api/documents/*?from=json", route => saves.Writer.TryWrite(route));

        await editor.TypeAsync("one ");
        var slow = await saves.Reader.ReadAsync();
        await editor.TypeAsync("two ");
        await ExpectStateAsync(editor, "Saving…");
        await slow.ContinueAsync();

        var unanswered = await saves.Reader.ReadAsync();
        Assert.Equal(["one two end"], await editor.TextAsync(1));
        await unanswered.FetchAsync();
        await unanswered.AbortAsync();
        await editor.TypeAsync("three ");
        await (await saves.Reader.ReadAsync()).AbortAsync();
        await ExpectStateAsync(editor, "Not saved yet: kept in this browser");
        await editor.Page.UnrouteAllAsync();
        await editor.PressAsync("Control+s");

        await ExpectStateAsync(editor, "Saved");
        Assert.Equal((id, "one two three end"), (IdOf(editor), await _service.TextOfAsync(id)));
        await Expect(editor.Page.Locator(".message")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_title_is_saved_as_it_is_typed_outlives_a_reload_and_names_the_tab_and_downloads()
    {
        var id = await _service.CreateAsync("Old", "text");
        await using var editor = await chromium.VisitAsync(chromium.Site, $"/documents/{id}");
        editor.ExpectsFailedRequests = true;
        var page = editor.Page;
        async Task<string?> TitleAsync() =>
            (await _service.GetAsync($"documents/{id}/info")).GetProperty("title").GetString();
        await Expect(page).ToHaveTitleAsync("Old – Octavo");

        await page.GetByLabel("Title").FillAsync("Offer v1.2");
        await ExpectStateAsync(editor, "Saved");
        await Expect(page.GetByLabel("Title")).ToBeFocusedAsync();
        Assert.Equal("Offer v1.2", await TitleAsync());
        await Expect(page).ToHaveTitleAsync("Offer v1.2 – Octavo");
        Assert.Equal("Offer v1.2.pdf", (await ChooseDownloadAsync(editor, "PDF")).SuggestedFilename);

        await page.EvaluateAsync("() => { window.fetch = () => Promise.reject(new TypeError('offline')); }");
        await page.GetByLabel("Title").FillAsync("Offline");
        await ExpectStateAsync(editor, "Not saved yet: kept in this browser");
        await page.ReloadAsync();

        await Expect(page.GetByLabel("Title")).ToHaveValueAsync("Offline");
        Assert.Equal("Offline", await TitleAsync());
        Assert.Equal(["1"], await _service.ListAsync($"documents/{id}/versions", "number"));
    }

    [Fact]
    public async Task An_opened_file_is_stored_unedited_and_once_although_the_first_answer_is_lost()
    {
        var id = await _service.CreateAsync("Before", "stays");
        await using var editor = await chromium.VisitAsync(chromium.Site, $"/documents/{id}");
        editor.ExpectsFailedRequests = true;
        var page = editor.Page;

        await editor.OpenFileAsync("Unedited.txt", "from a file");
        await Expect(page).ToHaveURLAsync(new Regex($"/documents/(?!{id})[-0-9a-f]+$"));
        await ExpectStateAsync(editor, "Saved");
        Assert.Equal("from a file", await _service.TextOfAsync(IdOf(editor)));

        var creations = System.Threading.Channels.Channel.CreateUnbounded<IRoute>();
        await page.RouteAsync("**/api/documents?from=*", route => creations.Writer.TryWrite(route));
        await editor.OpenFileAsync("Unanswered.txt", "end");
        var first = await creations.Reader.ReadAsync();
        await first.FetchAsync();
        await editor.TypeAsync("newer ");
        await first.AbortAsync();
        await (await creations.Reader.ReadAsync()).ContinueAsync();
        await ExpectStateAsync(editor, "Saved");

        Assert.Single(await _service.TitlesAsync(), "Unanswered");
        Assert.Equal("newer end", await _service.TextOfAsync(IdOf(editor)));
        Assert.Equal("stays", await _service.TextOfAsync(id));
        Assert.Equal("Unanswered.txt", (await ChooseDownloadAsync(editor, "Text")).SuggestedFilename);
    }

    [Fact]
    public async Task A_page_waits_for_the_server_and_without_it_Back_and_a_first_Word_download_work()
    {
        var id = await _service.CreateAsync("Train", "text");
        await using var editor = new EditorPage(await chromium.NewPageAsync()) { ExpectsFailedRequests = true };
        var page = editor.Page;
        var fetched = page.WaitForResponseAsync("**/Octavo.Docx*.wasm");

        await page.RouteAsync("**/assemblies.bin", route => route.AbortAsync(), new() { Times = 2 });
        await page.RouteAsync("**/api/**", route => route.FulfillAsync(new() { Status = 502 }));
        await page.GotoAsync($"{chromium.Site.Url}/documents/{id}");
        await Expect(page.Locator(".problem")).ToHaveTextAsync("The server cannot be reached. Trying again…");
        await page.UnrouteAllAsync();
        await Expect(page.Locator("[data-line]")).ToHaveTextAsync(["text"]);

        // The code of all formats comes together and unasked, so one download shows that it has all arrived.
        await fetched;
        await editor.DownloadAsync("Markdown");
        await page.RouteAsync("**", route => route.AbortAsync("internetdisconnected"));
        foreach (var typed in (string[])["", "offline "])
        {
            await editor.ClickBeforeAsync("text");
            await editor.TypeAsync(typed);
            await Link(page, "Documents").ClickAsync();
            await Expect(page.Locator(".library .problem")).ToContainTextAsync("cannot be reached");

            // The browser keeps the last editor's style sheet until it collects the garbage.
            await page.RequestGCAsync();
            await page.GoBackAsync();
            await Expect(page.Locator("[data-line]")).ToHaveTextAsync([$"{typed}text"]);
            await Expect(page.Locator(".octavo-middle")).ToHaveCSSAsync("display", "flex");
            await editor.SettleAsync();
        }

        using var word = new ZipArchive(new MemoryStream(await editor.DownloadAsync("Word")));
        using var body = new StreamReader(word.GetEntry("word/document.xml")!.Open());
        Assert.Contains("offline text", await body.ReadToEndAsync());
        await page.UnrouteAllAsync();
        await ExpectStateAsync(editor, "Saved");
        Assert.Equal("offline text", await _service.TextOfAsync(id));
    }

    [Fact]
    public async Task The_last_keys_outlive_a_reload_that_comes_before_any_draft()
    {
        var id = await _service.CreateAsync("Hasty", "text");
        await using var editor = await chromium.VisitAsync(chromium.Site, $"/documents/{id}");
        editor.ExpectsFailedRequests = true;
        editor.Page.Dialog += (_, question) => question.AcceptAsync();

        // However slow the machine is, neither the server nor IndexedDB gets them first.
        await editor.Page.EvaluateAsync("""
            () => {
                window.fetch = () => new Promise(() => {});
                IDBDatabase.prototype.transaction = () => { throw new Error('too late'); };
            }
            """);
        await editor.TypeAsync("läst ");
        await editor.Page.ReloadAsync();

        await Expect(editor.Page.Locator("[data-line]")).ToHaveTextAsync(["läst text"]);
        Assert.Equal("läst text", await _service.TextOfAsync(id));
        Assert.Equal(0, await editor.Page.EvaluateAsync<int>("localStorage.length"));
    }

    [Fact]
    public async Task The_File_menu_renames_the_document_and_starts_a_new_one()
    {
        var id = await _service.CreateAsync("First", "text");
        await using var editor = await chromium.VisitAsync(chromium.Site, $"/documents/{id}");
        async Task ChooseAsync(string item)
        {
            await editor.Page.GetByRole(AriaRole.Menuitem, new() { Name = "File" }).ClickAsync();
            await editor.Page.GetByRole(AriaRole.Menuitem, new() { Name = item }).ClickAsync();
        }

        await ChooseAsync("Rename");
        await Expect(editor.Page.GetByLabel("Title")).ToBeFocusedAsync();
        await ChooseAsync("New document");

        await Expect(editor.Page).ToHaveURLAsync(new Regex("/documents/new$"));
        await Expect(editor.Page.GetByLabel("Title")).ToHaveValueAsync("");
    }

    [Fact]
    public async Task Work_that_never_reached_the_server_outlives_a_reload_and_a_crash()
    {
        await using var editor = await chromium.VisitAsync(chromium.Site, "/documents/new");
        editor.ExpectsFailedRequests = true;
        async Task TypeWithoutConnectionAsync(string text)
        {
            await editor.Page.EvaluateAsync("() => { window.fetch = () => Promise.reject(new TypeError('offline')); }");
            await editor.TypeAsync(text);
            await ExpectStateAsync(editor, "Not saved yet: kept in this browser");
        }

        await TypeWithoutConnectionAsync("reloaded");
        await editor.Page.ReloadAsync();
        await Expect(editor.Page.Locator("[data-line]")).ToHaveTextAsync(["reloaded"]);
        await editor.SettleAsync();
        var id = IdOf(editor);
        Assert.Equal("reloaded", await _service.TextOfAsync(id));

        await TypeWithoutConnectionAsync("crashed and ");
        var crashed = new TaskCompletionSource();
        editor.Page.Crash += (_, _) => crashed.SetResult();
        _ = editor.SendAsync("Page.crash", []);
        await crashed.Task;

        await using var next = await chromium.VisitAsync(chromium.Site, $"/documents/{id}");
        await Expect(next.Page.Locator(".message")).ToContainTextAsync("have been recovered");
        Assert.Equal(["crashed and reloaded"], await next.TextAsync(1));
        Assert.Equal("crashed and reloaded", await _service.TextOfAsync(id));
    }
}
