using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Templates;

/// <summary>How a variable's value is read when it arrives as text, as from CSV.</summary>
public enum VariableType
{
    /// <summary>As it is written, leading zeros too.</summary>
    Text,

    /// <summary>With the separators of <see cref="FillOptions.Culture"/>.</summary>
    Number,

    /// <summary>In ISO form, or that of <see cref="FillOptions.Culture"/>.</summary>
    Date,

    /// <summary>True or false, which a format such as <c>Yes;No</c> puts in words.</summary>
    Boolean,
}

/// <summary>What a template's designer is told about a variable.</summary>
/// <param name="Name">The key that <see cref="Variable"/>s name.</param>
/// <param name="Label">What pickers show.</param>
public sealed record VariableDefinition(string Name, string Label)
{
    private static readonly string[] Types = ["string", "number", "date", "boolean"];

    /// <summary>Where the root node keeps the document's definitions.</summary>
    public static StateKey<ValueList<VariableDefinition>> Key { get; } = StateKey.Octavo<ValueList<VariableDefinition>>(
        "variables", [], json => StoredParts.List(json, Read) ?? [], all => StoredParts.Write(all, Write), new());

    /// <summary>The heading that pickers list it under.</summary>
    public string? Group { get; init; }

    /// <summary>A hint for the template's designer. It is never printed.</summary>
    public string? Description { get; init; }

    /// <summary>Null leaves the type to the value.</summary>
    public VariableType? Type { get; init; }

    // The fields are Lex4's.
    internal static JsonObject Write(VariableDefinition definition) => StoredFields.Write(
        ("key", definition.Name),
        ("label", definition.Label),
        ("description", definition.Description),
        ("valueType", definition.Type is { } type ? Types[(int)type] : null),
        ("group", definition.Group));

    private static VariableDefinition? Read(JsonElement json) => StoredFields.String(json, "key") is not { } key
        ? null
        : new VariableDefinition(key, StoredFields.String(json, "label") ?? key)
        {
            Group = StoredFields.String(json, "group"),
            Description = StoredFields.String(json, "description"),
            Type = Array.IndexOf(Types, StoredFields.String(json, "valueType")) is >= 0 and var type
                ? (VariableType)type
                : null,
        };
}
