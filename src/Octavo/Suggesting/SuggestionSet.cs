using Octavo.Editing;
using Octavo.Nodes;

namespace Octavo.Suggesting;

/// <summary>
/// Keeps suggestions in step with a document. They are filed by block, so an edit costs only what its own blocks have.
/// </summary>
internal sealed class SuggestionSet
{
    private const int LeadLength = 12;
    private const int MostRemembered = 1000;

    private readonly Dictionary<NodeKey, List<PendingSuggestion>> _byBlock = [];

    // What edits have ended, with the block's text just before, for when undo brings that back.
    private readonly List<(string BlockText, PendingSuggestion Suggestion)> _ended = [];
    private int _lastId;

    public IEnumerable<NodeKey> Blocks => _byBlock.Keys;

    public int Count { get; private set; }

    public IReadOnlyList<PendingSuggestion> In(NodeKey block) => _byBlock.GetValueOrDefault(block) ?? [];

    /// <summary>Null where nothing may be suggested: outside the text, in a token or in locked text.</summary>
    public PendingSuggestion? Add(BlockText text, Suggestion suggestion, object? source)
    {
        var (start, length) = (suggestion.Start, suggestion.Length);
        if (start < 0 || length < 0 || length > text.Text.Length - start)
        {
            return null;
        }

        var quote = text.Text.Substring(start, length);
        var pending = new PendingSuggestion(++_lastId, default, suggestion, quote, new(default))
        {
            Source = source,
            Lead = length > 0 ? "" : text.Text[Math.Max(0, start - LeadLength)..start],
        };
        return quote == suggestion.Text ? null : Place(text, pending, start + length);
    }

    public void RemoveAll(NodeKey block, Predicate<PendingSuggestion> matches)
    {
        var pending = _byBlock.GetValueOrDefault(block);
        Count -= pending?.RemoveAll(matches) ?? 0;
        if (pending is [])
        {
            _byBlock.Remove(block);
        }
    }

    public void Clear()
    {
        _byBlock.Clear();
        _ended.Clear();
        Count = 0;
    }

    /// <summary>Moves the suggestions of the blocks that an update touched, and tells whether there were any.</summary>
    public bool Follow(EditorUpdate update, IReadOnlySet<int> accepted)
    {
        if (_byBlock.Count + _ended.Count == 0)
        {
            return false;
        }

        var touched = update.Operations.SelectMany(operation => operation.Targets)
            .Select(key => update.Before.Find(key)?.TextBlock)
            .OfType<NodeRef>()
            .Distinct()
            .ToList();
        var moving = touched.SelectMany(block => In(block.Key)).ToList();
        touched.ForEach(block => _byBlock.Remove(block.Key));
        Count -= moving.Count;
        var texts = new Dictionary<Node, BlockText>(ReferenceEqualityComparer.Instance);
        BlockText TextOf(NodeRef block) => texts[block.Node] = texts.GetValueOrDefault(block.Node) ?? new(block);
        foreach (var pending in moving)
        {
            if (accepted.Contains(pending.Id) || !Move(pending, update, TextOf))
            {
                _ended.Add((TextOf(update.Before.Find(pending.Block)!).Text, pending));
            }
        }

        _ended.RemoveRange(0, Math.Max(0, _ended.Count - MostRemembered));
        var revived = !update.Tags.Contains(UpdateTags.Historic)
            ? 0
            : _ended.RemoveAll(each =>
                update.After.Find(each.Suggestion.Block) is { } block
                && TextOf(block) is var text
                && text.Text == each.BlockText
                && Place(text, each.Suggestion, each.Suggestion.Suggestion.Start + each.Suggestion.Quote.Length)
                    is not null);
        return moving.Count + revived > 0;
    }

    private static bool MayChange(BlockText text, int start, int end)
    {
        bool IsProse(int index) => text.LeafAt(index) is not { } leaf
            || (leaf.Node is TextNode { Mode: TextMode.Normal } or LineBreakNode && !leaf.IsLocked());
        bool SplitsPair(int index) => index < text.Text.Length && char.IsLowSurrogate(text.Text[index]);
        return !SplitsPair(start) && !SplitsPair(end) && (start < end
            ? Enumerable.Range(start, end - start).All(IsProse)
            : IsProse(Math.Max(0, start - 1)) || (text.LeafAt(start - 1) is { } before
                && !before.IsLocked() && text.ExtentOf(before).End == start));
    }

    // It goes by its end, since text that is typed just at its start arrives after that point but is no part of it.
    private bool Move(PendingSuggestion pending, EditorUpdate update, Func<NodeRef, BlockText> textOf)
    {
        Point Mapped(Point point) => update.Operations.Aggregate(point, (at, operation) => operation.Map(at));
        var (start, end) = (Mapped(pending.Range.Anchor), Mapped(pending.Range.Focus));
        if (update.After.Find(end.Key)?.TextBlock is not { } block)
        {
            return false;
        }

        var text = textOf(block);
        var hasShrunk = update.After.Find(start.Key)?.TextBlock == block
            && text.OffsetOf(end) - text.OffsetOf(start) < pending.Quote.Length;
        return !hasShrunk && Place(text, pending, text.OffsetOf(end)) is not null;
    }

    private PendingSuggestion? Place(BlockText text, PendingSuggestion pending, int end)
    {
        var start = end - pending.Quote.Length;
        if (!text.Text.AsSpan(0, end).EndsWith(pending.Lead + pending.Quote) || !MayChange(text, start, end))
        {
            return null;
        }

        var placed = pending with
        {
            Block = text.Block.Key,
            Suggestion = pending.Suggestion with { Start = start },
            Range = new(text.PointAt(start, leansBack: start == end), text.PointAt(end, leansBack: true)),
        };
        var others = _byBlock[text.Block.Key] = _byBlock.GetValueOrDefault(text.Block.Key) ?? [];
        others.Insert(others.FindLastIndex(other => other.Suggestion.Start <= start) + 1, placed);
        Count++;
        return placed;
    }
}
