using Octavo.Nodes;

namespace Octavo;

public enum MutationKind
{
    Created,

    /// <summary>The node's properties, text or own children changed, or it moved.</summary>
    Updated,
    Destroyed,
}

public readonly record struct Mutation(NodeKey Key, MutationKind Kind);
