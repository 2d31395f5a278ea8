using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>Removes what lies between two points, and joins the blocks that they are in.</summary>
internal static class RangeRemoval
{
    /// <summary>Returns the place where the content was.</summary>
    public static Point Remove(Transaction tx, Point start, Point end)
    {
        var (first, last) = (tx.Get(start.Key), tx.Get(end.Key));
        if (first == last && first.Node is TextNode)
        {
            return RemoveCharacters(first, start.Offset, end.Offset) ? start : Settled(tx, Drop(first));
        }

        var (firstBlock, lastBlock) = (first.TextBlock, last.TextBlock);
        var areWholeLines = firstBlock?.StartsAt(start) == true && lastBlock?.StartsAt(end) == true;
        var keepsLast = last.Node is TextNode && RemoveCharacters(last, 0, end.Offset);
        var keepsFirst = first.Node is TextNode && RemoveCharacters(first, start.Offset, first.Length);
        var from = first.Node is not TextNode ? start : keepsFirst ? first.After : first.Before;
        var to = last.Node is not TextNode ? end : keepsLast ? last.Before : last.After;
        var caret = tx.Track(keepsFirst ? start : from);

        RemoveBetween(tx, from, to);
        if (to.Key != from.Key && tx.Get(to.Key) is { Node: ListNode, Length: 0 } emptied)
        {
            emptied.RemoveWithEmptyAncestors();
        }

        RemoveEmptyInlines(tx.Find(to.Key));
        RemoveEmptyInlines(tx.Find(from.Key));
        if (firstBlock is not null
            && lastBlock is not null
            && firstBlock != lastBlock
            && firstBlock.Scope == lastBlock.Scope)
        {
            if (areWholeLines && firstBlock.Length == 0 && lastBlock.Length > 0)
            {
                return GiveWay(firstBlock, lastBlock);
            }

            Join(firstBlock, lastBlock);
        }

        return Settled(tx, caret());
    }

    /// <summary>Appends the text of one block to another, and removes it.</summary>
    public static void Join(NodeRef first, NodeRef second)
    {
        if (second.Length > 0)
        {
            second.PassTextStateTo(first);
        }

        second.MoveContent(new Point(first.Key, first.Length));
        second.RemoveWithEmptyAncestors(keepsPlace: false);
    }

    /// <summary>Whole lines go without a trace, and the block after them keeps its own kind.</summary>
    private static Point GiveWay(NodeRef emptied, NodeRef next)
    {
        // A section break between the two was selected.
        if (next.TopLevelElement is { } outermost && outermost != emptied.TopLevelElement)
        {
            outermost.Set(outermost.Node with { State = outermost.Node.State.WithoutPlace });
        }

        emptied.RemoveWithEmptyAncestors();
        return next.Start;
    }

    /// <summary>False when the whole node must go instead, as a token does once any of it is touched.</summary>
    private static bool RemoveCharacters(NodeRef node, int start, int end)
    {
        var text = node.As<TextNode>();
        if (end == start)
        {
            return true;
        }

        if (end - start == text.Text.Length || text.Mode == TextMode.Token)
        {
            return false;
        }

        if (text.Mode == TextMode.Segmented)
        {
            node.Set(text.AsPlainText());
        }

        node.SpliceText(start, end - start, "");
        return true;
    }

    /// <summary>Removes an inline node and the links that it leaves empty, and returns the gap.</summary>
    public static Point Drop(NodeRef inline)
    {
        var whole = inline.Closest(
            node => node.Parent is not { Length: 1, Node: ElementNode { IsInline: true, CanBeEmpty: false } })!;
        var gap = whole.Before;
        whole.Remove();
        return gap;
    }

    private static void RemoveEmptyInlines(NodeRef? element)
    {
        if (element?.Node is ElementNode { IsInline: true, CanBeEmpty: false, Children.Count: 0 })
        {
            Drop(element);
        }
    }

    private static void RemoveBetween(Transaction tx, Point from, Point to)
    {
        var (left, right) = (tx.Get(from.Key), tx.Get(to.Key));
        var common = left.CommonAncestor(right)!;
        var (start, end) = (from.Offset, to.Offset);
        for (; right != common; right = right.RequiredParent)
        {
            RemoveChildren(right, 0, end);
            end = right.Index;
        }

        for (; left != common; left = left.RequiredParent)
        {
            RemoveChildren(left, start, left.Length);
            start = left.Index + 1;
        }

        if (from.Key == common.Key && start < end)
        {
            common.Child(start)!.PassPlaceTo(common.Child(end));
        }

        RemoveChildren(common, start, end);
    }

    // A table that a range covers only in part keeps its grid.
    private static void RemoveChildren(NodeRef parent, int start, int end)
    {
        if (parent.Node is not (TableNode or TableRowNode))
        {
            parent.Splice(start, end - start);
            return;
        }

        for (var index = start; index < end; index++)
        {
            var part = parent.Child(index)!;
            RemoveChildren(part, 0, part.Length);
        }
    }

    private static Point Settled(Transaction tx, Point caret)
    {
        var node = tx.Get(caret.Key);
        return node.Node is RootNode or TableCellNode or ListNode && node.Length == 0
            ? node.Append(node.Node is ListNode ? new ListItemNode() : new ParagraphNode()).Start
            : tx.InText(caret);
    }
}
