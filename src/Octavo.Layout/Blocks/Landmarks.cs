using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Layout.Blocks;

/// <summary>A heading, as the contents list it.</summary>
internal sealed record ContentsEntry(NodeKey Key, int Level, string Text);

/// <summary>
/// The nodes of one version of a document that matter to pages far from their own, each kind in document order. A
/// list that an edit leaves as it was is the same object in the next version.
/// </summary>
internal sealed class Landmarks
{
    private Dictionary<NodeKey, int>? _numbers;

    private Landmarks()
    {
    }

    public List<(NodeKey Key, SectionBreak Break)> Sections { get; private init; } = [];

    /// <summary>The marks of footnotes.</summary>
    public List<NodeKey> Marks { get; private init; } = [];

    public List<ContentsEntry> Headings { get; private init; } = [];

    /// <summary>The blocks that have a table of contents.</summary>
    public List<NodeKey> Contents { get; private init; } = [];

    /// <summary>The fields that show the number of pages.</summary>
    public List<NodeKey> Counts { get; private init; } = [];

    public bool IsEmpty => Sections.Count + Marks.Count + Headings.Count + Contents.Count + Counts.Count == 0;

    public static Landmarks Of(Document document) =>
        In(document.Root.Children, 0, document.Root.Children.Count, areTopLevel: true);

    public static Landmarks In(NodeList siblings, int start, int end, bool areTopLevel)
    {
        var found = new Landmarks();
        foreach (var node in PlainParagraphs.LeftOutOf(siblings.Slice(start, end - start)))
        {
            if (areTopLevel && !node.State.IsEmpty && node.State.Get(SectionBreak.Key) is { } section)
            {
                found.Sections.Add((node.Key, section));
            }

            found.Search(node);
        }

        return found;
    }

    /// <summary>A footnote's number, from 1.</summary>
    public int NumberOf(NodeKey mark) =>
        (_numbers ??= Marks.Index().ToDictionary(each => each.Item, each => each.Index + 1))[mark];

    /// <summary>The landmarks once a run of siblings has been replaced.</summary>
    /// <param name="old">The document that these landmarks are of.</param>
    /// <param name="from">The path of the old run's first node.</param>
    /// <param name="to">The path after its last.</param>
    /// <param name="found">The landmarks in the new run.</param>
    public Landmarks After(Document old, int[] from, int[] to, Landmarks found)
    {
        var marks = Spliced(Marks, found.Marks, key => key);
        return new Landmarks
        {
            // Comparing headers by content would miss new keys in them.
            Sections = Spliced(
                Sections,
                found.Sections,
                each => each.Key,
                (a, b) => a.Key == b.Key && ReferenceEquals(a.Break, b.Break)),
            Marks = marks,
            _numbers = marks == Marks ? _numbers : null,
            Headings = Spliced(Headings, found.Headings, heading => heading.Key),
            Contents = Spliced(Contents, found.Contents, key => key),
            Counts = Spliced(Counts, found.Counts, key => key),
        };

        List<T> Spliced<T>(List<T> all, List<T> run, Func<T, NodeKey> keyOf, Func<T, T, bool>? areSame = null)
        {
            var (first, last) = (CountBefore(all, keyOf, from), CountBefore(all, keyOf, to));
            var comparer = areSame is null ? null : EqualityComparer<T>.Create((a, b) => areSame(a!, b!));
            return all[first..last].SequenceEqual(run, comparer) ? all : [.. all[..first], .. run, .. all[last..]];
        }

        int CountBefore<T>(List<T> all, Func<T, NodeKey> keyOf, int[] path) => SortedSearch.CountWhile(
            all.Count, index => old.Find(keyOf(all[index]))!.GetPath().AsSpan().SequenceCompareTo(path) < 0);
    }

    private static string TitleOf(Node node) => node switch
    {
        ElementNode element => string.Concat(element.Children.Select(TitleOf)),
        _ when node.State.Get(Footnote.Key) is not null => "",
        _ => node.TextContent.ReplaceLineEndings(" ").Replace('\t', ' '),
    };

    private void Search(Node node)
    {
        if (node is ElementNode element)
        {
            if (!node.State.IsEmpty && node.State.Get(Formatting.Contents.Key) is not null)
            {
                Contents.Add(node.Key);
            }
            else if (node is HeadingNode heading && TitleOf(node).Trim() is { Length: > 0 } title)
            {
                Headings.Add(new ContentsEntry(node.Key, heading.Level, title));
            }

            foreach (var child in element.Children)
            {
                Search(child);
            }
        }
        else if (!node.State.IsEmpty && node is TextNode { Text.Length: > 0 })
        {
            var list = node.State.Get(Footnote.Key) is not null ? Marks
                : node.State.Get(PageField.Key) == PageField.Count ? Counts
                : null;
            list?.Add(node.Key);
        }
    }
}
