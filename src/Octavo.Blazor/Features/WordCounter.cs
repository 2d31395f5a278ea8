using System.Runtime.CompilerServices;
using Octavo.Analysis;
using Octavo.Nodes;

namespace Octavo.Blazor.Features;

/// <summary>Counts words as word processors do, and reads only the blocks that it has not seen before.</summary>
internal sealed class WordCounter
{
    private readonly ConditionalWeakTable<Node, StrongBox<int>> _counts = [];

    public int Count(Node block) => _counts.GetValue(block, CountAnew).Value;

    private StrongBox<int> CountAnew(Node block) =>
        new(block is ElementNode { IsTextBlock: false } or ListItemNode { NestedList: not null }
            ? ((ElementNode)block).Children.Sum(Count)
            : Prose.CountWords(block.TextContent));
}
