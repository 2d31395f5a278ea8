using System.Text.Json;

namespace Octavo.Nodes;

/// <summary>
/// The values attached to a node. Those that no <see cref="StateKey{T}"/> asks for are kept as they are.
/// </summary>
public sealed class NodeState : IEquatable<NodeState>
{
    internal const string OctavoGroup = "octavo";

    private readonly Entry[] _entries;

    private NodeState(Entry[] entries) => _entries = entries;

    /// <summary>The state of a new node.</summary>
    public static NodeState Empty { get; } = new([]);

    /// <summary>True when nothing would be stored, known or unknown.</summary>
    public bool IsEmpty => _entries.Length == 0;

    internal bool HasOctavoAdditions => Array.Exists(_entries, entry => entry.IsOctavos);

    internal IEnumerable<JsonElement> OctavoValues =>
        _entries.Where(entry => entry.IsOctavos).Select(entry => entry.Value.Element);

    /// <summary>
    /// What the second half of a divided block takes along: its format, but not what marks the start of the first, such
    /// as a page break or a drop cap, nor an application's values, which may identify one node.
    /// </summary>
    internal NodeState Continued =>
        IsEmpty ? this : new(Array.FindAll(_entries, entry => entry is { IsOctavos: true, Name: "block" or "style" }));

    /// <summary>The value, or the key's default if the node has none.</summary>
    public T Get<T>(StateKey<T> key) => Find(key.IsOctavos, key.Name) is { } entry ? entry.Read(key) : key.DefaultValue;

    /// <summary>A copy with the value. The key's default removes it.</summary>
    public NodeState With<T>(StateKey<T> key, T value)
    {
        var others = Without(key.IsOctavos, key.Name);
        return EqualityComparer<T>.Default.Equals(value, key.DefaultValue)
            ? others
            : new NodeState([.. others._entries, Entry.Of(key, value)]);
    }

    /// <inheritdoc/>
    public bool Equals(NodeState? other) =>
        ReferenceEquals(this, other) || (other is not null && _entries.Length == other._entries.Length && IsIn(other));

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as NodeState);

    /// <inheritdoc/>
    public override int GetHashCode() => _entries.Length;

    internal static NodeState Read(JsonElement json, Schema schema)
    {
        var entries = new Dictionary<(bool, string), Entry>();
        foreach (var property in json.EnumerateObject())
        {
            var isGroup = property.NameEquals(OctavoGroup) && property.Value.ValueKind == JsonValueKind.Object;
            JsonProperty[] members = isGroup ? [.. property.Value.EnumerateObject()] : [property];
            foreach (var member in members)
            {
                entries[(isGroup, member.Name)] = new Entry(isGroup, member.Name, new JsonText(member.Value), schema);
            }
        }

        return entries.Count == 0 ? Empty : new NodeState([.. entries.Values]);
    }

    internal void Write(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        WriteGroup(json, isOctavos: false);
        if (HasOctavoAdditions)
        {
            json.WriteStartObject(OctavoGroup);
            WriteGroup(json, isOctavos: true);
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }

    private void WriteGroup(Utf8JsonWriter json, bool isOctavos)
    {
        foreach (var entry in _entries.Where(entry => entry.IsOctavos == isOctavos))
        {
            json.WritePropertyName(entry.Name);
            FieldWriter.WriteValue(json, entry.Value.Element);
        }
    }

    private bool IsIn(NodeState other)
    {
        // A file may give a node any number of entries.
        var byName = _entries.Length > 16 ? other._entries.ToDictionary(each => (each.IsOctavos, each.Name)) : null;
        return Array.TrueForAll(_entries, entry => entry.Value == (byName is null
            ? other.Find(entry.IsOctavos, entry.Name)
            : byName.GetValueOrDefault((entry.IsOctavos, entry.Name)))?.Value);
    }

    private NodeState Without(bool isOctavos, string name) =>
        Find(isOctavos, name) is { } found ? new NodeState(Array.FindAll(_entries, entry => entry != found)) : this;

    private Entry? Find(bool isOctavos, string name)
    {
        foreach (var entry in _entries)
        {
            if (entry.IsOctavos == isOctavos && entry.Name == name)
            {
                return entry;
            }
        }

        return null;
    }

    private sealed class Entry(bool isOctavos, string name, JsonText value, Schema? schema = null)
    {
        private object? _lastRead;

        public bool IsOctavos => isOctavos;

        public string Name => name;

        public JsonText Value => value;

        // Octavo's own values are immutable, so the object given can serve again, with any node keys that it holds.
        public static Entry Of<T>(StateKey<T> key, T value) =>
            new(
                key.IsOctavos,
                key.Name,
                key.Write(value))
            { _lastRead = key.IsOctavos ? Tuple.Create(key, value) : null };

        // Layout asks on every keystroke, and tells by reference whether a value has changed.
        public T Read<T>(StateKey<T> key)
        {
            if (_lastRead is not Tuple<StateKey<T>, T> read || read.Item1 != key)
            {
                _lastRead = read = Tuple.Create(key, key.Read(value.Element, schema ?? Schema.Standard));
            }

            return read.Item2;
        }
    }
}
