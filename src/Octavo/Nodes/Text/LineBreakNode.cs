namespace Octavo.Nodes;

/// <summary>Ends a line without ending its paragraph.</summary>
public sealed record LineBreakNode : Node
{
    /// <inheritdoc/>
    public override string Type => "linebreak";

    /// <inheritdoc/>
    public override bool IsInline => true;

    /// <inheritdoc/>
    public override string TextContent => "\n";
}
