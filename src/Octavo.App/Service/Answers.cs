using System.Text.Json;
using System.Text.Json.Serialization;

namespace Octavo.App.Service;

internal sealed record User(string Id);

internal sealed record Visitor(User User, bool HasAccounts, bool HasModel, string[] Fonts);

internal sealed record LogIn(string Name, string Password);

internal sealed record DocumentSummary(
    Guid Id, string Title, int Version, bool IsTemplate, string Owner, string Role, DateTime Updated)
{
    /// <summary>When it was put in the bin.</summary>
    public DateTime? Deleted { get; init; }

    public bool MayEdit => Roles.MayEdit(Role);

    public bool MayManage => Roles.MayManage(Role);
}

internal sealed record DocumentChange(string? Title = null, bool? IsTemplate = null);

internal sealed record DocumentPage(IReadOnlyList<DocumentSummary> Items, int Total, int Page, int PageSize);

internal sealed record SnippetMatch(int Start, int Length);

internal sealed record SearchHit(Guid Id, string Title, string Snippet, IReadOnlyList<SnippetMatch> Matches);

internal sealed record VersionInfo(int Number, string Author, DateTime Created, string? Note, string? Name);

internal sealed record VersionChange(string Name);

internal sealed record Share(string User, string Role);

internal sealed record Grant(string Role);

internal sealed record ItemList<T>(IReadOnlyList<T> Items);

internal sealed record Problem(string? Detail);

[JsonSourceGenerationOptions(JsonSerializerDefaults.Web, GenerationMode = JsonSourceGenerationMode.Metadata)]
[JsonSerializable(typeof(Visitor))]
[JsonSerializable(typeof(LogIn))]
[JsonSerializable(typeof(DocumentChange))]
[JsonSerializable(typeof(DocumentPage))]
[JsonSerializable(typeof(ItemList<SearchHit>), TypeInfoPropertyName = "SearchHits")]
[JsonSerializable(typeof(ItemList<VersionInfo>), TypeInfoPropertyName = "Versions")]
[JsonSerializable(typeof(VersionChange))]
[JsonSerializable(typeof(ItemList<Share>), TypeInfoPropertyName = "Shares")]
[JsonSerializable(typeof(Grant))]
[JsonSerializable(typeof(MergeRequest))]
[JsonSerializable(typeof(Job))]
[JsonSerializable(typeof(ItemList<CultureName>), TypeInfoPropertyName = "Cultures")]
[JsonSerializable(typeof(CultureFormats))]
[JsonSerializable(typeof(Problem))]
internal sealed partial class Answers : JsonSerializerContext;
