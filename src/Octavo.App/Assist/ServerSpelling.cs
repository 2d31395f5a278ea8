using System.Text.Json;
using Octavo.App.Service;
using Octavo.Suggesting;

namespace Octavo.App.Assist;

/// <summary>The server's spelling, with the words that it keeps for the user.</summary>
internal sealed class ServerSpelling(Connection server) : IPersonalSpelling
{
    private readonly ServerProvider _checks = new(server, "spelling");

    public Task<IReadOnlyList<Suggestion>> SuggestAsync(
        string text, string? language, CancellationToken cancellation) =>
        _checks.SuggestAsync(text, language, cancellation);

    public Task<IReadOnlyList<string>> GetLanguagesAsync() => ListAsync("assist/languages");

    public Task<IReadOnlyList<string>> GetWordsAsync() => ListAsync("assist/words");

    public Task AddWordAsync(string word) => server.SendAsync(new Request("PUT", RouteOf(word)));

    public Task RemoveWordAsync(string word) => server.SendAsync(new Request("DELETE", RouteOf(word)));

    private static string RouteOf(string word) => $"assist/words/{Uri.EscapeDataString(word)}";

    private async Task<IReadOnlyList<string>> ListAsync(string route)
    {
        using var answer = JsonDocument.Parse((await server.SendAsync(new Request("GET", route))).Body);
        return [.. answer.RootElement.GetProperty("items").EnumerateArray().Select(item => item.GetString()!)];
    }
}
