using System.Text.Json;
using Octavo.Nodes;

namespace Octavo.Templates;

/// <summary>A place in a template that a value fills. It is a token of text that reads <c>{{key}}</c>.</summary>
/// <param name="Name">The value's key, with dots between the steps of a path: <c>customer.name</c>.</param>
public sealed record Variable(string Name)
{
    /// <summary>Where the token keeps it.</summary>
    public static StateKey<Variable?> Key { get; } = StateKey.Octavo<Variable?>(
        "variable",
        null,
        json => json.ValueKind == JsonValueKind.String ? new Variable(JsonStrings.Read(json)) : null,
        variable => variable?.Name);

    public TextNode ToNode() => new(ToString()) { Mode = TextMode.Token, State = NodeState.Empty.With(Key, this) };

    public override string ToString() => $"{{{{{Name}}}}}";
}
