namespace Octavo.Traversal;

/// <summary>The characters of a text node from <paramref name="Start"/> up to <paramref name="End"/>.</summary>
public readonly record struct TextSlice(NodeRef Node, int Start, int End)
{
    public string Text => Node.TextContent[Start..End];

    public void Remove() => Node.SpliceText(Start, End - Start, "");
}
