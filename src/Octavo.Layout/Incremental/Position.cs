using Octavo.Nodes;

namespace Octavo.Layout.Incremental;

/// <summary>
/// A place in one version of a document: the child indexes down to a block, then the indexes inside it. A block
/// comes before all that is in it.
/// </summary>
internal sealed class Position(int[] path)
{
    public static Position Root { get; } = new([]);

    public ReadOnlySpan<int> Path => path;

    public static bool operator <(Position a, Position b) => a.Path.SequenceCompareTo(b.Path) < 0;

    public static bool operator >(Position a, Position b) => b < a;

    public static bool operator <=(Position a, Position b) => !(b < a);

    public static bool operator >=(Position a, Position b) => !(a < b);

    /// <exception cref="ArgumentException">The document has no such node.</exception>
    public static Position Of(Document document, NodeKey key) =>
        new(document.Find(key)?.GetPath()
            ?? throw new ArgumentException($"The document has no node {key}.", nameof(key)));

    public Position Child(int index) => new([.. path, index]);

    /// <summary>The last index, if this position lies directly in <paramref name="block"/>.</summary>
    public int? OffsetIn(Position block) =>
        path.Length == block.Path.Length + 1 && Path.StartsWith(block.Path) ? path[^1] : null;
}
