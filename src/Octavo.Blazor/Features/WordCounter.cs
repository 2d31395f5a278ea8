using System.Runtime.CompilerServices;
using Octavo.Nodes;

namespace Octavo.Blazor.Features;

/// <summary>Counts words as word processors do, and reads only the blocks that it has not seen before.</summary>
internal sealed class WordCounter
{
    private readonly ConditionalWeakTable<Node, StrongBox<int>> _counts = [];

    /// <summary>A word stands between spaces and has a letter or digit. Each ideograph or kana is one.</summary>
    public static int Count(string text)
    {
        var (words, isCounted) = (0, false);
        foreach (var character in text)
        {
            if (character is (>= '\u3041' and <= '\u30FA') or (>= '\u3400' and <= '\u9FFF'))
            {
                (words, isCounted) = (words + 1, false);
            }
            else if (char.IsWhiteSpace(character) || character == '—')
            {
                isCounted = false;
            }
            else if (!isCounted && char.IsLetterOrDigit(character))
            {
                (words, isCounted) = (words + 1, true);
            }
        }

        return words;
    }

    public int Count(Node block) => _counts.GetValue(block, CountAnew).Value;

    private StrongBox<int> CountAnew(Node block) =>
        new(block is ElementNode { IsTextBlock: false } or ListItemNode { NestedList: not null }
            ? ((ElementNode)block).Children.Sum(Count)
            : Count(block.TextContent));
}
