using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>The words that stand on a picture or a shape.</summary>
internal static class ShapeText
{
    /// <summary>Whether it is a shape, or has text boxes. Neither needs a description to be understood.</summary>
    public static bool IsShapeOrTextBox(ImageNode image) =>
        Shape.Of(image) is not null || image.State.Get(TextBox.Key).Count > 0;

    /// <summary>Each paragraph on a line of its own, for formats that cannot set text on an object.</summary>
    public static Node[] LinesOf(ImageNode image)
    {
        var art = Shape.Of(image)?.Words?.Text.Split('\n').Select(line => (Node[])[new TextNode(line)]) ?? [];
        var boxed = image.State.Get(TextBox.Key).SelectMany(box => LinesIn(box.Content.Root));
        Node[] lines = [.. art.Concat(boxed).SelectMany(line => line.Prepend(new LineBreakNode()))];
        return lines.Length == 0 ? [] : [.. lines, new LineBreakNode()];
    }

    /// <summary>The document with those lines after each of its objects.</summary>
    public static Document InLine(Document document)
    {
        static bool HasText(Node node) => node is ImageNode image && IsShapeOrTextBox(image);
        static Node[] WithLines(Node node) => node is ImageNode image ? [image, .. LinesOf(image)] : [node];

        if (!document.Root.EveryNode().Any(HasText))
        {
            return document;
        }

        var root = document.Root.MapEveryNode(node => node is ElementNode parent && parent.Children.Any(HasText)
            ? parent with { Children = [.. parent.Children.SelectMany(WithLines)] }
            : node);
        return new Document((RootNode)root, document.Schema);
    }

    private static IEnumerable<Node[]> LinesIn(Node block) => block switch
    {
        ElementNode { IsTextBlock: true } text => text.Children.Count == 0 ? [] : [[.. text.Children]],
        ElementNode container => container.Children.SelectMany(LinesIn),
        _ => block.TextContent.Length == 0 ? [] : [[new TextNode(block.TextContent)]],
    };
}
