using System.Text.Json;
using System.Text.Json.Nodes;

namespace Octavo.Formatting;

/// <summary>A line spacing that is a length, and does not follow the font.</summary>
/// <param name="Height">The distance between baselines.</param>
/// <param name="IsExact">Whether larger text is squeezed into it. Otherwise it is the least.</param>
public sealed record FixedLines(Length Height, bool IsExact = true)
{
    internal static FixedLines? Read(JsonElement json) => StoredFields.Length(json, "height") is { Emu: >= 0 } height
        ? new(height, StoredFields.Boolean(json, "exact") ?? true)
        : null;

    internal JsonObject Write() => StoredFields.Write(("height", Height.ToString()), ("exact", IsExact ? null : false));
}
