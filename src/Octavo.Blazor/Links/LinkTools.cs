using Octavo.Behaviors;
using Octavo.Blazor.Features;
using Octavo.Nodes;

namespace Octavo.Blazor;

/// <summary>Making and changing links, and the pop-up on one.</summary>
public sealed class LinkTools : EditorExtension
{
    internal static EditorAction Insert { get; } = new("link", "Link", "link")
    {
        Popup = Popup.Popover(EditorPart.Of<LinkForm>()),
        Keys = "Ctrl+K",
        Priority = 3,
    };

    internal static EditorAction Change { get; } = Insert with
    {
        Id = "edit-link",
        Label = "Edit link",
        Icon = "edit",
        IsEnabled = context => LinkAt(context) is not null,
        Group = "link",
    };

    internal static EditorAction Remove { get; } = new("unlink", "Remove link", "unlink")
    {
        Edit = tx => tx.Dispatch(Links.Toggle, null),
        IsEnabled = context => LinkAt(context) is not null,
        Group = "link",
    };

    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new Links()];

    internal static NodeRef? LinkAt(EditorContext context) =>
        context.Look.Node.Closest(node => node.Node is LinkNode and not AutoLinkNode { IsUnlinked: true });

    /// <inheritdoc/>
    protected internal override void Contribute(EditorParts parts)
    {
        parts.AddToToolbar("insert", Insert);
        parts.SlashMenu.Add(Insert);
        parts.ContextMenu.AddRange(
            Insert with { IsEnabled = context => LinkAt(context) is null, Group = "link" }, Change, Remove);
        parts.Overlays["link"] = EditorPart.Of<LinkBubble>();
    }
}
