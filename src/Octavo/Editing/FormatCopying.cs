using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>How some text looks, and perhaps its paragraph, for <see cref="FormatCopying.PasteFormat"/>.</summary>
public sealed class CopiedFormat
{
    internal CopiedFormat(TextNode text, ElementNode? block) => (Text, Block) = (text, block);

    internal TextNode Text { get; }

    internal ElementNode? Block { get; }

    /// <summary>What the text had from its styles.</summary>
    internal ParagraphStyle Given { get; init; } = new("");
}

/// <summary>The format painter. A paragraph's look goes along unless only a part of one is selected.</summary>
public static class FormatCopying
{
    /// <summary>Takes the look at the start of the selection. Nothing is changed.</summary>
    public static CopiedFormat CopyFormat(this Transaction tx) =>
        new(LookAtStart(tx), WholeBlocks(tx) is [var block, ..] ? block.As<ElementNode>() : null)
        {
            Given = ShownLook.GivenTo(tx.SelectedBlocks() is [var first, ..] ? first : tx.Root, LookAtStart(tx)),
        };

    /// <summary>Gives the look to the selection, or to the word and the paragraph at a caret.</summary>
    public static void PasteFormat(this Transaction tx, CopiedFormat format)
    {
        if (format.Block is { } model)
        {
            WholeBlocks(tx).ForEach(block => Paint(block, model));
        }

        OnWord(tx, () =>
        {
            PaintText(tx, format);
            foreach (var text in tx.IsolateSelectedText())
            {
                text.SetState(CharacterStyle.NameKey, format.Text.State.Get(CharacterStyle.NameKey));
            }
        });
    }

    /// <summary>Makes a change to the selection, with the word at a caret selected meanwhile.</summary>
    internal static void OnWord(Transaction tx, Action change)
    {
        if (tx.Range is not { IsCollapsed: true, Anchor: var caret } || tx.BlockAt(caret) is not { Length: > 0 } holder)
        {
            change();
            return;
        }

        var text = new BlockText(holder);
        var offset = text.OffsetOf(caret);
        var (start, end) = TextBoundaries.WordAt(text.Text, offset);
        tx.Select(text.PointAt(start, leansBack: false), text.PointAt(end, leansBack: true));
        change();
        tx.Select(new BlockText(holder).PointAt(offset, leansBack: offset > start));
    }

    /// <summary>The first selected text, or what would be typed at a caret.</summary>
    internal static TextNode LookAtStart(Transaction tx) => tx.Range is { IsCollapsed: true } caret
        ? new TextNode("", caret.Format) { Style = caret.Style, State = tx.Get(caret.Anchor.Key).Node.State }
        : tx.Selection?.GetText(tx.Root).FirstOrDefault() ?? new TextNode("");

    private static List<NodeRef> WholeBlocks(Transaction tx)
    {
        var blocks = tx.SelectedBlocks();
        if (blocks is [var only] && tx.Range is { IsCollapsed: false } range && tx.BlockOnlyReached() is null)
        {
            var (start, end) = tx.Ends(range);
            return only.StartsAt(start) && only.EndsAt(end) ? blocks : [];
        }

        return blocks;
    }

    /// <summary>Where the styles of the two places differ, the text gets the difference as its own.</summary>
    private static void PaintText(Transaction tx, CopiedFormat format) => TextFormatting.Restyle(tx, (text, place) =>
    {
        var look = ShownLook.Moved(format.Text, format.Given, ShownLook.GivenTo(place, format.Text));
        return text with { Format = look.Format, Style = look.Style };
    });

    private static void Paint(NodeRef block, ElementNode model)
    {
        var areItems = block.Node is ListItemNode || model is ListItemNode;
        if (!areItems)
        {
            BlockFormatting.Convert(
                block, model with { Children = NodeList.Empty, State = NodeState.Empty, UnknownFields = null });
        }

        block.Set<ElementNode>(element => element with
        {
            Alignment = model.Alignment,
            Indent = areItems ? element.Indent : model.Indent,
            State = element.State
                .With(ParagraphStyle.NameKey, model.State.Get(ParagraphStyle.NameKey))
                .With(BlockNumber.Key, model.State.Get(BlockNumber.Key))
                .With(BlockFormat.Key, model.State.Get(BlockFormat.Key)),
        });
    }
}
