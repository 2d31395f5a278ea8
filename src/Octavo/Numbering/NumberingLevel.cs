using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>What stands between a marker and its text.</summary>
public enum MarkerSuffix
{
    /// <summary>The text starts at the indent, or at the next tab stop if the marker passes that.</summary>
    Tab,

    /// <summary>One space.</summary>
    Space,

    /// <summary>The text follows at once.</summary>
    Nothing,
}

/// <summary>One level of a <see cref="NumberingScheme"/>.</summary>
/// <param name="Pattern">The marker, in which <c>%1</c> to <c>%9</c> are the numbers of levels: "%1.%2".</param>
public sealed record NumberingLevel(string Pattern)
{
    private static readonly string[] Bullets = ["•", "◦", "▪"];

    /// <summary>How this level's number is written, also in the markers of lower levels.</summary>
    public NumberFormat Format { get; init; } = NumberFormat.Digits;

    /// <summary>The first number.</summary>
    public int Start { get; init; } = 1;

    /// <summary>It starts again after a block of this level or a higher one. Null is any higher, and 0 never.</summary>
    public int? RestartAfter { get; init; }

    /// <summary>Whether all its numbers are in digits, so that "Section 1.01" can follow "Article I".</summary>
    public bool IsLegal { get; init; }

    /// <summary>Which part of the marker is where the first line starts: its start by default.</summary>
    public Alignment Alignment { get; init; }

    /// <inheritdoc cref="BlockFormat.StartIndent"/>
    public Length? StartIndent { get; init; }

    /// <summary>Where the marker is, from the start indent. It is negative for a marker that hangs.</summary>
    public Length? FirstLineIndent { get; init; }

    /// <summary>A tab by default.</summary>
    public MarkerSuffix Suffix { get; init; }

    /// <summary>A stop for the tab after the marker, from the margin.</summary>
    public Length? TabPosition { get; init; }

    /// <summary>The marker's own look, as CSS.</summary>
    public string Style { get; init; } = "";

    /// <summary>This level's place and look, with the marker of one of Lexical's lists.</summary>
    internal NumberingLevel For(ListNode list, int level)
    {
        var isBullet = Format == NumberFormat.Bullet;
        return list.ListType == ListType.Number
            ? this with
            {
                Format = NumberFormat.OfLists[(int)list.Numbering],
                Pattern = $"%{level}.",
                Start = 1,
                Style = isBullet ? "" : Style,
            }
            : isBullet ? this : this with { Format = NumberFormat.Bullet, Pattern = Bullets[(level - 1) % 3] };
    }

    internal static NumberingLevel Read(JsonElement json) => new(StoredFields.String(json, "pattern") ?? "")
    {
        Format = StoredFields.String(json, "format") is { } name ? new(name) : NumberFormat.Digits,
        Start = StoredParts.Count(json, "start") ?? 1,
        RestartAfter = StoredParts.Count(json, "restartAfter"),
        IsLegal = StoredFields.Boolean(json, "legal") ?? false,
        Alignment = StoredParts.Choice<Alignment>(json, "alignment") ?? Alignment.None,
        StartIndent = StoredFields.Length(json, "startIndent"),
        FirstLineIndent = StoredFields.Length(json, "firstLineIndent"),
        Suffix = StoredParts.Choice<MarkerSuffix>(json, "suffix") ?? MarkerSuffix.Tab,
        TabPosition = StoredFields.Length(json, "tabStop"),
        Style = StoredFields.String(json, "style") ?? "",
    };

    internal JsonObject Write() => StoredFields.Write(
        ("pattern", Pattern),
        ("format", Format == NumberFormat.Digits ? null : Format.Name),
        ("start", Start == 1 ? null : Start),
        ("restartAfter", RestartAfter),
        ("legal", IsLegal ? true : null),
        ("alignment", Alignment == Alignment.None ? null : StoredParts.Name(Alignment)),
        ("startIndent", StartIndent?.ToString()),
        ("firstLineIndent", FirstLineIndent?.ToString()),
        ("suffix", Suffix == MarkerSuffix.Tab ? null : StoredParts.Name(Suffix)),
        ("tabStop", TabPosition?.ToString()),
        ("style", Style.Length == 0 ? null : Style));
}
