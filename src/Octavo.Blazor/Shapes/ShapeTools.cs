using Octavo.Behaviors;
using Octavo.Blazor.Features;
using Octavo.Blazor.Shapes;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Blazor;

/// <summary>Inserting text boxes and shapes; their fill and line, and how text stands in them.</summary>
public sealed class ShapeTools : EditorExtension
{
    internal static EditorAction Format { get; } = new("format-shape", "Format shape…", "shape")
    {
        Popup = Popup.Dialog(EditorPart.Of<ShapeForm>()),
        IsEnabled = context => FloatTools.PictureAt(context)?.Node is ImageNode image
            && ShapeText.IsShapeOrTextBox(image),
        Keywords = "fill colour color line outline arrow gradient text box",
        Group = "image",
    };

    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new RichText()];

    /// <inheritdoc/>
    protected internal override void Contribute(EditorParts parts)
    {
        parts.ContextMenu.AddRange(ShapeInsertion.AddText, Format);
        parts.SlashMenu.Add(ShapeInsertion.NewTextBox);
        parts.Commands.Add(ShapeInsertion.NewShape);
    }
}
