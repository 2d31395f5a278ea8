namespace Octavo.Nodes;

/// <summary>The top of a document's tree. Its state holds the page setup, styles, headers and footers.</summary>
public sealed record RootNode : ElementNode
{
    /// <summary>Takes the blocks of the body.</summary>
    public RootNode(params ReadOnlySpan<Node> blocks)
        : base(blocks)
    {
    }

    /// <inheritdoc/>
    public override string Type => "root";

    /// <inheritdoc/>
    public override bool IsShadowRoot => true;

    /// <inheritdoc/>
    public override bool CanIndent => false;
}
