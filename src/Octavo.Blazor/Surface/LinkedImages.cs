using Octavo.Nodes;

namespace Octavo.Blazor.Surface;

/// <summary>The pictures that a document has only the addresses of, in its headers, footers and notes too.</summary>
internal static class LinkedImages
{
    public static List<string> AddressesIn(Document document) =>
    [
        .. document.Root.EveryNode(evenHidden: true).OfType<ImageNode>()
            .Where(IsLinked)
            .Select(image => image.Source)
            .Distinct(),
    ];

    /// <summary>The document with other sources for those pictures; the same object if none differs.</summary>
    public static Document Replace(Document document, Func<string, string> sourceFor)
    {
        var root = Replace(document.Root, sourceFor);
        return ReferenceEquals(root, document.Root) ? document : new Document((RootNode)root, document.Schema);
    }

    private static bool IsLinked(ImageNode image) =>
        image.Source.Length > 0 && !image.Source.StartsWith("data:", StringComparison.OrdinalIgnoreCase);

    private static Node Replace(Node node, Func<string, string> sourceFor)
    {
        node = node.MapStories(story => (RootNode)Replace(story, sourceFor), evenHidden: true);
        if (node is ImageNode image && IsLinked(image))
        {
            var source = sourceFor(image.Source);
            return source == image.Source ? image : image with { Source = source };
        }

        if (node is not ElementNode element)
        {
            return node;
        }

        var children = element.Children.Select(child => Replace(child, sourceFor)).ToList();
        return children.SequenceEqual(element.Children, ReferenceEqualityComparer.Instance)
            ? element
            : element with { Children = [.. children] };
    }
}
