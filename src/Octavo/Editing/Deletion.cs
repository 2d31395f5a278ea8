using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>Removes the selection, or what is beside the caret.</summary>
public static class Deletion
{
    /// <summary>Removes the selected text or nodes and leaves a caret. Selected cells are emptied.</summary>
    public static void RemoveSelection(this Transaction tx)
    {
        switch (tx.Selection)
        {
            case RangeSelection { IsCollapsed: false } range:
                var (start, end) = tx.Ends(range);
                tx.RemoveRange(start, end, range.Anchor.Key);
                break;
            case NodeSelection nodes:
                foreach (var node in nodes.Keys.Select(tx.Find).OfType<NodeRef>())
                {
                    tx.Select(RangeRemoval.Remove(tx, node.Before, node.After));
                }

                break;
            case TableSelection cells:
                foreach (var cell in cells.GetCells(tx.Root))
                {
                    cell.Splice(0, cell.Length, new ParagraphNode());
                }

                break;
        }
    }

    /// <summary>
    /// Deletes as Backspace and Delete do: the selection if there is one, else one unit beside the caret. At the edge
    /// of a block it joins two blocks.
    /// </summary>
    public static void Delete(this Transaction tx, bool backward, TextUnit unit = TextUnit.Grapheme)
    {
        if (tx.Range is not { IsCollapsed: true, Anchor: var caret })
        {
            DeleteSelection(tx);
        }
        else if (tx.BlockAt(caret) is { } block && !(backward ? block.StartsAt(caret) : block.EndsAt(caret)))
        {
            DeleteInBlock(tx, new BlockText(block), caret, backward, unit);
        }
        else
        {
            BlockJoining.DeleteAtEdge(tx, caret, backward);
        }
    }

    // Deleting everything gives a fresh start, not an empty heading or list.
    private static void DeleteSelection(Transaction tx)
    {
        var root = tx.SelectedRoot;
        var isAll = tx.Range is { } range
            && tx.Ends(range) is var (start, end)
            && root.StartsAt(start)
            && root.EndsAt(end);
        tx.RemoveSelection();
        var isPlain = root.FirstChild?.Node is TableNode or ParagraphNode { Indent: 0, Alignment: Alignment.None };
        if (isAll && !isPlain)
        {
            tx.Select(root.Splice(0, root.Length, new ParagraphNode())[0].Start);
        }
    }

    private static void DeleteInBlock(Transaction tx, BlockText text, Point caret, bool backward, TextUnit unit)
    {
        var offset = text.OffsetOf(caret);
        var neighbour = text.LeafAt(backward ? offset - 1 : offset);
        if (unit == TextUnit.Grapheme && neighbour?.Node is TextNode { Mode: TextMode.Segmented })
        {
            DeleteSegment(
                tx, neighbour, neighbour.Key == caret.Key ? caret.Offset : backward ? neighbour.Length : 0, backward);
            return;
        }

        var reach = CaretSteps.Reach(text.Text, offset, unit, backward);
        var (start, end) = backward
            ? (text.PointAt(reach, leansBack: false), caret)
            : (caret, text.PointAt(reach, leansBack: true));
        if (backward && text.LeafAt(reach) is { Node: not TextNode } leaf)
        {
            start = leaf.Before;
        }

        // The format for typing survives deleting a line break, or deleting back into the run next door.
        var own = tx.Get(caret.Key);
        if (neighbour?.Node is LineBreakNode)
        {
            tx.MoveCaret(RangeRemoval.Remove(tx, start, end));
        }
        else
        {
            var isNextDoor = backward && own.Node is TextNode { IsSimple: true } && own.Parent == text.Block;
            tx.RemoveRange(start, end, (isNextDoor ? start : caret).Key);
        }
    }

    /// <summary>Removes one word of segmented text with a space beside it. What is left stays segmented.</summary>
    private static void DeleteSegment(Transaction tx, NodeRef node, int offset, bool backward)
    {
        var text = node.TextContent;
        var inWord = backward
            ? text.AsSpan(0, offset).TrimEnd(' ').Length
            : text.Length - text.AsSpan(offset).TrimStart(' ').Length;
        var start = text.AsSpan(0, inWord).LastIndexOf(' ') + 1;
        var end = text.IndexOf(' ', inWord) is >= 0 and var space ? space : text.Length;
        (start, end) = start > 0 ? (start - 1, end) : (0, Math.Min(text.Length, end + 1));
        tx.MoveCaret(end - start == text.Length
            ? tx.InText(RangeRemoval.Drop(node))
            : new Point(node.SpliceText(start, end - start, "").Key, start));
    }
}
