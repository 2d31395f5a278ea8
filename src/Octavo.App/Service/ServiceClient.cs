using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Octavo.App.Service;

/// <summary>The service's HTTP API. Whatever fails is a <see cref="ServiceException"/>.</summary>
internal sealed class ServiceClient(Connection connection)
{
    /// <summary>Whether an address is that of a picture in one of the service's documents.</summary>
    public static bool IsUploaded(string address) => PartsOfImage(address) is not null;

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

    public Task LogInAsync(LogIn given) =>
        connection.SendAsync(Request.OfJson("POST", "login", given, Answers.Default.LogIn) with { IsAnonymous = true });

    public Task LogOutAsync() => SendAsync("POST", "logout");

    /// <summary>The document that the server was started on.</summary>
    public async Task<(byte[] Json, string? FileName)> StartAsync()
    {
        var answer = await SendAsync("GET", "start");
        var disposition = answer.Headers.GetValueOrDefault("content-disposition", "").Split("filename*=UTF-8''");
        return (answer.Body, disposition is [_, .., var name] ? Uri.UnescapeDataString(name) : null);
    }

    public Task<DocumentPage> ListAsync(int page, bool deleted, bool shared) => GetAsync(
        $"documents?page={page}&deleted={deleted}{(shared ? "&shared=true" : "")}", Answers.Default.DocumentPage);

    public Task<DocumentPage> TemplatesAsync() =>
        GetAsync("documents?templates=true&pageSize=200", Answers.Default.DocumentPage);

    public async Task<IReadOnlyList<SearchHit>> SearchAsync(string words, bool deleted)
    {
        var route = $"search?limit=50&deleted={deleted}&q={Uri.EscapeDataString(words)}";
        return (await GetAsync(route, Answers.Default.SearchHits)).Items;
    }

    public Task<DocumentSummary> InfoAsync(Guid id) =>
        GetAsync($"documents/{id}/info", Answers.Default.DocumentSummary);

    /// <summary>Stores a file, a copy of <paramref name="source"/>, or a file with the images of that.</summary>
    /// <param name="file">Empty for a copy.</param>
    /// <param name="title">Null to have the server choose one.</param>
    /// <param name="source">Another document.</param>
    /// <param name="format">The file's.</param>
    /// <param name="key">A request with the key of an earlier one gets that one's answer.</param>
    public async Task<(DocumentSummary Created, string[] Warnings)> CreateAsync(
        byte[] file, string? title = null, Guid? source = null, string format = "json", string? key = null)
    {
        var route = $"documents?from={Uri.EscapeDataString(format)}&title={Uri.EscapeDataString(title ?? "")}"
            + (source is null ? "" : $"&template={source}");
        var request = new Request("POST", route, file);
        if (key is not null)
        {
            request.Headers["Idempotency-Key"] = key;
        }

        var answer = await connection.SendAsync(request);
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
        var request = Request.OfJson("PATCH", $"documents/{id}", change, Answers.Default.DocumentChange);
        return Read(await connection.SendAsync(request), Answers.Default.DocumentSummary);
    }

    public Task DeleteAsync(Guid id, bool permanent) =>
        SendAsync("DELETE", $"documents/{id}?permanent={permanent}");

    public Task UndeleteAsync(Guid id) => SendAsync("POST", $"documents/{id}/restore");

    public async Task<IReadOnlyList<VersionInfo>> VersionsAsync(Guid id) =>
        (await GetAsync($"documents/{id}/versions", Answers.Default.Versions)).Items;

    public Task RestoreAsync(Guid id, int version) =>
        SendAsync("POST", $"documents/{id}/versions/{version}/restore");

    /// <summary>An empty name removes it.</summary>
    public Task NameVersionAsync(Guid id, int version, string name) => connection.SendAsync(
        Request.OfJson("PATCH", $"documents/{id}/versions/{version}", new(name), Answers.Default.VersionChange));

    public async Task<IReadOnlyList<Share>> SharesAsync(Guid id) =>
        (await GetAsync($"documents/{id}/shares", Answers.Default.Shares)).Items;

    /// <summary>Gives a user a role or, with null, takes it away. Returns all of the document's shares.</summary>
    public async Task<IReadOnlyList<Share>> ShareAsync(Guid id, string user, string? role)
    {
        var route = $"documents/{id}/shares/{Uri.EscapeDataString(user)}";
        var request = role is null
            ? new Request("DELETE", route)
            : Request.OfJson("PUT", route, new(role), Answers.Default.Grant);
        return Read(await connection.SendAsync(request), Answers.Default.Shares).Items;
    }

    /// <summary>Returns the image's address.</summary>
    public async Task<string> UploadAsync(Guid id, byte[] image) =>
        (await SendAsync("POST", $"documents/{id}/images", image)).Headers["location"];

    /// <summary>
    /// An uploaded image: the document's own of that name or else, as just after a paste, that of the document which
    /// the address names. Null if there is neither. Nothing else is fetched.
    /// </summary>
    public async Task<byte[]?> ImageAsync(Guid? id, string address)
    {
        if (PartsOfImage(address) is not var (named, name))
        {
            return null;
        }

        var own = id is { } document && document != named ? await FindImageAsync(document, name) : null;
        return own ?? await FindImageAsync(named, name);
    }

    private static (Guid Document, string Name)? PartsOfImage(string address) =>
        address.Split('/') is ["", .., "documents", var text, "images", var name] && Guid.TryParse(text, out var id)
            ? (id, name)
            : null;

    // A proxy may rewrite the ETag.
    private static int VersionOf(Reply answer) =>
        int.Parse(answer.Headers["octavo-version"], CultureInfo.InvariantCulture);

    private static T Read<T>(Reply answer, JsonTypeInfo<T> type) =>
        JsonSerializer.Deserialize(answer.Body, type)!;

    private async Task<byte[]?> FindImageAsync(Guid id, string name)
    {
        try
        {
            return (await SendAsync("GET", $"documents/{id}/images/{Uri.EscapeDataString(name)}")).Body;
        }
        catch (ServiceException error) when (error.Status == HttpStatus.NotFound)
        {
            return null;
        }
    }

    private async Task<T> GetAsync<T>(string route, JsonTypeInfo<T> type) =>
        Read(await SendAsync("GET", route), type);

    private Task<Reply> SendAsync(string method, string route, byte[]? body = null) =>
        connection.SendAsync(new(method, route, body));
}
