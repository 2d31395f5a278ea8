namespace Octavo.Nodes;

/// <summary>What a file said about a node of a type that the schema lacks.</summary>
/// <param name="type">The stored type.</param>
/// <param name="json">The whole node, which is written back as it is while the node is unchanged.</param>
/// <param name="fields">The fields that were not understood, which are written back in any case.</param>
internal sealed class UnknownSource(string type, ReadOnlyMemory<byte> json, ValueList<UnknownSource.Field> fields)
{
    public string Type { get; } = type;

    public ReadOnlyMemory<byte> Json { get; } = json;

    public ValueList<Field> Fields { get; } = fields;

    /// <summary>The node that was made from this source, to tell later whether it has changed.</summary>
    public Node? AsRead { get; set; }

    public override bool Equals(object? obj) =>
        ReferenceEquals(this, obj) || (obj is UnknownSource other && Type == other.Type && Fields.Equals(other.Fields));

    public override int GetHashCode() => Type.GetHashCode(StringComparison.Ordinal);

    internal readonly record struct Field(string Name, JsonText Value);
}
