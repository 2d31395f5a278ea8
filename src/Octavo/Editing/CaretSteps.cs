using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>Where a caret lands after one grapheme, word or line of text, in logical order.</summary>
internal static class CaretSteps
{
    /// <summary>From the edge of a block the step leads into the next one.</summary>
    public static Point Step(NodeRef root, Point caret, TextUnit unit, bool backward)
    {
        var node = root.Find(caret.Key)!;
        if (node.TextBlock is not { } block)
        {
            var beside = node.Child(backward ? caret.Offset - 1 : caret.Offset);
            return beside is null ? caret : backward ? beside.End : beside.Start;
        }

        if (backward ? block.StartsAt(caret) : block.EndsAt(caret))
        {
            var edge = block.Closest(each => (backward ? each.PreviousSibling : each.NextSibling) is not null);
            return edge is null ? caret : backward ? edge.PreviousSibling!.End : edge.NextSibling!.Start;
        }

        var text = new BlockText(block);
        return text.PointAt(Reach(text.Text, text.OffsetOf(caret), unit, backward), leansBack: !backward);
    }

    /// <summary>The offset one unit away. No unit reaches over a line break, which is a unit itself.</summary>
    public static int Reach(string text, int offset, TextUnit unit, bool backward)
    {
        var lineEdge = backward
            ? text.AsSpan(0, offset).LastIndexOf('\n') + 1
            : text.IndexOf('\n', offset) is >= 0 and var next ? next : text.Length;
        if (unit == TextUnit.Grapheme || lineEdge == offset)
        {
            return backward ? TextBoundaries.PreviousGrapheme(text, offset) : TextBoundaries.NextGrapheme(text, offset);
        }

        var edge = unit == TextUnit.Word ? TextBoundaries.WordEdge(text, offset, backward) : lineEdge;
        return backward ? Math.Max(edge, lineEdge) : Math.Min(edge, lineEdge);
    }
}
