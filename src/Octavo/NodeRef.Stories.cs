using Octavo.Nodes;

namespace Octavo;

// A story is a text of its own that a node holds: a header, a footer, a note or a caption. Its root has no parent, so
// no edit or walk strays from one story into another. Its nodes have keys of the one document.
public sealed partial class NodeRef
{
    /// <summary>The root of the body or of the story that the node is in.</summary>
    public NodeRef Root => Ancestors.LastOrDefault() ?? this;

    /// <summary>For the root of a story, the node that holds it; otherwise null.</summary>
    public NodeRef? Owner => At(Place.Owner);

    /// <summary>The roots of the stories that this node holds, such as the root's headers or a mark's note.</summary>
    public IReadOnlyList<NodeRef> Stories => [.. Node.Stories().Select(story => Find(story.Key)!)];

    /// <summary>A caption is only lines of text: its blocks have no kind or format of their own on a page.</summary>
    internal bool IsInCaption =>
        Root.Owner?.Node is ImageNode { Caption.Stories: [var caption, ..] } && caption.Key == Root.Key;

    /// <summary>The node itself and all that it is in, also beyond its story.</summary>
    internal IEnumerable<NodeRef> Holders => Chain(node => node.Parent ?? node.Owner).Prepend(this);

    /// <summary>The root of the body, which holds the document's settings, from any story.</summary>
    internal NodeRef MainRoot => Find(Tree.Root.Key)!;

    /// <summary>A path that orders all nodes: the body comes first, and then each story as its owner does.</summary>
    internal int[] GetFullPath()
    {
        var root = Root;
        if (root.Owner is not { } owner)
        {
            return [0, .. GetPath()];
        }

        var index = owner.Node.Stories(evenHidden: true).TakeWhile(story => story.Key != root.Key).Count();
        return [1, .. owner.GetFullPath(), -1, index, .. GetPath()];
    }

    /// <summary>For a root: itself and every story in it, in the order of <see cref="GetFullPath"/>.</summary>
    internal IEnumerable<NodeRef> AndStories(bool evenHidden = false) =>
        As<RootNode>().AndStories(evenHidden).Select(story => Find(story.Key)).OfType<NodeRef>();
}
