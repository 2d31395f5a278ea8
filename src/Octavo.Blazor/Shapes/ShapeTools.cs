using Octavo.Behaviors;
using Octavo.Blazor.Features;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Blazor;

/// <summary>The fill and the line of a shape, and how text stands in its box.</summary>
public sealed class ShapeTools : EditorExtension
{
    internal static EditorAction Format { get; } = new("format-shape", "Format shape…", "edit")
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
    protected internal override void Contribute(EditorParts parts) => parts.ContextMenu.Add(Format);
}
