using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using Microsoft.JSInterop;

namespace Octavo.App.Service;

/// <summary>A route of the API, and what is sent to it.</summary>
internal sealed record Request(string Method, string Route, byte[]? Body = null)
{
    public Dictionary<string, string> Headers { get; } = [];

    public static Request OfJson(string method, string route, byte[] json) =>
        new(method, route, json) { Headers = { ["Content-Type"] = "application/json" } };
}

/// <summary>An answer. Its headers have names in lower case, and those that repeat are joined by commas.</summary>
internal sealed record Reply(int Status, Dictionary<string, string> Headers, byte[] Body);

/// <summary>Reaches the server by the browser's fetch. HttpClient would add 60 KB to the first download.</summary>
internal sealed class Connection(IJSRuntime javaScript)
{
    private IJSInProcessObjectReference? _script;
    private int _lastId;

    /// <exception cref="ServiceException">There is no answer, or it is a refusal.</exception>
    [DynamicDependency(DynamicallyAccessedMemberTypes.All, typeof(Reply))]
    public async Task<Reply> SendAsync(Request request, CancellationToken cancellation = default)
    {
        var (script, id) = (_script ??= await ImportAsync(), ++_lastId);
        var sending = script.InvokeAsync<Reply?>(
            "send", id, request.Method, $"api/{request.Route}", request.Headers, request.Body);
        using var aborting = cancellation.Register(() => script.InvokeVoid("abort", id));
        var reply = await sending;
        cancellation.ThrowIfCancellationRequested();
        return reply switch
        {
            null => throw Unreachable(),
            { Status: >= 200 and < 300 } => reply,
            _ => throw new ServiceException(
                (HttpStatus)reply.Status, DetailOf(reply) ?? $"The server answered with status {reply.Status}."),
        };
    }

    private static ServiceException Unreachable() => new(null, "The server cannot be reached.");

    private static string? DetailOf(Reply refusal) =>
        refusal.Headers.GetValueOrDefault("content-type")?.Split(';')[0] == "application/problem+json"
            ? JsonSerializer.Deserialize(refusal.Body, Answers.Default.Problem)?.Detail
            : null;

    private async Task<IJSInProcessObjectReference> ImportAsync()
    {
        try
        {
            return await javaScript.InvokeAsync<IJSInProcessObjectReference>("import", "./requests.js");
        }
        catch (JSException)
        {
            throw Unreachable();
        }
    }
}
