using Octavo.Editing;
using Octavo.Nodes;

namespace Octavo.Templates;

/// <summary>The editing that <see cref="Variables"/> gives. It holds no state, so it serves headers too.</summary>
internal sealed class PlaceholderEditing : Extension
{
    protected internal override void Register(Editor editor)
    {
        editor.Provide(Variables.Insert, (tx, variable) => tx.InsertInCaretLook(variable.ToNode()));
        editor.Provide(Variables.ToggleOptional, Toggle);
        editor.Handle(Variables.Enclose, EncloseSelection, CommandPriority.Editor);
        editor.TransformTextBlocks(Recognize);
    }

    private static void Recognize(NodeRef block)
    {
        if (block.Node is CodeNode || !BlockText.Of(block.Node).Contains("}}", StringComparison.Ordinal))
        {
            return;
        }

        // From the end, so that the offsets of the others hold.
        var (tx, text) = (block.Transaction, new BlockText(block));
        var masked = text.Masked(leaf => Placeholders.TakesPart(leaf.Node) && !leaf.IsLocked());
        foreach (var (start, end, inLookOf) in Placeholders.Find(masked).Reverse())
        {
            var (from, to) = (text.PointAt(start, leansBack: false), text.PointAt(end, leansBack: true));
            if (text.LeafAt(start + 2)?.Node is not TextNode look || tx.Get(from.Key).Parent != tx.Get(to.Key).Parent)
            {
                continue;
            }

            var hasCaret = tx.Range is { IsCollapsed: true, Focus: var caret }
                && tx.BlockAt(caret) == block
                && text.OffsetOf(caret) > start
                && text.OffsetOf(caret) <= end;
            var after = tx.Track(tx.CutText(to));
            var before = tx.CutText(from);
            var token = tx.Get(before.Key).Splice(before.Offset, after().Offset - before.Offset, inLookOf(look))[0];
            if (hasCaret)
            {
                tx.MoveCaretPast(token);
            }

            text = new BlockText(block);
        }
    }

    private static void Toggle(Transaction tx)
    {
        var segments = tx.SelectedNodes()
            .Select(node => node.Closest(each => each.Node.State.Get(OptionalSegment.Key)))
            .OfType<NodeRef>()
            .Distinct()
            .ToList();
        segments.ForEach(segment => segment.Unwrap());
        if (segments.Count == 0 && tx.Range is { IsCollapsed: false })
        {
            tx.WrapSelectedText(OptionalSegment.Create());
        }
    }

    private static bool EncloseSelection(Transaction tx, Directive directive)
    {
        var (start, end) = tx.Selection switch
        {
            RangeSelection range => tx.Ends(range),
            TableSelection cells => (cells.GetCells(tx.Root)[0].Start, cells.GetCells(tx.Root)[^1].End),
            _ => default((Point, Point)),
        };
        if (!directive.Opens || start == default)
        {
            return false;
        }

        // At a caret, a repeat means the row, and anything else the block.
        if (start == end)
        {
            var around = (directive.Kind == DirectiveKind.Each ? tx.Get(start.Key).Closest<TableRowNode>() : null)
                ?? tx.BlockAt(tx.EnsureBlock(start))!;
            (start, end) = (around.Start, around.End);
        }

        var (selection, first) = (tx.Selection, tx.Track(start));
        var (anchor, focus) = (tx.Track(tx.Range?.Anchor ?? start), tx.Track(tx.Range?.Focus ?? end));
        var closing = InsertAt(tx, end, new Directive(directive.Kind));
        var opening = InsertAt(tx, first(), directive);

        // An end of the selection that a directive was put at belongs on its inner side.
        Point Inside(Point point) =>
            SelectionRules.Compare(tx.Root, point, opening.After) <= 0
                ? opening.NextSibling is { Node: TextNode } next && next != closing ? next.Start : opening.End
            : SelectionRules.Compare(tx.Root, point, closing.Before) >= 0 ? tx.InText(closing.Before)
            : point;
        tx.Selection = selection is RangeSelection before
            ? before with { Anchor = Inside(anchor()), Focus = Inside(focus()) }
            : selection;
        return true;
    }

    private static NodeRef InsertAt(Transaction tx, Point place, Directive directive)
    {
        tx.MoveCaret(place);
        tx.InsertInlines([directive.ToNode()]);
        return tx.Get(tx.Range!.Focus.Key);
    }
}
