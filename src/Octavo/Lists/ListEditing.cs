using Octavo.Nodes;
using Octavo.Traversal;

namespace Octavo.Editing;

/// <summary>Turns the selected blocks into lists, and back.</summary>
public static class ListEditing
{
    /// <summary>Makes each selected block an item, and gives the lists that are selected already this type.</summary>
    public static void InsertList(
        this Transaction tx, ListType type, ListNumbering numbering = ListNumbering.Digits)
    {
        if (tx.Range is { IsCollapsed: true } caret)
        {
            tx.EnsureBlock(caret.Anchor);
        }

        var blank = new ListNode(type) { Numbering = numbering };
        foreach (var block in BlocksWithSelectedContent(tx))
        {
            if (block.Node is ListItemNode)
            {
                var list = block.RequiredParent;
                list.Set(list.As<ListNode>() with { ListType = type, Numbering = numbering });
                list.Children.ToList().ForEach(item => item.MarkDirty());
            }
            else
            {
                MakeItem(block, blank);
            }
        }
    }

    /// <summary>Turns every item of the selected lists into a paragraph, indented as deeply as it was nested.</summary>
    public static void RemoveList(this Transaction tx)
    {
        var lists = BlocksWithSelectedContent(tx)
            .Where(block => block.Node is ListItemNode)
            .Select(item => item.Ancestors.TakeWhile(node => node.Node is ListNode or ListItemNode).Last());
        var blank = tx.WithPendingLook(new ParagraphNode());
        foreach (var item in lists.Distinct().SelectMany(list => list.TextBlocks()).ToList())
        {
            BlockFormatting.Convert(item, blank);
        }
    }

    /// <summary>
    /// Makes the selected blocks items of this type or, if they all are, paragraphs. The items around them stay.
    /// </summary>
    public static void ToggleList(this Transaction tx, ListType type)
    {
        var blocks = BlocksWithSelectedContent(tx);
        if (blocks.Count == 0 || !blocks.TrueForAll(block => (block.Parent?.Node as ListNode)?.ListType == type))
        {
            tx.InsertList(type);
            return;
        }

        var blank = tx.WithPendingLook(new ParagraphNode());
        blocks.ForEach(item => BlockFormatting.Convert(item, blank));
    }

    /// <summary>A range that starts after a block's last line break has nothing of that block.</summary>
    private static List<NodeRef> BlocksWithSelectedContent(Transaction tx)
    {
        var blocks = tx.SelectedBlocks();
        var startsAtEnd = blocks is [{ Length: > 0 } first, _, ..]
            && tx.Range is { } range
            && tx.Ends(range).Start == new Point(first.Key, first.Length);
        return startsAtEnd ? blocks[1..] : blocks;
    }

    private static void MakeItem(NodeRef block, ListNode blank)
    {
        var old = block.As<ElementNode>();
        var list = block.PreviousSibling is { Node: ListNode before } previous && before.MergesWith(blank)
            ? previous
            : block.NextSibling is { Node: ListNode after } && after.MergesWith(blank)
            ? block.InsertBefore(after with { Children = NodeList.Empty, State = after.State.WithoutPlace })
            : block.InsertBefore(blank);
        list.Append(block).Set(old.Becoming(new ListItemNode { Alignment = old.Alignment, Direction = old.Direction }));
        PlaceMarks.Raise(block);
        list = block.RequiredParent;
        if (list.NextSibling is { } next && Nesting.Merges(list.Node, next.Node))
        {
            list.JoinNext();
        }

        for (var level = 0; level < Math.Min(old.Indent, ListStructure.MaxDepth); level++)
        {
            ListStructure.Indent(block);
        }
    }
}
