using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>What Backspace and Delete do at the edge of a block, or between blocks.</summary>
internal static class BlockJoining
{
    public static void DeleteAtEdge(Transaction tx, Point caret, bool backward)
    {
        var block = tx.BlockAt(caret);
        if (block is not null && BlockAfterEdge(block, backward) is { } marked
            && !marked.Node.State.Where(rules => rules is { IsBreak: true }).IsEmpty)
        {
            // A section's break lies between the blocks, and goes before they can be joined.
            marked.Set(marked.Node with { State = marked.Node.State.WithoutPlace });
            return;
        }

        var neighbour = block is null
            ? Innermost(tx.Get(caret.Key).Child(backward ? caret.Offset - 1 : caret.Offset), backward)
            : Neighbour(block, backward);
        switch (neighbour?.Node)
        {
            case null when backward && block is not null:
                Collapse(block);
                break;
            case DecoratorNode and not PageBreakNode when block?.Length == 0:
                block.RemoveWithEmptyAncestors();
                tx.Selection = new NodeSelection([neighbour.Key]);
                break;
            case DecoratorNode:
                neighbour.PassPlaceTo(neighbour.NextSibling);
                neighbour.Remove();
                tx.MoveCaret(tx.InText(tx.Range!.Anchor));
                break;
            case ElementNode { IsTextBlock: true } when block is null:
                tx.MoveCaret(backward ? neighbour.End : neighbour.Start);
                break;
            case ElementNode { IsTextBlock: true }:
                Join(tx, backward ? neighbour : block, backward ? block : neighbour);
                break;
        }
    }

    /// <summary>Backspace with nothing before the block takes away what makes it special.</summary>
    public static void Collapse(NodeRef block)
    {
        var tx = block.Transaction;
        if (block.Node is ListItemNode)
        {
            ListStructure.Lift(block);
        }
        else if (block.Node is ParagraphNode && block is { Length: 0, NextSibling: { } next })
        {
            block.PassPlaceTo(next);
            block.Remove();
            tx.MoveCaret(next.Start);
        }
        else if (block.As<ElementNode>().Collapsed() is { } plain)
        {
            block.Set(block.As<ElementNode>().Becoming(plain));
        }
    }

    /// <summary>If the block's edge is one between two children of the root, the second of them.</summary>
    private static NodeRef? BlockAfterEdge(NodeRef block, bool backward)
    {
        var top = block;
        while (top.Parent != block.Scope && (backward ? top.PreviousSibling : top.NextSibling) is null)
        {
            top = top.RequiredParent;
        }

        return top.Parent?.Node is not RootNode ? null : !backward ? top.NextSibling : top.Index > 0 ? top : null;
    }

    // An empty first block gives way, so that a heading does not become a paragraph by moving up.
    private static void Join(Transaction tx, NodeRef first, NodeRef second)
    {
        if (first.Length == 0 && second.Length > 0 && first.NextSibling?.Contains(second) == true)
        {
            first.RemoveWithEmptyAncestors();
            tx.MoveCaret(second.Start);
            return;
        }

        // After a link the caret stays outside it.
        var end = first.LastChild?.Node is ElementNode ? new Point(first.Key, first.Length) : first.End;
        tx.RemoveRange(end, second.Start, tx.Range!.Anchor.Key);
    }

    private static NodeRef? Neighbour(NodeRef block, bool backward)
    {
        var scope = block.Scope;
        for (var node = block; node != scope; node = node.RequiredParent)
        {
            if ((backward ? node.PreviousSibling : node.NextSibling) is { } sibling)
            {
                return Innermost(sibling, backward);
            }
        }

        return null;
    }

    /// <summary>Goes down through lists to the nearest item.</summary>
    private static NodeRef? Innermost(NodeRef? node, bool backward)
    {
        while (node?.Node is ElementNode { IsTextBlock: false, IsShadowRoot: false, Children.Count: > 0 })
        {
            node = backward ? node.LastChild : node.FirstChild;
        }

        return node;
    }
}
