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
        contents => StoredFields.Write(("depth", contents?.Depth)));

    /// <summary>A heading that has the contents under it, and is not listed in them.</summary>
    public HeadingNode ToNode(string title) => new(1, title) { State = NodeState.Empty.With(Key, this) };
}
