using System.Net.Http.Json;
using System.Text.Json;
using static Microsoft.Playwright.Assertions;

namespace Octavo.Browser.Tests.Application;

/// <summary>The server behind a tab, as another program sees it.</summary>
internal sealed class Service(Site site) : IDisposable
{
    private readonly HttpClient _http = new() { BaseAddress = new Uri($"{site.Url}/api/") };

    public static Task ExpectStateAsync(EditorPage editor, string state) =>
        Expect(editor.Page.Locator(".save-state")).ToHaveTextAsync(state);

    public static string IdOf(EditorPage editor) => editor.Page.Url.Split('/')[^1];

    public static ILocator Link(IPage page, string name) =>
        page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    public static ILocator Row(IPage page, string title) => page.Locator($".rows li:has(b:text-is('{title}'))");

    public static async Task<IDownload> ChooseDownloadAsync(EditorPage editor, string format)
    {
        await editor.Button("Download").ClickAsync();
        return await editor.Page.RunAndWaitForDownloadAsync(
            () => editor.Page.GetByRole(AriaRole.Menuitem, new() { Name = format }).ClickAsync());
    }

    /// <summary>The next such request reaches the server, and its answer does not come back.</summary>
    public static Task LoseAnswerAsync(IPage page, string pattern) => page.RouteAsync(
        pattern,
        async route =>
        {
            await route.FetchAsync();
            await route.AbortAsync();
        },
        new() { Times = 1 });

    public async Task LogInAsync(string name, string password) =>
        (await _http.PostAsJsonAsync("login", new { name, password })).EnsureSuccessStatusCode();

    public async Task<string> CreateAsync(string title, string text, string format = "txt")
    {
        var answer = await _http.PostAsync($"documents?title={title}&from={format}", new StringContent(text));
        return (await answer.Content.ReadFromJsonAsync<JsonElement>()).GetProperty("id").GetString()!;
    }

    public async Task<string> TextOfAsync(string id) => (await ContentOfAsync(id)).TextContent;

    public async Task<Document> ContentOfAsync(string id) =>
        Document.Parse(await _http.GetStringAsync($"documents/{id}"));

    public Task<JsonElement> GetAsync(string route) => _http.GetFromJsonAsync<JsonElement>(route);

    public Task DeleteAsync(string id) => _http.DeleteAsync($"documents/{id}");

    public async Task EraseAsync(string id)
    {
        await DeleteAsync(id);
        (await _http.DeleteAsync($"documents/{id}?permanent=true")).EnsureSuccessStatusCode();
    }

    public Task MarkAsTemplateAsync(string id) => _http.PatchAsJsonAsync($"documents/{id}", new { isTemplate = true });

    /// <summary>Returns the picture's address.</summary>
    public async Task<string> UploadAsync(string id, byte[] picture) =>
        $"{(await _http.PostAsync($"documents/{id}/images", new ByteArrayContent(picture))).Headers.Location}";

    public async Task SaveAsync(string id, int version, Document content)
    {
        using var request = new HttpRequestMessage(HttpMethod.Put, $"documents/{id}?from=json");
        request.Content = new StringContent(content.ToJson());
        request.Headers.IfMatch.Add(new($"\"{version}\""));
        (await _http.SendAsync(request)).EnsureSuccessStatusCode();
    }

    /// <summary>One property of each item of a list.</summary>
    public async Task<string[]> ListAsync(string route, string property) =>
    [
        .. (await GetAsync(route)).GetProperty("items").EnumerateArray()
            .Select(item => item.TryGetProperty(property, out var value) ? value.ToString() : ""),
    ];

    public Task<string[]> TitlesAsync() => ListAsync("documents?pageSize=200", "title");

    public void Dispose() => _http.Dispose();
}
