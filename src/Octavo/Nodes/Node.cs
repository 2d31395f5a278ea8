using System.Text.Json.Nodes;

namespace Octavo.Nodes;

/// <summary>
/// An immutable part of a document. Derive from <see cref="ElementNode"/>, <see cref="TextNode"/> or
/// <see cref="DecoratorNode"/>. Nodes are equal when their content is, whatever their keys.
/// </summary>
public abstract record Node
{
    private protected Node()
    {
    }

    /// <summary>Given when a document takes the node in, and kept through every edit.</summary>
    public NodeKey Key { get; internal init; }

    /// <summary>The <c>type</c> that the node has in Lexical JSON.</summary>
    public abstract string Type { get; }

    /// <summary>The version of the stored fields. Raise it together with a step in <see cref="Migrate"/>.</summary>
    public virtual int Version => 1;

    /// <summary>Whether the node sits in a line of text rather than between blocks.</summary>
    public abstract bool IsInline { get; }

    /// <summary>The plain text of the node, with a blank line between blocks.</summary>
    public abstract string TextContent { get; }

    /// <summary>Values attached to the node, which are stored under <c>$</c>.</summary>
    public NodeState State { get; init; } = NodeState.Empty;

    /// <summary>Stored fields that its type does not know, from another program or a later release.</summary>
    internal ValueList<UnknownSource.Field>? UnknownFields { get; init; }

    /// <summary>Whether its state, or its caption, has stories.</summary>
    internal bool HasStories => State.HasStories || this is ImageNode { Caption: not null };

    /// <summary>
    /// Lets a string stand for a plain <see cref="TextNode"/>, as in <c>new ParagraphNode("Hello")</c>.
    /// </summary>
    public static implicit operator Node(string text) => new TextNode(text);

    /// <inheritdoc/>
    public virtual bool Equals(Node? other) =>
        other is not null && EqualityContract == other.EqualityContract && State.Equals(other.State)
        && Equals(UnknownFields, other.UnknownFields);

    /// <inheritdoc/>
    public override int GetHashCode() => EqualityContract.GetHashCode();

    /// <inheritdoc/>
    public sealed override string ToString() => $"{Type} {Key}";

    /// <summary>
    /// Returns a copy that has this type's own fields from a stored node. The fields that all elements or all text
    /// nodes share are read already. Any field may be absent.
    /// </summary>
    protected internal virtual Node ReadFields(FieldReader fields) => this;

    /// <summary>Writes the fields that <see cref="ReadFields"/> reads.</summary>
    protected internal virtual void WriteFields(FieldWriter fields)
    {
    }

    /// <summary>Rewrites fields that an older <see cref="Version"/> stored, before they are read.</summary>
    protected internal virtual void Migrate(JsonObject fields, int storedVersion)
    {
    }
}
