namespace Octavo.Nodes;

/// <summary>A line across the text, as a block of its own.</summary>
public record HorizontalRuleNode : DecoratorNode
{
    /// <inheritdoc/>
    public override string Type => "horizontalrule";

    /// <inheritdoc/>
    public override bool IsInline => false;

    /// <inheritdoc/>
    public override string TextContent => "\n";
}
