using System.Runtime.CompilerServices;
using Octavo.Analysis;
using Octavo.Nodes;

namespace Octavo.Blazor.Features;

/// <summary>Counts words as word processors do, and reads only the blocks that it has not seen before.</summary>
internal sealed class WordCounter
{
    private readonly ConditionalWeakTable<Node, StrongBox<int>> _counts = [];
    private NodeList _counted = NodeList.Empty;

    /// <summary>The words in the blocks of the last <see cref="MoveTo"/> that was run to its end.</summary>
    public int Total { get; private set; }

    /// <summary>Counts the blocks that have come and gone, one at each step.</summary>
    public IEnumerable<Node> MoveTo(NodeList blocks)
    {
        var (old, total) = (_counted, Total);
        var (start, oldEnd, newEnd) = NodeRun.Between(old, blocks);
        foreach (var (list, end, sign) in new[] { (old, oldEnd, -1), (blocks, newEnd, 1) })
        {
            for (var index = start; index < end; index++)
            {
                total += sign * Count(list[index]);
                yield return list[index];
            }
        }

        (_counted, Total) = (blocks, total);
    }

    public int Count(Node block) => _counts.GetValue(block, CountAnew).Value;

    /// <summary>The words of the stories that a node holds itself, such as the root's headers.</summary>
    public int CountStories(Node node) => node.Stories().Sum(Count);

    private StrongBox<int> CountAnew(Node block) =>
        new(block is ElementNode { IsTextBlock: false } or ListItemNode { NestedList: not null }
            ? ((ElementNode)block).Children.Sum(Count) + CountStories(block)
            : Prose.CountWords(block.TextContent) + CountStoriesBelow(block));

    private int CountStoriesBelow(Node node) =>
        CountStories(node) + (node is ElementNode element ? element.Children.Sum(CountStoriesBelow) : 0);
}
