namespace Octavo.Nodes;

/// <summary>A place in a document: a UTF-16 offset in a text node, or a child index in an element.</summary>
public readonly record struct Point(NodeKey Key, int Offset)
{
    /// <inheritdoc/>
    public override string ToString() => FormattableString.Invariant($"{Key}:{Offset}");
}
