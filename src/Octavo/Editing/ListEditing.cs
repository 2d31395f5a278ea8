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
        foreach (var block in tx.SelectedBlocks())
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
        var lists = tx.SelectedBlocks()
            .Where(block => block.Node is ListItemNode)
            .Select(item => item.Ancestors.TakeWhile(node => node.Node is ListNode or ListItemNode).Last());
        var blank = new ParagraphNode { TextFormat = tx.Range?.Format ?? TextFormat.None, TextStyle = tx.Range?.Style ?? "" };
        foreach (var item in lists.Distinct().SelectMany(list => list.TextBlocks()).ToList())
        {
            BlockFormatting.Convert(item, blank);
        }
    }

    private static void MakeItem(NodeRef block, ListNode blank)
    {
        var old = block.As<ElementNode>();
        var list = block.PreviousSibling is { Node: ListNode before } previous && before.MergesWith(blank)
            ? previous
            : block.NextSibling is { Node: ListNode after } && after.MergesWith(blank)
            ? block.InsertBefore(after with { Children = NodeList.Empty })
            : block.InsertBefore(blank);
        list.Append(block).Set(new ListItemNode { Alignment = old.Alignment, Direction = old.Direction, State = old.State });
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
