using Octavo.Editing;
using Octavo.Nodes;

namespace Octavo.Behaviors;

/// <summary>Bulleted, numbered, lettered and check lists. Enter in an empty item and Backspace at an item's start leave a level.</summary>
public sealed class Lists : Extension
{
    /// <inheritdoc cref="ListEditing.InsertList"/>
    public static Command<ListType> Insert { get; } = new("List");

    /// <summary>The same for a numbered list that counts in letters or Roman numerals.</summary>
    public static Command<ListNumbering> InsertNumbered { get; } = new("List");

    /// <inheritdoc cref="ListEditing.RemoveList"/>
    public static Command Remove { get; } = new("Remove list");

    /// <summary>Ticks or clears the item with this key; with <see cref="NodeKey.None"/>, the selected items.</summary>
    public static Command<NodeKey> ToggleChecked { get; } = new("Check");

    protected internal override IEnumerable<Extension> Dependencies => [new RichText()];

    protected internal override void Register(Editor editor)
    {
        editor.Provide(Insert, (tx, type) => tx.InsertList(type));
        editor.Provide(InsertNumbered, (tx, numbering) => tx.InsertList(ListType.Number, numbering));
        editor.Provide(Remove, ListEditing.RemoveList);
        editor.Handle(ToggleChecked, Toggle, CommandPriority.Editor);
        editor.Handle(Commands.Backspace, tx => Lift(tx.BlockStartingAtCaret), CommandPriority.Low);
        editor.Handle(Commands.InsertParagraph, LeaveEmptyItem, CommandPriority.Low);
    }

    private static bool LeaveEmptyItem(Transaction tx) => tx.BlockStartingAtCaret is { Length: 0 } item && Lift(item);

    private static bool Lift(NodeRef? block)
    {
        if (block?.Node is not ListItemNode)
        {
            return false;
        }

        ListStructure.Lift(block);
        return true;
    }

    private static bool Toggle(Transaction tx, NodeKey key)
    {
        List<NodeRef> blocks = key == NodeKey.None ? tx.SelectedBlocks() : tx.Find(key) is { } named ? [named] : [];
        var items = blocks.FindAll(block => block is { Node: ListItemNode, Parent.Node: ListNode { ListType: ListType.Check } });
        var isChecked = !items.TrueForAll(item => item.As<ListItemNode>().IsChecked);
        items.ForEach(item => item.Set<ListItemNode>(node => node with { IsChecked = isChecked }));
        return items.Count > 0;
    }
}
