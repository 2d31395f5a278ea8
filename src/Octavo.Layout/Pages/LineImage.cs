using Octavo.Formatting;
using Octavo.Images;
using Octavo.Nodes;

namespace Octavo.Layout.Pages;

/// <summary>An image that stands on a line's baseline. <paramref name="X"/> is from the line's left end.</summary>
internal sealed record LineImage(ImageFile? File, Length X, Length Width, Length Height, string AltText)
{
    /// <summary>What is painted in place of the file, which only such an image can lack. Its text is shaped.</summary>
    public VectorImage? Drawing { get; init; }

    /// <summary>Null for a picture with no format. Otherwise this image is its room, perhaps scaled down.</summary>
    public PictureFrame? Frame { get; init; }

    /// <summary>How much of its height lies below the baseline.</summary>
    public Length Depth { get; init; }

    public bool IsEquation { get; init; }

    /// <summary>The address of the link that the image is in, as the document has it: not yet checked.</summary>
    public string? Link { get; init; }

    /// <summary>The key of the image's node.</summary>
    public NodeKey Key { get; init; }
}
