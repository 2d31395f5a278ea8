using static Microsoft.Playwright.Assertions;
using static Octavo.Browser.Tests.Application.Service;

namespace Octavo.Browser.Tests.Application;

/// <summary>Two users of one browser. Its tabs share the log-in.</summary>
public sealed class AccountTests(Chromium chromium, AccountTests.Office office) : IClassFixture<AccountTests.Office>
{
    private const string Password = "a long password";

    [Fact]
    public async Task An_owner_shares_changes_the_role_and_revokes_and_the_list_says_whose_it_is()
    {
        var id = await office.Writer.CreateAsync("Plan", "text");
        await office.Colleague.CreateAsync("Own", "text");
        await using var tab = await OpenAsync("writer", $"documents/{id}");
        var page = tab.Page;
        Task<string[]> RolesAsync() => office.Colleague.ListAsync("documents?shared=true", "role");
        async Task AddAsync(string name)
        {
            await page.GetByLabel("User name").FillAsync(name);
            await page.Keyboard.PressAsync("Enter");
        }

        await tab.Button("Share").ClickAsync();
        await AddAsync("nobody");
        await Expect(page.Locator("dialog .refusal")).ToHaveTextAsync("There is no user called \"nobody\".");
        await AddAsync("Writer");
        await Expect(page.Locator("dialog .refusal")).ToHaveTextAsync("writer owns this document.");
        await AddAsync("COLLEAGUE");
        await Expect(page.Locator(".people b")).ToHaveTextAsync(["writer", "colleague"]);
        Assert.Equal(["viewer"], await RolesAsync());
        await page.AssertAccessibleAsync();
        await page.RunAndWaitForResponseAsync(
            () => page.GetByLabel("Role of colleague").SelectOptionAsync("editor"), "**/shares/*");
        Assert.Equal(["editor"], await RolesAsync());

        await using (var other = await OpenAsync("colleague", "documents"))
        {
            await Expect(Row(other.Page, "Own")).ToContainTextAsync("Yours");
            await Expect(Row(other.Page, "Plan")).ToContainTextAsync("Owned by writer · You can edit");
            await Expect(Row(other.Page, "Plan").GetByRole(AriaRole.Button)).ToHaveTextAsync(["Template"]);
            await other.Page.AssertAccessibleAsync();
            await Link(other.Page, "Shared with me").ClickAsync();
            await Expect(other.Page.Locator(".rows b")).ToHaveTextAsync(["Plan"]);
        }

        await LogInAsync(page, "writer");
        await tab.Button("Remove colleague").ClickAsync();
        await Expect(page.Locator(".people b")).ToHaveTextAsync(["writer"]);
        Assert.Empty(await RolesAsync());
        await Expect(page.GetByLabel("User name")).ToBeFocusedAsync();

        await page.GetByLabel("User name").FillAsync("nobody");
        await tab.Button("Done").ClickAsync();
        await Expect(page.Locator("dialog .refusal")).ToContainTextAsync("There is no user");
        await page.GetByLabel("User name").FillAsync("colleague");
        await tab.Button("Done").ClickAsync();
        await Expect(page.Locator("dialog")).ToHaveCountAsync(0);
        Assert.Equal(["viewer"], await RolesAsync());
    }

    [Fact]
    public async Task What_is_typed_after_logging_out_waits_for_its_writer_whoever_logs_in()
    {
        var id = await office.Writer.CreateAsync("Private", "text");
        var before = await office.Colleague.TitlesAsync();
        await using var first = await OpenAsync("writer", $"documents/{id}");
        await first.SettleAsync();
        await using var second = await OpenAsync("writer", "documents");
        await second.Button("Log out").ClickAsync();
        await Expect(second.Button("Log in")).ToBeVisibleAsync();
        await first.Page.BringToFrontAsync();
        await first.TypeAsync("secret ");
        await ExpectStateAsync(first, "Not saved yet: kept in this browser");

        await LogInAsync(first.Page, "colleague");
        var retry = await first.Page.RunAndWaitForRequestAsync(() => first.PressAsync("Control+s"), "**?from=json");
        Assert.Equal(401, (await retry.ResponseAsync())!.Status);
        await first.Page.AssertAccessibleAsync();

        // The tab's own user can log in again where the work is.
        await first.Button("Log in as writer").ClickAsync();
        await first.Page.GetByLabel("Password").FillAsync(Password);
        await first.Page.Keyboard.PressAsync("Enter");
        await ExpectStateAsync(first, "Saved");
        Assert.Equal("secret text", await office.Writer.TextOfAsync(id));

        // A draft also outlives its tab, and another user's visit.
        await LogInAsync(first.Page, "colleague");
        await first.ClickBeforeAsync("text");
        await first.TypeAsync("more ");
        await ExpectStateAsync(first, "Not saved yet: kept in this browser");
        await first.Page.GotoAsync($"{office.Site.Url}/documents");
        await Expect(first.Page.Locator(".user")).ToHaveTextAsync("colleague");
        await Expect(first.Page.Locator(".message")).ToHaveCountAsync(0);
        await second.Page.GetByLabel("Name").FillAsync("writer");
        await second.Page.GetByLabel("Password").FillAsync(Password);
        await second.Button("Log in").ClickAsync();

        await Expect(second.Page.Locator(".message")).ToContainTextAsync("“Private” have been recovered");
        Assert.Equal("secret more text", await office.Writer.TextOfAsync(id));
        Assert.Equal(before, await office.Colleague.TitlesAsync());
    }

    [Fact]
    public async Task A_draft_of_release_0_1_goes_to_its_user_and_one_without_an_account_only_to_who_asks()
    {
        await using var tab = new EditorPage(await chromium.NewPageAsync()) { ExpectsFailedRequests = true };
        var page = tab.Page;
        await page.GotoAsync($"{office.Site.Url}/icon.svg");
        async Task LeaveDraftAsync(string user, string title, string json) => await page.EvaluateAsync(
            """
            async ([user, title, text]) => {
                const json = new TextEncoder().encode(text);
                const draft = { user, documentId: null, title, version: 0, json, unconfirmed: null };
                const opening = indexedDB.open('octavo', 1);
                opening.onupgradeneeded = () => opening.result.createObjectStore('drafts', { keyPath: 'id' });
                await new Promise(done => opening.onsuccess = done);
                const transaction = opening.result.transaction('drafts', 'readwrite');
                transaction.objectStore('drafts').put({ id: crypto.randomUUID(), ...draft });
                await new Promise(done => transaction.oncomplete = done);
            }
            """,
            new[] { user, title, json });
        await LeaveDraftAsync("writer", "Old own", Doc(P("mine")).ToJson());
        await LeaveDraftAsync("writer", "Old broken", "{");
        await LeaveDraftAsync("absent", "Old foreign", Doc(P("theirs")).ToJson());
        await LeaveDraftAsync("local", "Old unowned", Doc(P("nobody's")).ToJson());
        async Task<IEnumerable<string>> RecoveredAsync() =>
            (await office.Writer.TitlesAsync()).Where(title => title.StartsWith("Old ", StringComparison.Ordinal));

        await LogInAsync(page, "writer");
        await page.GotoAsync($"{office.Site.Url}/documents");
        await Expect(Row(page, "Old own")).ToBeVisibleAsync();
        await Expect(page.GetByText("“Old broken” are in this browser, and cannot be read")).ToBeVisibleAsync();
        Assert.Equal(["Old own"], await RecoveredAsync());

        await tab.Button("Save them in my account").ClickAsync();
        await Expect(page.GetByText("“Old unowned” have been recovered")).ToBeVisibleAsync();
        Assert.Equal(["Old unowned", "Old own"], await RecoveredAsync());

        // The other tests expect no message.
        await page.GotoAsync($"{office.Site.Url}/icon.svg");
        await tab.SendAsync(
            "Storage.clearDataForOrigin", new() { ["origin"] = office.Site.Url, ["storageTypes"] = "indexeddb" });
    }

    private async Task LogInAsync(IPage page, string name)
    {
        var answer = await page.APIRequest.PostAsync(
            $"{office.Site.Url}/api/login", new() { DataObject = new { name, password = Password } });
        await Expect(answer).ToBeOKAsync();
    }

    private async Task<EditorPage> OpenAsync(string user, string path)
    {
        var tab = new EditorPage(await chromium.NewPageAsync()) { ExpectsFailedRequests = true };
        await LogInAsync(tab.Page, user);
        await tab.Page.GotoAsync($"{office.Site.Url}/{path}");
        return tab;
    }

    public sealed class Office : IAsyncLifetime
    {
        public Office()
        {
            Writer = new(Site);
            Colleague = new(Site);
        }

        public Site Site { get; } = Site.WithUsers(Password, "writer", "colleague");

        internal Service Writer { get; }

        internal Service Colleague { get; }

        public async ValueTask InitializeAsync()
        {
            await Writer.LogInAsync("writer", Password);
            await Colleague.LogInAsync("colleague", Password);
        }

        public ValueTask DisposeAsync()
        {
            Writer.Dispose();
            Colleague.Dispose();
            Site.Dispose();
            return default;
        }
    }
}
