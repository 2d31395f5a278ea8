using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Layout.Notes;
using Octavo.Layout.Sections;
using Octavo.Nodes;

namespace Octavo.Layout.Incremental;

/// <summary>
/// Where a page starts, told by a node's key and the cut inside that node. Unlike an index, it is not moved by edits
/// that come before it.
/// </summary>
internal sealed record Anchor(NodeKey Key, Cut? Inner = null, NoteQueue? Notes = null)
{
    /// <inheritdoc cref="PageStart.Endnotes"/>
    public Cut? Endnotes { get; init; }

    /// <inheritdoc cref="PageStart.NotesBefore"/>
    public int NotesBefore { get; init; }

    /// <summary>A block may keep its space after a page break, which makes it another page.</summary>
    public bool FollowsPageBreak { get; init; }

    /// <inheritdoc cref="PageStart.SpaceBehind"/>
    public Length SpaceBehind { get; init; }

    public static Anchor At(RootNode root, PageStart start)
    {
        var (node, cut) = ((Node)root, start.Body);
        for (; cut is not (null or LeafCut); cut = cut.Inner)
        {
            node = ((ElementNode)node).Children[cut.Index];
        }

        return new Anchor(node.Key, cut, start.Notes)
        {
            Endnotes = start.Endnotes,
            NotesBefore = start.NotesBefore,
            SpaceBehind = start.SpaceBehind,
            FollowsPageBreak = start.Body is { Index: > 0, Inner: null } and not LeafCut
                && root.Children[start.Body.Index - 1] is PageBreakNode,
        };
    }

    public PageStart StartIn(Document document)
    {
        var cut = Inner;
        var path = Position.Of(document, Key).Path;
        for (var depth = path.Length - 1; depth >= 0; depth--)
        {
            cut = new Cut(path[depth], cut);
        }

        return new PageStart(cut, Notes) { Endnotes = Endnotes, NotesBefore = NotesBefore, SpaceBehind = SpaceBehind };
    }

    public Position PositionIn(Document document) => Position.Of(document, Key).Inside(Inner);
}
