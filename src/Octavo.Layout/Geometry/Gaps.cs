using Octavo.Formatting;
using Octavo.Layout.Blocks;
using Octavo.Layout.Incremental;
using Octavo.Nodes;

namespace Octavo.Layout.Geometry;

/// <summary>
/// The places among the root's children that have no text on either side, such as that after a final table. The caret
/// stops there, or nothing could be typed there. A gap is known by the index of the block after it.
/// </summary>
internal static class Gaps
{
    public static int? At(Document document, Point point) =>
        point.Key == document.Root.Key && IsGap(document, point.Offset) ? point.Offset : null;

    public static Caret CaretAt(Document document, int gap) => new(new Point(document.Root.Key, gap));

    /// <summary>The first gap on the way from a top-level block to a line, or to the document's edge.</summary>
    public static Caret? Between(Document document, int block, PageLine? target, int step)
    {
        var goal = target?.ParagraphPosition.Path[0] ?? (step > 0 ? document.Root.Children.Count : -1);
        for (; (goal - block) * step > 0; block += step)
        {
            if (block + Math.Max(step, 0) is var gap && IsGap(document, gap))
            {
                return CaretAt(document, gap);
            }
        }

        return null;
    }

    /// <summary>The gap that a spot is in, if it is beside no block of its page.</summary>
    public static int? Near(PagedText text, int pageIndex, Length y)
    {
        var blocks = text.DrawingOf(pageIndex)?.Blocks.FindAll(block => block.Parent is null && text.Owns(block)) ?? [];
        if (blocks.Count == 0 || blocks.Exists(block => block.Y <= y && y < block.Y + block.Height))
        {
            return null;
        }

        var above = blocks.FindLast(block => block.Y + block.Height <= y);
        var gap = text.Document.Find((above ?? blocks[0]).Node.Key)!.Index + (above is null ? 0 : 1);
        return IsGap(text.Document, gap) && BoxOf(text, gap)?.PageIndex == pageIndex ? gap : null;
    }

    /// <summary>A caret as high as body text, under the block before the gap or else over the first.</summary>
    public static CaretBox? BoxOf(PagedText text, int gap)
    {
        var index = Math.Max(gap - 1, 0);
        var (key, start) = (text.Document.Root.Children[index].Key, Position.Root.Child(index));
        CaretBox? box = null;
        var last = text.Document.Root.Children[index] is TableNode table && gap > 0 ? start.Child(table.Children.Count - 1) : start;
        for (var pageIndex = text.PageIndexAt(last); text.DrawingOf(pageIndex) is { } page; pageIndex++)
        {
            var parts = page.Blocks.FindAll(block => block.Node.Key == key && text.Owns(block));
            if (parts.Count > 0 && (gap > 0 ? parts[^1] : parts[0]) is var block)
            {
                var x = text.Document.Root.Direction == Direction.RightToLeft ? block.X + block.Width : block.X;
                var top = gap > 0 ? block.Y + block.Height : Length.Max(block.Y - text.Em, Length.Zero);
                box = new CaretBox(pageIndex, x, top, text.Em);
            }

            if ((gap == 0 && box is not null) || !text.GoesOnBefore(pageIndex, start.Next))
            {
                break;
            }
        }

        return box;
    }

    private static bool IsGap(Document document, int index)
    {
        var blocks = document.Root.Children;
        return blocks.Count > 0 && index >= 0 && index <= blocks.Count
            && (index == 0 || IsSolid(blocks[index - 1])) && (index == blocks.Count || IsSolid(blocks[index]));
    }

    private static bool IsSolid(Node block) => block is TableNode || !BlockTree.HasLines(block);
}
