namespace Octavo.Nodes;

/// <summary>The ordinary block of text.</summary>
public record ParagraphNode : ElementNode
{
    /// <summary>Takes inline nodes; a string is a plain <see cref="TextNode"/>.</summary>
    public ParagraphNode(params ReadOnlySpan<Node> children)
        : base(children)
    {
    }

    /// <inheritdoc/>
    public override string Type => "paragraph";

    /// <inheritdoc/>
    protected internal override ElementNode Continuation(bool isAtEnd) =>
        new ParagraphNode { Direction = Direction, Alignment = Alignment, State = State.Continued };
}
