using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.App.Service;
using Octavo.Suggesting;

namespace Octavo.App.Assist;

/// <summary>One of the server's routes for spelling and the model. The editor passes over its failures.</summary>
internal sealed class ServerProvider(Connection server, string route) : ISuggestionProvider, ICompletionProvider
{
    public async Task<IReadOnlyList<Suggestion>> SuggestAsync(
        string text, string? language, CancellationToken cancellation)
    {
        using var answer = await AskAsync(text, language, cancellation);
        return
        [
            .. answer.RootElement.EnumerateArray().Select(each => new Suggestion(
                each.GetProperty("start").GetInt32(),
                each.GetProperty("length").GetInt32(),
                each.GetProperty("text").GetString()!)
            {
                IsSpelling = each.GetProperty("isSpelling").GetBoolean(),
                Reason = OptionalText(each, "reason"),
                Confidence = each.GetProperty("confidence").GetDouble(),
                Alternatives = [.. each.GetProperty("alternatives").EnumerateArray().Select(text => text.GetString()!)],
            }),
        ];
    }

    public async Task<string?> CompleteAsync(string text, CancellationToken cancellation)
    {
        using var answer = await AskAsync(text, language: null, cancellation);
        return OptionalText(answer.RootElement, "text");
    }

    private static string? OptionalText(JsonElement json, string name) =>
        json.TryGetProperty(name, out var value) ? value.GetString() : null;

    private async Task<JsonDocument> AskAsync(string text, string? language, CancellationToken cancellation)
    {
        var question = new JsonObject { ["text"] = text, ["language"] = language };
        var request = Request.OfJson("POST", $"assist/{route}", Encoding.UTF8.GetBytes(question.ToJsonString()));
        return JsonDocument.Parse((await server.SendAsync(request, cancellation)).Body);
    }
}
