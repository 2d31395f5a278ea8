using Octavo.Nodes;

namespace Octavo.Traversal;

/// <summary>Changes that reach over several levels of the tree.</summary>
public static class Restructuring
{
    /// <summary>
    /// Divides an element at a child index, and its ancestors too, up to the root or the nearest shadow root. Returns
    /// the two outermost halves.
    /// </summary>
    public static (NodeRef First, NodeRef Second) SplitToRoot(this NodeRef element, int index)
    {
        var second = element.As<ElementNode>().IsShadowRoot
            ? throw new InvalidOperationException($"A {element.Node.Type} node is a root, which cannot be split.")
            : element.Split(index);
        return element.RequiredParent is { Node: ElementNode { IsShadowRoot: false } } parent
            ? parent.SplitToRoot(second.Index)
            : (element, second);
    }

    /// <summary>Keeps, as children of the element, only its outermost descendants that match.</summary>
    public static void KeepDescendants(this NodeRef element, Func<NodeRef, bool> matches)
    {
        var kept = element.Children.DescendantsMatching(matches).ToList();
        kept.ForEach(node => element.Append(node));
        element.Splice(0, element.Length - kept.Count);
    }

    /// <summary>
    /// Keeps elements of a type from nesting, as marks must not: an inner one divides the outer and takes its place,
    /// with the properties that <paramref name="combine"/> makes from the outer's and its own.
    /// </summary>
    public static IDisposable ResolveNested<T>(this Editor editor, Func<T, T, T> combine)
        where T : ElementNode => editor.Transform<T>(inner =>
        {
            if (inner.Parent?.Closest<T>() is { } outer)
            {
                inner.Set(combine(outer.As<T>(), inner.As<T>()) with { Children = NodeList.Empty });
                inner.TakeOutOf(outer);
            }
        });

    /// <summary>
    /// Takes a node out of one ancestor, which is divided. Copies of those in between stay around it.
    /// </summary>
    internal static void TakeOutOf(this NodeRef node, NodeRef ancestor)
    {
        var between = node.Ancestors.TakeWhile(each => each != ancestor)
            .Select(each => each.As<ElementNode>())
            .ToList();
        node.RaiseTo(ancestor.RequiredParent);
        foreach (var element in between)
        {
            node = node.Wrap(element with { Children = NodeList.Empty });
        }
    }

    /// <summary>Makes a node a child of one of its ancestors, dividing the elements in between.</summary>
    /// <param name="node">The node to move.</param>
    /// <param name="ancestor">Its new parent.</param>
    /// <param name="keepsNumbers">Whether the second half of a divided list starts at the number that the first ends
    /// with, rather than at 1.</param>
    internal static void RaiseTo(this NodeRef node, NodeRef ancestor, bool keepsNumbers = false)
    {
        while (node.RequiredParent is var parent && parent != ancestor)
        {
            if (node is { PreviousSibling: not null, NextSibling: not null })
            {
                var rest = parent.Node is ListNode list
                    ? list with { Start = StartAfter(node, list, keepsNumbers), State = list.State.SecondHalf }
                    : null;
                parent.Split(node.Index + 1, rest);
            }

            var isFirst = node.Index == 0;
            node.MoveTo(isFirst ? parent.Before : parent.After);
            parent.PassPlaceTo(isFirst ? node : null);
            if (parent.Length == 0)
            {
                parent.Remove();
            }
        }
    }

    private static int StartAfter(NodeRef item, ListNode list, bool keepsNumbers) =>
        keepsNumbers && list.ListType == ListType.Number
            ? list.Start + Math.Max(
                0, item.PreviousSiblings.Count(each => each.Node is ListItemNode { NestedList: null }) - 1)
            : item.NextSibling?.Node is ListItemNode { NestedList: not null } ? list.Start : 1;
}
