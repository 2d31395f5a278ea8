using Octavo.Nodes;
using Octavo.Traversal;

namespace Octavo.Editing;

/// <summary>Links and unlinks the selection.</summary>
public static class LinkEditing
{
    /// <summary>
    /// Links the selected text like <paramref name="link"/>; at a caret, the link or the run of text there. A link that
    /// the selection touches is changed as a whole.
    /// </summary>
    public static void SetLink(this Transaction tx, LinkNode link)
    {
        link = link with { Children = NodeList.Empty };
        NodeRef? last = null;
        var leaves = SelectedLeaves(tx).ToHashSet();
        bool IsCovered(NodeRef? inline) => inline is { Node: ElementNode { IsInline: true } and not LinkNode }
            && tx.Range?.IsCollapsed == false
            && leaves.Contains(inline.FirstLeaf)
            && leaves.Contains(inline.LastLeaf)
            && !inline.Descendants<LinkNode>().Any();

        // A mark that is selected as a whole goes into the link as a whole.
        foreach (var leaf in leaves.Select(each => each.Closest(node => !IsCovered(node.Parent))!).Distinct().ToList())
        {
            if (leaf.Closest<LinkNode>() is { } existing)
            {
                last = existing.Set(link with { State = existing.Node.State });
            }
            else if (last is not null && leaf.PreviousSibling == last)
            {
                last.Append(leaf);
            }
            else
            {
                last = leaf.Wrap(link);
            }
        }
    }

    /// <summary>Takes the selected text out of its links; at a caret, the whole link.</summary>
    public static void RemoveLink(this Transaction tx)
    {
        var isCaret = tx.Range?.IsCollapsed == true;
        foreach (var leaf in SelectedLeaves(tx))
        {
            switch (leaf.Closest<LinkNode>())
            {
                case null or { Node: AutoLinkNode }:
                    break;
                case var link when isCaret:
                    link.Unwrap();
                    break;
                case var link:
                    leaf.TakeOutOf(link);
                    break;
            }
        }
    }

    private static List<NodeRef> SelectedLeaves(Transaction tx)
    {
        var isCaret = tx.Range?.IsCollapsed == true;
        var text = tx.IsolateSelectedText().ToHashSet();
        return
        [
            .. tx.SelectedNodes().Where(node => node.Node switch
            {
                TextNode => isCaret || text.Contains(node),
                ElementNode => false,
                var leaf =>
                    leaf.IsInline && (!isCaret || leaf is DecoratorNode || node.Closest<LinkNode>() is not null),
            }),
        ];
    }
}
