using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>A table of contents. Pages list the headings under the block that has it, which is its title.</summary>
/// <param name="Depth">The deepest level of heading that is listed, from 1 to 6.</param>
public sealed record Contents(int Depth = 3)
{
    /// <summary>Where a paragraph or heading keeps it.</summary>
    public static StateKey<Contents?> Key { get; } = StateKey.Octavo<Contents?>(
        "contents",
        null,
        json => StoredFields.Number(json, "depth") is >= 1 and <= 6 and var depth ? new((int)depth) : new(),
        contents => StoredFields.Write(("depth", contents?.Depth)),
        new() { Feature = Features.Contents });

    /// <summary>
    /// Why an export is refused, or null. Every table lists every heading, so a small file could ask for millions.
    /// </summary>
    internal static string? RefusalOf(int tables, int headings) => (tables - 1L) * headings > 20_000
        ? FormattableString.Invariant($"{tables:N0} tables of contents would each list {headings:N0} headings. ")
            + "The fixed limit is 20,000 entries beyond the first table."
        : null;

    /// <summary>A heading that has the contents under it, and is not listed in them.</summary>
    public HeadingNode ToNode(string title) => new(1, title) { State = NodeState.Empty.With(Key, this) };
}
