using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>What an exported file says about itself.</summary>
public sealed record DocumentInfo
{
    /// <summary>Where the root node keeps it.</summary>
    public static StateKey<DocumentInfo> Key { get; } = StateKey.Octavo(
        "info",
        new DocumentInfo(),
        json => new DocumentInfo
        {
            Title = StoredFields.String(json, "title"),
            Author = StoredFields.String(json, "author"),
        },
        info => StoredFields.Write(("title", info.Title), ("author", info.Author)));

    public string? Title { get; init; }

    public string? Author { get; init; }
}
