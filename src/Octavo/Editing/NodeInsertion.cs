using Octavo.Nodes;
using Octavo.Traversal;

namespace Octavo.Editing;

/// <summary>Puts nodes in place of the selection, as pasting does.</summary>
public static class NodeInsertion
{
    /// <summary>
    /// Inline nodes join the text at the caret. Blocks divide the block there: the first one's text joins what comes
    /// before the caret, and what comes after it joins the last one. The caret ends after what was inserted.
    /// </summary>
    public static void InsertNodes(this Transaction tx, params ReadOnlySpan<Node> nodes)
    {
        if (nodes.IsEmpty || tx.ClearForInsertion() is not { Anchor: var caret })
        {
            return;
        }

        var blocks = new Document(nodes).Root.Children;
        if (nodes.ToArray().All(node => node.IsInline))
        {
            tx.InsertInlines(nodes);
        }
        else if (tx.BlockAt(caret) is not { } block)
        {
            tx.MoveCaret(tx.Get(caret.Key).Splice(caret.Offset, 0, [.. blocks])[^1].End);
        }
        else if (block.Node is CodeNode)
        {
            tx.InsertText(Input.TextLines.Of(new RootNode([.. blocks])));
        }
        else
        {
            InsertBlocks(tx, block, blocks);
        }
    }

    /// <summary>
    /// Inserts a block directly under the root, or the cell, that the selection ends in, dividing whatever is around
    /// that place. Nothing is removed. The caret goes to what follows, which is a new paragraph if nothing does.
    /// </summary>
    public static NodeRef InsertAtNearestRoot(this Transaction tx, Node block)
    {
        var at = tx.Selection switch
        {
            RangeSelection range => tx.Ends(range).End,
            NodeSelection nodes => tx.Get(nodes.Keys[^1]).After,
            TableSelection cells => tx.Get(cells.FocusCell).End,
            _ => new Point(tx.Root.Key, tx.Root.Length),
        };
        at = tx.CutInlines(tx.Get(at.Key).Node is TableNode or TableRowNode ? tx.InText(at) : at);
        for (var parent = tx.Get(at.Key); parent != parent.Scope; parent = parent.RequiredParent)
        {
            at = parent.Cut(at.Offset);
        }

        var inserted = tx.Get(at.Key).Splice(at.Offset, 0, block.IsInline ? new ParagraphNode(block) : block)[0];
        tx.Select((inserted.NextSibling ?? inserted.InsertAfter(new ParagraphNode())).Start);
        return inserted;
    }

    private static void InsertBlocks(Transaction tx, NodeRef block, NodeList blocks)
    {
        // An empty paragraph or heading gives way to what is inserted; an empty item or quote takes its text in.
        bool TakesText(NodeRef target) => target.Node is ListItemNode or QuoteNode;
        var offset = tx.CutInlines(tx.Range!.Anchor).Offset;
        var rest = offset == block.Length ? null : Typing.Divide(block, offset);
        var last = block;
        foreach (var (index, node) in blocks.Index())
        {
            if (index == 0
                && (block.Length > 0 || TakesText(block))
                && node is ElementNode { IsTextBlock: true, Children.Count: > 0 } first)
            {
                block.Splice(block.Length, 0, [.. first.Children]);
                StoredSuggestion.Carry(first, tx, new Point(block.Key, block.Length));
                continue;
            }

            if (node is ListNode list
                && last is { Node: ListItemNode, Parent: { } items }
                && Nesting.Merges(items.Node, list))
            {
                last = items.Splice(last.Index + 1, 0, [.. list.Children])[^1];
                continue;
            }

            last = last.InsertAfter(node);
            last.RaiseTo(last.Ancestors.First(each => each.Node is not (ListNode or ListItemNode)), keepsNumbers: true);
        }

        var caret = tx.Track(last.End);
        if (rest is not null
            && last.LastLeaf.TextBlock is { } target
            && target.Scope == block.Scope
            && (target == last || TakesText(rest)))
        {
            RangeRemoval.Join(target, rest);
        }

        // The end of the block now ends the line.
        if (last != block && block.LastChild is { Node: LineBreakNode } lineBreak)
        {
            lineBreak.Remove();
        }
        else if (last != block && block.Length == 0)
        {
            block.RemoveWithEmptyAncestors();
        }

        // After a rule the caret goes on into a paragraph, but not into a block of another kind that was there before.
        var isBeforeOtherBlock = rest is null
            && tx.Get(caret().Key).Child(caret().Offset)?.Node is { IsInline: false } and not ParagraphNode;
        tx.MoveCaret(isBeforeOtherBlock ? caret() : tx.InText(caret()));
    }
}
