using Octavo.Nodes;

namespace Octavo;

/// <summary>What an update did to a node.</summary>
public enum MutationKind
{
    /// <summary>The node is in the document after the update, and was not before.</summary>
    Created,

    /// <summary>The node's properties, text or own children changed, or it moved.</summary>
    Updated,

    /// <summary>The node was in the document before the update, and is no longer.</summary>
    Destroyed,
}

/// <summary>One node that an update touched. Look a destroyed one up in <see cref="EditorUpdate.Before"/>.</summary>
public readonly record struct Mutation(NodeKey Key, MutationKind Kind);
