using Octavo.Nodes;

namespace Octavo.Layout.Blocks;

/// <summary>
/// The document as flow sees it. A container is a stack of its children. Any other block is a leaf, and so is each
/// run of inline nodes among a container's blocks, which is known by its first node.
/// </summary>
internal static class BlockTree
{
    public static bool IsContainer(Node node)
    {
        if (node is not ElementNode { IsInline: false } element)
        {
            return false;
        }

        foreach (var child in element.Children)
        {
            if (!child.IsInline)
            {
                return true;
            }
        }

        return node is RootNode;
    }

    /// <summary>Whether a leaf is set as lines, as all are but rules, breaks and what is not drawn.</summary>
    public static bool HasLines(Node leaf) =>
        leaf is not (PageBreakNode or HorizontalRuleNode or DecoratorNode { IsInline: false, TextContent: "" });

    /// <summary>Whether a child is a block, or the first of a run of inline nodes.</summary>
    public static bool StartsBox(NodeList children, int index) =>
        index == 0 || !children[index].IsInline || !children[index - 1].IsInline;

    /// <summary>The first index of the inline nodes that come just before <paramref name="index"/>.</summary>
    public static int RunStart(NodeList children, int index)
    {
        while (index > 0 && children[index - 1].IsInline)
        {
            index--;
        }

        return index;
    }

    /// <summary>The end of the inline nodes that start at <paramref name="index"/>.</summary>
    public static int RunEnd(NodeList children, int index)
    {
        while (index < children.Count && children[index].IsInline)
        {
            index++;
        }

        return index;
    }

    /// <summary>The nodes that make the leaf at an index: one block, or a run of inline nodes.</summary>
    public static Node[] LeafAt(NodeList children, int index) =>
        children[index] is { IsInline: false } block ? [block] : children.Slice(index, RunEnd(children, index) - index);

    /// <summary>The nodes that give a leaf its text.</summary>
    public static IEnumerable<Node> ContentOf(Node[] leaf) =>
        leaf[0] is ElementNode { IsInline: false } block ? block.Children : leaf;
}
