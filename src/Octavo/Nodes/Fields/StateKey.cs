using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;

namespace Octavo.Nodes;

/// <summary>Names a typed value that any node can carry. A value equal to the default is not stored.</summary>
public sealed class StateKey<T>
{
    private readonly Func<JsonElement, Schema, T> _read;
    private readonly Func<T, JsonNode?> _write;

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
        : this(name, defaultValue, (json, _) => read(json), write)
    {
    }

    /// <summary>A key whose values hold documents, which are read with the node types of the one around them.</summary>
    internal StateKey(string name, T defaultValue, Func<JsonElement, Schema, T> read, Func<T, JsonNode?> write)
    {
        ArgumentException.ThrowIfNullOrEmpty(name);
        if (name == NodeState.OctavoGroup)
        {
            throw new ArgumentException($"The state name '{name}' is reserved.", nameof(name));
        }

        Name = name;
        DefaultValue = defaultValue;
        _read = read;
        _write = write;
    }

    /// <summary>The property under the node's <c>$</c> in Lexical JSON.</summary>
    public string Name { get; }

    /// <summary>The value of a node that has none, or whose stored value is not a <typeparamref name="T"/>.</summary>
    public T DefaultValue { get; }

    internal bool IsOctavos { get; init; }

    internal T Read(JsonElement json, Schema schema)
    {
        try
        {
            return _read(json, schema);
        }
        catch (Exception error) when (
            error is JsonException or InvalidOperationException or FormatException or KeyNotFoundException)
        {
            return DefaultValue;
        }
    }

    internal JsonText Write(T value) => JsonText.From(_write(value));
}

/// <summary>Makes the keys of Octavo's own additions, which are stored under <c>"$": {"octavo": {…}}</c>.</summary>
internal static class StateKey
{
    public static StateKey<T> Octavo<T>(
        string name, T defaultValue, Func<JsonElement, T> read, Func<T, JsonNode?> write) =>
        new(name, defaultValue, read, write) { IsOctavos = true };

    public static StateKey<T> OctavoStories<T>(
        string name, T defaultValue, Func<JsonElement, Schema, T> read, Func<T, JsonNode?> write) =>
        new(name, defaultValue, read, write) { IsOctavos = true };

    /// <summary>A key for an enum, given the stored name of each value from zero up.</summary>
    public static StateKey<T> OctavoChoice<T>(string name, string[] choices)
        where T : struct, Enum => Octavo(
        name,
        default(T),
        json => (T)Enum.ToObject(typeof(T), Math.Max(0, Array.IndexOf(choices, json.GetString()))),
        value => choices[(int)(object)value]);
}
