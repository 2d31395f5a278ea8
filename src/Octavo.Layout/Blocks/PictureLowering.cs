using System.Runtime.CompilerServices;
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
    private readonly ConditionalWeakTable<ImageNode, Lowered> _drawings = [];

    public InlineImage Lower(ImageNode node, Inherited block)
    {
        if (_drawings.TryGetValue(node, out var known) && known.Family == block.Text.Family)
        {
            return known.Image;
        }

        var image = Find(node, block);
        if (image.Drawing is not { } drawing)
        {
            return image;
        }

        image = image with { Drawing = text.Shape(drawing, block) };
        if (!fonts.HasPending)
        {
            _drawings.AddOrUpdate(node, new(image, block.Text.Family));
        }

        return image;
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

        var (file, fault) = block.Images.Find(node.Source);
        var problem = file is null ? $"is not drawn: {fault}"
            : file.IsCutOff ? "is cut off, so only a part of it can be drawn"
            : null;
        return new InlineImage(node, file)
        {
            Warning = problem is null
                ? null
                : new(LayoutWarningKind.NotDrawn, $"The image '{ImageSource.Brief(node.Source)}' {problem}."),
        };
    }

    private sealed record Lowered(InlineImage Image, string? Family);
}
