using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>Puts drop caps where a book has them.</summary>
internal static class ChapterOpenings
{
    /// <summary>
    /// Gives a cap to the first body paragraph after each heading of the two highest ranks in use, or to the first of a
    /// document that has no headings.
    /// </summary>
    public static Document WithDropCaps(Document document, int lines)
    {
        var blocks = document.Root.Children.ToArray();
        var ranks = blocks.OfType<HeadingNode>().Select(heading => heading.Level).Distinct().Order().Take(2).ToList();
        var isOpening = ranks.Count == 0;
        for (var index = 0; index < blocks.Length; index++)
        {
            isOpening |= blocks[index] is HeadingNode heading && ranks.Contains(heading.Level);
            if (isOpening && blocks[index] is ParagraphNode paragraph && IsBody(paragraph))
            {
                var cap = paragraph.State.Get(DropCap.Key) ?? new DropCap();
                blocks[index] = paragraph.With(DropCap.Key, cap with { Lines = lines });
                isOpening = false;
            }
        }

        var root = document.Root with { Children = NodeList.Create(blocks) };
        return new(new NodeTree(root, document.Tree.NextKey), document.Schema);
    }

    private static bool IsBody(ParagraphNode paragraph) =>
        paragraph.Alignment is not (Alignment.Center or Alignment.Right or Alignment.End)
        && paragraph.State.Get(ParagraphStyle.NameKey)?.ToLowerInvariant() is not ("title" or "subtitle" or "caption")
        && !string.IsNullOrWhiteSpace(paragraph.TextContent);
}
