using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Conversion;

/// <summary>
/// Turns numbered paragraphs into Lexical's lists where those show the same markers, and would go on doing so.
/// </summary>
internal sealed class PlainLists
{
    private static readonly string[][] Bullets = [["•"], ["◦", "o"], ["▪"]];

    private readonly Dictionary<NodeKey, BlockCount> _counts;
    private readonly List<List<Node>> _runs = [];

    private PlainLists(Document document)
    {
        _counts = DocumentFacts.CountsIn(document);
        foreach (var container in _counts.Count == 0 ? [] : document.Root.EveryNode().OfType<ElementNode>())
        {
            var isOpen = false;
            foreach (var child in container.IsTextBlock ? [] : container.Children)
            {
                _runs.AddRange(!isOpen && _counts.ContainsKey(child.Key) ? [[]] : []);
                isOpen = _counts.ContainsKey(child.Key);
                (isOpen ? _runs[^1] : null)?.Add(child);
            }
        }
    }

    /// <summary>For a document that has been read. A scheme goes whole or stays whole.</summary>
    public static Document Recognize(Document document)
    {
        var lists = new PlainLists(document);
        if (lists._counts.Count == 0)
        {
            return document;
        }

        var kept = lists.CountsToKeep(document);
        var root = lists.Convert(document.Root, count => !kept.Contains(count.Scheme.Count));
        var gone = lists._counts.Values.Select(count => count.Scheme).Where(scheme => !kept.Contains(scheme.Count))
            .Select(scheme => scheme.Id)
            .ToHashSet();
        ParagraphStyle Unnumbered(ParagraphStyle style) => style.Number is { } number && gone.Contains(number.Scheme)
            ? style with { Number = null, Block = Unindented(style.Block) }
            : style;

        var state = root.State
            .With(NumberingScheme.Key, [.. root.State.Get(NumberingScheme.Key).Where(each => !gone.Contains(each.Id))])
            .With(ParagraphStyle.Key, [.. root.State.Get(ParagraphStyle.Key).Select(Unnumbered)]);
        return new Document(root with { State = state }, document.Schema);
    }

    /// <summary>For a format that has lists: a paragraph with a bullet of any shape becomes an item.</summary>
    public static RootNode OfBullets(Document document) =>
        new PlainLists(document).Convert(document.Root, count => count.Definition.Format == NumberFormat.Bullet);

    /// <summary>The empty list that would start with a block's marker; null if none shows that.</summary>
    private static ListNode? ListFor(BlockCount count)
    {
        var level = count.Definition;
        if (level.Format == NumberFormat.Bullet)
        {
            return level.Pattern is "☐" or "☑" or "☒" ? new ListNode(ListType.Check)
                : Bullets[(count.Level - 1) % Bullets.Length].Contains(level.Pattern) ? new ListNode(ListType.Bullet)
                : null;
        }

        var numbering = (ListNumbering)Array.IndexOf(NumberFormat.OfLists, level.Format);
        return numbering >= 0 && level.Style.Length == 0 && count.Marker == $"{Numerals.Of(count.Value, numbering)}."
            && level.Pattern == $"%{count.Level}."
            ? new ListNode { Start = count.Value, Numbering = numbering }
            : null;
    }

    private HashSet<string> CountsToKeep(Document document)
    {
        var cited = ComputedField.AllIn(document.Root)
            .Where(field => field.Code is { Kind: "REF", Quotes: false })
            .Select(field => field.Code.Subject ?? "")
            .ToHashSet(Bookmarks.Comparer);
        var kept = new HashSet<string>();
        foreach (var run in _runs)
        {
            var open = new ListNode?[NumberingScheme.MaxLevels];
            foreach (var block in run)
            {
                var count = _counts[block.Key];
                var (list, before) = (ListFor(count), open[count.Level - 1]);
                var isNumber = list?.ListType == ListType.Number;

                // A list neither counts on after other blocks, nor starts again without any.
                var miscounts = isNumber && (before?.MergesWith(list!) == true
                    ? before.Start + 1 != count.Value
                    : count.Value != count.Definition.Start && block.State.Get(BlockNumber.ValueKey) is null);
                var isCited = Bookmarks.NamesIn(block).Any(cited.Contains);
                if (list is null || miscounts || isCited || block is not ParagraphNode)
                {
                    kept.Add(count.Scheme.Count);
                }

                open[count.Level - 1] = list;
                open.AsSpan(count.Level).Clear();
            }
        }

        // A paragraph that stays would divide the list around it.
        var byCount = _runs.SelectMany(run => run.Select(block => (_counts[block.Key].Scheme.Count, Run: run)))
            .ToLookup(each => each.Count, each => each.Run);
        var seen = new HashSet<List<Node>>();
        for (var pending = new Queue<string>(kept); pending.TryDequeue(out var name);)
        {
            var neighbours = byCount[name].Where(seen.Add).SelectMany(run => run);
            foreach (var other in neighbours.Select(block => _counts[block.Key].Scheme.Count).Where(kept.Add))
            {
                pending.Enqueue(other);
            }
        }

        return kept;
    }

    private RootNode Convert(RootNode root, Func<BlockCount, bool> becomesItem) => (RootNode)root.MapEveryNode(node =>
    {
        bool IsItem(Node block) =>
            block is ParagraphNode && _counts.TryGetValue(block.Key, out var own) && becomesItem(own);

        if (node is not ElementNode { IsTextBlock: false } container || !container.Children.Any(IsItem))
        {
            return node;
        }

        var blocks = new BlockList();
        foreach (var child in container.Children)
        {
            if (IsItem(child))
            {
                var count = _counts[child.Key];
                var list = ListFor(count) ?? new(ListType.Bullet);
                blocks.AddItem(ItemOf((ParagraphNode)child, count), list, count.Level - 1);
            }
            else
            {
                blocks.Add(child);
            }
        }

        return container with { Children = [.. blocks.ToArray().SelectMany(SplitAtSections)] };
    });

    /// <summary>A section that an item starts is started by its list.</summary>
    private static IEnumerable<Node> SplitAtSections(Node block)
    {
        if (block is not ListNode list || !list.EveryNode().Any(node => !node.State.Place.IsEmpty))
        {
            yield return block;
            yield break;
        }

        var part = list with { Children = NodeList.Empty };
        foreach (var item in list.Children)
        {
            var place = item.EveryNode().Select(node => node.State.Place).FirstOrDefault(state => !state.IsEmpty);
            if (place is not null)
            {
                if (part.Children.Count > 0)
                {
                    yield return part;
                }

                var counted = part.Children.Count(each => each is ListItemNode { NestedList: null });
                var start = list.ListType == ListType.Number ? part.Start + counted : part.Start;
                part = list with { Children = NodeList.Empty, Start = start, State = list.State.Over(place) };
            }

            var plain = item.MapEveryNode(node => node with { State = node.State.WithoutPlace });
            part = part with { Children = part.Children.Splice(part.Children.Count, 0, [plain]) };
        }

        yield return part;
    }

    private static BlockFormat Unindented(BlockFormat format) =>
        format with { StartIndent = null, FirstLineIndent = null };

    private static ListItemNode ItemOf(ParagraphNode block, BlockCount count) => new([.. block.Children])
    {
        IsChecked = count.Definition.Pattern is "☑" or "☒",
        Alignment = block.Alignment,
        Direction = block.Direction,
        State = block.State
            .With(BlockNumber.Key, null)
            .With(BlockNumber.ValueKey, null)
            .With(BlockFormat.Key, Unindented(block.State.Get(BlockFormat.Key))),
    };
}
