using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>Says that a block, or each block in a style, is counted. The number itself is never stored.</summary>
/// <param name="Scheme">The id of a <see cref="NumberingScheme"/>.</param>
/// <param name="Level">From 1 to 9.</param>
public sealed record BlockNumber(string Scheme, int Level = 1)
{
    /// <summary>A level of a scheme that is built in, or that the document has.</summary>
    public BlockNumber(NumberingScheme scheme, int level = 1)
        : this(scheme.Id, level)
    {
    }

    /// <summary>Where a block keeps it. Without one, the block has that of its style.</summary>
    public static StateKey<BlockNumber?> Key { get; } =
        StateKey.Octavo<BlockNumber?>("number", null, Read, Write, new() { Continues = true });

    /// <summary>Where a block says which number it has, so that the count goes on from there.</summary>
    public static StateKey<int?> ValueKey { get; } = StateKey.Octavo<int?>(
        "numberValue", null, json => json.GetInt32() is >= 0 and var value ? value : null, value => value, new());

    /// <summary>For a block that is not to have its style's number.</summary>
    public static BlockNumber None { get; } = new("");

    /// <summary>The marker's CSS, under that of its level. Null is the font and size of the first text.</summary>
    public string? Style { get; init; }

    /// <summary>The marker, in a copy that is made for a format which cannot count.</summary>
    internal string? Shown { get; init; }

    /// <summary>The look that a marker has without a <see cref="Style"/>.</summary>
    internal static string UsualStyleIn(ElementNode block)
    {
        var css = block.FirstTextChild?.Style ?? block.TextStyle;
        string Declaration(string name) => InlineStyle.Get(css, name) is { } value ? $"{name}: {value};" : "";
        return css.Length == 0 ? "" : Declaration("font-family") + Declaration("font-size");
    }

    internal static BlockNumber? Read(JsonElement json) => StoredFields.String(json, "scheme") is { } scheme
        ? new(scheme, Math.Clamp(StoredParts.Count(json, "level") ?? 1, 1, NumberingScheme.MaxLevels))
        {
            Style = StoredFields.String(json, "style"),
            Shown = StoredFields.String(json, "shown"),
        }
        : null;

    internal static JsonObject? Write(BlockNumber? number) => number is null ? null : StoredFields.Write(
        ("scheme", number.Scheme), ("level", number.Level), ("style", number.Style), ("shown", number.Shown));
}
