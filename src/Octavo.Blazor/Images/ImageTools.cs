using Octavo.Behaviors;
using Octavo.Blazor.Features;
using Octavo.Layout;
using Octavo.Nodes;

namespace Octavo.Blazor;

/// <summary>Inserting an image from a file, and cropping, turning, describing and captioning one.</summary>
public sealed class ImageTools : EditorExtension
{
    internal static EditorAction Describe { get; } = new("alt-text", "Alternative text…", "accessibility")
    {
        Popup = Popup.Popover(EditorPart.Of<AltTextForm>()),
        IsEnabled = context => ImageAt(context) is not null,
        Keys = "Ctrl+Alt+Y",
        Group = "image",
    };

    internal static EditorAction Caption { get; } = new("caption", "Caption", "caption")
    {
        Run = context => context.RunAsync(_ => context.View.EditCaption(ImageAt(context)!.Key)),
        IsEnabled = context => context.View.Region != PageRegion.Caption && ImageAt(context) is not null,
        Group = "image",
    };

    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new RichText()];

    /// <summary>The selected image, or one that the caret or the selection starts beside.</summary>
    internal static NodeRef? ImageAt(EditorContext context)
    {
        var node = context.Look.Node;
        IEnumerable<NodeRef?> near = [node];
        if (context.Active.Selection is RangeSelection range)
        {
            var offset = SelectionRules.InOrder(context.Look.Document.RootRef, range.Anchor, range.Focus).Start.Offset;
            near = node.Node is TextNode
                ? [offset == 0 ? node.PreviousSibling : null, offset == node.Length ? node.NextSibling : null]
                : [node.Child(offset - 1), node.Child(offset)];
            near = range.IsCollapsed ? near : near.Reverse();

            // An anchor is not seen, and its picture may be anywhere.
            near = near.Where(each => each?.Node.State.Get(Formatting.Placement.Key) is null);
        }

        return near.FirstOrDefault(each => each?.Node is ImageNode);
    }

    /// <inheritdoc/>
    protected internal override void Contribute(EditorParts parts)
    {
        var insert = new EditorAction("image", "Image", "image")
        {
            Popup = Popup.Dialog(EditorPart.Of<ImageForm>()),
            Keywords = "picture photo",
            Priority = 2,
        };
        parts.AddToToolbar("insert", insert);
        parts.SlashMenu.Add(insert);
        parts.ContextMenu.AddRange(Describe, Caption, new("image-size", "Image size…")
        {
            Popup = Popup.Dialog(EditorPart.Of<ImageSizeForm>()),
            IsEnabled = context => ImageAt(context) is not null,
            Keywords = "picture resize width height scale",
            Group = "image",
        });
        parts.ContextMenu.AddRange(PictureActions.Crop, PictureActions.Turn, PictureActions.Format);
        parts.Shortcuts.Add(Describe);
        parts.Overlays["image"] = EditorPart.Of<ImageBubble>();
    }
}
