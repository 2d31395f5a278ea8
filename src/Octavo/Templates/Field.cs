using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Templates;

/// <summary>A choice that the writer makes in place. Its token reads <c>[name]</c> until it has an answer.</summary>
/// <param name="Name">The key of the answer.</param>
public sealed partial record Field(string Name)
{
    /// <summary>Where the token keeps it.</summary>
    public static StateKey<Field?> Key { get; } =
        StateKey.Octavo("field", null, Read, Write, new() { Feature = Features.Templates });

    /// <summary>The fixed choices, in the order offered.</summary>
    public ValueList<string> Options { get; init; } = [];

    /// <summary>What <see cref="Fields.Options"/> is asked, for a field whose options are not fixed.</summary>
    public string? Query { get; init; }

    /// <summary>True for a <c>MULTISELECT</c>.</summary>
    public bool AllowsMany { get; init; }

    /// <summary>What has been chosen; empty until then.</summary>
    public ValueList<string> Answers { get; init; } = [];

    /// <summary>The token to put in a template. Its text is the answers, or else <c>[name]</c>.</summary>
    public TextNode ToNode() =>
        Placeholders.Token(Answers.Count > 0 ? string.Join(", ", Answers) : $"[{Name}]", Key, this);

    /// <summary>The field as it is typed.</summary>
    public override string ToString() => Query is not null
        ? $"{{{{DYNAMIC_SELECT: {Name} | query: {Query}}}}}"
        : $"{{{{{(AllowsMany ? "MULTISELECT" : "SELECT")}: {Name} | {string.Join(", ", Options)}}}}}";

    internal static Field? Parse(string words)
    {
        if (Syntax().Match(words) is not { Success: true, Groups: var groups })
        {
            return null;
        }

        var (field, rest) = (new Field(groups["name"].Value.Trim()), groups["rest"].Value.Trim());
        return groups["dynamic"].Success
            ? field with
            {
                Query = rest,
            }
            : field with
            {
                AllowsMany = groups["many"].Success,
                Options = [.. Listed(rest).Select(each => each.Trim()).Where(each => each.Length > 0).Distinct()],
            };
    }

    // Where spaces follow the commas, one between digits is part of a number: "1,000 mg, 500 mg".
    private static string[] Listed(string options) =>
        options.Contains(", ", StringComparison.Ordinal) ? CommaOutsideNumber().Split(options) : options.Split(',');

    private static Field? Read(JsonElement json)
    {
        ValueList<string> Strings(string name) =>
            StoredParts.Field(json, name) is { ValueKind: JsonValueKind.Array } all
                ? [.. all.EnumerateArray().Select(each => each.ToString())]
                : [];
        return StoredFields.String(json, "name") is not { } name ? null : new Field(name)
        {
            Options = Strings("options"),
            Query = StoredFields.String(json, "query"),
            AllowsMany = StoredFields.Boolean(json, "many") ?? false,
            Answers = Strings("answers"),
        };
    }

    private static JsonObject? Write(Field? field)
    {
        static JsonArray? Strings(ValueList<string> all) =>
            all.Count > 0 ? [.. all.Select(each => (JsonNode)each)] : null;
        return field is null ? null : StoredFields.Write(
            ("name", field.Name),
            ("options", Strings(field.Options)),
            ("query", field.Query),
            ("many", field.AllowsMany ? true : null),
            ("answers", Strings(field.Answers)));
    }

    [GeneratedRegex(
        @"^(?:(?<many>MULTI)|(?<dynamic>DYNAMIC_))?SELECT\s*:\s*(?<name>[^|\s][^|]*)"
            + @"\|(?(dynamic)\s*(?:query\s*:)?)(?<rest>.*)$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Syntax();

    [GeneratedRegex(@"(?<!\d),|,(?!\d)")]
    private static partial Regex CommaOutsideNumber();
}
