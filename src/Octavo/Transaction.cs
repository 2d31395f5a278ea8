using Octavo.Nodes;
using Octavo.Operations;

namespace Octavo;

/// <summary>
/// One update in progress: the document and selection so far, and the operations that led there. It is valid only
/// inside the callback that received it.
/// </summary>
public sealed class Transaction
{
    private readonly List<Operation> _operations = [];
    private Selection? _selection;
    private NodeKey _story;
    private int _nextKey;
    private bool _hasEnded;

    internal Transaction(Editor editor)
    {
        Editor = editor;
        Tree = editor.Document.Tree;
        _selection = editor.Selection;
    }

    /// <summary>The one whose update this is. Its own document is still the one from before.</summary>
    public Editor Editor { get; }

    /// <summary>The top of the body, through which it can be changed.</summary>
    public NodeRef Root => Get(_story == NodeKey.None ? Tree.Root.Key : _story);

    /// <summary>The document as it is at this moment, before transforms.</summary>
    public Document Document => new(Tree, Editor.Schema);

    /// <summary>It follows every change by itself. <see cref="Select(Point, Point)"/> also sets its format.</summary>
    public Selection? Selection
    {
        get => _selection;
        set
        {
            EnsureOpen();
            _selection = value;
        }
    }

    /// <summary>
    /// What the history calls this update. By default, the name of the first command that changed anything.
    /// </summary>
    public string? Name { get; set; }

    /// <summary>Marks for listeners. <see cref="UpdateTags"/> has those that Octavo itself heeds.</summary>
    public ISet<string> Tags { get; } = new HashSet<string>();

    /// <summary>Those applied so far, in order.</summary>
    public IReadOnlyList<Operation> Operations => _operations;

    internal NodeTree Tree { get; private set; }

    internal DirtyNodes Dirty { get; private set; } = new();

    /// <summary>Whether the change is the writer's own typing.</summary>
    internal bool IsTyped { get; set; }

    /// <summary>An earlier version that the operations lead back to, which is then used again.</summary>
    internal Document? RestoredDocument { get; set; }

    /// <summary>How many of the first operations only undo or redo others.</summary>
    public int RestoredCount { get; private set; }

    /// <summary>The node with this key, ready to be changed; null when the document has none.</summary>
    public NodeRef? Find(NodeKey key) => Tree.Find(key) is { } place ? new NodeRef(place, Tree, this) : null;

    /// <summary>The node with this key, which must exist.</summary>
    public NodeRef Get(NodeKey key) => new(Tree.Get(key), Tree, this);

    /// <summary>
    /// Makes one change, and moves the selection with it. The operation must have been made for the document as it is
    /// now.
    /// </summary>
    public void Apply(Operation operation)
    {
        EnsureOpen();
        var before = Tree;
        Tree = operation.Apply(Tree);
        _operations.Add(operation);
        Dirty.Add(operation, Tree);
        if (operation is SetProperties set && before.Get(set.Key).Node.HasStories)
        {
            _selection = SelectionRules.WithoutRemovedStory(_selection, Get(set.Key));
        }
        else if (_selection is RangeSelection range)
        {
            _selection = SelectionRules.Mapped(range, operation);
        }
        else if (operation is RemoveNodes or JoinNodes)
        {
            _selection = SelectionRules.WithoutRemoved(_selection, Tree, operation);
        }
    }

    /// <summary>Places the caret, with the format and style of the text there.</summary>
    public void Select(Point caret) => Select(caret, caret);

    /// <summary>Selects a range as a click and drag would, with the format and style of the text there.</summary>
    public void Select(Point anchor, Point focus) => Selection = SelectionRules.Placed(Root, anchor, focus);

    /// <summary>Runs a command's handlers, highest priority first, until one returns true.</summary>
    public bool Dispatch<TPayload>(Command<TPayload> command, TPayload payload)
    {
        EnsureOpen();
        var (name, count) = (Name, _operations.Count);
        Name ??= command.Name;
        var isHandled = Editor.Commands.Run(this, command, payload);
        if (_operations.Count == count)
        {
            Name = name;
        }
        else
        {
            IsTyped |= command.IsTyping;
        }

        return isHandled;
    }

    /// <inheritdoc cref="Dispatch{TPayload}"/>
    public bool Dispatch(Command command) => Dispatch(command, default);

    /// <summary>
    /// Returns a function that tells where <paramref name="point"/> stands after the changes to come.
    /// </summary>
    public Func<Point> Track(Point point)
    {
        var seen = _operations.Count;
        return () =>
        {
            for (; seen < _operations.Count; seen++)
            {
                point = _operations[seen].Map(point);
            }

            return point;
        };
    }

    internal NodeList Adopt(ReadOnlySpan<Node> nodes)
    {
        var adoption = new Adoption(Editor.Schema, Math.Max(_nextKey, Tree.NextKey));
        var adopted = new Node[nodes.Length];
        for (var index = 0; index < nodes.Length; index++)
        {
            adopted[index] = nodes[index] is not RootNode
                ? adoption.Adopt(nodes[index])
                : throw new ArgumentException("A root cannot be inserted. Insert its children.", nameof(nodes));
        }

        _nextKey = adoption.NextKey;
        return NodeList.Create(adopted);
    }

    internal Node AdoptNewStories(Node node, Node old)
    {
        var adoption = new Adoption(Editor.Schema, Math.Max(_nextKey, Tree.NextKey));
        node = adoption.AdoptNewStories(node, old);
        _nextKey = adoption.NextKey;
        return node;
    }

    /// <summary>Runs part of the update with a story as its <see cref="Root"/>, or with no key the body.</summary>
    internal void Within(NodeKey story, Action<Transaction> change)
    {
        var outer = _story;
        _story = story;
        try
        {
            change(this);
        }
        finally
        {
            _story = outer;
        }
    }

    /// <summary>Keeps the transforms from what the operations so far have touched.</summary>
    internal void SkipTransforms() => Dirty = new DirtyNodes();

    /// <summary>Runs part of the update. If it throws, all that it did is taken back.</summary>
    internal void Attempt(Action<Transaction> change)
    {
        var (tree, selection, name, count, tags) = (Tree, _selection, Name, _operations.Count, Tags.ToArray());
        try
        {
            change(this);
        }
        catch
        {
            (Tree, _selection, Name) = (tree, selection, name);
            _operations.RemoveRange(count, _operations.Count - count);
            RestoredCount = Math.Min(RestoredCount, count);
            Tags.IntersectWith(tags);
            throw;
        }
    }

    /// <summary>
    /// Says that the operations so far only restore an earlier state, as an undo does. Neither transforms nor locks
    /// then judge them, and the history does not record them.
    /// </summary>
    public void MarkRestored()
    {
        EnsureOpen();
        RestoredCount = _operations.Count;
        SkipTransforms();
    }

    internal void End() => _hasEnded = true;

    private void EnsureOpen()
    {
        if (_hasEnded)
        {
            throw new InvalidOperationException(
                "This update has ended. Keep a node's Key, and find the node again in the next update.");
        }
    }
}
