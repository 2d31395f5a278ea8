namespace Octavo.Nodes;

public record ParagraphNode : ElementNode
{
    public ParagraphNode(params ReadOnlySpan<Node> children)
        : base(children)
    {
    }

    public override string Type => "paragraph";

    protected internal override ElementNode Continuation(bool isAtEnd) =>
        new ParagraphNode { Direction = Direction, Alignment = Alignment, State = State.Continued };
}
