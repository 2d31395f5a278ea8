namespace Octavo.Nodes;

/// <summary>
/// Where a node stands: in which parent, and with what rank. Ranks rise from one sibling to the next.
/// </summary>
internal readonly record struct Slot(NodeKey Parent, long Rank);

/// <summary>An immutable map from keys to slots. Keys are dense, so it is a radix trie.</summary>
internal sealed class SlotMap
{
    private const int Bits = 5;
    private const int Mask = (1 << Bits) - 1;

    private Branch _root;
    private int _shift;

    // Keys are mostly set in order.
    private Slot[]? _lastLeaf;
    private int _lastLeafIndex;

    /// <summary>
    /// Starts a map that shares all of <paramref name="earlier"/>. Set it up before anything reads it.
    /// </summary>
    public SlotMap(SlotMap? earlier = null)
    {
        _root = earlier?._root ?? new Branch(Owner, null, new Slot[Mask + 1]);
        _shift = earlier?._shift ?? 0;
    }

    // Marks the branches that this map made, and so may change. It is not the map, which would keep old versions alive.
    private object Owner { get; } = new();

    /// <summary>The default slot for a key that the map lacks.</summary>
    public Slot this[NodeKey key]
    {
        get
        {
            var branch = Reaches(key) ? _root : null;
            for (var shift = _shift; shift > 0 && branch is not null; shift -= Bits)
            {
                branch = branch.Branches![(key.Value >> shift) & Mask];
            }

            return branch is null ? default : branch.Slots![key.Value & Mask];
        }

        set
        {
            if (_lastLeaf is null || _lastLeafIndex != key.Value >> Bits)
            {
                (_lastLeaf, _lastLeafIndex) = (OwnLeaf(key), key.Value >> Bits);
            }

            _lastLeaf[key.Value & Mask] = value;
        }
    }

    private Slot[] OwnLeaf(NodeKey key)
    {
        while (!Reaches(key))
        {
            var branches = new Branch?[Mask + 1];
            branches[0] = _root;
            _root = new Branch(Owner, branches, null);
            _shift += Bits;
        }

        var branch = _root = Own(_root, _shift);
        for (var shift = _shift; shift > 0; shift -= Bits)
        {
            ref var next = ref branch.Branches![(key.Value >> shift) & Mask];
            branch = next = Own(next, shift - Bits);
        }

        return branch.Slots!;
    }

    private bool Reaches(NodeKey key) => (uint)key.Value >> _shift <= Mask;

    private Branch Own(Branch? branch, int shift) =>
        branch?.Owner == Owner ? branch
        : shift > 0 ? new Branch(Owner, (Branch?[]?)branch?.Branches!.Clone() ?? new Branch?[Mask + 1], null)
        : new Branch(Owner, null, (Slot[]?)branch?.Slots!.Clone() ?? new Slot[Mask + 1]);

    private sealed record Branch(object Owner, Branch?[]? Branches, Slot[]? Slots);
}
