using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>A paragraph style whose blocks the contents list, at a level from 1 to 9.</summary>
public sealed record ListedStyle(string Name, int Level);

/// <summary>A table of contents. Pages list the headings under the block that has it, which is its title.</summary>
/// <param name="Depth">The deepest level of heading that is listed, from 1 to 9.</param>
public sealed record Contents(int Depth = 3)
{
    /// <summary>Where a paragraph or heading keeps it.</summary>
    public static StateKey<Contents?> Key { get; } =
        StateKey.Octavo<Contents?>("contents", null, Read, Write, new() { Feature = Features.Contents });

    /// <summary>The highest level of heading that is listed. One beyond the depth lists none.</summary>
    public int From { get; init; } = 1;

    /// <summary>Styles whose blocks are listed too, whatever the depth.</summary>
    public ValueList<ListedStyle> Styles { get; init; } = [];

    /// <summary>The name of a sequence, such as Figure. Its captions are then listed in place of headings.</summary>
    public string? Sequence { get; init; }

    /// <summary>
    /// Why an export is refused, or null. Every table lists every heading, so a small file could ask for millions.
    /// </summary>
    internal static string? RefusalOf(int tables, int headings) => (tables - 1L) * headings > 20_000
        ? FormattableString.Invariant($"{tables:N0} tables of contents would each list {headings:N0} headings. ")
            + "The fixed limit is 20,000 entries beyond the first table."
        : null;

    /// <summary>A heading that has the contents under it, and is not listed in them.</summary>
    public HeadingNode ToNode(string title) => new(1, title) { State = NodeState.Empty.With(Key, this) };

    /// <summary>The style that the entries of a level have, if the document defines it.</summary>
    internal string StyleAt(int level) => Sequence is null ? $"Toc {level}" : "table of figures";

    private static int? Level(JsonElement json, string name) =>
        StoredFields.Number(json, name) is >= 1 and <= 10 and var level ? (int)level : null;

    private static Contents Read(JsonElement json) => new(Math.Min(Level(json, "depth") ?? 3, 9))
    {
        From = Level(json, "from") ?? 1,
        Sequence = StoredFields.String(json, "sequence"),
        Styles = StoredParts.List(
            StoredParts.Field(json, "styles"),
            style => StoredFields.String(style, "name") is { } name
                ? new ListedStyle(name, Level(style, "level") ?? 1)
                : null) ?? [],
    };

    private static JsonObject Write(Contents? contents) => StoredFields.Write(
        ("depth", contents?.Depth),
        ("from", contents?.From is > 1 and var first ? first : null),
        ("sequence", contents?.Sequence),
        ("styles", StoredParts.Write(
            contents?.Styles is [_, ..] styles ? styles : null,
            style => StoredFields.Write(("name", style.Name), ("level", style.Level)))));
}
