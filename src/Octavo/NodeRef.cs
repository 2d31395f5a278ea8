using Octavo.Nodes;
using Octavo.Operations;

namespace Octavo;

/// <summary>
/// A node in its place in the tree. One from a <see cref="Document"/> only reads. One from a
/// <see cref="Transaction"/> also changes the node, and always shows its latest version. References are equal when
/// their keys are.
/// </summary>
public sealed partial class NodeRef : IEquatable<NodeRef>
{
    private readonly Transaction? _transaction;
    private Location _place;
    private NodeTree _placeTree;

    internal NodeRef(Location place, NodeTree tree, Transaction? transaction)
    {
        _place = place;
        _placeTree = tree;
        _transaction = transaction;
    }

    /// <inheritdoc cref="Node.Key"/>
    public NodeKey Key => _place.Node.Key;

    /// <summary>The node's value; after its removal, the last one seen.</summary>
    public Node Node => Place.Node;

    /// <summary>False once the node has been removed.</summary>
    public bool IsAttached => Tree.Contains(Key);

    /// <summary>Null for a root.</summary>
    public NodeRef? Parent => At(Place.Parent);

    /// <summary>The index among the parent's children.</summary>
    public int Index => Place.Index;

    /// <summary>How many ancestors the node has.</summary>
    public int Depth => Ancestors.Count();

    /// <summary>The number of characters of a text node, or of children of an element.</summary>
    public int Length => NodeContent.Length(Node);

    /// <inheritdoc cref="Node.TextContent"/>
    public string TextContent => Node.TextContent;

    /// <summary>Null for a leaf or an empty element.</summary>
    public NodeRef? FirstChild => Child(0);

    /// <summary>Null for a leaf or an empty element.</summary>
    public NodeRef? LastChild => Child(Length - 1);

    /// <summary>Null for a first child, and for the root.</summary>
    public NodeRef? PreviousSibling => At(Place.Parent?.Child(Index - 1));

    /// <summary>Null for a last child, and for the root.</summary>
    public NodeRef? NextSibling => At(Place.Parent?.Child(Index + 1));

    /// <summary>The deepest first child, or the node itself when it has no children.</summary>
    public NodeRef FirstLeaf => FirstChild?.FirstLeaf ?? this;

    /// <summary>The deepest last child, or the node itself when it has no children.</summary>
    public NodeRef LastLeaf => LastChild?.LastLeaf ?? this;

    /// <summary>The children as they are now; later changes do not disturb a loop over them.</summary>
    public IReadOnlyList<NodeRef> Children
    {
        get
        {
            var children = new NodeRef[Place.Children.Count];
            for (var index = 0; index < children.Length; index++)
            {
                children[index] = Child(index)!;
            }

            return children;
        }
    }

    /// <summary>From the parent up to the root.</summary>
    public IEnumerable<NodeRef> Ancestors => Chain(node => node.Parent);

    /// <summary>From the nearest to the last.</summary>
    public IEnumerable<NodeRef> NextSiblings => Chain(node => node.NextSibling);

    /// <summary>From the nearest to the first.</summary>
    public IEnumerable<NodeRef> PreviousSiblings => Chain(node => node.PreviousSibling);

    /// <summary>
    /// The ancestor, or the node itself, that is a child of the root or of a shadow root such as a cell.
    /// </summary>
    public NodeRef? TopLevelElement => Closest(node => node.Parent?.Node is ElementNode { IsShadowRoot: true });

    /// <summary>The place in the parent just before the node.</summary>
    public Point Before => new(RequiredParent.Key, Index);

    /// <summary>The place in the parent just after the node.</summary>
    public Point After => new(RequiredParent.Key, Index + 1);

    /// <summary>The first place for a caret in the node; for a line break or decorator, the place before it.</summary>
    public Point Start => FirstLeaf is { Node: TextNode or ElementNode } leaf ? new(leaf.Key, 0) : FirstLeaf.Before;

    /// <summary>The last place for a caret in the node; for a line break or decorator, the place after it.</summary>
    public Point End =>
        LastLeaf is { Node: TextNode or ElementNode } leaf ? new(leaf.Key, leaf.Length) : LastLeaf.After;

    internal NodeRef RequiredParent =>
        Parent ?? throw new InvalidOperationException($"The {Node.Type} node is the root, or has been removed.");

    private NodeTree Tree => _transaction?.Tree ?? _placeTree;

    private Location Place
    {
        get
        {
            if (Tree is var tree && tree != _placeTree)
            {
                _place = tree.Find(Key) ?? new Location(_place.Node, null, 0);
                _placeTree = tree;
            }

            return _place;
        }
    }

    /// <summary>References are equal when their keys are, whichever version of a document they are from.</summary>
    public static bool operator ==(NodeRef? left, NodeRef? right) => left?.Key == right?.Key;

    /// <summary>True when the keys differ.</summary>
    public static bool operator !=(NodeRef? left, NodeRef? right) => !(left == right);

    /// <summary>Null when there is no child at that index.</summary>
    public NodeRef? Child(int index) => At(Place.Child(index));

    /// <summary>Another node of the same document or transaction; null when it has none with that key.</summary>
    public NodeRef? Find(NodeKey key) => At(Tree.Find(key));

    /// <summary>The node itself or its nearest ancestor that matches.</summary>
    public NodeRef? Closest(Func<NodeRef, bool> matches)
    {
        var node = this;
        while (node is not null && !matches(node))
        {
            node = node.Parent;
        }

        return node;
    }

    /// <summary>The node itself or its nearest ancestor that is a <typeparamref name="T"/>.</summary>
    public NodeRef? Closest<T>()
        where T : Node => Closest(node => node.Node is T);

    /// <summary>Whether <paramref name="other"/> is this node or lies inside it.</summary>
    public bool Contains(NodeRef other) => other.Closest(Equals) is not null;

    /// <summary>The deepest node that contains both, which may be one of them.</summary>
    public NodeRef? CommonAncestor(NodeRef other) => Closest(node => node.Contains(other));

    /// <summary>
    /// Whether this node starts before <paramref name="other"/> does. An ancestor is before what it holds.
    /// </summary>
    public bool IsBefore(NodeRef other) => GetFullPath().AsSpan().SequenceCompareTo(other.GetFullPath()) < 0;

    /// <summary>The child indexes that lead from its <see cref="Root"/> to the node.</summary>
    public int[] GetPath() => Place.GetPath();

    /// <inheritdoc/>
    public bool Equals(NodeRef? other) => this == other;

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as NodeRef);

    /// <inheritdoc/>
    public override int GetHashCode() => Key.GetHashCode();

    /// <inheritdoc/>
    public override string ToString() => Node.ToString();

    private NodeRef? At(Location? place) => place is null ? null : new NodeRef(place, Tree, _transaction);

    private IEnumerable<NodeRef> Chain(Func<NodeRef, NodeRef?> step)
    {
        for (var node = step(this); node is not null; node = step(node))
        {
            yield return node;
        }
    }
}
