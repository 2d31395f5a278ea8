using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>Moves list items between levels, and out of their lists.</summary>
internal static class ListStructure
{
    /// <summary>Zero for an item of an outermost list.</summary>
    public static int DepthOf(NodeRef item) =>
        item.Ancestors.TakeWhile(node => node.Node is ListNode or ListItemNode).Count(node => node.Node is ListItemNode);

    public static void Indent(NodeRef item)
    {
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
            item.InsertBefore(item.As<ListItemNode>().Continuation(isAtEnd: true)).Append(list).Append(item);
        }
    }

    public static void Outdent(NodeRef item)
    {
        if (DepthOf(item) > 0)
        {
            RaiseTo(item, item.Ancestors.ElementAt(2));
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
            Leave(item, new ParagraphNode());
        }
    }

    /// <summary>Makes an item a block of another kind, which divides the lists around it.</summary>
    public static void Leave(NodeRef item, ElementNode block)
    {
        RaiseTo(item, item.Closest(node => node.Node is not (ListNode or ListItemNode))!);
        item.Set(block);
    }

    /// <summary>Makes a node a child of one of its ancestors, dividing the elements in between.</summary>
    public static void RaiseTo(NodeRef node, NodeRef ancestor)
    {
        while (node.RequiredParent is var parent && parent != ancestor)
        {
            if (node is { PreviousSibling: not null, NextSibling: not null })
            {
                parent.Split(node.Index + 1, parent.Node is ListNode list ? list with { Start = 1 } : null);
            }

            node.MoveTo(node.Index == 0 ? parent.Before : parent.After);
            if (parent.Length == 0)
            {
                parent.Remove();
            }
        }
    }

    public static NodeRef? NestedListOf(NodeRef? item) =>
        item?.Node is ListItemNode { NestedList: not null } ? item.FirstChild : null;
}
