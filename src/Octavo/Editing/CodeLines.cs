using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>Enter and Tab inside a code block, whose lines are divided by line breaks.</summary>
internal static class CodeLines
{
    /// <summary>
    /// Starts a line with the indentation of this one. After two empty lines at the end it leaves the block.
    /// </summary>
    public static NodeRef Break(Transaction tx, NodeRef code, Point caret)
    {
        var text = new BlockText(code);
        var before = text.Text.AsSpan(0, text.OffsetOf(caret));
        if (before.Length == text.Text.Length
            && code.LastChild is { Node: LineBreakNode, PreviousSibling.Node: LineBreakNode })
        {
            code.Splice(code.Length - 2, 2);
            var paragraph = code.InsertAfter(new ParagraphNode());
            tx.MoveCaret(paragraph.Start);
            return paragraph;
        }

        var line = before[(before.LastIndexOf('\n') + 1)..];
        var indentation = line[..^line.TrimStart(" \t").Length];
        tx.InsertInlines([.. Input.TextLines.Inlines($"\n{indentation}", new CodeHighlightNode())]);
        return code;
    }

    /// <summary>Puts a tab at the start of each selected line, or takes one away.</summary>
    public static void Shift(Transaction tx, NodeRef code, RangeSelection range, bool outdents)
    {
        var text = new BlockText(code);
        var (first, last) = tx.Ends(range);
        var (start, end) = (text.OffsetOf(first), text.OffsetOf(last));
        for (var offset = Math.Max(start, end - 1); offset >= start; offset--)
        {
            offset = text.Text.AsSpan(0, offset).LastIndexOf('\n') + 1;
            var leaf = offset < text.Text.Length ? text.LeafAt(offset) : null;
            if (!outdents)
            {
                var at = tx.CutInlines(text.PointAt(offset, leansBack: false));
                code.Splice(at.Offset, 0, new TabNode());
            }
            else if (leaf?.Node is TabNode)
            {
                leaf.Remove();
            }
        }
    }
}
