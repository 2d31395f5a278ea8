namespace Octavo.Nodes;

/// <summary>
/// Reaches the stories that nodes hold: headers, footers, notes, captions and those of extensions. A hidden story is on
/// no page, as a phrase is, or a footer that is switched off.
/// </summary>
internal static class StoryWalks
{
    /// <summary>The stories of this node alone.</summary>
    public static IReadOnlyList<RootNode> Stories(this Node node, bool evenHidden = false)
    {
        if (!node.HasStories)
        {
            return [];
        }

        var found = new List<RootNode>();
        RootNode Note(RootNode story)
        {
            found.Add(story);
            return story;
        }

        node.MapStories(Note, evenHidden);
        return found;
    }

    /// <summary>The node and all below it, each followed by the nodes of its stories.</summary>
    public static IEnumerable<Node> EveryNode(this Node top, bool evenHidden = false)
    {
        var pending = new Stack<Node>([top]);
        while (pending.TryPop(out var node))
        {
            yield return node;
            var inner = node.Stories(evenHidden).Concat<Node>((node as ElementNode)?.Children ?? []);
            foreach (var each in inner.Reverse())
            {
                pending.Push(each);
            }
        }
    }

    /// <summary>The inline nodes of a block, each before those inside it. No story is entered.</summary>
    public static IEnumerable<Node> Inlines(this Node block)
    {
        foreach (var child in (block as ElementNode)?.Children ?? [])
        {
            if (child.IsInline)
            {
                yield return child;
                foreach (var inner in child is ElementNode ? child.Inlines() : [])
                {
                    yield return inner;
                }
            }
        }
    }

    /// <summary>Changes every node, in stories too, each after those below it. What is not changed is shared.</summary>
    public static Node MapEveryNode(this Node node, Func<Node, Node> change)
    {
        node = node.MapStories(story => (RootNode)story.MapEveryNode(change));
        if (node is ElementNode element)
        {
            Node[] children = [.. element.Children.Select(child => child.MapEveryNode(change))];
            var isSame = children.SequenceEqual(element.Children, ReferenceEqualityComparer.Instance);
            node = isSame ? element : element with { Children = [.. children] };
        }

        return change(node);
    }

    /// <summary>A root, then the stories in it in document order, and then the stories in those.</summary>
    public static IEnumerable<RootNode> AndStories(this RootNode root, bool evenHidden = false)
    {
        var pending = new Queue<RootNode>([root]);
        void Search(Node node)
        {
            foreach (var story in node.Stories(evenHidden))
            {
                pending.Enqueue(story);
            }

            var children = node is ElementNode element ? element.Children.AsSpan() : [];
            foreach (var child in node is RootNode ? PlainParagraphs.LeftOutOf(children) : children)
            {
                Search(child);
            }
        }

        while (pending.TryDequeue(out var next))
        {
            yield return next;
            Search(next);
        }
    }

    /// <summary>Whether the key is that of a node in one of this node's own stories.</summary>
    public static bool HasInStories(this Node node, NodeKey key) =>
        node.HasStories && node.Stories(evenHidden: true).Any(story => story.Holds(key));

    /// <summary>Whether the key is that of this node, or of one below it or in a story there.</summary>
    public static bool Holds(this Node node, NodeKey key)
    {
        foreach (var child in node is ElementNode element ? element.Children.AsSpan() : [])
        {
            if (child.Holds(key))
            {
                return true;
            }
        }

        return node.Key == key || node.HasInStories(key);
    }

    /// <summary>The node with its own stories changed; the same object if none was.</summary>
    public static TNode MapStories<TNode>(this TNode node, Func<RootNode, RootNode> change, bool evenHidden = false)
        where TNode : Node
    {
        if (!node.HasStories)
        {
            return node;
        }

        Node changed = node;
        var state = node.State.Map(entry =>
            evenHidden || entry.Rules is not { HidesStories: true } ? entry.MapStories(change) : entry);
        if (!ReferenceEquals(state, node.State))
        {
            changed = changed with { State = state };
        }

        if (changed is ImageNode { Caption: { } old } image && (evenHidden || image.ShowCaption)
            && old.MapStories(change) is var caption && !ReferenceEquals(caption, old))
        {
            changed = image with { Caption = caption };
        }

        return (TNode)changed;
    }
}
