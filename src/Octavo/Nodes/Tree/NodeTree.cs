namespace Octavo.Nodes;

/// <summary>An immutable tree of keyed nodes that finds any node, and changes it, in O(log n).</summary>
internal sealed class NodeTree(RootNode root, int nextKey = 0, SlotMap? slots = null)
{
    private const long RankGap = 1L << 32;
    private const long StoryRank = long.MinValue;
    private const int MostGuesses = 4;
    private const int Remembered = 16;

    // The few nodes around the caret are asked for again and again. Threads can only cause one another a miss.
    private Location?[]? _found;

    // Built on the first look-up, which converting a document never makes.
    private SlotMap? _slots = slots;

    public RootNode Root { get; } = root;

    /// <summary>Above every key that this tree or an earlier version of it has held.</summary>
    public int NextKey
    {
        get => field > 0 ? field : field = Root.EveryNode(evenHidden: true).Max(node => node.Key.Value) + 1;
    } = nextKey;

    private SlotMap Slots
    {
        get
        {
            if (_slots is null)
            {
                var built = new SlotMap();
                AddDescendants(built, Root);
                Volatile.Write(ref _slots, built);
            }

            return _slots;
        }
    }

    public bool Contains(NodeKey key) => key == Root.Key || Slots[key].Parent != NodeKey.None;

    public NodeKey ParentOf(NodeKey key) => Slots[key].Parent;

    public Location? Find(NodeKey key)
    {
        var found = _found ??= new Location?[Remembered];
        var index = key.Value & (Remembered - 1);
        return found[index] is { } known && known.Node.Key.Value == key.Value ? known : found[index] = Search(key);
    }

    public Location Get(NodeKey key) =>
        Find(key) ?? throw new InvalidOperationException($"The document has no node with the key {key}.");

    /// <summary>Puts in another version of a node, with the same key, children and stories.</summary>
    public NodeTree Replace(Location place, Node node) => new(place.RootWith(node), NextKey, Slots);

    /// <summary>The same for a version that may have other stories.</summary>
    public NodeTree ReplaceWithStories(Location place, Node node)
    {
        if (!place.Node.HasStories && !node.HasStories)
        {
            return Replace(place, node);
        }

        var slots = new SlotMap(Slots);
        var old = place.Node.Stories(evenHidden: true);
        var now = node.Stories(evenHidden: true);
        foreach (var story in old.Except<RootNode>(now, ReferenceEqualityComparer.Instance))
        {
            Forget(slots, story);
        }

        var highest = 0;
        foreach (var story in now.Except<RootNode>(old, ReferenceEqualityComparer.Instance))
        {
            highest = Math.Max(highest, Claim(slots, story, node.Key));
            AddStory(slots, story, node.Key);
        }

        return new NodeTree(place.RootWith(node), Math.Max(NextKey, highest + 1), slots);
    }

    public NodeTree Insert(NodeKey parent, int index, ReadOnlySpan<Node> nodes)
    {
        var slots = new SlotMap(Slots);
        var highest = 0;
        foreach (var node in nodes)
        {
            highest = Math.Max(highest, Claim(slots, node, parent));
            AddDescendants(slots, node);
        }

        return new NodeTree(Attach(slots, parent, index, nodes), Math.Max(NextKey, highest + 1), slots);
    }

    public NodeTree Remove(NodeKey parent, int index, int count)
    {
        var slots = new SlotMap(Slots);
        var (root, removed) = Detach(parent, index, count);
        foreach (var node in removed)
        {
            Forget(slots, node);
        }

        return new NodeTree(root, NextKey, slots);
    }

    /// <summary>Moves siblings. <paramref name="to"/> counts the children that are left once they are out.</summary>
    public NodeTree Move(Point from, int count, Point to)
    {
        var (root, moved) = Detach(from.Key, from.Offset, count);
        for (var ancestor = to.Key; ancestor != NodeKey.None; ancestor = ParentOf(ancestor))
        {
            if (ParentOf(ancestor) == from.Key && Array.Exists(moved, node => node.Key == ancestor))
            {
                throw new InvalidOperationException("A node cannot move into itself.");
            }
        }

        var slots = new SlotMap(Slots);
        return new NodeTree(new NodeTree(root, NextKey, Slots).Attach(slots, to.Key, to.Offset, moved), NextKey, slots);
    }

    /// <summary>Takes the keys of a new node and of all in it, and returns the highest.</summary>
    private int Claim(SlotMap slots, Node node, NodeKey parent)
    {
        if (node.Key == NodeKey.None || node.Key == Root.Key || slots[node.Key].Parent != NodeKey.None)
        {
            throw new InvalidOperationException($"The {node.Type} node has a key that is not free: {node.Key}.");
        }

        slots[node.Key] = new Slot(parent, 0);
        var highest = node.Key.Value;
        foreach (var story in node.Stories(evenHidden: true))
        {
            highest = Math.Max(highest, Claim(slots, story, node.Key));
        }

        foreach (var child in node is ElementNode element ? element.Children.AsSpan() : [])
        {
            highest = Math.Max(highest, Claim(slots, child, node.Key));
        }

        return highest;
    }

    private Location? Search(NodeKey key)
    {
        if (key == Root.Key)
        {
            return new Location(Root, null, 0);
        }

        var slot = Slots[key];
        if (slot.Parent == NodeKey.None)
        {
            return null;
        }

        var parent = Find(slot.Parent)!;
        if (slot.Rank == StoryRank)
        {
            return StoryOf(parent, key);
        }

        var siblings = parent.Children;

        // Ranks start evenly spaced, so the first tries go by them. Halving takes over where edits have crowded them.
        var (low, high, guess) = (0, siblings.Count - 1, (slot.Rank / RankGap) - 1);
        for (var tries = 0; ; tries++)
        {
            var index = tries < MostGuesses ? (int)Math.Clamp(guess, low, high) : (low + high) >>> 1;
            var sibling = siblings[index];
            if (sibling.Key == key)
            {
                return new Location(sibling, parent, index);
            }

            var distance = slot.Rank - Slots[sibling.Key].Rank;
            (low, high) = distance > 0 ? (index + 1, high) : (low, index - 1);
            guess = index + (distance / RankGap);
        }
    }

    private static Location StoryOf(Location owner, NodeKey key) =>
        new(owner.Node.Stories(evenHidden: true).First(story => story.Key == key), null, 0) { Owner = owner };

    private (RootNode Root, Node[] Removed) Detach(NodeKey parentKey, int index, int count)
    {
        var parent = Get(parentKey);
        var rest = ElementAt(parent) with { Children = parent.Children.Splice(index, count) };
        return (parent.RootWith(rest), parent.Children.Slice(index, count));
    }

    private RootNode Attach(SlotMap slots, NodeKey parentKey, int index, ReadOnlySpan<Node> nodes)
    {
        var parent = Get(parentKey);
        var element = ElementAt(parent) with { Children = parent.Children.Splice(index, 0, nodes) };
        Rank(slots, element, index, index + nodes.Length);
        return parent.RootWith(element);
    }

    private static ElementNode ElementAt(Location place) =>
        place.Node as ElementNode ?? throw new InvalidOperationException($"A {place.Node.Type} node has no children.");

    /// <summary>
    /// Ranks new children between their neighbours, taking in more neighbours while there is no room.
    /// </summary>
    private static void Rank(SlotMap slots, ElementNode parent, int start, int end)
    {
        var children = parent.Children;
        for (var reach = 1L; ; reach *= 2)
        {
            long? below = start > 0 ? slots[children[start - 1].Key].Rank : null;
            long? above = end < children.Count ? slots[children[end].Key].Rank : null;
            var step = (above - below) / (end - start + 1) ?? RankGap;

            // Asking more room of a wider stretch keeps the cost of ranking logarithmic, taken over many inserts.
            if (step >= reach)
            {
                var rank = below ?? above - (step * (end - start + 1)) ?? 0;
                for (var index = start; index < end; index++)
                {
                    slots[children[index].Key] = new Slot(parent.Key, rank += step);
                }

                return;
            }

            start = (int)Math.Max(0, start - reach);
            end = (int)Math.Min(children.Count, end + reach);
        }
    }

    private static void AddDescendants(SlotMap slots, Node node)
    {
        var rank = 0L;
        foreach (var child in node is ElementNode element ? element.Children.AsSpan() : [])
        {
            rank += RankGap;
            slots[child.Key] = new Slot(node.Key, rank);
            if (child is not TextNode { State.IsEmpty: true })
            {
                AddDescendants(slots, child);
            }
        }

        if (node.HasStories)
        {
            foreach (var story in node.Stories(evenHidden: true))
            {
                AddStory(slots, story, node.Key);
            }
        }
    }

    private static void AddStory(SlotMap slots, RootNode story, NodeKey owner)
    {
        slots[story.Key] = new Slot(owner, StoryRank);
        AddDescendants(slots, story);
    }

    private static void Forget(SlotMap slots, Node node)
    {
        slots[node.Key] = default;
        foreach (var story in node.Stories(evenHidden: true))
        {
            Forget(slots, story);
        }

        foreach (var child in (node as ElementNode)?.Children ?? NodeList.Empty)
        {
            Forget(slots, child);
        }
    }
}
