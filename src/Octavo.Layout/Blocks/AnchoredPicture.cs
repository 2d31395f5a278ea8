using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Layout.Blocks;

/// <summary>A picture of a paragraph that floats, or that has text boxes.</summary>
/// <param name="Node">The picture.</param>
/// <param name="Offset">Its place in the paragraph's text.</param>
/// <param name="Width">Its width.</param>
/// <param name="Height">Its height.</param>
internal sealed record AnchoredPicture(ImageNode Node, int Offset, Length Width, Length Height)
    : Floater(Node.Key, Node.State.Get(Formatting.Placement.Key), Width, Height)
{
    /// <summary>A line that has only the picture; null if it stands in a line of its paragraph.</summary>
    public ParagraphPiece? Line { get; init; }

    /// <summary>What the text of its boxes inherits.</summary>
    public required Inherited Inherited { get; init; }

    public ValueList<TextBox> Boxes => Node.State.Get(TextBox.Key);
}
