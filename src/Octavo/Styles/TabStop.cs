using System.Text.Json;
using System.Text.Json.Nodes;

namespace Octavo.Formatting;

/// <summary>What meets a tab stop. In a right-to-left paragraph left and right change places.</summary>
public enum TabAlignment
{
    /// <summary>The text starts at the stop.</summary>
    Left,

    /// <summary>The middle of the text is at the stop.</summary>
    Center,

    /// <summary>The text ends at the stop.</summary>
    Right,

    /// <summary>The decimal separator of the paragraph's language, or else the end of the first number.</summary>
    Separator,

    /// <summary>No stop, but an upright rule through the paragraph's lines.</summary>
    Bar,
}

/// <summary>What fills the space that a tab crosses.</summary>
public enum TabLeader
{
    /// <summary>The space stays blank.</summary>
    None,

    /// <summary>Full stops, as in a table of contents.</summary>
    Dots,

    /// <summary>Hyphens, with spaces between them.</summary>
    Dashes,

    /// <summary>A rule to write on, as in a form.</summary>
    Line,
}

/// <summary>A place that a tab leads to.</summary>
/// <param name="Position">
/// From the paragraph's start indent; by <see cref="WordRules"/>, from the margin. A stop past the line's end is at its
/// end.
/// </param>
/// <param name="Alignment">What of the text after the tab meets the stop.</param>
/// <param name="Leader">What fills the space.</param>
public sealed record TabStop(
    Length Position, TabAlignment Alignment = TabAlignment.Left, TabLeader Leader = TabLeader.None)
{
    /// <summary>A stop that sets text against the line's end, however wide the page.</summary>
    public static TabStop AtEnd(TabLeader leader = TabLeader.None) =>
        new(Length.FromInches(200), TabAlignment.Right, leader);

    internal static TabStop? Read(JsonElement json) => StoredFields.Length(json, "position") is { } position
        ? new TabStop(
            position,
            StoredParts.Choice<TabAlignment>(json, "alignment") ?? TabAlignment.Left,
            StoredParts.Choice<TabLeader>(json, "leader") ?? TabLeader.None)
        : null;

    internal JsonObject Write() => StoredFields.Write(
        ("position", Position.ToString()),
        ("alignment", StoredParts.Name(Alignment)),
        ("leader", StoredParts.Name(Leader)));
}
