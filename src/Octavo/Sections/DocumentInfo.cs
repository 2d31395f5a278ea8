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
        info => StoredFields.Write(("title", info.Title), ("author", info.Author)),
        new());

    /// <summary>What a viewer shows for the file. It is not printed on a page.</summary>
    public string? Title { get; init; }

    /// <summary>A name for the file's properties. It is not printed on a page.</summary>
    public string? Author { get; init; }
}
