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

    /// <summary>
    /// A caret as high as body text, under the block before the gap. Where a page starts, it is over the block after.
    /// </summary>
    public static CaretBox? BoxOf(PagedText text, int gap)
    {
        var blocks = text.Document.Root.Children;
        var isUnder = gap == blocks.Count || (gap > 0 && blocks[gap - 1] is not PageBreakNode);
        var (node, start) = (blocks[isUnder ? gap - 1 : gap], Position.Root.Child(isUnder ? gap - 1 : gap));
        var near = isUnder && node is TableNode table ? start.Child(table.Children.Count - 1) : start;
        CaretBox? box = null;
        for (var pageIndex = text.PageIndexAt(near); text.DrawingOf(pageIndex) is { } page; pageIndex++)
        {
            var parts = page.Blocks.FindAll(block => block.Node.Key == node.Key && text.Owns(block));
            if (parts.Count > 0 && (isUnder ? parts[^1] : parts[0]) is var block)
            {
                var x = text.Document.Root.Direction == Direction.RightToLeft ? block.X + block.Width : block.X;
                var top = isUnder ? block.Y + block.Height : Length.Max(block.Y - text.Em, Length.Zero);
                box = new CaretBox(pageIndex, x, top, text.Em);
            }

            if ((!isUnder && box is not null) || !text.GoesOnBefore(pageIndex, start.Next))
            {
                break;
            }
        }

        return box;
    }

    private static bool IsGap(Document document, int index)
    {
        var blocks = document.Root.Children;
        if (blocks.Count == 0 || index < 0 || index > blocks.Count)
        {
            return false;
        }

        var (before, after) = (index > 0 ? blocks[index - 1] : null, index < blocks.Count ? blocks[index] : null);
        return IsSolid(before) && IsSolid(after) && (before, after) is not (PageBreakNode, PageBreakNode);
    }

    private static bool IsSolid(Node? block) => block is null or TableNode || !BlockTree.HasLines(block);
}
