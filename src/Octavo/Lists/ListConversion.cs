using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>
/// Turns Lexical's numbered lists into numbered paragraphs with the same markers, once they are to do what a list
/// cannot: count on past other blocks, start again, or number a heading.
/// </summary>
internal static class ListConversion
{
    /// <summary>The outermost list around an item that has a number; null for any other block.</summary>
    public static NodeRef? NumberedListOf(NodeRef? block) =>
        ItemOf(block) is { Parent.Node: ListNode { ListType: ListType.Number } } item
            ? item.Ancestors.TakeWhile(node => node.Node is ListNode or ListItemNode).Last()
            : null;

    /// <summary>The item whose marker stands before a block of text.</summary>
    public static NodeRef? ItemOf(NodeRef? block) => block?.Node is ListItemNode ? block
        : block is { Index: 0, Node: not ListNode, Parent: { Node: ListItemNode } item } ? item
        : null;

    /// <summary>Lists become one count. They stay as they are if a scheme could not show their markers.</summary>
    public static bool ToNumbering(params IReadOnlyList<NodeRef> lists)
    {
        var items = lists.SelectMany(ItemsIn).ToList();
        var kinds = new SortedDictionary<int, ListNode>();
        foreach (var item in items)
        {
            var depth = BlockFormatting.IndentOf(item);
            if (item is not { Node: ListItemNode, Parent.Node: ListNode { ListType: not ListType.Check } own }
                || item.FirstChild?.Node is { IsInline: false } and not ElementNode { IsTextBlock: true }
                || depth >= NumberingScheme.MaxLevels
                || !(kinds.TryAdd(depth, own) || kinds[depth].MergesWith(own)))
            {
                return false;
            }
        }

        var named = lists[0].Node.State.Get(BlockNumber.Key);
        var scheme = named is null ? new("", []) : NumberingEditing.SheetOf(lists[0]).SchemeOf(named);
        scheme = kinds.Aggregate(
            scheme.With(NumberingScheme.MaxLevels, scheme[NumberingScheme.MaxLevels]),
            (all, kind) => all.With(kind.Key + 1, all[kind.Key + 1].For(kind.Value, kind.Key + 1)));
        var id = NumberingEditing.Define(lists[0].Transaction, scheme);
        var spacing = lists[0].MainRoot.Node.State.Get(TextDefaults.Key).ParagraphSpacing;
        var between = new BlockFormat { SpaceAfter = (spacing ?? TextDefaults.StandardParagraphSpacing) / 4 };
        var numbers = items.ConvertAll(item => (Level: BlockFormatting.IndentOf(item) + 1, Value: ValueOf(item)));
        foreach (var (item, (level, value)) in items.Zip(numbers))
        {
            var block = item.As<ListItemNode>().IsTextBlock ? item : Unwrap(item, scheme[level].StartIndent);
            NumberingEditing.Number(block, new(id, level));
            block.SetState(BlockNumber.ValueKey, value);
            if (block == item && item != items[^1] && named is null)
            {
                item.SetState(BlockFormat.Key, item.Node.State.Get(BlockFormat.Key).Over(between));
            }
        }

        return true;

        int? ValueOf(NodeRef item) =>
            item is { Index: 0, Parent: { Node: ListNode { Start: > 1 and var start } } list }
            && !lists.Skip(1).Contains(list)
                ? start
                : null;
    }

    private static IEnumerable<NodeRef> ItemsIn(NodeRef list) => list.Children
        .SelectMany(item => item.Node is ListItemNode { NestedList: not null } ? ItemsIn(item.FirstChild!) : [item]);

    /// <summary>Puts an item's blocks in its place, under the text of the first, which it returns.</summary>
    private static NodeRef Unwrap(NodeRef item, Length? indent)
    {
        ListStructure.Leave(item, new QuoteNode { HoldsBlocks = true, Children = item.As<ElementNode>().Children });
        var blocks = item.Children.ToList();
        foreach (var block in blocks)
        {
            block.MoveTo(item.Before);
            block.SetState(BlockFormat.Key, block.Node.State.Get(BlockFormat.Key) with { StartIndent = indent });
        }

        item.PassPlaceTo(blocks[0]);
        item.Remove();
        return blocks[0];
    }
}
