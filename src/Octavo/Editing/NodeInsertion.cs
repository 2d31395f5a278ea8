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
        else if (blocks is [ElementNode only] && AreWords(only, block))
        {
            var at = tx.CutInlines(caret);
            tx.MoveCaret(tx.InText(block.Splice(at.Offset, 0, [.. only.Children])[^1].End));
            StoredSuggestion.Carry(only, tx, at with { Offset = at.Offset + only.Children.Count });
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
        var holder = tx.Get(at.Key);
        var isAtStart = holder != holder.Scope && holder.TopLevelElement!.StartsAt(at);
        for (var parent = holder; parent != parent.Scope; parent = parent.RequiredParent)
        {
            at = parent.Cut(at.Offset);
        }

        var inserted = tx.Get(at.Key).Splice(at.Offset, 0, block.IsInline ? new ParagraphNode(block) : block)[0];
        inserted.NextSibling?.PassPlaceTo(isAtStart ? inserted : null);
        tx.Select((inserted.NextSibling ?? inserted.InsertAfter(new ParagraphNode())).Start);
        return inserted;
    }

    /// <summary>Whether a single block is only its text, and leaves the block that it goes into as that is.</summary>
    private static bool AreWords(ElementNode inserted, NodeRef target) =>
        inserted is { IsTextBlock: true, Children.Count: > 0 }
        && (target.Length > 0 || IsPlain(inserted))
        && !IsPlain(target.Node);

    private static bool IsPlain(Node block) =>
        block is ParagraphNode { Alignment: Alignment.None, Indent: 0 }
        && block.State.With(StoredSuggestion.Key, []).IsEmpty;

    /// <summary>Returns the blocks before and after an offset. At the start, the second is the block itself.</summary>
    private static (NodeRef First, NodeRef? Second) Halves(NodeRef block, int offset)
    {
        if (offset > 0 || block.Length == 0)
        {
            return (block, offset == block.Length ? null : Typing.Divide(block, offset));
        }

        var empty = block.InsertBefore(block.As<ElementNode>().Following(isAtEnd: false));
        block.PassPlaceTo(empty);
        return (empty, block);
    }

    private static void InsertBlocks(Transaction tx, NodeRef block, NodeList blocks)
    {
        // An empty paragraph or heading gives way to what is inserted; an empty item or quote takes its text in.
        bool TakesText(NodeRef target) => target.Node is ListItemNode or QuoteNode;
        var offset = tx.CutInlines(tx.Range!.Anchor).Offset;
        var keepsKind = offset == 0 ? !IsPlain(block.Node) : !block.Node.State.Continued.IsEmpty;
        (block, var rest) = Halves(block, offset);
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
            // As in Lexical, the text after the caret joins the last block, unless it would so lose a style or format.
            if (target != block && !TakesText(rest) && (target.Length == 0 || keepsKind))
            {
                var length = target.Length;
                target.MoveContent(new Point(rest.Key, 0));
                target.RemoveWithEmptyAncestors();
                caret = tx.Track(rest.Child(length - 1)?.End ?? rest.Start);
            }
            else
            {
                RangeRemoval.Join(target, rest);
            }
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
