using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>A block's spacing and its rules for page breaks. What is null is left to the block's kind.</summary>
public sealed record BlockFormat
{
    /// <summary>Where a block keeps its format.</summary>
    public static StateKey<BlockFormat> Key { get; } = StateKey.Octavo(
        "block",
        new BlockFormat(),
        json => new BlockFormat
        {
            SpaceBefore = StoredFields.Length(json, "spaceBefore"),
            SpaceAfter = StoredFields.Length(json, "spaceAfter"),
            BreakBefore = StoredFields.Boolean(json, "breakBefore"),
            KeepWithNext = StoredFields.Boolean(json, "keepWithNext"),
            KeepTogether = StoredFields.Boolean(json, "keepTogether"),
        },
        block => StoredFields.Write(
            ("spaceBefore", block.SpaceBefore?.ToString()),
            ("spaceAfter", block.SpaceAfter?.ToString()),
            ("breakBefore", block.BreakBefore),
            ("keepWithNext", block.KeepWithNext),
            ("keepTogether", block.KeepTogether)));

    /// <summary>
    /// Two blocks are parted by the larger of their spaces. Space at a page's top or foot is dropped.
    /// </summary>
    public Length? SpaceBefore { get; init; }

    public Length? SpaceAfter { get; init; }

    /// <summary>Whether the block starts a page.</summary>
    public bool? BreakBefore { get; init; }

    /// <summary>Whether the block's end shares a page with the start of the next.</summary>
    public bool? KeepWithNext { get; init; }

    /// <summary>Whether the block moves to the next page whole rather than split.</summary>
    public bool? KeepTogether { get; init; }
}
