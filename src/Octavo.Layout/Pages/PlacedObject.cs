using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Layout.Pages;

/// <summary>
/// What is drawn apart from the flow of the text: a floating picture, and the text boxes of any picture. The picture is
/// drawn first, then the fills, and then the lines.
/// </summary>
/// <param name="Key">That of the picture's node.</param>
/// <param name="Rect">Where it is, before any rotation.</param>
/// <param name="Anchor">The block that has the node; null for a watermark.</param>
internal sealed record PlacedObject(NodeKey Key, PageRect Rect, PlacedBlock? Anchor)
{
    /// <summary>A line that has only the picture; null if it is drawn in a line of the text.</summary>
    public PlacedLine? Picture { get; init; }

    public List<Fill> Fills { get; } = [];

    public List<PlacedLine> Lines { get; } = [];

    public bool IsBehindText { get; init; }

    /// <summary>Where it would be with an offset of zero and no alignment, in its own bases.</summary>
    public (Length X, Length Y) Origin { get; init; }

    /// <summary>All that it covers, also where it is turned or has a caption.</summary>
    public PageRect Reach { get; init; }

    /// <summary>The picture's line and those of its text.</summary>
    public IEnumerable<PlacedLine> AllLines => Picture is { } picture ? Lines.Prepend(picture) : Lines;
}
