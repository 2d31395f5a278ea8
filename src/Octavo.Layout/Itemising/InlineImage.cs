using Octavo.Formatting;
using Octavo.Images;
using Octavo.Nodes;

namespace Octavo.Layout.Itemising;

/// <summary>One paragraph of a caption, known by the first node of its leaf.</summary>
internal sealed record CaptionBlock(Node Node, ParagraphText Source, ItemisedText Text);

/// <summary>
/// An image in a paragraph, before it is fitted to a line. With no file or drawing it is a box around its alt
/// text.
/// </summary>
internal sealed record InlineImage(ImageNode Node, ImageFile? File)
{
    private const double LargestPixels = 1e6;
    private const double BoxWidthPixels = 200;

    /// <summary>What is painted in place of the file. Its text is shaped, and its size is in pixels.</summary>
    public VectorImage? Drawing { get; init; }

    /// <summary>Null for a picture with no format.</summary>
    public PictureFrame? Frame { get; init; }

    /// <summary>Null for a picture. For an equation, the node only has its key and its text.</summary>
    public InlineEquation? Equation { get; init; }

    public CaptionBlock[] Caption { get; init; } = [];

    /// <summary>What the box says, when there is no file.</summary>
    public ItemisedText? Label { get; init; }

    public LayoutWarning? Warning { get; init; }

    /// <summary>
    /// The size asked for. A side that is not given follows from the other, in the picture's proportions.
    /// </summary>
    public (Length Width, Length Height) Size
    {
        get
        {
            if (Frame?.Room is { } room)
            {
                return (Length.FromPixels(room.Width), Length.FromPixels(room.Height));
            }

            var (ownWidth, ownHeight) = (Drawing?.Width ?? File?.Width, Drawing?.Height ?? File?.Height);
            var ratio = ownWidth > 0 ? ownHeight / ownWidth ?? 0 : 0;
            var natural = Math.Min(ownWidth ?? BoxWidthPixels, Node.MaxWidth > 0 ? Node.MaxWidth : LargestPixels);
            var width = Node.Width > 0 ? Node.Width : Node.Height > 0 && ratio > 0 ? Node.Height / ratio : natural;
            var height = Node.Height > 0 ? Node.Height : width * ratio;
            var scale = Math.Min(1, LargestPixels / Math.Max(width, height));
            return (Length.FromPixels(width * scale), Length.FromPixels(height * scale));
        }
    }
}
