using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>Reads and writes the choices, records and lists in a stored format. A malformed one is absent.</summary>
internal static class StoredParts
{
    public static JsonElement Field(JsonElement json, string name) =>
        json.TryGetProperty(name, out var value) ? value : default;

    /// <summary>A whole number that is not negative.</summary>
    public static int? Count(JsonElement json, string name) =>
        Field(json, name) is { ValueKind: JsonValueKind.Number } value && value.TryGetInt32(out var count) && count >= 0
            ? count
            : null;

    public static Color? Color(JsonElement json, string name) =>
        Formatting.Color.TryParse(StoredFields.String(json, name), out var color) ? color : null;

    public static T? Choice<T>(JsonElement json, string name)
        where T : struct, Enum =>
        StoredFields.String(json, name) is { } text && text.All(char.IsAsciiLetter)
        && Enum.TryParse<T>(text, ignoreCase: true, out var choice)
            ? choice
            : null;

    public static T? Record<T>(JsonElement json, string name, Func<JsonElement, T?> read)
        where T : class => Field(json, name) is { ValueKind: JsonValueKind.Object } value ? read(value) : null;

    public static ValueList<T>? List<T>(JsonElement json, Func<JsonElement, T?> read)
        where T : class => json.ValueKind == JsonValueKind.Array
        ? [.. json.EnumerateArray().Where(item => item.ValueKind == JsonValueKind.Object).Select(read).OfType<T>()]
        : null;

    public static ValueList<string> Strings(JsonElement json) =>
        [.. from item in json.EnumerateArray() where item.ValueKind == JsonValueKind.String select item.GetString()!];

    public static string? Name(Enum? choice) => choice?.ToString().ToLowerInvariant();

    public static JsonArray? Write<T>(ValueList<T>? items, Func<T, JsonNode> write) =>
        items is null ? null : new JsonArray([.. items.Select(write)]);
}
