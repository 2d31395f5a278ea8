namespace Octavo.Nodes;

public record HorizontalRuleNode : DecoratorNode
{
    public override string Type => "horizontalrule";

    public override bool IsInline => false;

    public override string TextContent => "\n";
}
