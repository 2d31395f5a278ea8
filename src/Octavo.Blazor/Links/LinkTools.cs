using Octavo.Behaviors;
using Octavo.Blazor.Features;
using Octavo.Nodes;
using Octavo.Output;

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

    /// <summary>The address that a writer means, such as <c>https://</c> before a bare host; null if unsafe.</summary>
    internal static string? Complete(string typed)
    {
        var text = typed.Trim();
        var hasPort = text.Split('/')[0].Split(':') is [var host, [_, ..] port]
            && (host.Contains('.') || host == "localhost") && port.All(char.IsAsciiDigit);
        var address = text switch
        {
            ['#' or '/' or '.' or '?', ..] => text,
            _ when SafeLinks.SchemeOf(text) is not null && !hasPort => text,
            _ when text.Contains('@') && !text.Contains('/') => $"mailto:{text}",
            _ => $"https://{text}",
        };
        return text.Length > 0 && SafeLinks.IsSafe(address) ? address.Replace(" ", "%20") : null;
    }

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
