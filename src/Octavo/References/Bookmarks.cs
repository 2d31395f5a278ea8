using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>
/// Names for places, which cross-references and links such as <c>#fees</c> lead to. Names are compared without case,
/// and of two bookmarks with one name the first counts.
/// </summary>
public static class Bookmarks
{
    /// <summary>Word's limit.</summary>
    internal const int LongestName = 40;

    /// <summary>Where a block of text keeps the names that stand for all of it.</summary>
    public static StateKey<ValueList<string>> Key { get; } = NamesKey("bookmarks", new() { FollowsText = true });

    /// <summary>Where text keeps the names of its bookmarks, if those cover only a part of a block.</summary>
    public static StateKey<ValueList<string>> RunKey { get; } = NamesKey("inBookmarks", new() { Continues = true });

    internal static StringComparer Comparer => StringComparer.OrdinalIgnoreCase;

    /// <summary>Adds a bookmark to a block, or to text within one.</summary>
    public static TNode WithBookmark<TNode>(this TNode node, string name)
        where TNode : Node => node.With(KeyFor(node), [.. NamesOn(node).Union([name], Comparer)]);

    /// <summary>The block or the first text that has a bookmark, in any story; null if none has.</summary>
    public static NodeRef? FindBookmark(this Document document, string name) =>
        document.Root.EveryNode().FirstOrDefault(node => NamesOn(node).Contains(name, Comparer)) is { } found
            ? document.Find(found.Key)
            : null;

    internal static StateKey<ValueList<string>> KeyFor(Node node) => node.IsInline ? RunKey : Key;

    internal static ValueList<string> NamesOn(Node node) => node.State.Get(KeyFor(node));

    /// <summary>Those of a block and of the text in it.</summary>
    internal static IEnumerable<string> NamesIn(Node block) =>
        block.Inlines().Prepend(block).Where(node => !node.State.IsEmpty).SelectMany(NamesOn).Distinct(Comparer);

    internal static HashSet<string> AllIn(Node top) =>
        top.EveryNode().Where(node => !node.State.IsEmpty).SelectMany(NamesOn).ToHashSet(Comparer);

    /// <summary>The bookmark that an address such as <c>#fees</c> names.</summary>
    internal static string? NameIn(string url) => url is ['#', _, ..] ? Uri.UnescapeDataString(url[1..]) : null;

    /// <summary>A name that starts with an underscore is hidden, in Word too.</summary>
    internal static string FreeName(string stem, ISet<string> taken) =>
        Enumerable.Range(taken.Count + 1, taken.Count + 1).Select(number => $"{stem}{number}").First(taken.Add);

    /// <summary>
    /// A copy of some nodes that can stand beside them: its bookmarks have other names, and its references to those
    /// follow.
    /// </summary>
    internal static IEnumerable<Node> Apart(IReadOnlyList<Node> nodes, int copy)
    {
        var suffix = FormattableString.Invariant($"_{copy}");
        var own = nodes.SelectMany(AllIn).ToHashSet(Comparer);
        string Renamed(string name) => name[..Math.Min(name.Length, LongestName - suffix.Length)] + suffix;
        Node Change(Node node)
        {
            if (node is LinkNode link && NameIn(link.Url) is { } linked && own.Contains(linked))
            {
                return link with { Url = $"#{Renamed(linked)}" };
            }

            if (node.State.Get(ComputedField.Key) is { Code.Bookmark: { } target } field && own.Contains(target))
            {
                node = node.With(ComputedField.Key, new(field.Code.WithSubject(Renamed(target))));
            }

            return NamesOn(node) is [_, ..] names ? node.With(KeyFor(node), [.. names.Select(Renamed)]) : node;
        }

        return own.Count == 0 ? nodes : nodes.Select(node => node.MapEveryNode(Change));
    }

    /// <summary>A heading that a link finds by its words gets a bookmark, so that its words may change.</summary>
    internal static Document WithThoseOfHeadings(Document document, Func<Node, bool> needsOne)
    {
        var taken = AllIn(document.Root);
        var names = LinkedIn(document.Root).Where(name => !taken.Contains(name)).ToList();
        var fragments = names.Count > 0 ? HeadingFragments.Of(document) : null;
        var byHeading = names.ToLookup(name => fragments!.TryFind($"#{name}", out var key) ? key : NodeKey.None);
        return fragments is null ? document : FieldResults.Mapped(document, node =>
            byHeading.Contains(node.Key) && needsOne(node) ? byHeading[node.Key].Aggregate(node, WithBookmark) : node);
    }

    /// <summary>The names that links lead to, whether or not they are bookmarks.</summary>
    internal static IEnumerable<string> LinkedIn(Node top) =>
        top.EveryNode().OfType<LinkNode>().Select(link => NameIn(link.Url)).OfType<string>().Distinct();

    /// <summary>Drops the bookmarks that only serve links which find their headings anyway, by the words.</summary>
    internal static Document WithoutThoseOfHeadings(Document document)
    {
        var linked = LinkedIn(document.Root)
            .Except(ComputedField.AllIn(document.Root).Select(field => field.Code.Bookmark).OfType<string>())
            .ToHashSet();
        var fragments = linked.Count > 0 ? HeadingFragments.Of(document) : null;
        return fragments is null ? document : FieldResults.Mapped(document, node =>
        {
            bool IsNeedless(string name) =>
                linked.Contains(name) && fragments.TryFind($"#{name}", out var heading) && heading == node.Key;

            var names = NamesOn(node);
            return names.Any(IsNeedless) ? node.With(Key, [.. names.Where(name => !IsNeedless(name))]) : node;
        });
    }

    private static StateKey<ValueList<string>> NamesKey(string name, StateRules rules) =>
        StateKey.Octavo(name, [], StoredParts.Strings, names => StoredParts.Write(names, each => each), rules);
}
