namespace Octavo.Nodes;

/// <summary>A leaf that is not text, such as an image. It is selected and deleted as a whole.</summary>
public abstract record DecoratorNode : Node
{
    public override bool IsInline => true;

    public override string TextContent => "";
}
