using System.Text.Json;

namespace Octavo.Nodes;

/// <summary>The values attached to a node. Those that no key asks for are kept as they are.</summary>
public sealed class NodeState : IEquatable<NodeState>
{
    internal const string OctavoGroup = "octavo";

    private readonly StateEntry[] _entries;

    private NodeState(StateEntry[] entries)
    {
        _entries = entries;
        foreach (var entry in entries)
        {
            HasStories |= entry.Value.Stories?.Count > 0;
            HasOctavoAdditions |= entry.Name.IsOctavos;
        }
    }

    /// <summary>The state of a new node.</summary>
    public static NodeState Empty { get; } = new([]);

    /// <summary>True when nothing would be stored, known or unknown.</summary>
    public bool IsEmpty => _entries.Length == 0;

    internal bool HasOctavoAdditions { get; }

    internal bool HasStories { get; }

    internal IReadOnlyList<StateEntry> Entries => _entries;

    /// <summary>What a new block or run after this one's node takes along. An undeclared value may be an id.</summary>
    internal NodeState Continued => Where(rules => rules is { Continues: true });

    /// <summary>What the second half of a node has, when that is only cut in two.</summary>
    internal NodeState SecondHalf => Where(rules => rules is not { Continues: false });

    internal int DepthAroundStories => _entries.Max(entry => entry.Value.Stories is null ? 0 : entry.Value.Json.Depth);

    internal NodeState Place => Where(rules => rules is { MarksPlace: true });

    internal NodeState WithoutPlace => Where(rules => rules is not { MarksPlace: true });

    /// <summary>The value, or the key's default if the node has none.</summary>
    public T Get<T>(StateKey<T> key) => Find(key.StoredName) is { } entry ? entry.Read(key) : key.DefaultValue;

    /// <summary>A copy with the value. The key's default removes it, but for fields that it does not know.</summary>
    public NodeState With<T>(StateKey<T> key, T value) =>
        With(key.StoredName, StateEntry.Of(key, value, Find(key.StoredName)));

    /// <inheritdoc/>
    public bool Equals(NodeState? other) =>
        ReferenceEquals(this, other) || (other is not null && _entries.Length == other._entries.Length && IsIn(other));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as NodeState);

    /// <inheritdoc/>
    public override int GetHashCode() => _entries.Length;

    internal static NodeState Read(JsonElement json, Schema schema, Func<JsonElement, RootNode?> readStory)
    {
        var entries = new Dictionary<StateName, StateEntry>();
        foreach (var property in json.EnumerateObject())
        {
            var isGroup = property.NameEquals(OctavoGroup) && property.Value.ValueKind == JsonValueKind.Object;
            JsonProperty[] members = isGroup ? [.. property.Value.EnumerateObject()] : [property];
            foreach (var member in members)
            {
                var name = new StateName(isGroup, member.Name);
                var key = schema.KeyOf(name);
                var value = key is { HoldsStories: true }
                    ? StoredValue.WithStoriesOf(member.Value, readStory)
                    : new StoredValue(new JsonText(member.Value));
                entries[name] = new StateEntry(name, key?.Rules, value, schema);
            }
        }

        return entries.Count == 0 ? Empty : new NodeState([.. entries.Values]);
    }

    internal void Write(Utf8JsonWriter json, Action<RootNode> writeStory)
    {
        void WriteGroup(bool isOctavos)
        {
            foreach (var entry in _entries.Where(entry => entry.Name.IsOctavos == isOctavos))
            {
                json.WritePropertyName(entry.Name.Text);
                entry.Value.Write(json, writeStory);
            }
        }

        json.WriteStartObject();
        WriteGroup(isOctavos: false);
        if (HasOctavoAdditions)
        {
            json.WriteStartObject(OctavoGroup);
            WriteGroup(isOctavos: true);
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    /// <summary>The values whose rules match, which are null for an undeclared key.</summary>
    internal NodeState Where(Func<StateRules?, bool> matches)
    {
        var kept = IsEmpty ? _entries : Array.FindAll(_entries, entry => matches(entry.Rules));
        return kept.Length == _entries.Length ? this : new(kept);
    }

    /// <summary>These values, and those of another state that this one lacks.</summary>
    internal NodeState Over(NodeState under) => IsEmpty ? under
        : under.IsEmpty ? this
        : new([.. under._entries.Where(entry => Find(entry.Name) is null), .. _entries]);

    /// <summary>The same object if no entry is changed.</summary>
    internal NodeState Map(Func<StateEntry, StateEntry> change)
    {
        var changed = Array.ConvertAll(_entries, entry => change(entry));
        return changed.SequenceEqual(_entries) ? this : new(changed);
    }

    /// <summary>This state, changed as <paramref name="before"/> was to give <paramref name="after"/>.</summary>
    internal NodeState Merge(NodeState before, NodeState after)
    {
        var merged = this;
        foreach (var name in ReferenceEquals(before, after) ? [] : before.Names.Union(after.Names))
        {
            var old = before.Find(name);
            var wanted = after.Find(name);
            if (!Equals(old?.Value, wanted?.Value))
            {
                merged = merged.With(name, Merge(Find(name), old, wanted));
            }
        }

        return merged;
    }

    internal StateEntry? Find(StateName name)
    {
        foreach (var entry in _entries)
        {
            if (entry.Name.Equals(name))
            {
                return entry;
            }
        }

        return null;
    }

    private IEnumerable<StateName> Names => _entries.Select(entry => entry.Name);

    private static StateEntry? Merge(StateEntry? current, StateEntry? before, StateEntry? after)
    {
        if (current is null || Equals(current.Value, before?.Value))
        {
            return after;
        }

        // A record that is absent is one with no fields.
        var none = new StoredValue(JsonText.NoFields, current.Value.Stories is null ? null : []);
        var merged = current.Value.Merge(before?.Value ?? none, after?.Value ?? none);
        return after is null && merged.Equals(none) ? null : current.With(merged);
    }

    private NodeState With(StateName name, StateEntry? entry)
    {
        var index = Array.FindIndex(_entries, each => each.Name.Equals(name));
        StateEntry[] own = entry is null ? [] : [entry];
        return index >= 0 ? new([.. _entries[..index], .. own, .. _entries[(index + 1)..]])
            : entry is null ? this
            : new([.. _entries, entry]);
    }

    private bool IsIn(NodeState other)
    {
        // A file may give a node any number of entries.
        var byName = _entries.Length > 16 ? other._entries.ToDictionary(each => each.Name) : null;
        return Array.TrueForAll(_entries, entry =>
            (byName is null ? other.Find(entry.Name) : byName.GetValueOrDefault(entry.Name)) is { } match
            && (match == entry || match.Value.Equals(entry.Value)));
    }
}
