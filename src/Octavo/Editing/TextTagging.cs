using Octavo.Nodes;
using Octavo.Operations;

namespace Octavo.Editing;

/// <summary>A stretch of text and what kind of thing it is.</summary>
public readonly record struct TextToken(int Start, int Length, string Kind);

/// <summary>Keeps the text nodes of a block in step with what a tokenizer finds in its text.</summary>
internal static class TextTagging
{
    /// <summary>Runs a transform once on each block whose text has changed, however many of its nodes have.</summary>
    public static void TransformTextBlocks(this Editor editor, Action<NodeRef> transform)
    {
        editor.Transform<Node>(node =>
        {
            if (node.Node.IsInline)
            {
                node.TextBlock?.MarkDirty();
            }
            else if (node.Node is ElementNode { IsTextBlock: true })
            {
                transform(node);
            }
        });
    }

    /// <summary>
    /// Divides and joins the children that take part so that each lies within one token or between two, and has
    /// <paramref name="tag"/> make it the right node. No character is replaced, so the selection stays.
    /// </summary>
    public static void Retag(
        BlockText text,
        IEnumerable<TextToken> tokens,
        Func<NodeRef, bool> takesPart,
        Func<TextNode, string?, TextNode> tag)
    {
        using var rest = tokens.Where(token => token.Length > 0).GetEnumerator();
        var hasToken = rest.MoveNext();
        var (offset, stretchEnd, kind) = (0, 0, (string?)null);
        for (var child = text.Block.FirstChild; child is not null; child = child.NextSibling)
        {
            if (!takesPart(child))
            {
                offset = text.ExtentOf(child).End;
                continue;
            }

            var continuesStretch = offset < stretchEnd;
            if (!continuesStretch)
            {
                while (hasToken && rest.Current.Start + rest.Current.Length <= offset)
                {
                    hasToken = rest.MoveNext();
                }

                (stretchEnd, kind) = !hasToken ? (int.MaxValue, null)
                    : rest.Current.Start > offset ? (rest.Current.Start, null)
                    : (rest.Current.Start + rest.Current.Length, (string?)rest.Current.Kind);
            }

            child.SplitText(stretchEnd - offset);
            offset += child.Length;
            child.Set(tag(child.As<TextNode>(), kind));
            if (continuesStretch && child.PreviousSibling is { } previous && takesPart(previous)
                && NodeContent.Emptied(previous.Node).Equals(NodeContent.Emptied(child.Node)))
            {
                child = previous.JoinNext();
            }
        }
    }

    /// <summary><paramref name="blank"/> with the text, look and state of <paramref name="source"/>.</summary>
    public static TextNode As(this TextNode source, TextNode blank) =>
        blank with { Text = source.Text, Format = source.Format, Style = source.Style, State = source.State };
}
