namespace Octavo.Traversal;

/// <summary>The characters of a text node from <paramref name="Start"/> up to <paramref name="End"/>.</summary>
public readonly record struct TextSlice(NodeRef Node, int Start, int End)
{
    /// <summary>As the node has them now.</summary>
    public string Text => Node.TextContent[Start..End];

    /// <summary>Deletes those characters. The node must belong to a transaction.</summary>
    public void Remove() => Node.SpliceText(Start, End - Start, "");
}
