namespace Octavo.Nodes;

internal sealed record UnknownElementNode(UnknownSource Source) : ElementNode, IUnknownNode
{
    public override string Type => Source.Type;

    /// <summary>Follows from the node's place, since a file does not say. It is no part of equality.</summary>
    public bool StandsInText { get; init; }

    public override bool IsInline => StandsInText;

    public override bool IsShadowRoot => Children.Count > 0 && !Children[0].IsInline;

    public override bool CanBeEmpty => true;

    public bool Equals(UnknownElementNode? other) => base.Equals(other) && Source.Equals(other.Source);

    public override int GetHashCode() => Source.GetHashCode();
}
