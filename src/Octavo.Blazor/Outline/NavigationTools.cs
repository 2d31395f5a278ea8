using Octavo.Behaviors;
using Octavo.Blazor.Features;

namespace Octavo.Blazor;

/// <summary>The panels that find and replace, and that list the headings.</summary>
public sealed class NavigationTools : EditorExtension
{
    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new FindAndReplace()];

    /// <inheritdoc/>
    protected internal override void Contribute(EditorParts parts)
    {
        var find = parts.AddPanel("find", "Find and replace", "search", EditorPart.Of<FindPanel>());
        var outline = parts.AddPanel("outline", "Outline", "outline", EditorPart.Of<OutlinePanel>());
        parts.AddToToolbar(
            EditorParts.PanelGroup, find with { Keys = "Ctrl+F", Priority = 2 }, outline with { Priority = 1 });

        // Unlike the button, the keys never close the panel.
        var show = find with { Run = context => context.ShowPanelAsync("find") };
        parts.Shortcuts.AddRange(show with { Keys = "Ctrl+F" }, show with { Keys = "Ctrl+H" });
    }
}
