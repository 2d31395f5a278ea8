using Octavo.Nodes;

namespace Octavo.Traversal;

/// <summary>
/// A place between nodes that is tied to a node, its origin, and faces one way. Code written for one direction so
/// serves both, and a caret stays valid while the nodes that it faces are changed.
/// </summary>
public abstract record NodeCaret
{
    private protected NodeCaret(NodeRef origin, CaretDirection direction) => (Origin, Direction) = (origin, direction);

    /// <summary>The node that it is tied to, and moves with.</summary>
    public NodeRef Origin { get; }

    /// <summary>The way that it faces, steps and inserts.</summary>
    public CaretDirection Direction { get; }

    /// <summary>The node that the caret faces, if there is one.</summary>
    public NodeRef? NodeAtCaret => ParentAtCaret?.Child(IsNext ? Gap.Offset : Gap.Offset - 1);

    /// <summary>The element that the caret is in. Null beside the root.</summary>
    public abstract NodeRef? ParentAtCaret { get; }

    /// <summary>The caret on the far side of <see cref="NodeAtCaret"/>.</summary>
    public SiblingCaret? Adjacent => NodeAtCaret is { } node ? new SiblingCaret(node, Direction) : null;

    /// <summary>The caret just past <see cref="ParentAtCaret"/>. Null in the root.</summary>
    public SiblingCaret? Parent =>
        ParentAtCaret is { Parent: not null } parent ? new SiblingCaret(parent, Direction) : null;

    /// <summary>The nodes that lie ahead in this element, nearest first.</summary>
    public IEnumerable<NodeRef> NodesAhead =>
        NodeAtCaret is not { } first ? [] : (IsNext ? first.NextSiblings : first.PreviousSiblings).Prepend(first);

    internal bool IsNext => Direction == CaretDirection.Next;

    private protected CaretDirection Opposite => IsNext ? CaretDirection.Previous : CaretDirection.Next;

    private protected abstract Point Gap { get; }

    /// <summary>
    /// The caret at a point of the document or transaction that <paramref name="anyNode"/> belongs to.
    /// </summary>
    public static NodeCaret At(NodeRef anyNode, Point point, CaretDirection direction)
    {
        var node = SelectionRules.Resolve(anyNode, point);
        return node.Node is TextNode ? new TextCaret(node, direction, point.Offset)
            : node.Child(direction == CaretDirection.Next ? point.Offset - 1 : point.Offset) is { } behind
            ? new SiblingCaret(behind, direction)
            : new ChildCaret(node, direction);
    }

    /// <summary>The same place as a selection names it, without a direction.</summary>
    public virtual Point ToPoint() => Gap;

    /// <summary>The same place, facing the other way.</summary>
    public NodeCaret Flip() => At(Origin, ToPoint(), Opposite);

    /// <summary>
    /// One step of a depth-first walk: into the element ahead, past the leaf ahead, or out of this element. Null at
    /// the end of the document, or of a cell or other shadow root when <paramref name="staysInShadowRoot"/>.
    /// </summary>
    public NodeCaret? Step(bool staysInShadowRoot = false) => NodeAtCaret switch
    {
        { Node: ElementNode } element => new ChildCaret(element, Direction),
        { } leaf => new SiblingCaret(leaf, Direction),
        null => staysInShadowRoot && ParentAtCaret?.Node is ElementNode { IsShadowRoot: true } ? null : Parent,
    };

    /// <summary>Inserts a node, which the caret then faces.</summary>
    public NodeRef Insert(Node node) => Splice(0, node)[0];

    /// <summary>Moves a node here, so that the caret faces it.</summary>
    public NodeRef Insert(NodeRef node) => node.MoveTo(Gap);

    /// <summary>Removes the node that the caret faces, if there is one.</summary>
    public void Remove() => Splice(1);

    /// <summary>Replaces the node that the caret faces, or inserts when it faces none.</summary>
    public NodeRef Replace(Node node, bool includeChildren = false) =>
        NodeAtCaret?.Replace(node, includeChildren) ?? Insert(node);

    /// <summary>
    /// Replaces up to <paramref name="removeCount"/> nodes ahead. The new ones are in document order.
    /// </summary>
    public IReadOnlyList<NodeRef> Splice(int removeCount, params ReadOnlySpan<Node> nodes)
    {
        var (parent, index) = (ParentAtCaret ?? Origin.RequiredParent, Gap.Offset);
        removeCount = Math.Min(removeCount, IsNext ? parent.Length - index : index);
        return parent.Splice(IsNext ? index : index - removeCount, removeCount, nodes);
    }

    /// <inheritdoc/>
    public sealed override string ToString() => $"{GetType().Name} {Direction} from {Origin}";
}

/// <summary>Beside its origin, facing away from it.</summary>
public record SiblingCaret : NodeCaret
{
    /// <summary>After the origin when it faces forward, and before it otherwise.</summary>
    public SiblingCaret(NodeRef origin, CaretDirection direction)
        : base(origin, direction)
    {
    }

    /// <inheritdoc/>
    public override NodeRef? ParentAtCaret => Origin.Parent;

    private protected override Point Gap => IsNext ? Origin.After : Origin.Before;
}

/// <summary>Just inside an element, facing its first child, or its last when the direction is backward.</summary>
public sealed record ChildCaret : NodeCaret
{
    /// <summary>The origin must be an element.</summary>
    public ChildCaret(NodeRef origin, CaretDirection direction)
        : base(origin, direction) => origin.As<ElementNode>();

    /// <inheritdoc/>
    public override NodeRef ParentAtCaret => Origin;

    private protected override Point Gap => new(Origin.Key, IsNext ? 0 : Origin.Length);
}

/// <summary>At an offset in a text node. Towards other nodes it acts as the sibling caret of that node.</summary>
public sealed record TextCaret : SiblingCaret
{
    /// <summary>The origin must be a text node, and the offset within its text.</summary>
    public TextCaret(NodeRef origin, CaretDirection direction, int offset)
        : base(origin, direction)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(
            (uint)offset, (uint)origin.As<TextNode>().Text.Length, nameof(offset));
        Offset = offset;
    }

    /// <summary>In UTF-16 units from the start of the text, whatever the direction.</summary>
    public int Offset { get; }

    /// <inheritdoc/>
    public override Point ToPoint() => new(Origin.Key, Offset);
}
