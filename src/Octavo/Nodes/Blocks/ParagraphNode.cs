namespace Octavo.Nodes;

public record ParagraphNode : ElementNode
{
    public ParagraphNode(params ReadOnlySpan<Node> children)
        : base(children)
    {
    }

    public override string Type => "paragraph";
}
