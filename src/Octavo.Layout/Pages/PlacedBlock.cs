using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Layout.Pages;

/// <summary>A header, a footer, a footnote or a caption: a document of its own that lies on a page.</summary>
/// <param name="Region">Which of these it is.</param>
/// <param name="Content">Its text. Null where a page has none yet.</param>
/// <param name="Owner">
/// The node of the main document that stores it: a footnote's mark, a picture, a section's first block, or the root.
/// </param>
internal sealed record Story(PageRegion Region, Document? Content, NodeKey Owner)
{
    /// <summary>For a text box, the block that its picture is anchored in.</summary>
    public PlacedBlock? Anchor { get; init; }

    /// <summary>Stories are equal only if their content is the same object, and so has the same keys.</summary>
    public bool Equals(Story? other) =>
        other is not null && (Region, Owner) == (other.Region, other.Owner) && ReferenceEquals(Content, other.Content);

    public override int GetHashCode() => HashCode.Combine(Region, Owner);
}

/// <summary>The part of a block that lies in one column of one page.</summary>
internal sealed class PlacedBlock
{
    /// <summary>
    /// The block. On a page that outlived an edit it may be an earlier version, which has the same key and kind.
    /// </summary>
    public required Node Node { get; init; }

    /// <summary>The block around this one; null for a child of the root.</summary>
    public PlacedBlock? Parent { get; init; }

    /// <summary>The story whose node it is; null for the main document.</summary>
    public Story? Story { get; init; }

    public Length X { get; init; }

    public Length Y { get; init; }

    public Length Width { get; init; }

    public Length Height { get; init; }

    /// <summary>Whether the block began in an earlier column or page.</summary>
    public bool IsContinued { get; init; }

    /// <summary>Whether it is, or is in, a table's header row that has been shown already.</summary>
    public bool IsRepeated { get; init; }

    /// <summary>Whether layout made the node, which is then in no document: an entry of the contents, say.</summary>
    public bool IsGenerated { get; init; }

    /// <summary>The part of the page that it belongs to, which for a text box is that of its anchor.</summary>
    public PageRegion Region => Story?.Anchor?.Region ?? Story?.Region ?? PageRegion.Body;

    /// <summary>The blocks from the outermost down to this one.</summary>
    public IReadOnlyList<PlacedBlock> Chain => [.. Parent?.Chain ?? [], this];
}
