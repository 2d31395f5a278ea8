using Octavo.Formatting;
using Octavo.Images;
using Octavo.Layout.Itemising;
using Octavo.Layout.Styling;
using Octavo.Nodes;

namespace Octavo.Layout.Blocks;

/// <summary>Finds what a picture shows: a file as it is, or drawing commands.</summary>
internal sealed class PictureLowering(FontLibrary fonts, DrawingText text)
{
    // Typing beside a drawing keeps its commands, so its line is not painted again.
    private readonly Dictionary<NodeKey, Lowered> _drawings = [];

    public InlineImage Lower(ImageNode node, Inherited block)
    {
        if (_drawings.TryGetValue(node.Key, out var known) && known.Image.Node == node
            && known.Family == block.Text.Family)
        {
            return known.Image;
        }

        var image = Framed(Find(node, block));
        if (image.Drawing is not { } drawing)
        {
            return image;
        }

        image = image with { Drawing = text.Shape(drawing, block) };
        if (!fonts.HasPending)
        {
            _drawings[node.Key] = new(image, block.Text.Family);
        }

        return image;
    }

    private static InlineImage Framed(InlineImage image)
    {
        if (image.Node.State.Get(PictureFormat.Key).IsPlain || image is { File: null, Drawing: null })
        {
            return image;
        }

        var picture = image.Drawing ?? VectorImage.Of(image.File!);
        var frame = PictureFrame.Of(image.Node, (picture.Width, picture.Height));
        return image with { Frame = frame, Drawing = frame.Draw(picture) };
    }

    /// <summary>A node that is drawn from its state, not from a file, gets its <c>Drawing</c> here.</summary>
    private static InlineImage Find(ImageNode node, Inherited block)
    {
        if (Shape.Of(node) is { } shape)
        {
            var drawn = ShapeDrawing.Of(shape, node.Width, node.Height);
            return new InlineImage(node, null)
            {
                Drawing = drawn,
                Warning = drawn.Omissions.FirstOrDefault() is { } lost
                    ? new(LayoutWarningKind.NotDrawn, $"A shape is drawn without {lost}.")
                    : null,
            };
        }

        var found = block.Images.Find(node.Source);
        var (file, fault) = found;
        var problem = file is null ? $"is not drawn: {fault}"
            : file.IsCutOff ? "is cut off, so only a part of it can be drawn"
            : found.Drawing?.Omissions is { Count: > 0 } parts ? $"is drawn without {string.Join("; ", parts)}"
            : null;
        return new InlineImage(node, file)
        {
            Drawing = found.Drawing,
            Warning = problem is null
                ? null
                : new(LayoutWarningKind.NotDrawn, $"The image '{ImageSource.Brief(node.Source)}' {problem}."),
        };
    }

    private sealed record Lowered(InlineImage Image, string? Family);
}
