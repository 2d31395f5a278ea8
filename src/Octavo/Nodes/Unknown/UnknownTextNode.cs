namespace Octavo.Nodes;

internal sealed record UnknownTextNode(UnknownSource Source) : TextNode, IUnknownNode
{
    public override string Type => Source.Type;

    public override bool AcceptsTextAtEdges => false;
}
