using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Octavo.App.Service;

/// <summary>The service's HTTP API. Whatever fails is a <see cref="ServiceException"/>.</summary>
internal sealed class ServiceClient(Connection connection)
{
    private const string ImageFolder = "/images/";

    /// <summary>Null for someone who has yet to log in.</summary>
    public async Task<Visitor?> WhoAmIAsync()
    {
        try
        {
            return await GetAsync("me", Answers.Default.Visitor);
        }
        catch (ServiceException error) when (error.Status == HttpStatus.Unauthorized)
        {
            return null;
        }
    }

    public Task LogInAsync(LogIn given) => connection.SendAsync(
        Request.OfJson("POST", "login", JsonSerializer.SerializeToUtf8Bytes(given, Answers.Default.LogIn)));

    public Task LogOutAsync() => SendAsync("POST", "logout");

    /// <summary>The document that the server was started on.</summary>
    public async Task<(byte[] Json, string? FileName)> StartAsync()
    {
        var answer = await SendAsync("GET", "start");
        var disposition = answer.Headers.GetValueOrDefault("content-disposition", "").Split("filename*=UTF-8''");
        return (answer.Body, disposition is [_, .., var name] ? Uri.UnescapeDataString(name) : null);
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
        var answer = await SendAsync("POST", route, file);
        var warnings = answer.Headers.TryGetValue("octavo-warning", out var values)
            ? JsonElement.Parse($"[{values}]").EnumerateArray().Select(each => each.ToString())
            : [];
        return (Read(answer, Answers.Default.DocumentSummary), [.. warnings]);
    }

    public async Task<(byte[] Json, int Version)> ContentAsync(Guid id, int? version = null)
    {
        var route = version is null ? $"documents/{id}" : $"documents/{id}/versions/{version}";
        var answer = await SendAsync("GET", route);
        return (answer.Body, VersionOf(answer));
    }

    /// <summary>Returns the new version.</summary>
    public async Task<int> SaveAsync(Guid id, int version, byte[] json) => VersionOf(await connection.SendAsync(
        new("PUT", $"documents/{id}?from=json", json) { Headers = { ["If-Match"] = $"\"{version}\"" } }));

    public async Task<DocumentSummary> ChangeAsync(Guid id, DocumentChange change)
    {
        var body = JsonSerializer.SerializeToUtf8Bytes(change, Answers.Default.DocumentChange);
        var answer = await connection.SendAsync(Request.OfJson("PATCH", $"documents/{id}", body));
        return Read(answer, Answers.Default.DocumentSummary);
    }

    public Task DeleteAsync(Guid id, bool permanent) =>
        SendAsync("DELETE", $"documents/{id}?permanent={permanent}");

    public Task UndeleteAsync(Guid id) => SendAsync("POST", $"documents/{id}/restore");

    public async Task<IReadOnlyList<VersionInfo>> VersionsAsync(Guid id) =>
        (await GetAsync($"documents/{id}/versions", Answers.Default.Versions)).Items;

    public Task RestoreAsync(Guid id, int version) =>
        SendAsync("POST", $"documents/{id}/versions/{version}/restore");

    /// <summary>Returns the image's address.</summary>
    public async Task<string> UploadAsync(Guid id, ReadOnlyMemory<byte> image)
    {
        var answer = await SendAsync("POST", $"documents/{id}/images", image.ToArray());
        return answer.Headers["location"];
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

        var answer = await SendAsync("GET", $"documents/{id}{ImageFolder}{Uri.EscapeDataString(name)}");
        return answer.Body;
    }

    private static int VersionOf(Reply answer) =>
        int.Parse(answer.Headers["etag"].Split('"')[1], CultureInfo.InvariantCulture);

    private static T Read<T>(Reply answer, JsonTypeInfo<T> type) =>
        JsonSerializer.Deserialize(answer.Body, type)!;

    private async Task<T> GetAsync<T>(string route, JsonTypeInfo<T> type) =>
        Read(await SendAsync("GET", route), type);

    private Task<Reply> SendAsync(string method, string route, byte[]? body = null) =>
        connection.SendAsync(new(method, route, body));
}
