using System.Text.Json;
using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Templates;

/// <summary>A place in a template that a value fills. It is a token of text that reads <c>{{key}}</c>.</summary>
/// <param name="Name">The value's key, with dots between the steps of a path: <c>customer.name</c>.</param>
/// <param name="Format">A .NET format string, such as <c>N2</c> or <c>d MMMM yyyy</c>.</param>
public sealed record Variable(string Name, string? Format = null)
{
    /// <summary>Where the token keeps it.</summary>
    public static StateKey<Variable?> Key { get; } = StateKey.Octavo(
        "variable",
        null,
        Read,
        variable => variable?.Format is null
            ? variable?.Name
            : StoredFields.Write(("key", variable.Name), ("format", variable.Format)),
        new() { Feature = Features.Templates });

    /// <summary>The token to put in a template. Its text is the placeholder as it is typed.</summary>
    public TextNode ToNode() => Placeholders.Token(ToString(), Key, this);

    /// <inheritdoc/>
    public override string ToString() => Format is null ? $"{{{{{Name}}}}}" : $"{{{{{Name}:{Format}}}}}";

    private static Variable? Read(JsonElement json) =>
        json.ValueKind == JsonValueKind.String ? new Variable(JsonStrings.Read(json))
        : StoredFields.String(json, "key") is { } name ? new Variable(name, StoredFields.String(json, "format"))
        : null;
}
