using Octavo.Nodes;
using Octavo.Traversal;

namespace Octavo.Editing;

/// <summary>Moves list items between levels, and out of their lists.</summary>
internal static class ListStructure
{
    /// <summary>Each level is two of nodes, and a document must stay within the depth that loading accepts.</summary>
    public const int MaxDepth = 32;

    /// <summary>Zero for an item of an outermost list.</summary>
    public static int DepthOf(NodeRef item) =>
        item.Ancestors.TakeWhile(node => node.Node is ListNode or ListItemNode)
            .Count(node => node.Node is ListItemNode);

    public static void Indent(NodeRef item)
    {
        if (DepthOf(item) >= MaxDepth)
        {
            return;
        }

        var (above, below) = (NestedListOf(item.PreviousSibling), NestedListOf(item.NextSibling));
        if (above is not null)
        {
            above.Append(item);
            if (below is not null)
            {
                below.MoveContent(new Point(above.Key, above.Length));
                below.RequiredParent.Remove();
            }
        }
        else if (below is not null)
        {
            item.MoveTo(new Point(below.Key, 0));
        }
        else
        {
            var list = item.RequiredParent.As<ListNode>() with { Children = NodeList.Empty };
            list = list with { State = list.State.SecondHalf };
            item.InsertBefore(item.As<ListItemNode>().Continuation(isAtEnd: true)).Append(list).Append(item);
        }
    }

    public static void Outdent(NodeRef item)
    {
        if (DepthOf(item) > 0)
        {
            item.RaiseTo(item.Ancestors.ElementAt(2));
        }
    }

    /// <summary>Takes an item one level out; from the outermost list it becomes a paragraph.</summary>
    public static void Lift(NodeRef item)
    {
        if (DepthOf(item) > 0)
        {
            Outdent(item);
        }
        else
        {
            Leave(item, item.As<ElementNode>().Becoming(item.Transaction.WithPendingLook(new ParagraphNode())));
        }
    }

    /// <summary>Makes an item a block of another kind, which divides the lists around it.</summary>
    public static void Leave(NodeRef item, ElementNode block)
    {
        item.RaiseTo(item.Closest(node => node.Node is not (ListNode or ListItemNode))!);
        item.Set(block with { State = block.State.Over(item.Node.State.Place) });
    }

    private static NodeRef? NestedListOf(NodeRef? item) =>
        item?.Node is ListItemNode { NestedList: not null } ? item.FirstChild : null;
}
