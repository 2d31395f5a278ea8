using Octavo.Layout.Flow;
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

    public Position Parent => new(path[..^1]);

    /// <summary>The position just after this one's node.</summary>
    public Position Next => Parent.Child(path[^1] + 1);

    public static bool operator <(Position a, Position b) => a.Path.SequenceCompareTo(b.Path) < 0;

    public static bool operator >(Position a, Position b) => b < a;

    public static bool operator <=(Position a, Position b) => !(b < a);

    public static bool operator >=(Position a, Position b) => !(a < b);

    /// <exception cref="ArgumentException">The document has no such node.</exception>
    public static Position Of(Document document, NodeKey key) =>
        new(document.Tree.Find(key)?.GetPath()
            ?? throw new ArgumentException($"The document has no node {key}.", nameof(key)));

    /// <summary>The position of a cut of this position's node.</summary>
    public Position Inside(Cut? cut)
    {
        var position = this;
        for (; cut is not null; cut = cut.Inner)
        {
            position = position.Child(cut.Index);
        }

        return position;
    }

    public Position Child(int index) => new([.. path, index]);

    public Node NodeIn(Document document)
    {
        Node node = document.Root;
        foreach (var index in path)
        {
            node = ((ElementNode)node).Children[index];
        }

        return node;
    }

    /// <summary>The row that holds this position's node and is in no other; null outside tables.</summary>
    public Position? OutermostRowIn(Document document)
    {
        Node node = document.Root;
        for (var depth = 0; depth < path.Length; node = ((ElementNode)node).Children[path[depth++]])
        {
            if (node is TableNode)
            {
                return new Position(path[..(depth + 1)]);
            }
        }

        return null;
    }

    /// <summary>The last index, if this position lies directly in <paramref name="block"/>.</summary>
    public int? OffsetIn(Position block) =>
        path.Length == block.Path.Length + 1 && Path.StartsWith(block.Path) ? path[^1] : null;
}
