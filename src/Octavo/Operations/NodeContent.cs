using Octavo.Nodes;

namespace Octavo.Operations;

/// <summary>Treats a text node's characters and an element's children alike, as the node's content.</summary>
internal static class NodeContent
{
    public static int Length(Node node) => node switch
    {
        TextNode text => text.Text.Length,
        ElementNode element => element.Children.Count,
        _ => 0,
    };

    public static bool AreOneKind(Node first, Node second) =>
        (first is TextNode, first is ElementNode, first is RootNode)
        == (second is TextNode, second is ElementNode, second is RootNode);

    public static Node Emptied(Node node) => node switch
    {
        TextNode text => text with { Text = "" },
        ElementNode element => element with { Children = NodeList.Empty },
        _ => node,
    };

    /// <summary><paramref name="shell"/> with the key and content of <paramref name="source"/>.</summary>
    public static Node Fill(Node shell, Node source) => shell switch
    {
        TextNode text => text with { Key = source.Key, Text = source.TextContent },
        ElementNode element => element with { Key = source.Key, Children = ((ElementNode)source).Children },
        _ => shell with { Key = source.Key },
    };
}
