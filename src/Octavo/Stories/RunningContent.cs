using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>The header or footer of one page, which is known by its place in the document, from 1.</summary>
public sealed record PageContent(int Page, Document Content)
{
    /// <summary>
    /// Whether the page is counted from the start of the section that has this value, and stays in it.
    /// </summary>
    public bool IsInSection { get; init; }

    internal bool IsFor(PagePlace place) => Page == (IsInSection ? place.InSection : place.InDocument);
}

/// <summary>A page's place, from 1. Its place in the section is zero where it has another section's headers.</summary>
internal readonly record struct PagePlace(int InDocument, int InSection);

/// <summary>
/// The headers, or the footers, of a document or a section. A page takes the first that it has of
/// <see cref="Pages"/>, <see cref="First"/>, <see cref="Even"/> and <see cref="Default"/>. An empty document shows
/// nothing.
/// </summary>
public sealed partial record RunningContent(Document? Default = null)
{
    private const string InSection = "section:";

    /// <summary>Where the root node keeps the document's headers.</summary>
    public static StateKey<RunningContent?> HeaderKey { get; } = StateKey.OctavoStories(
        "header", null, Read, Write, new() { Feature = Features.Headers, StyleOfStory = (_, _) => "Header" });

    /// <summary>Where the root node keeps the document's footers.</summary>
    public static StateKey<RunningContent?> FooterKey { get; } = StateKey.OctavoStories(
        "footer", null, Read, Write, new() { Feature = Features.Headers, StyleOfStory = (_, _) => "Footer" });

    /// <summary>For the first page of the document or section that has this value.</summary>
    public Document? First { get; init; }

    /// <summary>For pages that show an even number.</summary>
    public Document? Even { get; init; }

    /// <summary>For single pages, by their place in the document or the section.</summary>
    public ValueList<PageContent> Pages { get; init; } = [];

    internal IEnumerable<Document> Stories =>
        Pages.Select(page => page.Content).Concat([Default, First, Even]).OfType<Document>();

    /// <summary>One paragraph, in which <c>{page}</c> and <c>{pages}</c> are fields.</summary>
    public static RunningContent FromText(string text, Alignment alignment = Alignment.Center)
    {
        var nodes = PageFields().Split(text).Select(part => part switch
        {
            "{page}" => PageField.Number.ToNode(),
            "{pages}" => PageField.Count.ToNode(),
            _ => new TextNode(part),
        });
        return new RunningContent(new Document(new ParagraphNode([.. nodes]) { Alignment = alignment }));
    }

    /// <summary>What one page shows, if anything.</summary>
    /// <param name="place">Which page it is.</param>
    /// <param name="shownNumber">The number that it shows.</param>
    internal Document? For(PagePlace place, int shownNumber)
    {
        for (var index = 0; index < Pages.Count; index++)
        {
            if (Pages[index].IsFor(place))
            {
                return Pages[index].Content;
            }
        }

        return (place.InSection == 1 ? First : null) ?? (shownNumber % 2 == 0 ? Even : null) ?? Default;
    }

    /// <summary>What a later section that shares this value shows.</summary>
    internal RunningContent PassedOn() =>
        this with { First = null, Pages = [.. Pages.Where(page => !page.IsInSection)] };

    internal static RunningContent? Read(JsonElement json, StoryTable stories)
    {
        if (json.ValueKind != JsonValueKind.Object)
        {
            return null;
        }

        var pages = new List<PageContent>();
        foreach (var field in json.EnumerateObject())
        {
            var isInSection = field.Name.StartsWith(InSection, StringComparison.Ordinal);
            var digits = isInSection ? field.Name[InSection.Length..] : field.Name;
            if (int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var page)
                && StoredStory.Read(json, field.Name, stories) is { } content)
            {
                pages.Add(new PageContent(page, content) { IsInSection = isInSection });
            }
        }

        return new RunningContent(StoredStory.Read(json, "default", stories))
        {
            First = StoredStory.Read(json, "first", stories),
            Even = StoredStory.Read(json, "even", stories),
            Pages = [.. pages],
        };
    }

    internal static JsonNode? Write(RunningContent? content, StoryTable stories)
    {
        (string, JsonNode?) Field(string name, Document? story) => (name, StoredStory.Write(story, stories));

        return content is null ? null : StoredFields.Write(
        [
            Field("default", content.Default),
            Field("first", content.First),
            Field("even", content.Even),
            .. content.Pages.DistinctBy(NameOf).Select(page => Field(NameOf(page), page.Content)),
        ]);
    }

    private static string NameOf(PageContent page) =>
        (page.IsInSection ? InSection : "") + page.Page.ToString(CultureInfo.InvariantCulture);

    // In double braces it is a template's variable.
    [GeneratedRegex(@"(?!(?<=\{)\{pages?\}\})(\{pages?\})")]
    private static partial Regex PageFields();
}
