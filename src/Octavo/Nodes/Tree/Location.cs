namespace Octavo.Nodes;

/// <summary>A node together with the way down to it in one version of a tree.</summary>
internal sealed class Location(Node node, Location? parent, int index)
{
    public Node Node { get; } = node;

    public Location? Parent { get; } = parent;

    public int Index { get; } = index;

    /// <summary>For the root of a story, which has no parent, the node that holds it.</summary>
    public Location? Owner { get; init; }

    public NodeList Children => (Node as ElementNode)?.Children ?? NodeList.Empty;

    public Location? Child(int index) =>
        (uint)index < (uint)Children.Count ? new Location(Children[index], this, index) : null;

    public int[] GetPath()
    {
        var depth = 0;
        for (var place = Parent; place is not null; place = place.Parent)
        {
            depth++;
        }

        var path = new int[depth];
        for (var place = this; depth > 0; place = place.Parent!)
        {
            path[--depth] = place.Index;
        }

        return path;
    }

    /// <summary>The root of a tree that has <paramref name="replacement"/> in this place.</summary>
    public RootNode RootWith(Node replacement)
    {
        if (Parent is not null)
        {
            var children = Parent.Children.With(Index, replacement);
            return Parent.RootWith((ElementNode)Parent.Node with { Children = children });
        }

        return Owner is null ? (RootNode)replacement : Owner.RootWith(OwnerWith((RootNode)replacement));
    }

    private Node OwnerWith(RootNode edited) =>
        Owner!.Node.MapStories(story => story.Key == edited.Key ? edited : story, evenHidden: true);
}
