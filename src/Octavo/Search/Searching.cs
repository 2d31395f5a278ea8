using System.Text.RegularExpressions;
using Octavo.Nodes;
using Octavo.Traversal;

namespace Octavo.Editing;

/// <summary>Finds and replaces text.</summary>
public static class Searching
{
    /// <summary>The matches in the body and then in its stories, lazily, each as a selection.</summary>
    public static IEnumerable<RangeSelection> Search(this Document document, SearchQuery query)
    {
        var pattern = query.ToRegex();
        return BlocksOf(document.RootRef).SelectMany(block => MatchesIn(block, pattern)).Select(each => each.Range);
    }

    /// <summary>Replaces every match, in the format of its first character, and returns how many there were.</summary>
    public static int ReplaceAll(this Transaction tx, SearchQuery query, string replacement)
    {
        var pattern = query.ToRegex();
        var matches = BlocksOf(tx.Root).SelectMany(block => MatchesIn(block, pattern)).ToList();

        // From the end, so that the places of the others hold.
        return Enumerable.Reverse(matches)
            .Count(each => Replace(tx, each.Range, query.ReplacementFor(each.Match, replacement)));
    }

    /// <summary>The blocks of text in the body, and then in each story.</summary>
    internal static IEnumerable<NodeRef> BlocksOf(NodeRef body) => body.AndStories().SelectMany(TreeWalks.TextBlocks);

    internal static List<(RangeSelection Range, Match Match)> MatchesIn(NodeRef block, Regex pattern)
    {
        // Most blocks have no match, and need no map of their text.
        if (block.As<ElementNode>().Children is [TextNode only] && !pattern.IsMatch(only.Text))
        {
            return [];
        }

        var text = new BlockText(block);
        RangeSelection RangeOf(Match match) =>
            new(text.PointAt(match.Index, leansBack: false), text.PointAt(match.Index + match.Length, leansBack: true));
        return
        [
            .. pattern.Matches(text.Text).Where(match => match.Length > 0).Select(match => (RangeOf(match), match)),
        ];
    }

    /// <summary>False for a match in locked text or on part of a token, which is left alone.</summary>
    internal static bool Replace(Transaction tx, RangeSelection match, string text)
    {
        bool IsInToken(Point point) =>
            tx.Get(point.Key) is { Node: TextNode { Mode: TextMode.Token } } token
                && point.Offset > 0
                && point.Offset < token.Length;
        if (IsInToken(match.Anchor) || IsInToken(match.Focus) || match.GetNodes(tx.Root).Any(LockRules.IsLocked))
        {
            return false;
        }

        // The new text goes into the match's first node before the old goes out, so that it stays inside a link.
        var (first, start, end) = (tx.Get(match.Anchor.Key), match.Anchor, tx.Track(match.Focus));
        var look = (first.Node as TextNode)?.AsPlainText() ?? new TextNode();
        if (first.Node is TextNode { IsSimple: true } && !text.AsSpan().ContainsAny("\r\n\t"))
        {
            first.SpliceText(start.Offset, 0, text);
            start = start with { Offset = start.Offset + text.Length };
        }
        else
        {
            var at = tx.CutText(start);
            var inserted = tx.Get(at.Key).Splice(at.Offset, 0, [.. Input.TextLines.Inlines(text, look)]);
            start = at with { Offset = at.Offset + inserted.Count };
        }

        if (!match.IsCollapsed)
        {
            RangeRemoval.Remove(tx, start, end());
        }

        return true;
    }
}
