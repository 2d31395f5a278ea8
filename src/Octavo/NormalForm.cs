using Octavo.Nodes;

namespace Octavo;

/// <summary>The transform that every editor has. It keeps the tree in the shape that loading gives it.</summary>
internal static class NormalForm
{
    public static void Restore(NodeRef node)
    {
        if (node.Node is TextNode { Text: "" } or ElementNode { CanBeEmpty: false, Children.Count: 0 }
            && node.Node is not IUnknownNode)
        {
            node.PassPlaceTo(node.NextSibling);
            node.Remove();
            return;
        }

        if (node.Node is RootNode or TableCellNode or QuoteNode { HoldsBlocks: true } && node.Length == 0)
        {
            node.Append(new ParagraphNode());
        }

        if (node.Parent is not { } parent)
        {
            return;
        }

        if (Nesting.WrapperFor(node.Node, parent.As<ElementNode>()) is { } wrapper)
        {
            WrapRun(node, wrapper);
        }

        if (!node.Node.State.IsEmpty)
        {
            PlaceMarks.Raise(node);
        }

        if (node.Node is ListItemNode { IsChecked: true } item
            && node.Parent?.Node is not ListNode { ListType: ListType.Check })
        {
            node.Set(item with { IsChecked = false });
        }

        if (node.PreviousSibling is { } previous && Nesting.Merges(previous.Node, node.Node))
        {
            node = previous.JoinNext();
        }

        while (node.NextSibling is { } next && Nesting.Merges(node.Node, next.Node))
        {
            node.JoinNext();
        }

        if ((node.Node is ListNode ? node.Parent : node) is { Node: ListItemNode } holder)
        {
            Divide(holder);
        }
    }

    private static void Divide(NodeRef item)
    {
        foreach (var cut in Nesting.CutsIn(item.As<ListItemNode>()))
        {
            var next = item.InsertAfter(new ListItemNode());
            item.MoveChildren(cut, item.Length - cut, new Point(next.Key, 0));
        }
    }

    private static void WrapRun(NodeRef node, ElementNode wrapper)
    {
        bool Belongs(NodeRef sibling) => Nesting.SharesWrapper(sibling.Node, node.Node);
        var first = node.PreviousSiblings.TakeWhile(Belongs).LastOrDefault() ?? node;
        var count = node.Index - first.Index + 1 + node.NextSiblings.TakeWhile(Belongs).Count();
        var element = first.InsertBefore(wrapper);
        first.RequiredParent.MoveChildren(first.Index, count, new Point(element.Key, 0));
    }
}
