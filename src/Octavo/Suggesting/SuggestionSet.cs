using Octavo.Nodes;

namespace Octavo.Suggesting;

/// <summary>
/// An editor's suggestions, stored and found alike. They are filed by block, so an edit costs only what its own blocks
/// have.
/// </summary>
internal sealed class SuggestionSet
{
    private readonly Dictionary<NodeKey, List<PendingSuggestion>> _byBlock = [];
    private int _lastId;

    public IEnumerable<NodeKey> Blocks => _byBlock.Keys;

    public int Count { get; private set; }

    public int NextId() => ++_lastId;

    public IReadOnlyList<PendingSuggestion> In(NodeKey block) => _byBlock.GetValueOrDefault(block) ?? [];

    /// <summary>What a provider has found is left out if the document has the same.</summary>
    public void Set(NodeKey block, IReadOnlyList<PendingSuggestion> pending)
    {
        var stored = pending.Where(each => each.IsStored).Select(each => each.Change).ToHashSet();
        List<PendingSuggestion> kept =
        [
            .. pending.Where(each => each.IsStored || !stored.Contains(each.Change))
                .OrderBy(each => each.Suggestion.Start)
                .ThenBy(each => each.Id),
        ];
        Count += kept.Count - In(block).Count;
        if (kept.Count > 0)
        {
            _byBlock[block] = kept;
        }
        else
        {
            _byBlock.Remove(block);
        }
    }

    public void Add(PendingSuggestion pending) => Set(pending.Block, [.. In(pending.Block), pending]);

    public void RemoveAll(NodeKey block, Predicate<PendingSuggestion> matches) =>
        Set(block, [.. In(block).Where(each => !matches(each))]);

    public void Clear()
    {
        _byBlock.Clear();
        Count = 0;
    }
}
