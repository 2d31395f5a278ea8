using System.Runtime.InteropServices;

namespace Octavo.Nodes;

/// <summary>
/// Most of a long document is paragraphs of text alone, with no state. A search for anything else passes over them
/// here, in one small loop, and so never runs long enough for a browser to stop and compile it.
/// </summary>
internal static class PlainParagraphs
{
    /// <summary>The blocks that are something else, or hold something else.</summary>
    public static ReadOnlySpan<Node> LeftOutOf(ReadOnlySpan<Node> blocks)
    {
        var others = new List<Node>();
        foreach (var block in blocks)
        {
            var paragraph = block as ParagraphNode;
            var isPlain = paragraph is { State.IsEmpty: true };
            foreach (var child in isPlain ? paragraph!.Children.AsSpan() : [])
            {
                isPlain &= child is TextNode { State.IsEmpty: true };
            }

            if (!isPlain)
            {
                others.Add(block);
            }
        }

        return CollectionsMarshal.AsSpan(others);
    }
}
