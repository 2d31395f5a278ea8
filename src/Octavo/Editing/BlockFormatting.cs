using Octavo.Formatting;
using Octavo.Nodes;
using Octavo.Traversal;

namespace Octavo.Editing;

/// <summary>Changes the type, alignment and indent of the selected blocks.</summary>
public static class BlockFormatting
{
    /// <summary>
    /// Makes each selected block like <paramref name="blank"/>, such as <c>new HeadingNode(2)</c>. Blocks keep their
    /// text, alignment, indent and state; a list item leaves its list.
    /// </summary>
    public static void SetBlockType(this Transaction tx, ElementNode blank)
    {
        if (!blank.IsTextBlock || blank is ListItemNode || blank.Children.Count > 0)
        {
            throw new ArgumentException(
                $"A block type is an empty block that holds text, which this {blank.Type} is not.", nameof(blank));
        }

        var blocks = tx.SelectedBlocks();

        // A selection that was made upwards often ends at the end of the line above, which is not meant.
        if (blocks is [{ Length: > 0 } first, _, ..] && tx.Range is { Focus: var focus } && first.EndsAt(focus))
        {
            blocks.Remove(first);
        }

        blocks.ForEach(block => Convert(block, blank));
    }

    /// <summary>Sets it on the nearest block around each selected node.</summary>
    public static void Align(this Transaction tx, Alignment alignment)
    {
        var reached = tx.BlockOnlyReached();
        foreach (var block in tx.SelectedNodes().Select(TreeWalks.NearestBlock).OfType<NodeRef>().Distinct())
        {
            if (block.Node is not RootNode && (reached is null || !block.Contains(reached)))
            {
                block.Set<ElementNode>(element => element with { Alignment = alignment });
            }
        }
    }

    /// <summary>Changes a value on each selected block, such as its <c>BlockFormat</c> or its drop cap.</summary>
    public static void SetBlockState<T>(this Transaction tx, StateKey<T> key, Func<T, T> change) =>
        tx.SelectedBlocks().ForEach(block => block.SetState(key, change(block.Node.State.Get(key))));

    /// <summary>Changes the fields of the selected blocks' format that are not null in the changes.</summary>
    public static void FormatBlocks(this Transaction tx, BlockFormat changes) =>
        tx.SelectedBlocks().ForEach(block => DirectFormatting.Change(block, changes));

    /// <summary>Sets the selected blocks' direction. <see cref="Direction.Auto"/> leaves it to the text.</summary>
    public static void SetDirection(this Transaction tx, Direction direction) => tx.SelectedBlocks()
        .ForEach(block => block.Set<ElementNode>(element => element with { Direction = direction }));

    /// <summary>
    /// Gives the selected paragraphs a drop cap, or with null takes it off. Headings, titles and items get none.
    /// </summary>
    public static void SetDropCap(this Transaction tx, DropCap? cap)
    {
        foreach (var block in tx.SelectedBlocks().Where(block => cap is null || MayHaveDropCap(block.Node)))
        {
            block.SetState(DropCap.Key, cap);
        }
    }

    /// <summary>Indents the selected blocks by one level. A list item goes into a nested list.</summary>
    public static void Indent(this Transaction tx) => tx.SelectedBlocks().ForEach(block => Shift(block, 1));

    /// <summary>Takes one level of indent off the selected blocks.</summary>
    public static void Outdent(this Transaction tx) => tx.SelectedBlocks().ForEach(block => Shift(block, -1));

    internal static bool MayHaveDropCap(Node block) =>
        block is ParagraphNode && !ParagraphStyle.IsForOneParagraph(block.State.Get(ParagraphStyle.NameKey));

    internal static int IndentOf(NodeRef block) =>
        block.Node is ListItemNode ? ListStructure.DepthOf(block) : block.As<ElementNode>().Indent;

    internal static void Convert(NodeRef block, ElementNode blank)
    {
        var old = block.As<ElementNode>();
        var converted = old.Becoming(blank) with
        {
            Alignment = old.Alignment,
            Indent = IndentOf(block),
            Direction = old.Direction,
        };
        if (old is ListItemNode)
        {
            ListStructure.Leave(block, converted);
        }
        else
        {
            block.Set(converted);
        }
    }

    private static void Shift(NodeRef block, int levels)
    {
        switch (block.Node)
        {
            case ListItemNode when levels > 0:
                ListStructure.Indent(block);
                break;
            case ListItemNode:
                ListStructure.Outdent(block);
                break;
            case ElementNode { CanIndent: true } element:
                block.Set(element with { Indent = Math.Max(0, element.Indent + levels) });
                break;
        }
    }
}
