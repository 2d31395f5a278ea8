namespace Octavo.Nodes;

public sealed record RootNode : ElementNode
{
    public RootNode(params ReadOnlySpan<Node> blocks)
        : base(blocks)
    {
    }

    public override string Type => "root";

    public override bool IsShadowRoot => true;

    public override bool CanIndent => false;
}
