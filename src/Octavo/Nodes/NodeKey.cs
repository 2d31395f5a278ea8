using System.Globalization;

namespace Octavo.Nodes;

/// <summary>Names one node through all versions of a document. Keys are not stored in files.</summary>
public readonly record struct NodeKey(int Value)
{
    /// <summary>The key of a node that no document holds yet.</summary>
    public static NodeKey None => default;

    /// <inheritdoc/>
    // What the compiler would write goes through a comparer, which WebAssembly's interpreter does not optimise away.
    public bool Equals(NodeKey other) => Value == other.Value;

    /// <inheritdoc/>
    public override int GetHashCode() => Value;

    /// <inheritdoc/>
    public override string ToString() => Value.ToString(CultureInfo.InvariantCulture);
}
