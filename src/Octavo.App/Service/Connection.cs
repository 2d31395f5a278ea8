using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Microsoft.JSInterop;

namespace Octavo.App.Service;

/// <summary>A route of the API, and what is sent to it.</summary>
internal sealed record Request(string Method, string Route, byte[]? Body = null)
{
    public Dictionary<string, string> Headers { get; } = [];

    /// <summary>Whether it may be sent whoever is logged in, as logging in may.</summary>
    public bool IsAnonymous { get; init; }

    public static Request OfJson<T>(string method, string route, T body, JsonTypeInfo<T> type) =>
        OfJson(method, route, JsonSerializer.SerializeToUtf8Bytes(body, type));

    public static Request OfJson(string method, string route, byte[] json) =>
        new(method, route, json) { Headers = { ["Content-Type"] = "application/json" } };
}

/// <summary>An answer. Its headers have names in lower case, and those that repeat are joined by commas.</summary>
internal sealed record Reply(int Status, Dictionary<string, string> Headers, byte[] Body);

/// <summary>Reaches the server by the browser's fetch. HttpClient would add 60 KB to the first download.</summary>
internal sealed class Connection(IJSRuntime javaScript, Session session)
{
    private IJSInProcessObjectReference? _script;
    private int _lastId;

    /// <exception cref="ServiceException">There is no answer, or it is a refusal.</exception>
    [DynamicDependency(DynamicallyAccessedMemberTypes.All, typeof(Reply))]
    public async Task<Reply> SendAsync(Request request, CancellationToken cancellation = default)
    {
        var script = _script ??= await ImportAsync();
        var id = ++_lastId;

        // Tabs share their log-in, which may become another's at any time, so each request names whose tab this is.
        var user = request.IsAnonymous ? null : session.Visitor?.User.Id;
        if (user is not null)
        {
            request.Headers["Octavo-User"] = Uri.EscapeDataString(user);
        }

        var sending = script.InvokeAsync<Reply?>(
            "send", id, request.Method, $"api/{request.Route}", request.Headers, request.Body);
        using var aborting = cancellation.Register(() => script.InvokeVoid("abort", id));
        var reply = await sending;
        cancellation.ThrowIfCancellationRequested();
        if (user is not null && reply is { Status: < (int)HttpStatus.InternalServerError })
        {
            session.IsLoggedOut = reply.Status == (int)HttpStatus.Unauthorized;
        }

        return reply switch
        {
            null => throw Unreachable(),
            { Status: >= 200 and < 300 } => reply,
            { Status: (int)HttpStatus.Unauthorized } when user is not null =>
                throw new ServiceException(HttpStatus.Unauthorized, "You have been logged out."),
            _ when DetailOf(reply) is { } detail => throw new ServiceException((HttpStatus)reply.Status, detail),
            { Status: >= (int)HttpStatus.BadGateway and <= (int)HttpStatus.GatewayTimeout } => throw Unreachable(),
            _ => throw new ServiceException(
                (HttpStatus)reply.Status, $"The server answered with status {reply.Status}."),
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
