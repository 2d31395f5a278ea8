using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>A large initial. The paragraph's text stays as it is.</summary>
/// <param name="Lines">The height: from the cap height of one line to the baseline of the last of so many.</param>
public sealed record DropCap(int Lines = 3)
{
    /// <summary>Where a paragraph keeps its drop cap.</summary>
    public static StateKey<DropCap?> Key { get; } =
        StateKey.Octavo<DropCap?>("dropCap", null, Read, Write, new() { Feature = Features.DropCaps });

    /// <summary>The line that the cap stands on: <see cref="Lines"/> by default, and 1 for a raised cap.</summary>
    public int? BaselineLine { get; init; }

    /// <summary>How many graphemes are enlarged. Punctuation before them comes along, and is not counted.</summary>
    public int Graphemes { get; init; } = 1;

    /// <summary>A family, or a CSS list of families; null is that of the text.</summary>
    public string? FontFamily { get; init; }

    /// <summary>Null is that of the text.</summary>
    public Color? Color { get; init; }

    private static DropCap Read(JsonElement json) => new(StoredParts.Count(json, "lines") ?? 3)
    {
        BaselineLine = StoredParts.Count(json, "baselineLine"),
        Graphemes = StoredParts.Count(json, "graphemes") ?? 1,
        FontFamily = StoredFields.String(json, "fontFamily"),
        Color = StoredParts.Color(json, "color"),
    };

    private static JsonObject? Write(DropCap? cap) => cap is null ? null : StoredFields.Write(
        ("lines", cap.Lines),
        ("baselineLine", cap.BaselineLine),
        ("graphemes", cap.Graphemes == 1 ? null : cap.Graphemes),
        ("fontFamily", cap.FontFamily),
        ("color", cap.Color?.ToString()));
}
