using Microsoft.AspNetCore.Components;

namespace Octavo.Blazor;

/// <summary>The base of a component that draws a node, in the rectangle that layout gave it.</summary>
public abstract class NodeView : ComponentBase
{
    /// <summary>The node to draw. It only reads: change it by its key in an update of <see cref="Editor"/>.</summary>
    [Parameter]
    public NodeRef Node { get; set; } = null!;

    /// <summary>The editor whose document holds the node.</summary>
    [Parameter]
    public Editor Editor { get; set; } = null!;
}
