namespace Octavo.Nodes;

/// <summary>Starts a new page, in the shape that Lexical's playground stores.</summary>
public record PageBreakNode : DecoratorNode
{
    /// <inheritdoc/>
    public override string Type => "page-break";

    /// <inheritdoc/>
    public override bool IsInline => false;

    /// <inheritdoc/>
    public override string TextContent => "\n";
}
