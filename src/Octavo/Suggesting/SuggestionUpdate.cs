using Octavo.Editing;
using Octavo.Nodes;
using Octavo.Operations;

namespace Octavo.Suggesting;

/// <summary>
/// What an update does to suggestions. Those of the blocks that it touched move through its operations; entries that it
/// put into a block's state come, and those that it took out go. The set stays as it is until the update commits.
/// </summary>
internal sealed class SuggestionUpdate(SuggestionSet set, Transaction tx)
{
    private readonly Dictionary<Node, BlockText> _texts = new(ReferenceEqualityComparer.Instance);
    private readonly Document _before = tx.Editor.Document;
    private readonly Document _after = tx.Document;

    /// <summary>All that each block concerned now has.</summary>
    public Dictionary<NodeKey, List<PendingSuggestion>> Blocks { get; } = [];

    /// <summary>What providers had found and the update has ended, with the block's text just before.</summary>
    public List<(string BlockText, PendingSuggestion Suggestion)> Ended { get; } = [];

    /// <summary>The blocks whose state has suggestions.</summary>
    public static List<NodeKey> HoldersIn(RootNode root)
    {
        var found = new List<NodeKey>();
        foreach (var story in root.AndStories())
        {
            foreach (var block in PlainParagraphs.LeftOutOf(story.Children.AsSpan()))
            {
                BlocksIn(block, HasStored, found);
            }
        }

        return found;
    }

    /// <summary>Null if no suggestion is concerned, as with most keystrokes.</summary>
    /// <param name="set">The suggestions before the update.</param>
    /// <param name="tx">The update, after its transforms.</param>
    /// <param name="accepted">The ids of the found ones that it accepted.</param>
    /// <param name="idOf">Gives the id for an entry that is new.</param>
    public static SuggestionUpdate? Follow(
        SuggestionSet set, Transaction tx, IReadOnlySet<int> accepted, Func<StoredSuggestion, int> idOf)
    {
        List<NodeKey>? concerned = null;
        for (var index = 0; index < tx.Operations.Count; index++)
        {
            var operation = tx.Operations[index];
            if (set.Count > 0 || operation is not ReplaceText)
            {
                AddConcerned(set, operation, tx.Editor.Document, concerned ??= []);
            }
        }

        if (concerned is not [_, ..])
        {
            return null;
        }

        var update = new SuggestionUpdate(set, tx);
        update.Follow([.. concerned.Distinct()], accepted, idOf);
        return update;
    }

    private static bool HasStored(Node node) => node.State.Get(StoredSuggestion.Key).Count > 0;

    private static List<NodeKey> BlocksIn(Node node, Func<Node, bool> matches, List<NodeKey> found)
    {
        if (node is ElementNode { IsTextBlock: false, IsInline: false } container)
        {
            foreach (var child in container.Children)
            {
                BlocksIn(child, matches, found);
            }
        }
        else if (node is ElementNode { IsInline: false } && matches(node))
        {
            found.Add(node.Key);
        }

        return found;
    }

    private static void AddConcerned(SuggestionSet set, Operation operation, Document before, List<NodeKey> found)
    {
        // A block that comes or goes may be given, or have lost, its text by other operations.
        IEnumerable<Node> whole = operation switch
        {
            InsertNodes insertion => insertion.Nodes,
            RemoveNodes removal when set.Count > 0 => removal.Nodes,
            SetProperties properties => [properties.After with { Key = properties.Key }],
            SplitNode split => [split.Second],
            _ => [],
        };
        var stories = (operation is SetProperties changed ? whole.Append(changed.Before) : whole)
            .SelectMany(node => node.EveryNode().Skip(1).OfType<RootNode>());
        foreach (var node in whole.Concat(stories))
        {
            BlocksIn(node, block => HasStored(block) || set.In(block.Key).Count > 0, found);
        }

        foreach (var target in set.Count > 0 ? operation.Targets : [])
        {
            if (before.Find(target)?.TextBlock is { } block && set.In(block.Key).Count > 0)
            {
                found.Add(block.Key);
            }
        }
    }

    private void Follow(List<NodeKey> concerned, IReadOnlySet<int> accepted, Func<StoredSuggestion, int> idOf)
    {
        // Undo and redo restore the state together with the text, so there the state is the whole truth.
        var isRestored = tx.RestoredCount > 0;
        var ids = new Dictionary<(NodeKey, (int, int, string)), int>();
        concerned.ForEach(block => Blocks[block] = []);
        foreach (var block in concerned)
        {
            var left = EntriesOf(_after, block)?.ToHashSet();
            foreach (var pending in set.In(block))
            {
                if (!accepted.Contains(pending.Id) && Move(pending) is { } moved)
                {
                    ids[(moved.Block, moved.Change)] = moved.Id;
                    if (pending.Stored is not { } entry || (!isRestored && left?.Contains(entry) != false))
                    {
                        Add(moved);
                    }
                }
                else if (!pending.IsStored)
                {
                    Ended.Add((TextOf(_before.Find(block)!).Text, pending));
                }
            }
        }

        // The second half of a divided block may have a copy of its state, which is nothing new.
        var halves = tx.Operations.OfType<SplitNode>().Select(split => split.Second).ToLookup(half => half.Key);
        foreach (var key in concerned)
        {
            var known = EntriesOf(_before, key) ?? halves[key].FirstOrDefault()?.State.Get(StoredSuggestion.Key);

            // Each old entry accounts for one only, since a paste may bring its like.
            List<StoredSuggestion> old = isRestored ? [] : [.. known ?? []];
            foreach (var entry in EntriesOf(_after, key) ?? [])
            {
                if (!old.Remove(entry)
                    && _after.Find(key) is { Node: ElementNode { IsTextBlock: true } } block
                    && TextOf(block).Place(idOf(entry), entry) is { } come
                    && !Blocks[key].Exists(each => each.IsStored && each.Change == come.Change))
                {
                    Add(come with { Id = ids.GetValueOrDefault((key, come.Change), come.Id) });
                }
            }
        }

        if (tx.Operations.Count > tx.RestoredCount)
        {
            Store();
        }
    }

    private static ValueList<StoredSuggestion>? EntriesOf(Document document, NodeKey block) =>
        document.Find(block)?.Node.State.Get(StoredSuggestion.Key);

    private void Add(PendingSuggestion pending)
    {
        Blocks.TryAdd(pending.Block, [.. set.In(pending.Block)]);
        Blocks[pending.Block].Add(pending);
    }

    /// <summary>Brings the state in step within the update, so that undo takes it back with the text.</summary>
    private void Store()
    {
        foreach (var (key, all) in Blocks)
        {
            if (_after.Find(key) is not { } block)
            {
                continue;
            }

            for (var index = 0; index < all.Count; index++)
            {
                all[index] = all[index].IsStored ? all[index].AsStoredIn(TextOf(block)) : all[index];
            }

            ValueList<StoredSuggestion> entries =
                [.. all.Select(each => each.Stored).OfType<StoredSuggestion>().OrderBy(each => each.Start)];
            if (!entries.Equals(EntriesOf(_after, key)))
            {
                tx.Get(key).SetState(StoredSuggestion.Key, entries);
            }
        }
    }

    // It goes by its end, since text that is typed just at its start arrives after that point but is no part of it.
    private PendingSuggestion? Move(PendingSuggestion pending)
    {
        Point Mapped(Point point) => tx.Operations.Aggregate(point, (at, operation) => operation.Map(at));
        var (start, end) = (Mapped(pending.Range.Anchor), Mapped(pending.Range.Focus));
        if (_after.Find(end.Key)?.TextBlock is not { } block)
        {
            return null;
        }

        var text = TextOf(block);
        var hasShrunk = _after.Find(start.Key)?.TextBlock == block
            && text.OffsetOf(end) - text.OffsetOf(start) < pending.Quote.Length;
        return hasShrunk ? null : text.PlaceEndingAt(text.OffsetOf(end), pending);
    }

    private BlockText TextOf(NodeRef block) => _texts[block.Node] = _texts.GetValueOrDefault(block.Node) ?? new(block);
}
