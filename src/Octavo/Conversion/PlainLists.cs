using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Conversion;

/// <summary>
/// Turns numbered paragraphs into Lexical's lists where those show the same markers, and would go on doing so.
/// </summary>
internal sealed class PlainLists
{
    private readonly Dictionary<NodeKey, BlockCount> _counts;
    private readonly List<List<Node>> _runs = [];
    private readonly StyleSheet _sheet;

    // By Word's rules a list names its scheme, whose levels give it its indents and the look of its markers.
    private readonly bool _keepsSchemes;

    private PlainLists(Document document)
    {
        _counts = DocumentFacts.CountsIn(document);
        _sheet = StyleSheet.In(document.Root.State);
        _keepsSchemes = document.Root.State.Get(WordRules.Key) is not null;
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
        bool Stays(NumberingScheme scheme) => lists._keepsSchemes || !gone.Contains(scheme.Id);

        var state = root.State
            .With(NumberingScheme.Key, [.. root.State.Get(NumberingScheme.Key).Where(Stays)])
            .With(ParagraphStyle.Key, [.. root.State.Get(ParagraphStyle.Key).Select(Unnumbered)]);
        return new Document(root with { State = state }, document.Schema);
    }

    /// <summary>For a format that has lists: a paragraph with a bullet of any shape becomes an item.</summary>
    public static RootNode OfBullets(Document document) =>
        new PlainLists(document).Convert(document.Root, count => count.Definition.Format == NumberFormat.Bullet);

    /// <summary>The empty list that would start with a block's marker; null if none shows that.</summary>
    private ListNode? ListFor(BlockCount count) => _keepsSchemes
        ? PlainListFor(count)?.With(BlockNumber.Key, new(count.Scheme))
        : PlainListFor(count);

    private ListNode? PlainListFor(BlockCount count)
    {
        var level = count.Definition;
        if (level.Format == NumberFormat.Bullet)
        {
            return level.Pattern is "☐" or "☑" or "☒" ? new ListNode(ListType.Check)
                : _keepsSchemes || level.Pattern is "•" or "◦" or "o" or "▪" ? new ListNode(ListType.Bullet)
                : null;
        }

        var numbering = (ListNumbering)Array.IndexOf(NumberFormat.OfLists, level.Format);
        return numbering >= 0 && (_keepsSchemes || level.Style.Length == 0)
            && count.Marker == $"{Numerals.Of(count.Value, numbering)}." && level.Pattern == $"%{count.Level}."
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
                var hasOwnLook = _keepsSchemes && isNumber && _sheet.NumberOf(block)?.Style is not null;
                var looksOther = hasOwnLook || (before?.State.Get(BlockNumber.Key) is { } above
                    && _sheet.SchemeOf(above)[count.Level] != count.Definition);
                if (list is null || miscounts || isCited || looksOther || block is not ParagraphNode)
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

    /// <summary>By Word's rules an item keeps the indents that differ from those of its level.</summary>
    private BlockFormat FormatOfItem(ParagraphNode block, NumberingLevel level)
    {
        var own = block.State.Get(BlockFormat.Key);
        var shown = own.Over(_sheet.FormatUnder(block, _sheet.Of(block))!);
        return !_keepsSchemes ? Unindented(own) : own with
        {
            StartIndent = shown.StartIndent == level.StartIndent ? null : shown.StartIndent,
            FirstLineIndent = shown.FirstLineIndent == level.FirstLineIndent ? null : shown.FirstLineIndent,
        };
    }

    private ListItemNode ItemOf(ParagraphNode block, BlockCount count) => new([.. block.Children])
    {
        IsChecked = count.Definition.Pattern is "☑" or "☒",
        Alignment = block.Alignment,
        Direction = block.Direction,
        TextStyle = block.TextStyle,
        State = block.State
            .With(BlockNumber.Key, null)
            .With(BlockNumber.ValueKey, null)
            .With(BlockFormat.Key, FormatOfItem(block, count.Definition)),
    };
}
