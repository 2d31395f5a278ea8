using Octavo.Nodes;
using Octavo.Traversal;

namespace Octavo.Formatting;

/// <summary>Finds and replaces a document's watermark. One that came from Word is an object in its headers.</summary>
public static class Watermarks
{
    /// <summary>Null if the document has none.</summary>
    public static Watermark? GetWatermark(this Document document) => document.Root.State.Get(Watermark.Key)
        ?? InHeaders(document.RootRef).Select(node => Watermark.Of(node.As<ImageNode>())).FirstOrDefault();

    /// <summary>Replaces the watermark; null removes it.</summary>
    public static Document WithWatermark(this Document document, Watermark? watermark)
    {
        if (InHeaders(document.RootRef).Count == 0)
        {
            return document.With(Watermark.Key, watermark);
        }

        var editor = new Editor().Open(document);
        editor.Update(tx => tx.SetWatermark(watermark));
        return editor.Document;
    }

    /// <inheritdoc cref="WithWatermark"/>
    public static void SetWatermark(this Transaction tx, Watermark? watermark)
    {
        var root = tx.Root.MainRoot;
        InHeaders(root).ForEach(node => tx.Get(node.Key).Remove());
        root.SetState(Watermark.Key, watermark);
    }

    private static List<NodeRef> InHeaders(NodeRef root) =>
    [
        .. root.AndStories().Skip(1).SelectMany(story => story.Descendants<ImageNode>())
            .Where(node => node.Node.State.Get(Placement.Key) is { IsWatermark: true }),
    ];
}
