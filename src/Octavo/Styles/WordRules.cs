using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>
/// Says that a document is set as Word sets one, where that differs from Octavo's own way. A document that is read from
/// a Word file has it.
/// </summary>
/// <param name="Mode">Word's compatibility mode: 15 since Word 2013, and 12 for a file that names none.</param>
public sealed record WordRules(int Mode = 15)
{
    /// <summary>Where the root node keeps them.</summary>
    public static StateKey<WordRules?> Key { get; } =
        StateKey.Octavo<WordRules?>("word", null, Read, Write, new() { InvalidatesAllPages = true });

    /// <summary>Whether the spaces after and before two paragraphs add up. Otherwise the larger counts.</summary>
    public bool AddsSpacing { get; init; }

    /// <summary>Whether a justified line that ends in a line break is stretched.</summary>
    public bool JustifiesBrokenLines { get; init; } = true;

    /// <summary>The distance between the tab stops that follow a paragraph's own: half an inch by default.</summary>
    public Length? TabInterval { get; init; }

    /// <summary>The pitch of the document's grid, of which each line takes a whole number.</summary>
    public Length? LinePitch { get; init; }

    private static WordRules Read(JsonElement json) => new(StoredParts.Count(json, "mode") ?? 15)
    {
        AddsSpacing = StoredFields.Boolean(json, "addsSpacing") ?? false,
        JustifiesBrokenLines = StoredFields.Boolean(json, "justifiesBrokenLines") ?? true,
        TabInterval = StoredFields.Length(json, "tabInterval"),
        LinePitch = StoredFields.Length(json, "linePitch"),
    };

    private static JsonObject? Write(WordRules? rules) => rules is null ? null : StoredFields.Write(
        ("mode", rules.Mode),
        ("addsSpacing", rules.AddsSpacing ? true : null),
        ("justifiesBrokenLines", rules.JustifiesBrokenLines ? null : false),
        ("tabInterval", rules.TabInterval?.ToString()),
        ("linePitch", rules.LinePitch?.ToString()));
}
