using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;

namespace Octavo.Nodes;

/// <summary>A <see cref="StateKey{T}"/> of any type.</summary>
public abstract class StateKey
{
    private protected StateKey(StateName name) => StoredName = name;

    /// <summary>
    /// What editing does with its values. Without rules, both parts of a node that is cut in two have the value, and
    /// neither the block that Enter makes nor text that is typed beside it does.
    /// </summary>
    public StateRules? Rules { get; init; }

    internal StateName StoredName { get; }

    internal bool HoldsStories { get; init; }

    /// <summary>A key of Octavo's own, which is stored under <c>"$": {"octavo": {…}}</c>.</summary>
    internal static StateKey<T> Octavo<T>(
        string name, T defaultValue, Func<JsonElement, T> read, Func<T, JsonNode?> write, StateRules rules) =>
        new(new StateName(IsOctavos: true, name), defaultValue, (json, _) => read(json), (value, _) => write(value))
        {
            Rules = rules,
        };

    internal static StateKey<T> OctavoStories<T>(
        string name,
        T defaultValue,
        Func<JsonElement, StoryTable, T> read,
        Func<T, StoryTable, JsonNode?> write,
        StateRules rules) =>
        new(new StateName(IsOctavos: true, name), defaultValue, read, write) { HoldsStories = true, Rules = rules };

    /// <summary>A key for an enum, given the stored name of each value from zero up.</summary>
    internal static StateKey<T> OctavoChoice<T>(string name, string[] choices, StateRules rules)
        where T : struct, Enum => Octavo(
            name,
            default(T),
            json => (T)Enum.ToObject(typeof(T), Math.Max(0, Array.IndexOf(choices, json.GetString()))),
            value => choices[(int)(object)value],
            rules);
}

/// <summary>Names a typed value that any node can carry. A value equal to the default is not stored.</summary>
public sealed class StateKey<T> : StateKey
{
    private readonly Func<JsonElement, StoryTable, T> _read;
    private readonly Func<T, StoryTable, JsonNode?> _write;

    /// <summary>A key whose values System.Text.Json converts by reflection, with camel-case names.</summary>
    [RequiresUnreferencedCode("In a trimmed application, pass a JsonTypeInfo or two converters.")]
    public StateKey(string name, T defaultValue)
        : this(name, defaultValue, (JsonTypeInfo<T>)JsonSerializerOptions.Web.GetTypeInfo(typeof(T)))
    {
    }

    /// <summary>A key whose values generated metadata converts, which is safe to trim.</summary>
    public StateKey(string name, T defaultValue, JsonTypeInfo<T> typeInfo)
        : this(
            name,
            defaultValue,
            json => json.Deserialize(typeInfo) ?? defaultValue,
            value => JsonSerializer.SerializeToNode(value, typeInfo))
    {
    }

    /// <summary>A key with converters of its own. The name <c>octavo</c> is reserved.</summary>
    public StateKey(string name, T defaultValue, Func<JsonElement, T> read, Func<T, JsonNode?> write)
        : this(new StateName(IsOctavos: false, name), defaultValue, (json, _) => read(json), (value, _) => write(value))
    {
    }

    internal StateKey(
        StateName name, T defaultValue, Func<JsonElement, StoryTable, T> read, Func<T, StoryTable, JsonNode?> write)
        : base(name)
    {
        ArgumentException.ThrowIfNullOrEmpty(name.Text, nameof(name));
        if (name.Text == NodeState.OctavoGroup)
        {
            throw new ArgumentException($"The state name '{name.Text}' is reserved.", nameof(name));
        }

        DefaultValue = defaultValue;
        _read = read;
        _write = write;
    }

    /// <summary>The property under the node's <c>$</c> in Lexical JSON.</summary>
    public string Name => StoredName.Text;

    /// <summary>The value of a node that has none, or whose stored value is not a <typeparamref name="T"/>.</summary>
    public T DefaultValue { get; }

    internal T Read(StoredValue value, Schema schema)
    {
        try
        {
            return _read(value.Json.Element, new StoryTable(schema, value.Stories ?? []));
        }
        catch (Exception error) when (
            error is JsonException or InvalidOperationException or FormatException or KeyNotFoundException)
        {
            return DefaultValue;
        }
    }

    /// <summary>The stored form, and the schema of the stories in it.</summary>
    internal (StoredValue Value, Schema Schema) Write(T value)
    {
        var table = new StoryTable(Schema.Standard, []);
        var json = JsonText.From(_write(value, table));
        return (new StoredValue(json, HoldsStories ? [.. table.Stories] : null), table.Schema);
    }
}
