using Octavo.Nodes;
using Octavo.Operations;

namespace Octavo;

// Each method here is a few operations. A Node argument is inserted as a new node; a NodeRef argument is moved.
public sealed partial class NodeRef
{
    /// <summary>The update that this reference belongs to.</summary>
    /// <exception cref="InvalidOperationException">The reference is from a document, so it only reads.</exception>
    public Transaction Transaction => _transaction
        ?? throw new InvalidOperationException("A document is immutable. Change its nodes inside Editor.Update.");

    /// <summary>
    /// Gives the node the type, properties and text of <paramref name="value"/>. Its key and children stay, and so
    /// does a selection in it.
    /// </summary>
    public NodeRef Set(Node value)
    {
        var current = Node;
        if (!NodeContent.AreOneKind(current, value)
            || (value is ElementNode { Children.Count: > 0 } element && !element.Children.Equals(Place.Children)))
        {
            throw new ArgumentException(
                $"Set keeps the content of this {current.Type} node. Use Replace to exchange all of it.", nameof(
                    value));
        }

        if (value is TextNode text)
        {
            SetText(text.Text);
        }

        var before = NodeContent.Emptied(current);
        var after = Transaction.Editor.Schema.Replace(NodeContent.Emptied(value)) with { Key = Key };
        if (current.UnknownFields is { } unknown && after is { UnknownFields: null } and not IUnknownNode)
        {
            after = Json.NodeWriter.WithUnknown(after, unknown);
        }

        if (!before.Equals(after))
        {
            after = after.HasStories ? Transaction.AdoptNewStories(after, before) : after;
            Transaction.Apply(new SetProperties(before, after));
        }

        return this;
    }

    /// <summary>Changes the node's properties: <c>node.Set&lt;TextNode&gt;(text => text with { … })</c>.</summary>
    public NodeRef Set<T>(Func<T, T> change)
        where T : Node => Set(change(As<T>()));

    /// <summary>Attaches a value to the node; the key's default removes it.</summary>
    public NodeRef SetState<T>(StateKey<T> key, T value) => Set(Node with { State = Node.State.With(key, value) });

    /// <summary>Changes only the stretch that differs, so that points on either side keep their places.</summary>
    public NodeRef SetText(string text)
    {
        var old = As<TextNode>().Text;
        var (start, removed, inserted) = TextDifference.Between(old, text);
        return SpliceText(start, removed, text.Substring(start, inserted));
    }

    /// <summary>Replaces characters of a text node, counted in UTF-16 units, and returns this node.</summary>
    public NodeRef SpliceText(int offset, int removeCount, string text)
    {
        var removed = As<TextNode>().Text.Substring(offset, removeCount);
        if (removed != text)
        {
            Transaction.Apply(new ReplaceText(new Point(Key, offset), removed, text));
        }

        return this;
    }

    /// <summary>Divides a text node at the offsets and returns the pieces, the first of which is this node.</summary>
    public IReadOnlyList<NodeRef> SplitText(params ReadOnlySpan<int> offsets)
    {
        var length = As<TextNode>().Text.Length;
        var pieces = new List<NodeRef>();
        var inside = offsets.ToArray().Where(offset => offset > 0 && offset < length);
        foreach (var offset in inside.Distinct().OrderDescending())
        {
            pieces.Add(Split(offset));
        }

        return [this, .. Enumerable.Reverse(pieces)];
    }

    /// <summary>
    /// Moves the characters or children from <paramref name="offset"/> on into a new next sibling, and returns it. It
    /// has the properties of <paramref name="second"/>, or else of this node, except that the end of special
    /// text such as a hashtag becomes ordinary text, and that its state obeys its <see cref="StateRules"/>.
    /// </summary>
    public NodeRef Split(int offset, Node? second = null)
    {
        second ??= Node is TextNode { IsSimple: false } special
            ? special.AsPlainText()
            : Node with { State = Node.State.SecondHalf };
        var shell = Transaction.Adopt([NodeContent.Emptied(second)])[0];
        Transaction.Apply(new SplitNode(new Point(Key, offset), After, shell));
        return NextSibling!;
    }

    /// <summary>Appends the content of the next sibling, which goes.</summary>
    public NodeRef JoinNext()
    {
        var next = NextSibling ?? throw new InvalidOperationException($"The {Node.Type} node has no next sibling.");
        Transaction.Apply(new JoinNodes(new Point(Key, Length), After, NodeContent.Emptied(next.Node)));
        return this;
    }

    /// <summary>Replaces some children with new nodes, and returns those.</summary>
    public IReadOnlyList<NodeRef> Splice(int index, int removeCount, params ReadOnlySpan<Node> nodes)
    {
        var at = new Point(Key, index);
        if (removeCount != 0)
        {
            Transaction.Apply(
                new RemoveNodes(at, NodeList.Create(As<ElementNode>().Children.Slice(index, removeCount))));
        }

        if (!nodes.IsEmpty)
        {
            Transaction.Apply(new InsertNodes(at, Transaction.Adopt(nodes)));
        }

        return [.. Enumerable.Range(index, nodes.Length).Select(inserted => Child(inserted)!)];
    }

    /// <summary>Returns the new child.</summary>
    public NodeRef Append(Node node) => Splice(Length, 0, node)[0];

    /// <summary>Moves a node to the end of this element, and returns it.</summary>
    public NodeRef Append(NodeRef node) => node.MoveTo(new Point(Key, Length));

    /// <summary>Returns the new sibling.</summary>
    public NodeRef InsertBefore(Node node) => RequiredParent.Splice(Index, 0, node)[0];

    /// <summary>Moves a node to just before this one, and returns it.</summary>
    public NodeRef InsertBefore(NodeRef node) => node.MoveTo(Before);

    /// <summary>Returns the new sibling.</summary>
    public NodeRef InsertAfter(Node node) => RequiredParent.Splice(Index + 1, 0, node)[0];

    /// <summary>Moves a node to just after this one, and returns it.</summary>
    public NodeRef InsertAfter(NodeRef node) => node.MoveTo(After);

    /// <summary>Moves the node to a place in an element, given as it is before the move.</summary>
    public NodeRef MoveTo(Point place)
    {
        RequiredParent.MoveChildren(Index, 1, place);
        return this;
    }

    /// <summary>Moves some children to a place in an element, given as it is before the move.</summary>
    public void MoveChildren(int index, int count, Point place)
    {
        var from = new Point(Key, index);
        var to = place.Key == Key && place.Offset > index
            ? place with { Offset = Math.Max(index, place.Offset - count) }
            : place;
        if (count > 0 && from != to)
        {
            Transaction.Apply(new MoveNodes(from, count, to));
        }
    }

    /// <summary>Puts a new node in this one's place, optionally with this one's children after its own.</summary>
    public NodeRef Replace(Node node, bool includeChildren = false)
    {
        var replacement = InsertAfter(node);
        if (includeChildren)
        {
            MoveContent(new Point(replacement.Key, replacement.Length));
        }

        Remove();
        return replacement;
    }

    /// <summary>
    /// Removes the node. An ancestor that cannot be empty, such as a link, goes when the update ends.
    /// </summary>
    public void Remove() => RequiredParent.Splice(Index, 1);

    /// <summary>Removes all of an element's children.</summary>
    public void Clear() => Splice(0, Length);

    /// <summary>Puts the node inside a new element, which takes its place, and returns that element.</summary>
    public NodeRef Wrap(ElementNode wrapper)
    {
        var element = InsertBefore(wrapper);
        element.Append(this);
        return element;
    }

    /// <summary>Replaces an element with its children.</summary>
    public void Unwrap()
    {
        MoveContent(Before);
        Remove();
    }

    /// <summary>Has the transforms look at the node again although it has not changed.</summary>
    public void MarkDirty() => Transaction.Dirty.Add(Node);

    /// <summary>Moves all children, and with them a selection at either end of this element.</summary>
    internal void MoveContent(Point place)
    {
        var selection = Transaction.Selection as RangeSelection;
        MoveChildren(0, Length, place);
        if (selection is not null && Transaction.Selection is RangeSelection mapped)
        {
            Point Follow(Point old, Point now) =>
                old.Key == Key ? place with { Offset = place.Offset + old.Offset } : now;
            Transaction.Selection = mapped with
            {
                Anchor = Follow(selection.Anchor, mapped.Anchor),
                Focus = Follow(selection.Focus, mapped.Focus),
            };
        }
    }

    internal T As<T>()
        where T : Node =>
            Node as T ?? throw new InvalidOperationException($"A {Node.Type} node is no {typeof(T).Name}.");
}
