using System.Text.Json;

namespace Octavo.Nodes;

/// <summary>One value of a node.</summary>
/// <param name="name">What it is stored under.</param>
/// <param name="rules">Null unless its key is declared.</param>
/// <param name="value">The stored form, which has also what its key does not understand.</param>
/// <param name="schema">That of its stories.</param>
internal sealed class StateEntry(StateName name, StateRules? rules, StoredValue value, Schema schema)
{
    private object? _lastRead;

    public StateName Name => name;

    public StateRules? Rules => rules;

    public StoredValue Value => value;

    /// <summary>What takes an old entry's place, with all of it that the key cannot read. Null is none.</summary>
    public static StateEntry? Of<T>(StateKey<T> key, T value, StateEntry? old)
    {
        var isDefault = EqualityComparer<T>.Default.Equals(value, key.DefaultValue);
        if (isDefault && old?.Value.Json.Element.ValueKind is not JsonValueKind.Object)
        {
            return null;
        }

        var (stored, schema) = key.Write(value);
        var merged = old?.Changed(key, stored) ?? stored;
        if (isDefault && merged.Equals(stored))
        {
            return null;
        }

        // Octavo's own values are immutable, so the object given can serve again.
        var servesAgain = key.StoredName.IsOctavos || key.HoldsStories;
        var read = servesAgain ? Tuple.Create(key, value) : null;
        return new(key.StoredName, key.Rules, merged, schema) { _lastRead = read };
    }

    // Layout asks on every keystroke, and tells by reference whether a value has changed.
    public T Read<T>(StateKey<T> key)
    {
        if (_lastRead is not Tuple<StateKey<T>, T> read || read.Item1 != key)
        {
            read = Tuple.Create(key, key.Read(value, schema));
            _lastRead = read;
        }

        return read.Item2;
    }

    public StateEntry With(StoredValue changed) => new(name, rules, changed, schema);

    /// <summary>The same object if no story is changed.</summary>
    public StateEntry MapStories(Func<RootNode, RootNode> change) =>
        value.MapStories(change) is var changed && ReferenceEquals(changed, value) ? this : With(changed);

    private StoredValue Changed<T>(StateKey<T> key, StoredValue wanted)
    {
        var (understood, _) = key.Write(Read(key));
        if (understood.Equals(value))
        {
            return wanted;
        }

        // What is kept must not change the meaning of what is asked for.
        var merged = value.Merge(understood, wanted);
        return key.Write(key.Read(merged, schema)).Value.Equals(wanted) ? merged : wanted;
    }
}

/// <summary>Where a value is stored: under the node's <c>$</c>, or under <c>octavo</c> there.</summary>
internal readonly record struct StateName(bool IsOctavos, string Text)
{
    // What the compiler would write goes through comparers, which WebAssembly's interpreter does not optimise away.
    public bool Equals(StateName other) => IsOctavos == other.IsOctavos && Text == other.Text;

    public override int GetHashCode() => Text.GetHashCode(StringComparison.Ordinal);
}
