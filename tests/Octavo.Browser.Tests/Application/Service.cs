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

    public async Task<string> CreateAsync(string title, string text)
    {
        var answer = await _http.PostAsync($"documents?title={title}", new StringContent(text));
        return (await answer.Content.ReadFromJsonAsync<JsonElement>()).GetProperty("id").GetString()!;
    }

    public async Task<string> TextOfAsync(string id) => (await ContentOfAsync(id)).TextContent;

    public async Task<Document> ContentOfAsync(string id) =>
        Document.Parse(await _http.GetStringAsync($"documents/{id}"));

    public Task<JsonElement> GetAsync(string route) => _http.GetFromJsonAsync<JsonElement>(route);

    public Task DeleteAsync(string id) => _http.DeleteAsync($"documents/{id}");

    public void Dispose() => _http.Dispose();
}
