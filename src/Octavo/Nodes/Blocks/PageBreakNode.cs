namespace Octavo.Nodes;

/// <summary>Starts a new page, in the shape that Lexical's playground stores.</summary>
public record PageBreakNode : DecoratorNode
{
    public override string Type => "page-break";

    public override bool IsInline => false;

    public override string TextContent => "\n";
}
