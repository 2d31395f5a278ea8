using Octavo.Formatting;
using Octavo.Input;
using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>Puts text, line breaks and new paragraphs in place of the selection.</summary>
public static class Typing
{
    /// <summary>
    /// Types in the selection's format. Line ends and tabs in the text become line break and tab nodes.
    /// </summary>
    public static void InsertText(this Transaction tx, string text)
    {
        var replaced = tx.Range is not { IsCollapsed: false } range
            ? null
            : tx.Get(tx.Ends(range).Start.Key).Node as TextNode
                ?? new TextNode("", range.Format) { Style = range.Style };
        if (tx.ClearForInsertion() is not { } selection || text.Length == 0)
        {
            return;
        }

        if (replaced is not null)
        {
            tx.Selection = selection = selection with { Format = replaced.Format, Style = replaced.Style };
        }

        var look = new TextNode(text, selection.Format) { Style = selection.Style };
        if (text.AsSpan().ContainsAny("\r\n\t"))
        {
            tx.InsertInlines([.. TextLines.Inlines(text, look)]);
        }
        else
        {
            tx.MoveCaret(Type(tx, selection.Anchor, look, joinsSpecialText: replaced is null));
        }
    }

    /// <summary>Ends the line, but not the paragraph.</summary>
    public static void InsertLineBreak(this Transaction tx)
    {
        // Between blocks, the new paragraph is the new line.
        if (tx.ClearForInsertion() is { Anchor: var caret } && tx.EnsureBlock(caret) == caret)
        {
            tx.InsertInlines([new LineBreakNode()]);
        }
    }

    /// <summary>
    /// Divides the block at the selection, as Enter does, and returns the block that the caret is then in.
    /// </summary>
    public static NodeRef? InsertParagraph(this Transaction tx)
    {
        if (tx.ClearForInsertion() is not { } selection)
        {
            return null;
        }

        if (tx.BlockAt(selection.Anchor) is not { } block)
        {
            return tx.BlockAt(tx.EnsureBlock(selection.Anchor));
        }

        if (block.Node is CodeNode)
        {
            return CodeLines.Break(tx, block, selection.Anchor);
        }

        var offset = tx.CutInlines(selection.Anchor).Offset;
        var element = block.As<ElementNode>();
        NodeRef next;
        var isNumbered = StyleSheet.In(block.MainRoot.Node.State).NumberOf(element) is not null;
        if (element is HeadingNode && offset == 0 && block.Length > 0 && !isNumbered)
        {
            block.PassPlaceTo(block.InsertBefore(new ParagraphNode()));
            next = block;
        }
        else
        {
            next = Divide(block, offset);
        }

        tx.MoveCaret(next.Start);
        return next;
    }

    /// <summary>
    /// Moves the children from an offset on into the kind of block that follows this one, and returns that.
    /// </summary>
    internal static NodeRef Divide(NodeRef block, int offset)
    {
        var isAtEnd = offset == block.Length;
        var next = (isAtEnd ? block.NextByStyle() : null) ?? block.As<ElementNode>().Following(isAtEnd);
        var second = block.Split(offset, block.Node is HeadingNode ? next : block.Transaction.WithPendingLook(next));
        if (offset == 0 && !isAtEnd)
        {
            block.PassTextStateTo(second);
        }

        return second;
    }

    /// <summary>Removes what is selected and returns the caret that is left; null when there is no selection.</summary>
    internal static RangeSelection? ClearForInsertion(this Transaction tx)
    {
        tx.RemoveSelection();
        if (tx.Selection is TableSelection cells)
        {
            tx.Select(tx.Get(cells.AnchorCell).Start);
        }
        else if (tx.Range is { Anchor: var caret } && IsInStructure(tx, caret))
        {
            tx.MoveCaret(tx.InText(caret));
        }

        return tx.Range;
    }

    /// <summary>Puts the caret in a new paragraph when the point lies between blocks, and returns its place.</summary>
    internal static Point EnsureBlock(this Transaction tx, Point point)
    {
        point = IsInStructure(tx, point) ? tx.InText(point) : point;
        if (tx.BlockAt(point) is null)
        {
            point = tx.Get(point.Key).Splice(point.Offset, 0, new ParagraphNode())[0].Start;
        }

        tx.MoveCaret(point);
        return point;
    }

    /// <summary>Inserts at the caret, outside any link, and leaves the caret after the nodes.</summary>
    internal static void InsertInlines(this Transaction tx, ReadOnlySpan<Node> nodes)
    {
        var at = tx.CutInlines(tx.EnsureBlock(tx.Range!.Anchor), staysInside: true);
        tx.MoveCaretPast(tx.Get(at.Key).Splice(at.Offset, 0, nodes)[^1]);
    }

    /// <summary>Puts the caret where what is typed next follows an inline node, and does not go into it.</summary>
    internal static void MoveCaretPast(this Transaction tx, NodeRef node) => tx.MoveCaret(node.Node switch
    {
        ElementNode { AcceptsTextAtEdges: true } or MarkNode { Label: not null } => node.After,
        TextNode or ElementNode => node.End,
        _ => tx.InText(node.After),
    });

    /// <summary>Between items, rows or cells, where only more of those could go.</summary>
    private static bool IsInStructure(Transaction tx, Point point) =>
        tx.Get(point.Key).Node is TableNode or TableRowNode or ListNode or ListItemNode { NestedList: not null };

    private static Point Type(Transaction tx, Point caret, TextNode typed, bool joinsSpecialText)
    {
        caret = tx.EnsureBlock(caret);
        var node = tx.Get(caret.Key);
        if (node.Node is TextNode text)
        {
            var isInside = caret.Offset > 0 && caret.Offset < node.Length;
            if (isInside && text.Mode == TextMode.Token)
            {
                return node.Replace(typed).End;
            }

            if (isInside && text.Mode == TextMode.Segmented)
            {
                node.Set(text.AsPlainText());
            }

            var joinsNode = isInside || (text.AcceptsTextAtEdges && !IsAtEdgeOfInline(node.RequiredParent, caret));
            if (joinsNode && text.IsSimple && !text.State.IsEmpty)
            {
                typed = typed with { State = isInside ? text.State.SecondHalf : text.State.Continued };
                joinsNode = typed.State.Equals(text.State);
            }

            if (joinsNode
                && (joinsSpecialText || node.As<TextNode>().IsSimple)
                && (text.Format, text.Style) == (typed.Format, typed.Style))
            {
                node.SpliceText(caret.Offset, 0, typed.Text);
                return caret with { Offset = caret.Offset + typed.Text.Length };
            }
        }

        // Text typed at either end of a link goes beside it.
        var at = tx.CutText(caret);
        var parent = tx.Get(at.Key);
        for (; IsAtEdgeOfInline(parent, at); parent = parent.RequiredParent)
        {
            at = at.Offset == 0 ? parent.Before : parent.After;
        }

        return parent.Splice(at.Offset, 0, typed)[0].End;
    }

    private static bool IsAtEdgeOfInline(NodeRef element, Point point) =>
        element.Node is ElementNode { IsInline: true, AcceptsTextAtEdges: false }
        && (element.StartsAt(point) || element.EndsAt(point));
}
