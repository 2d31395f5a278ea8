using Octavo.Layout.Blocks;
using Octavo.Layout.Incremental;
using Octavo.Nodes;

namespace Octavo.Layout.Geometry;

/// <summary>Walks the leaves that are set as lines.</summary>
internal static class Leaves
{
    /// <summary>Those after (1) or before (-1) a position between blocks, the nearest first.</summary>
    public static IEnumerable<(Position Position, NodeKey Key)> From(Document document, Position position, int step)
    {
        for (var index = position.Path[^1] + Math.Min(step, 0); ; index = position.Path[^1] + step)
        {
            position = position.Parent;
            foreach (var leaf in In((ElementNode)position.NodeIn(document), position, index, step))
            {
                yield return leaf;
            }

            if (position.Path.IsEmpty)
            {
                yield break;
            }
        }
    }

    private static IEnumerable<(Position, NodeKey)> In(ElementNode container, Position position, int index, int step)
    {
        for (var children = container.Children; index >= 0 && index < children.Count; index += step)
        {
            if (children[index] is ElementNode inner && BlockTree.IsContainer(inner))
            {
                foreach (var leaf in In(inner, position.Child(index), step > 0 ? 0 : inner.Children.Count - 1, step))
                {
                    yield return leaf;
                }
            }
            else if (BlockTree.StartsBox(children, index) && BlockTree.HasLines(children[index]))
            {
                yield return (position.Child(index), children[index].Key);
            }
        }
    }
}
