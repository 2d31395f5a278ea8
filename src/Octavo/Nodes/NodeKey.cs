using System.Globalization;

namespace Octavo.Nodes;

/// <summary>Names one node through all versions of a document. Keys are not stored in files.</summary>
public readonly record struct NodeKey(int Value)
{
    /// <summary>The key of a node that no document holds yet.</summary>
    public static NodeKey None => default;

    /// <inheritdoc/>
    public override string ToString() => Value.ToString(CultureInfo.InvariantCulture);
}
