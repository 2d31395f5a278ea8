namespace Octavo.Nodes;

/// <summary>A quotation that is set off as a block.</summary>
public record QuoteNode : ElementNode
{
    /// <summary>Takes inline nodes or strings; with <see cref="HoldsBlocks"/>, blocks.</summary>
    public QuoteNode(params ReadOnlySpan<Node> children)
        : base(children)
    {
    }

    /// <inheritdoc/>
    public override string Type => "quote";

    /// <summary>Whether the children are blocks rather than one paragraph's text.</summary>
    public bool HoldsBlocks { get; init; }

    /// <inheritdoc/>
    public override bool IsShadowRoot => HoldsBlocks;

    /// <inheritdoc/>
    protected internal override ElementNode Continuation(bool isAtEnd) =>
        base.Continuation(isAtEnd) with { Alignment = Alignment };

    /// <inheritdoc/>
    protected internal override ElementNode? Collapsed() => new ParagraphNode();

    /// <inheritdoc/>
    protected internal override Node ReadFields(FieldReader fields) =>
        this with { HoldsBlocks = fields.GetBoolean("shadowRoot") ?? false };

    /// <inheritdoc/>
    protected internal override void WriteFields(FieldWriter fields)
    {
        if (HoldsBlocks)
        {
            fields.Write("shadowRoot", true);
        }
    }
}
