using System.Runtime.CompilerServices;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Layout.Blocks;

/// <summary>A node that matters to pages far from its own.</summary>
/// <param name="Node">It may be an earlier version, with the same key and gist.</param>
/// <param name="Gist">What other pages can learn of it. Edits that leave this equal concern none of them.</param>
internal sealed record Landmark(Node Node, object? Gist)
{
    public NodeKey Key => Node.Key;

    public bool Equals(Landmark? other) => Key == other?.Key && Equals(Gist, other.Gist);

    public override int GetHashCode() => Key.GetHashCode();
}

/// <summary>
/// The landmarks of one version of a document, in document order for each kind: its milestones, and the nodes that
/// have each key that marks a place or is computed. A list that an edit leaves alone is the same object afterwards.
/// </summary>
internal sealed class Landmarks
{
    private static readonly StateName MilestoneKind = new(IsOctavos: true, "#milestone");
    private static readonly StateName BoxKind = new(IsOctavos: true, "#box");
    private static readonly List<Landmark> None = [];
    private static readonly ConditionalWeakTable<List<Landmark>, Dictionary<NodeKey, int>> Numbers = [];

    private readonly Dictionary<StateName, List<Landmark>> _kinds = [];

    private Landmarks()
    {
    }

    public bool IsEmpty => _kinds.Count == 0;

    /// <summary>The blocks that are counted, each with its <see cref="Milestone"/> as its gist.</summary>
    public List<Landmark> Milestones => this[MilestoneKind];

    /// <summary>The pictures whose text boxes have computed text.</summary>
    public List<Landmark> Boxes => this[BoxKind];

    /// <summary>The tokens whose text is computed, kind by kind.</summary>
    public IEnumerable<TextNode> Tokens => _kinds.Values
        .Where(kind => kind[0].Node is TextNode)
        .SelectMany(kind => kind.Select(each => (TextNode)each.Node));

    public List<Landmark> this[StateKey key] => this[key.StoredName];

    private List<Landmark> this[StateName kind] => _kinds.GetValueOrDefault(kind, None);

    public static Landmarks Of(Document document) =>
        In(document.Root.Children, 0, document.Root.Children.Count, areTopLevel: true);

    public static Landmarks In(NodeList siblings, int start, int end, bool areTopLevel)
    {
        var found = new Landmarks();
        foreach (var node in PlainParagraphs.LeftOutOf(siblings.Slice(start, end - start)))
        {
            found.Search(node, areTopLevel);
        }

        return found;
    }

    /// <summary>The stories of <see cref="Boxes"/>, in the version that these landmarks are of.</summary>
    public IEnumerable<Document> BoxesWithFieldsIn(Document document) =>
        Boxes.SelectMany(each => document.Find(each.Key)!.Node.State.Get(TextBox.Key)).Select(box => box.Content);

    /// <summary>A node's place among those that have a key, from 1; null if it is not among them.</summary>
    public int? NumberOf(NodeKey node, StateKey key) =>
        Numbers.GetValue(this[key], NumbersIn).TryGetValue(node, out var number) ? number : null;

    /// <summary>Whether two runs of nodes have equal landmarks.</summary>
    public bool AreLike(Landmarks other) =>
        _kinds.Count == other._kinds.Count && _kinds.All(kind => kind.Value.SequenceEqual(other[kind.Key]));

    public Tally Count(StyleSheet styles, NodeState settings)
    {
        var all = Milestones;
        return new(all.Count, index => (Milestone)all[index].Gist!, styles, settings.Get(NoteSettings.Key));
    }

    public bool HasSameTokensAs(Landmarks other) => _kinds.Concat(other._kinds)
        .All(kind => kind.Value[0].Node is not TextNode || this[kind.Key] == other[kind.Key]);

    /// <summary>The landmarks once a run of siblings has been replaced; the same object if none differs.</summary>
    /// <param name="old">The document that these landmarks are of.</param>
    /// <param name="from">The path of the old run's first node.</param>
    /// <param name="to">The path after its last.</param>
    /// <param name="found">The landmarks in the new run.</param>
    public Landmarks After(Document old, int[] from, int[] to, Landmarks found)
    {
        int CountBefore(List<Landmark> all, int[] path) => SortedSearch.CountWhile(
            all.Count, index => PathOf(old.Find(all[index].Key)!).AsSpan().SequenceCompareTo(path) < 0);

        var after = new Landmarks();
        var isSame = true;
        foreach (var kind in _kinds.Keys.Union(found._kinds.Keys))
        {
            var all = this[kind];
            var first = CountBefore(all, from);
            var last = CountBefore(all, to);
            if (!all[first..last].SequenceEqual(found[kind]))
            {
                all = [.. all[..first], .. found[kind], .. all[last..]];
                isSame = false;
            }

            if (all.Count > 0)
            {
                after._kinds[kind] = all;
            }
        }

        return isSame ? this : after;
    }

    /// <summary>What is in a text box counts as being where the box is anchored.</summary>
    private static int[] PathOf(NodeRef node) => node.Root.Owner is { } owner ? PathOf(owner) : node.GetPath();

    private static Dictionary<NodeKey, int> NumbersIn(List<Landmark> kind) =>
        kind.Index().ToDictionary(each => each.Item.Key, each => each.Index + 1);

    // A mark whose note cannot be read takes no number.
    private static bool IsWhole(StateEntry entry) =>
        entry.Name != Footnote.Key.StoredName || entry.Read(Footnote.Key) is not null;

    private void Search(Node node, bool isTopLevel)
    {
        foreach (var entry in node.State.IsEmpty ? [] : node.State.Entries)
        {
            if (entry.Rules is { ComputeText: not null } && node is TextNode { Text.Length: > 0 } && IsWhole(entry))
            {
                // What is written in a note is no concern of other pages.
                Add(entry.Name, new Landmark(node, entry.Value.Json));
            }
            else if (entry.Rules is { MarksPlace: true } && isTopLevel && node is not TextNode)
            {
                // Comparing headers by content would miss new keys in them.
                Add(entry.Name, new Landmark(node, entry));
            }
        }

        if (Milestone.Of(node) is { } milestone)
        {
            Add(MilestoneKind, new Landmark(node, milestone));
        }

        if (node is ImageNode { HasStories: true } picture)
        {
            SearchBoxes(picture);
        }

        if (node is not ElementNode element)
        {
            return;
        }

        if (!node.State.IsEmpty && node.State.Get(Contents.Key) is not null)
        {
            Add(Contents.Key.StoredName, new Landmark(node, null));
        }

        foreach (var child in element.Children)
        {
            Search(child, isTopLevel: false);
        }
    }

    private void SearchBoxes(ImageNode picture)
    {
        foreach (var milestone in Milestone.InBoxesOf(picture))
        {
            Add(MilestoneKind, new Landmark(new ParagraphNode { Key = milestone.Key }, milestone));
        }

        var inside = picture.State.Get(TextBox.Key).SelectMany(box => box.Content.Root.EveryNode());
        ValueList<NodeKey> tokens =
            [.. inside.OfType<TextNode>().Where(Blocks.Tokens.IsComputed).Select(token => token.Key)];
        if (tokens.Count > 0)
        {
            Add(BoxKind, new Landmark(picture, tokens));
        }
    }

    private void Add(StateName kind, Landmark landmark)
    {
        _kinds.TryAdd(kind, []);
        _kinds[kind].Add(landmark);
    }
}
