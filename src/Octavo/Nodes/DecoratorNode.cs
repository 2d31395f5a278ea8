namespace Octavo.Nodes;

/// <summary>A leaf that is not text, such as an image. It is selected and deleted as a whole.</summary>
public abstract record DecoratorNode : Node
{
    /// <inheritdoc/>
    public override bool IsInline => true;

    /// <inheritdoc/>
    public override string TextContent => "";

    /// <summary>The room, in CSS pixels, that pages keep for the component of a block with no text.</summary>
    public virtual double BlockHeight => 0;
}
