using Octavo.Formatting;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Layout.Flow;

/// <summary>Something that is placed by its anchor: a picture, a table or a frame.</summary>
/// <param name="Key">That of its node.</param>
/// <param name="Placement">Null for a picture in a line, of which only the text boxes are drawn apart.</param>
/// <param name="Width">Its width.</param>
/// <param name="Height">Its height.</param>
internal record Floater(NodeKey Key, Placement? Placement, Length Width, Length Height)
{
    /// <summary>How far it reaches past its rectangle, as a caption does.</summary>
    public Margins Overhang { get; init; }

    /// <summary>
    /// From its rectangle's corner to the one that its offsets place, which is a picture's before it is turned.
    /// </summary>
    public (Length X, Length Y) Inset { get; init; }

    /// <summary>Whether it is blocks of the text, which are drawn in their turn and need a place by then.</summary>
    public bool IsBlocks { get; init; }
}

/// <summary>A floater, and where on a canvas its anchor is.</summary>
/// <param name="Floater">What is anchored.</param>
/// <param name="Text">The column's left edge and width, and the paragraph's top and height.</param>
/// <param name="Spot">The anchor's place in its line, with that line's top and height.</param>
/// <param name="Block">The block that has the anchor.</param>
internal sealed record Anchored(Floater Floater, PageRect Text, PageRect Spot, PlacedBlock? Block)
{
    /// <summary>The innermost cell around the anchor.</summary>
    public PlacedBlock? Cell { get; init; }

    /// <summary>Where the floater is, if that was settled while the text was flowed.</summary>
    public PageRect? Place { get; init; }
}
