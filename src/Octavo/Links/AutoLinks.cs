using Octavo.Editing;
using Octavo.Nodes;

namespace Octavo.Behaviors;

/// <summary>Links addresses as they are typed, follows edits to them, and unlinks what stops being one.</summary>
public sealed class AutoLinks : Extension
{
    /// <summary>Where two find the same text, the earlier wins.</summary>
    public IReadOnlyList<LinkMatcher> Matchers { get; init; } = [LinkMatcher.Web, LinkMatcher.Email];

    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new Links()];

    /// <inheritdoc/>
    protected internal override void Register(Editor editor)
    {
        editor.TransformTextBlocks(Relink);
        editor.Handle(Links.Toggle, MarkUnlinked, CommandPriority.Low);
    }

    // Plain text would only be linked again. The command goes on to the links that were made by hand.
    private static bool MarkUnlinked(Transaction tx, LinkNode? link)
    {
        foreach (var node in link is null ? tx.SelectedNodes() : [])
        {
            node.Closest<AutoLinkNode>()?.Set<AutoLinkNode>(auto => auto with { IsUnlinked = true });
        }

        return false;
    }

    private static bool IsLinkable(NodeRef leaf) =>
        leaf.Node is TextNode { IsSimple: true } text
        && !text.Format.HasFlag(TextFormat.Code)
        && leaf.Parent is { Node: AutoLinkNode or ElementNode { IsInline: false } };

    private bool MayHaveLinks(ElementNode block)
    {
        var text = BlockText.Of(block);
        return Matchers.Any(matcher => matcher.MayMatch(text)) || block.Children.Any(child => child is AutoLinkNode);
    }

    private void Relink(NodeRef block)
    {
        if (block.Node is CodeNode || !MayHaveLinks(block.As<ElementNode>()))
        {
            return;
        }

        var text = new BlockText(block);
        var wanted = Find(text.Masked(IsLinkable));
        foreach (var link in block.Children.Where(child => child.Node is AutoLinkNode))
        {
            var (start, end) = text.ExtentOf(link);
            if (wanted.Remove((start, end), out var url))
            {
                link.Set<AutoLinkNode>(auto => auto with { Url = url });
            }
            else if (wanted.Keys.Any(match => match.Start < end && start < match.End) || !IsUntouched(link, text))
            {
                link.Unwrap();
            }
        }

        foreach (var ((start, end), url) in wanted.OrderByDescending(match => match.Key))
        {
            var tx = block.Transaction;
            var to = tx.Track(tx.CutText(text.PointAt(end, leansBack: true)));
            var from = tx.CutText(text.PointAt(start, leansBack: false));
            var count = to().Offset - from.Offset;
            var link = block.Splice(from.Offset, 0, new AutoLinkNode(url))[0];
            block.MoveChildren(link.Index + 1, count, new Point(link.Key, 0));
        }
    }

    /// <summary>A stored link may come from another editor's matchers. It stays until it is edited.</summary>
    private static bool IsUntouched(NodeRef link, BlockText text)
    {
        var (start, end) = text.ExtentOf(link);
        bool IsLetter(int index) => (uint)index < text.Text.Length && char.IsLetterOrDigit(text.Text[index]);
        return link.Transaction.Editor.Document.Find(link.Key)?.TextContent == link.TextContent
            && !IsLetter(start - 1)
            && !IsLetter(end);
    }

    private Dictionary<(int Start, int End), string> Find(string text)
    {
        var found = new Dictionary<(int Start, int End), string>();
        var matches = Matchers.Where(matcher => matcher.MayMatch(text))
            .SelectMany(matcher => matcher.Pattern.Matches(text).Select(match => (matcher, match)));
        var reached = 0;
        foreach (var (matcher, match) in matches.OrderBy(each => each.match.Index))
        {
            if (match.Index >= reached && match.Length > 0 && !match.Value.Contains(BlockText.Placeholder))
            {
                reached = match.Index + match.Length;
                found[(match.Index, reached)] = matcher.ToUrl(match.Value);
            }
        }

        return found;
    }
}
