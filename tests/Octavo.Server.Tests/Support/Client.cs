using System.Net.Http.Json;
using System.Text;
using System.Text.Json.Nodes;

namespace Octavo.Server.Tests.Support;

public sealed record Answer(HttpResponseMessage Message, byte[] Bytes)
{
    public int Status => (int)Message.StatusCode;

    public string Text => Encoding.UTF8.GetString(Bytes);

    public JsonNode Json => JsonNode.Parse(Bytes)!;

    public string Location => Message.Headers.Location!.ToString();

    public string? Tag => Message.Headers.ETag?.Tag;

    public string Cookie => Header("Set-Cookie")!.Split(';')[0];

    public string? Header(string name) => Message.Headers.TryGetValues(name, out var values) ? values.Single() : null;

    public Answer Expect(int status)
    {
        Assert.True(Status == status, $"{Message.RequestMessage!.RequestUri} gave {Status}, not {status}: {Text}");
        return this;
    }

    public override string ToString() => $"{Status} {Text}";
}

/// <summary>Calls the API with some headers on every request.</summary>
public sealed class Client(string address, params (string Name, string Value)[] always)
{
    private static readonly HttpClient Http = new(new SocketsHttpHandler
    {
        UseCookies = false,
        UseProxy = false,
        SslOptions = { RemoteCertificateValidationCallback = (_, given, _, _) => Proxy.Certificate.Equals(given) },
    });

    /// <summary>Hangs up on the requests that are on their way.</summary>
    public CancellationToken Cancellation { get; set; }

    public static StringContent Text(string text, string type = "text/plain") => new(text, Encoding.UTF8, type);

    /// <summary>
    /// Waits for something that a job is bringing about. The limit only keeps a fault from hanging the run.
    /// </summary>
    public static async Task<T> EventuallyAsync<T>(Func<Task<T>> read, Func<T, bool> isThere)
    {
        using var limit = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        for (var value = await read(); ; value = await read())
        {
            if (isThere(value))
            {
                return value;
            }

            Assert.False(limit.IsCancellationRequested, $"It never came about: {value}");
            await Task.Delay(50);
        }
    }

    public async Task<Answer> SendAsync(
        string method,
        string path,
        object? body = null,
        params (string Name, string Value)[] headers)
    {
        using var request = new HttpRequestMessage(new(method), new Uri(new Uri($"{address}/api/"), path))
        {
            Content = body switch
            {
                null or HttpContent => body as HttpContent,
                Document document => Text(document.ToJson(), "application/json"),
                _ => JsonContent.Create(body),
            },
        };
        Array.ForEach([.. always, .. headers], header =>
            request.Headers.TryAddWithoutValidation(header.Name, header.Value));
        var response = await Http.SendAsync(request, Cancellation);
        return new Answer(response, await response.Content.ReadAsByteArrayAsync(Cancellation));
    }

    public async Task<Answer> GetAsync(string path) => (await SendAsync("GET", path)).Expect(200);

    public Task<Answer> LogInAsync(string name, string password = Users.Password) =>
        SendAsync("POST", "login", new { name, password });

    /// <summary>Returns the new document's address.</summary>
    public async Task<string> CreateAsync(Document document) =>
        (await SendAsync("POST", "documents", document)).Expect(201).Location;

    public Task<string> CreateAsync(string text) => CreateAsync(Document.FromText(text));

    public Task<Answer> SaveAsync(string document, int version, string text) =>
        SendAsync("PUT", document, Document.FromText(text), ("If-Match", $"\"{version}\""));

    public async Task<string> TextOfAsync(string document) =>
        Document.Parse((await GetAsync(document)).Text).TextContent;

    /// <summary>Returns the job's address.</summary>
    public async Task<string> SubmitAsync(string kind, object? options, params string[] documents) => (
            await SendAsync(
                "POST",
                "jobs",
                new
                {
                    kind,
                    options,
                    documents = documents.Select(Path.GetFileName),
                })).Expect(202).Location;

    public Task<JsonNode> JobAsync(string job, params string[] states) =>
        EventuallyAsync(async () => (await GetAsync(job)).Json, json => states.Contains((string)json["state"]!));

    public async Task<JsonNode> RunAsync(string kind, object? options, params string[] documents) =>
        await JobAsync(await SubmitAsync(kind, options, documents), "succeeded", "failed");

    public Task<JsonArray> SearchAsync(string query, int count) => EventuallyAsync(
        async () => (await GetAsync($"search?q={Uri.EscapeDataString(query)}")).Json["items"]!.AsArray(),
        hits => hits.Count == count);
}
