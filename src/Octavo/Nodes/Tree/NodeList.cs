using System.Collections;
using System.Runtime.CompilerServices;

namespace Octavo.Nodes;

/// <summary>
/// The children of an element: an immutable B-tree, so that a change costs O(log n) and versions share all the rest.
/// </summary>
[CollectionBuilder(typeof(NodeList), nameof(Create))]
public sealed class NodeList : IReadOnlyList<Node>, IEquatable<NodeList>
{
    private const int Width = 32;

    // A leaf has nodes and any other list has parts, which all have one height and are never empty.
    private readonly Node[]? _nodes;
    private readonly NodeList[]? _parts;

    // The index of each part's first node, and then the count.
    private readonly int[]? _starts;

    // Layout reads a list in order, by index. Threads that share this can only cause one another a miss.
    private Leaf? _lastRead;

    private NodeList(Node[] nodes)
    {
        _nodes = nodes;
        Count = nodes.Length;
    }

    private NodeList(NodeList[] parts, int[]? starts = null)
    {
        _parts = parts;
        _starts = starts ?? StartsOf(parts);
        Count = _starts[^1];
    }

    /// <summary>The children of an element that has none.</summary>
    public static NodeList Empty { get; } = new(Array.Empty<Node>());

    /// <inheritdoc/>
    public int Count { get; }

    /// <inheritdoc/>
    public Node this[int index]
    {
        get
        {
            if ((uint)index >= (uint)Count)
            {
                throw OutOfRange(index);
            }

            if (_nodes is not null)
            {
                return _nodes[index];
            }

            if (_lastRead is not { } leaf || (uint)(index - leaf.Start) >= (uint)leaf.Nodes.Length)
            {
                var inLeaf = index;
                _lastRead = leaf = new Leaf(LeafAt(ref inLeaf), index - inLeaf);
            }

            return leaf.Nodes[index - leaf.Start];
        }
    }

    /// <summary>Copies the nodes. A collection expression, such as <c>[a, b]</c>, calls this.</summary>
    public static NodeList Create(ReadOnlySpan<Node> nodes) =>
        nodes.Length is > 0 and <= Width ? new NodeList(nodes.ToArray()) : Join(Group(nodes, leaf => new(leaf)));

    /// <summary>Walks the nodes in order, without allocating.</summary>
    public Enumerator GetEnumerator() => new(this);

    IEnumerator<Node> IEnumerable<Node>.GetEnumerator() => GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <inheritdoc/>
    public bool Equals(NodeList? other) =>
        ReferenceEquals(this, other) || (Count == other?.Count && this.SequenceEqual(other));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as NodeList);

    /// <inheritdoc/>
    public override int GetHashCode() => Count;

    internal NodeList Splice(int index, int removeCount, params ReadOnlySpan<Node> inserted)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(removeCount);
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(index + removeCount, Count, nameof(index));
        return Join(SpliceParts(index, removeCount, inserted));
    }

    /// <summary>The list with another node at an index. Its shape stays, so only the way down is copied.</summary>
    internal NodeList With(int index, Node node)
    {
        if (_parts is null)
        {
            var nodes = (Node[])_nodes!.Clone();
            nodes[index] = node;
            return new NodeList(nodes);
        }

        var (parts, part) = ((NodeList[])_parts.Clone(), PartAt(index));
        parts[part] = parts[part].With(index - _starts![part], node);
        return new NodeList(parts, _starts);
    }

    internal Node[] Slice(int index, int count)
    {
        var nodes = new Node[count];
        for (int done = 0, length; done < count; done += length)
        {
            var inLeaf = index + done;
            var leaf = (uint)inLeaf < (uint)Count ? LeafAt(ref inLeaf) : throw OutOfRange(inLeaf);
            length = Math.Min(leaf.Length - inLeaf, count - done);
            Array.Copy(leaf, inLeaf, nodes, done, length);
        }

        return nodes;
    }

    /// <summary>For a walk of a whole document, which an enumerator would slow. A long list is copied.</summary>
    internal ReadOnlySpan<Node> AsSpan() => _nodes ?? Slice(0, Count);

    /// <summary>
    /// How many nodes at the start are the very same objects in both. Shared parts are skipped whole.
    /// </summary>
    internal int CommonPrefixLength(NodeList other) => CommonLength(other, fromEnd: false);

    /// <summary>The same from the end. It may overlap the common prefix.</summary>
    internal int CommonSuffixLength(NodeList other) => CommonLength(other, fromEnd: true);

    private int CommonLength(NodeList other, bool fromEnd)
    {
        var length = 0;
        if (_parts is { } mine && other._parts is { } theirs)
        {
            for (var (step, isAligned) = (0, true); isAligned && step < mine.Length && step < theirs.Length; step++)
            {
                var part = mine[fromEnd ? mine.Length - 1 - step : step];
                var otherPart = theirs[fromEnd ? theirs.Length - 1 - step : step];
                var common = ReferenceEquals(part, otherPart) ? part.Count : part.CommonLength(otherPart, fromEnd);
                length += common;
                isAligned = common == part.Count && common == otherPart.Count;
            }
        }

        // Parts are out of step only where an edit has split or emptied one, so the difference is near.
        var (last, otherLast) = (Count - 1, other.Count - 1);
        while (length <= last && length <= otherLast
            && ReferenceEquals(this[fromEnd ? last - length : length], other[fromEnd ? otherLast - length : length]))
        {
            length++;
        }

        return length;
    }

    private static int[] StartsOf(NodeList[] parts)
    {
        var starts = new int[parts.Length + 1];
        for (var part = 0; part < parts.Length; part++)
        {
            starts[part + 1] = starts[part] + parts[part].Count;
        }

        return starts;
    }

    private ArgumentOutOfRangeException OutOfRange(int index) =>
        new(nameof(index), index, $"The list has {Count} nodes.");

    // Parts are of about one size, so a guess by proportion is seldom far out.
    private int PartAt(int index)
    {
        var starts = _starts!;
        var part = (int)((long)index * (starts.Length - 1) / Count);
        while (index < starts[part])
        {
            part--;
        }

        while (index >= starts[part + 1])
        {
            part++;
        }

        return part;
    }

    private Node[] LeafAt(ref int index)
    {
        var list = this;
        while (list._parts is { } parts)
        {
            var part = list.PartAt(index);
            index -= list._starts![part];
            list = parts[part];
        }

        return list._nodes!;
    }

    /// <summary>The lists, each of this one's height, that stand in its place after the splice.</summary>
    private NodeList[] SpliceParts(int index, int removeCount, ReadOnlySpan<Node> inserted)
    {
        if (_parts is null)
        {
            Node[] nodes = [.. _nodes.AsSpan(0, index), .. inserted, .. _nodes.AsSpan(index + removeCount)];
            return Group<Node>(nodes, leaf => new(leaf));
        }

        var parts = new List<NodeList>(_parts.Length + 1);
        var start = 0;
        foreach (var part in _parts)
        {
            var from = Math.Clamp(index - start, 0, part.Count);
            var to = Math.Clamp(index + removeCount - start, 0, part.Count);
            start += part.Count;
            if (to > from || (index <= start && !inserted.IsEmpty))
            {
                parts.AddRange(part.SpliceParts(from, to - from, inserted));
                inserted = [];
            }
            else
            {
                parts.Add(part);
            }
        }

        return Group<NodeList>([.. parts], branch => new(branch));
    }

    private static NodeList[] Group<T>(ReadOnlySpan<T> items, Func<T[], NodeList> create)
    {
        var groups = new NodeList[(items.Length + Width - 1) / Width];
        for (var index = 0; index < groups.Length; index++)
        {
            var size = items.Length / (groups.Length - index);
            groups[index] = create(items[..size].ToArray());
            items = items[size..];
        }

        return groups;
    }

    private static NodeList Join(NodeList[] parts)
    {
        while (parts.Length > 1)
        {
            parts = Group<NodeList>(parts, branch => new(branch));
        }

        var list = parts.Length == 0 ? Empty : parts[0];
        while (list._parts is [var only])
        {
            list = only;
        }

        return list;
    }

    private sealed record Leaf(Node[] Nodes, int Start);

    /// <summary>The struct that lets <c>foreach</c> allocate nothing.</summary>
    public struct Enumerator : IEnumerator<Node>
    {
        private readonly NodeList _list;
        private Node[] _leaf;
        private int _inLeaf;
        private int _next;

        internal Enumerator(NodeList list)
        {
            _list = list;
            _leaf = [];
        }

        /// <inheritdoc/>
        public readonly Node Current => _leaf[_inLeaf];

        readonly object IEnumerator.Current => Current;

        /// <inheritdoc/>
        public bool MoveNext()
        {
            if (_next == _list.Count)
            {
                return false;
            }

            if (++_inLeaf >= _leaf.Length)
            {
                _inLeaf = _next;
                _leaf = _list.LeafAt(ref _inLeaf);
            }

            _next++;
            return true;
        }

        /// <inheritdoc/>
        public void Reset() => this = new Enumerator(_list);

        /// <inheritdoc/>
        public readonly void Dispose()
        {
        }
    }
}
