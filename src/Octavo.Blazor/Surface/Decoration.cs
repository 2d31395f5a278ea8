using Octavo.Nodes;

namespace Octavo.Blazor;

/// <summary>Boxes of a CSS class over the text between two points. They change neither document nor layout.</summary>
public sealed record Decoration(Point From, Point To, string Class)
{
    /// <summary>Covers a whole node.</summary>
    public Decoration(NodeRef node, string cssClass)
        : this(node.Before, node.After, cssClass) => Node = node;

    internal NodeRef? Node { get; }
}
