using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>Reaches the documents that nodes hold in their state: headers, footers and footnotes.</summary>
internal static class NestedDocuments
{
    /// <summary>The stories of this node alone.</summary>
    public static List<Document> Of(Node node)
    {
        var found = new List<Document>();
        Change(node, story =>
        {
            found.Add(story);
            return story;
        });
        return found;
    }

    /// <summary>The node and all below it, each followed by the nodes of its stories.</summary>
    public static IEnumerable<Node> EveryNode(Node root)
    {
        var pending = new Stack<Node>([root]);
        while (pending.TryPop(out var node))
        {
            yield return node;
            var inner = Of(node).Select(story => (Node)story.Root).Concat((node as ElementNode)?.Children ?? []);
            foreach (var each in inner.Reverse())
            {
                pending.Push(each);
            }
        }
    }

    /// <summary>The node with its own stories changed; the same object if none was.</summary>
    public static TNode Change<TNode>(TNode node, Func<Document, Document> change)
        where TNode : Node
    {
        if (node.State.IsEmpty)
        {
            return node;
        }

        Document? Changed(Document? story) => story is null ? null : change(story);
        RunningContent? Running(RunningContent? running) => running is null ? null : new(Changed(running.Default))
        {
            First = Changed(running.First),
            Even = Changed(running.Even),
            Pages = [.. running.Pages.Select(page => page with { Content = change(page.Content) })],
        };
        void Update<T>(StateKey<T?> key, Func<T, T?> changed)
            where T : class => node = node.State.Get(key) is { } old && changed(old) is var now && !old.Equals(now)
                ? node.With(key, now)
                : node;

        Update(RunningContent.HeaderKey, Running);
        Update(RunningContent.FooterKey, Running);
        Update(SectionBreak.Key, each => each with { Header = Running(each.Header), Footer = Running(each.Footer) });
        Update(Footnote.Key, note => new Footnote(change(note.Content)));
        return node;
    }
}
