namespace Octavo.Nodes;

internal sealed record UnknownDecoratorNode(UnknownSource Source) : DecoratorNode, IUnknownNode
{
    public override string Type => Source.Type;

    /// <summary>Follows from the node's place, since a file does not say. It is no part of equality.</summary>
    public bool StandsInText { get; init; }

    public override bool IsInline => StandsInText;

    /// <summary>The text of a node that has some but stands between blocks, where a text node cannot.</summary>
    public string Text { get; init; } = "";

    public override string TextContent => Text;

    public bool Equals(UnknownDecoratorNode? other) => base.Equals(other) && Source.Equals(other.Source);

    public override int GetHashCode() => Source.GetHashCode();
}
