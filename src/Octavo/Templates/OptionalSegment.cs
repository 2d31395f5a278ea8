using Octavo.Nodes;

namespace Octavo.Templates;

/// <summary>Text that filling leaves out when a variable in it is empty. It is a mark, which Lexical knows.</summary>
public static class OptionalSegment
{
    /// <summary>Where the mark says that it is one.</summary>
    public static StateKey<bool> Key { get; } = StateKey.Octavo(
        "optional",
        false,
        json => json.GetBoolean(),
        isOptional => isOptional,
        new() { Continues = true, Feature = Features.Templates });

    /// <summary>A segment to put in a template, around inline nodes or strings.</summary>
    public static MarkNode Create(params ReadOnlySpan<Node> children) =>
        new(children) { State = NodeState.Empty.With(Key, true) };
}
