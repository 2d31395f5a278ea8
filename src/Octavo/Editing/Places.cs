using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>Questions about points and the selection that all editing shares.</summary>
internal static class Places
{
    extension(Transaction tx)
    {
        public RangeSelection? Range => tx.Selection as RangeSelection;

        /// <summary>The root of the story that the selection is in, or else that of the body.</summary>
        public NodeRef SelectedRoot => SelectionRules.RootOf(tx.Selection, tx.Root);

        /// <summary>The block at whose very start the caret is, if it is at one's.</summary>
        public NodeRef? BlockStartingAtCaret =>
            tx.Range is { IsCollapsed: true, Anchor: var caret }
                && tx.BlockAt(caret) is { } block
                && block.StartsAt(caret)
                ? block
                : null;

        /// <summary>The ends of a range in document order.</summary>
        public (Point Start, Point End) Ends(RangeSelection range) =>
            SelectionRules.InOrder(tx.Root, range.Anchor, range.Focus);

        /// <summary>Moves the caret, and keeps the format that the next text will have.</summary>
        public void MoveCaret(Point caret) =>
            tx.Selection = (tx.Range ?? new RangeSelection(caret)) with { Anchor = caret, Focus = caret };

        /// <summary>An empty block that remembers the format and style in which the writer would now type.</summary>
        public ElementNode WithPendingLook(ElementNode block) =>
            tx.Range is { } range ? block with { TextFormat = range.Format, TextStyle = range.Style } : block;

        /// <summary>
        /// Removes a range. A caret that this drives out of its node takes the format of where it lands.
        /// </summary>
        public void RemoveRange(Point start, Point end, NodeKey caretNode)
        {
            var paragraph = tx.BlockAt(start)?.Node as ParagraphNode;
            var caret = RangeRemoval.Remove(tx, start, end);
            if (paragraph?.FirstTextChild is { } first && tx.Find(paragraph.Key) is { Length: 0 } emptied)
            {
                emptied.Set<ElementNode>(block => block with { TextFormat = first.Format, TextStyle = first.Style });
            }

            if (caret.Key == caretNode)
            {
                tx.MoveCaret(caret);
            }
            else
            {
                tx.Select(caret);
            }
        }

        /// <summary>The paragraph, heading or other block of text that a point is in; null between blocks.</summary>
        public NodeRef? BlockAt(Point point) => tx.Get(point.Key).TextBlock;

        /// <summary>The same place as a point in text, where there is text beside it.</summary>
        public Point InText(Point point)
        {
            var node = tx.Get(point.Key);
            var (before, after) = (node.Child(point.Offset - 1), node.Child(point.Offset));
            return (before?.Node, after?.Node) switch
            {
                (TextNode, _) => before!.End,
                (_, TextNode or ElementNode) => after!.Start,
                (ElementNode, null) => before!.End,
                _ => point,
            };
        }

        /// <summary>
        /// The same place as a point in an element. It divides the text node there; a token is never divided, and the
        /// place after it serves.
        /// </summary>
        public Point CutText(Point point)
        {
            var node = tx.Get(point.Key);
            if (node.Node is not TextNode text)
            {
                return point;
            }

            if (point.Offset == 0)
            {
                return node.Before;
            }

            if (point.Offset < node.Length && text.Mode != TextMode.Token)
            {
                node.Split(point.Offset);
            }

            return node.After;
        }

        /// <summary>The same place as a point in the block itself. It divides the text and the links there.</summary>
        /// <param name="point">The place.</param>
        /// <param name="staysInside">Whether to stop inside an element that takes what is typed in it.</param>
        public Point CutInlines(Point point, bool staysInside = false)
        {
            point = tx.CutText(point);
            bool TakesText(NodeRef node) => node.Node is ElementNode { AcceptsTextAtEdges: true }
                || (node.Node is MarkNode { Label: not null } && point.Offset > 0 && point.Offset < node.Length);
            bool IsCut(NodeRef node) => node.Node.IsInline && !(staysInside && TakesText(node));
            for (var node = tx.Get(point.Key); IsCut(node); node = node.RequiredParent)
            {
                point = node.Cut(point.Offset);
            }

            return point;
        }
    }

    extension(NodeRef node)
    {
        public NodeRef? TextBlock =>
            node.Closest(each => !each.Node.IsInline) is { Node: ElementNode { IsTextBlock: true } } block
                ? block
                : null;

        /// <summary>The root, cell or other container that editing does not reach out of.</summary>
        public NodeRef Scope => node.Closest(each => each.Node is ElementNode { IsShadowRoot: true })!;

        /// <summary>
        /// Divides an element unless the offset is at one of its ends, and gives that place in its parent.
        /// </summary>
        public Point Cut(int offset)
        {
            if (offset > 0 && offset < node.Length)
            {
                node.Split(offset);
            }

            return offset == 0 ? node.Before : node.After;
        }

        /// <summary>Whether nothing of this node comes before the point.</summary>
        public bool StartsAt(Point point) =>
            point.Offset == 0 && node.Find(point.Key)!.Closest(each => each == node || each.Index > 0) == node;

        /// <summary>Whether nothing of this node comes after the point.</summary>
        public bool EndsAt(Point point) =>
            node.Find(point.Key) is { } inner
            && point.Offset == inner.Length
            && inner.Closest(each => each == node || each.NextSibling is not null) == node;

        /// <summary>Removes the node, and each ancestor within its scope that this leaves empty.</summary>
        /// <param name="keepsPlace">Whether a section that starts there starts at the next block instead.</param>
        public void RemoveWithEmptyAncestors(bool keepsPlace = true)
        {
            var whole =
                node.Closest(each => each.Parent is not { Length: 1, Node: ElementNode { IsShadowRoot: false } })!;
            whole.PassPlaceTo(keepsPlace ? whole.NextSibling : null);
            whole.Remove();
        }
    }
}
