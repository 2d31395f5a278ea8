namespace Octavo.Nodes;

/// <summary>Ends a line without ending its paragraph.</summary>
public sealed record LineBreakNode : Node
{
    public override string Type => "linebreak";

    public override bool IsInline => true;

    public override string TextContent => "\n";
}
