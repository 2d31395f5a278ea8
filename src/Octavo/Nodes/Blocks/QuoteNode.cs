namespace Octavo.Nodes;

public record QuoteNode : ElementNode
{
    public QuoteNode(params ReadOnlySpan<Node> children)
        : base(children)
    {
    }

    public override string Type => "quote";

    /// <summary>Whether the children are blocks rather than one paragraph's text.</summary>
    public bool HoldsBlocks { get; init; }

    public override bool IsShadowRoot => HoldsBlocks;

    protected internal override ElementNode Continuation(bool isAtEnd) =>
        base.Continuation(isAtEnd) with { Alignment = Alignment };

    protected internal override ElementNode? Collapsed() => new ParagraphNode();

    protected internal override Node ReadFields(FieldReader fields) =>
        this with { HoldsBlocks = fields.GetBoolean("shadowRoot") ?? false };

    protected internal override void WriteFields(FieldWriter fields)
    {
        if (HoldsBlocks)
        {
            fields.Write("shadowRoot", true);
        }
    }
}
