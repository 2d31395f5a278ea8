using Octavo.Layout.Blocks;
using Octavo.Layout.Incremental;
using Octavo.Layout.Itemising;
using Octavo.Nodes;

namespace Octavo.Layout.Geometry;

/// <summary>Translates between the document's points and offsets in the text of paragraphs.</summary>
internal static class PointMapping
{
    /// <summary>
    /// A paragraph's position followed by an offset in its text; for a point between blocks, the position of the
    /// block after it.
    /// </summary>
    public static Position PositionOf(Document document, Point point)
    {
        var path = Position.Of(document, point.Key).Path;
        var (container, position) = ((ElementNode)document.Root, Position.Root);
        foreach (var index in path)
        {
            if (!BlockTree.IsContainer(container.Children[index]))
            {
                return InLeaf(container.Children, index, position, point);
            }

            (container, position) = ((ElementNode)container.Children[index], position.Child(index));
        }

        var children = container.Children;
        var offset = Math.Clamp(point.Offset, 0, children.Count);
        return offset < children.Count && children[offset].IsInline ? InLeaf(children, offset, position, point)
            : offset > 0 && children[offset - 1].IsInline ? InLeaf(children, offset - 1, position, point)
            : position.Child(offset);

        Position InLeaf(NodeList siblings, int index, Position parent, Point point)
        {
            index = siblings[index].IsInline ? BlockTree.RunStart(siblings, index) : index;
            var text = new ParagraphText(BlockTree.ContentOf(BlockTree.LeafAt(siblings, index)));
            return parent.Child(index).Child(OffsetIn(text, document.Find(point.Key)!.Node, point.Offset));
        }
    }

    /// <summary>
    /// The point at a place. It is in a text node if one touches the place, the earlier by preference.
    /// </summary>
    public static Point PointAt(Document document, ParagraphBox paragraph, TextPlace place)
    {
        var offset = place.Offset;
        SourceSpan? other = null;
        foreach (var span in paragraph.Source.Spans)
        {
            if (span.IsLeaf && span.Start <= offset && offset <= span.End)
            {
                if (span.Node is TextNode)
                {
                    return new Point(span.Node.Key, offset - span.Start);
                }

                other = other is null || other.Node is ElementNode ? span : other;
            }
        }

        if (other is null)
        {
            var empty = document.Find(paragraph.Key)!;
            return empty.Node.IsInline ? empty.Before : new Point(paragraph.Key, 0);
        }

        // There is no point inside a decorator's text, so the caret goes on to the side that it was heading for.
        var node = document.Find(other.Node.Key)!;
        var isAfter = offset > other.Start && (offset == other.End || place.Affinity == Affinity.Upstream);
        return isAfter ? node.After : node.Before;
    }

    private static int OffsetIn(ParagraphText text, Node node, int offset)
    {
        if (node is ElementNode element && offset < element.Children.Count
            && SpanOf(text, element.Children[Math.Max(offset, 0)]) is { } child)
        {
            return child.Start;
        }

        return SpanOf(text, node) is not { } span ? text.Text.Length
            : node is ElementNode ? span.End
            : Math.Clamp(span.Start + offset, span.Start, span.End);
    }

    private static SourceSpan? SpanOf(ParagraphText text, Node node) =>
        text.Spans.FindLast(span => span.Node.Key == node.Key);
}
