using Octavo.Nodes;

namespace Octavo;

// An editor can be seen as that of one of its stories. The view has nothing of its own: only its Document, and the Root
// of its updates, are the story's.
public sealed partial class Editor
{
    private readonly Editor? _whole;
    private readonly NodeKey _story;

    private Editor(Editor whole, NodeKey story)
    {
        _whole = whole;
        _story = story;
        _extensions = whole._extensions;
        _transforms = whole._transforms;
        _updateListeners = whole._updateListeners;
        _finishers = whole._finishers;
        _commitListeners = whole._commitListeners;
        _editableListeners = whole._editableListeners;
        _keyBindings = whole._keyBindings;
        Commands = whole.Commands;
        Schema = whole.Schema;
        Time = whole.Time;
        Document = new();
    }

    /// <summary>The editor of the whole document, which this one is unless it is the view of a story.</summary>
    internal Editor Whole => _whole ?? this;

    internal Editor ViewOf(NodeKey story) => new(this, story);

    /// <summary>The story as it is now, or as it was last seen if it has gone.</summary>
    private Document StoryIn(Document whole, Document last) =>
        whole.Find(_story)?.Node is RootNode root && !ReferenceEquals(root, last.Root)
            ? new Document(new NodeTree(root), Schema)
            : last;

    private Editor Refill(Action<Transaction> build)
    {
        Update(tx =>
        {
            tx.Root.Clear();
            build(tx);
            tx.Select(tx.Root.Start);
        });
        return this;
    }
}
