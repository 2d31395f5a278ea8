using System.Globalization;
using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Octavo.App.Service;

/// <summary>The service's HTTP API. Whatever fails is a <see cref="ServiceException"/>.</summary>
internal sealed class ServiceClient(HttpClient http)
{
    private const string ImageFolder = "/images/";

    /// <summary>Null for someone who has yet to log in.</summary>
    public async Task<Visitor?> WhoAmIAsync()
    {
        try
        {
            return await GetAsync("me", Answers.Default.Visitor);
        }
        catch (ServiceException error) when (error.Status == HttpStatusCode.Unauthorized)
        {
            return null;
        }
    }

    public Task LogInAsync(LogIn given) =>
        SendAsync(HttpMethod.Post, "login", JsonContent.Create(given, Answers.Default.LogIn));

    public Task LogOutAsync() => SendAsync(HttpMethod.Post, "logout");

    /// <summary>The document that the server was started on.</summary>
    public async Task<(byte[] Json, string? FileName)> StartAsync()
    {
        var answer = await SendAsync(HttpMethod.Get, "start");
        return (await answer.Content.ReadAsByteArrayAsync(), answer.Content.Headers.ContentDisposition?.FileNameStar);
    }

    public Task<DocumentPage> ListAsync(int page, bool deleted) =>
        GetAsync($"documents?page={page}&deleted={deleted}", Answers.Default.DocumentPage);

    public Task<DocumentPage> TemplatesAsync() =>
        GetAsync("documents?templates=true&pageSize=200", Answers.Default.DocumentPage);

    public async Task<IReadOnlyList<SearchHit>> SearchAsync(string words) =>
        (await GetAsync($"search?limit=50&q={Uri.EscapeDataString(words)}", Answers.Default.SearchHits)).Items;

    public Task<DocumentSummary> InfoAsync(Guid id) =>
        GetAsync($"documents/{id}/info", Answers.Default.DocumentSummary);

    /// <summary>Stores a file, a copy of <paramref name="source"/>, or a file with the images of that.</summary>
    public async Task<(DocumentSummary Created, string[] Warnings)> CreateAsync(
        byte[] file, string? title = null, Guid? source = null, string format = "json")
    {
        var route = $"documents?from={Uri.EscapeDataString(format)}&title={Uri.EscapeDataString(title ?? "")}"
            + (source is null ? "" : $"&template={source}");
        var answer = await SendAsync(HttpMethod.Post, route, new ByteArrayContent(file));
        var warnings = answer.Headers.TryGetValues("Octavo-Warning", out var values)
            ? JsonElement.Parse($"[{string.Join(',', values)}]").EnumerateArray().Select(each => each.ToString())
            : [];
        return (await ReadAsync(answer, Answers.Default.DocumentSummary), [.. warnings]);
    }

    public async Task<(byte[] Json, int Version)> ContentAsync(Guid id, int? version = null)
    {
        var route = version is null ? $"documents/{id}" : $"documents/{id}/versions/{version}";
        var answer = await SendAsync(HttpMethod.Get, route);
        return (await answer.Content.ReadAsByteArrayAsync(), VersionOf(answer));
    }

    /// <summary>Returns the new version.</summary>
    public async Task<int> SaveAsync(Guid id, int version, byte[] json) =>
        VersionOf(await SendAsync(HttpMethod.Put, $"documents/{id}?from=json", new ByteArrayContent(json), version));

    public async Task<DocumentSummary> ChangeAsync(Guid id, DocumentChange change)
    {
        var body = JsonContent.Create(change, Answers.Default.DocumentChange);
        var answer = await SendAsync(HttpMethod.Patch, $"documents/{id}", body);
        return await ReadAsync(answer, Answers.Default.DocumentSummary);
    }

    public Task DeleteAsync(Guid id, bool permanent) =>
        SendAsync(HttpMethod.Delete, $"documents/{id}?permanent={permanent}");

    public Task UndeleteAsync(Guid id) => SendAsync(HttpMethod.Post, $"documents/{id}/restore");

    public async Task<IReadOnlyList<VersionInfo>> VersionsAsync(Guid id) =>
        (await GetAsync($"documents/{id}/versions", Answers.Default.Versions)).Items;

    public Task RestoreAsync(Guid id, int version) =>
        SendAsync(HttpMethod.Post, $"documents/{id}/versions/{version}/restore");

    /// <summary>Returns the image's address.</summary>
    public async Task<string> UploadAsync(Guid id, ReadOnlyMemory<byte> image)
    {
        var answer = await SendAsync(HttpMethod.Post, $"documents/{id}/images", new ReadOnlyMemoryContent(image));
        return answer.Headers.Location!.OriginalString;
    }

    /// <summary>
    /// One of a document's own images, whichever document the address names. Nothing else is fetched.
    /// </summary>
    public async Task<byte[]?> ImageAsync(Guid? id, string address)
    {
        if (id is null || !address.StartsWith('/') || address.Split(ImageFolder) is not [_, var name])
        {
            return null;
        }

        var answer = await SendAsync(HttpMethod.Get, $"documents/{id}{ImageFolder}{Uri.EscapeDataString(name)}");
        return await answer.Content.ReadAsByteArrayAsync();
    }

    private static int VersionOf(HttpResponseMessage answer) =>
        int.Parse(answer.Headers.ETag!.Tag.Trim('"'), CultureInfo.InvariantCulture);

    private static async Task<T> ReadAsync<T>(HttpResponseMessage answer, JsonTypeInfo<T> type) =>
        JsonSerializer.Deserialize(await answer.Content.ReadAsByteArrayAsync(), type)!;

    private async Task<T> GetAsync<T>(string route, JsonTypeInfo<T> type) =>
        await ReadAsync(await SendAsync(HttpMethod.Get, route), type);

    private async Task<HttpResponseMessage> SendAsync(
        HttpMethod method, string route, HttpContent? body = null, int? version = null)
    {
        using var request = new HttpRequestMessage(method, $"api/{route}") { Content = body };
        if (version is not null)
        {
            request.Headers.IfMatch.Add(new($"\"{version}\""));
        }

        HttpResponseMessage answer;
        try
        {
            answer = await http.SendAsync(request);
        }
        catch (Exception error) when (error is HttpRequestException or OperationCanceledException)
        {
            throw new ServiceException(null, "The server cannot be reached.");
        }

        if (answer.IsSuccessStatusCode)
        {
            return answer;
        }

        var problem = answer.Content.Headers.ContentType?.MediaType == "application/problem+json"
            ? await ReadAsync(answer, Answers.Default.Problem)
            : null;
        throw new ServiceException(
            answer.StatusCode, problem?.Detail ?? $"The server answered with status {(int)answer.StatusCode}.");
    }
}
