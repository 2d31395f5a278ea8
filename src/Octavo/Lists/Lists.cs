using Octavo.Editing;
using Octavo.Nodes;

namespace Octavo.Behaviors;

/// <summary>
/// Bulleted, numbered, lettered and check lists. Enter in an empty item and Backspace at an item's start leave a level.
/// </summary>
public sealed class Lists : Extension
{
    /// <inheritdoc cref="ListEditing.InsertList"/>
    public static Command<ListType> Insert { get; } = new("List");

    /// <summary>The same for a numbered list that counts in letters or Roman numerals.</summary>
    public static Command<ListNumbering> InsertNumbered { get; } = new("List");

    /// <inheritdoc cref="ListEditing.RemoveList"/>
    public static Command Remove { get; } = new("Remove list");

    /// <inheritdoc cref="ListEditing.ToggleList"/>
    public static Command<ListType> Toggle { get; } = new("List");

    /// <summary>Ticks or clears the item with this key; with <see cref="NodeKey.None"/>, the selected items.</summary>
    public static Command<NodeKey> ToggleChecked { get; } = new("Check");

    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new RichText()];

    /// <inheritdoc/>
    protected internal override void Register(Editor editor)
    {
        editor.Provide(Insert, (tx, type) => tx.InsertList(type));
        editor.Provide(InsertNumbered, (tx, numbering) => tx.InsertList(ListType.Number, numbering));
        editor.Provide(Remove, ListEditing.RemoveList);
        editor.Provide(Toggle, ListEditing.ToggleList);
        editor.Handle(ToggleChecked, ToggleCheck, CommandPriority.Editor);
        editor.Handle(Commands.Backspace, tx => Lift(tx.BlockStartingAtCaret), CommandPriority.Low);
        editor.Handle(Commands.InsertParagraph, LeaveEmptyItem, CommandPriority.Low);
        editor.Handle(Commands.Indent, tx => Shift(tx, ListStructure.Indent), CommandPriority.Low);
        editor.Handle(Commands.Outdent, tx => Shift(tx, ListStructure.Outdent), CommandPriority.Low);
        editor.Transform<TextNode>(text => RememberLook(text.RequiredParent));
        editor.Transform<ListItemNode>(RememberLook);
        editor.Transform<ListItemNode>(JoinNestedLists);
    }

    /// <summary>Two nested lists are one when the item between them has gone.</summary>
    private static void JoinNestedLists(NodeRef item)
    {
        if (item.Node is ListItemNode { NestedList: { } first }
            && item.NextSibling?.Node is ListItemNode { NestedList: { } second }
            && first.MergesWith(second))
        {
            item.JoinNext();
        }
    }

    /// <summary>An item's marker looks like its first text, or like what is about to be typed into it.</summary>
    private static void RememberLook(NodeRef node)
    {
        if (node.Node is ListItemNode item)
        {
            var isTypedIn = node.Length == 0 && node.Transaction.BlockStartingAtCaret == node;
            node.Set(isTypedIn ? node.Transaction.WithPendingLook(item) : item.WithLookOfText());
        }
    }

    private static bool LeaveEmptyItem(Transaction tx) =>
        tx.BlockStartingAtCaret is { Length: 0 } block && (Lift(block) || StartNextItem(block));

    /// <summary>In an item of several blocks, an empty paragraph at the end becomes the next item.</summary>
    private static bool StartNextItem(NodeRef block)
    {
        if (block is not { Node: ParagraphNode, Index: > 0, NextSibling: null, Parent: { Node: ListItemNode } item })
        {
            return false;
        }

        item.Transaction.Select(item.InsertAfter(new ListItemNode()).Start);
        block.Remove();
        return true;
    }

    /// <summary>An item of several blocks changes its level whole, from its first block.</summary>
    private static bool Shift(Transaction tx, Action<NodeRef> move)
    {
        if (tx.SelectedBlocks() is not [{ Node: not ListItemNode } block]
            || ListConversion.ItemOf(block) is not { } item)
        {
            return false;
        }

        move(item);
        return true;
    }

    private static bool Lift(NodeRef? block)
    {
        if (block?.Node is not ListItemNode)
        {
            return false;
        }

        ListStructure.Lift(block);
        return true;
    }

    private static bool ToggleCheck(Transaction tx, NodeKey key)
    {
        List<NodeRef> blocks = key == NodeKey.None ? tx.SelectedBlocks() : tx.Find(key) is { } named ? [named] : [];
        var items = blocks.FindAll(
            block => block is { Node: ListItemNode, Parent.Node: ListNode { ListType: ListType.Check } });
        var isChecked = !items.TrueForAll(item => item.As<ListItemNode>().IsChecked);
        items.ForEach(item => item.Set<ListItemNode>(node => node with { IsChecked = isChecked }));
        return items.Count > 0;
    }
}
