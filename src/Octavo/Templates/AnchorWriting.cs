using Octavo.Editing;
using Octavo.Nodes;

namespace Octavo.Templates;

/// <summary>Keeps what is written in an anchor inside it.</summary>
internal static class AnchorWriting
{
    public static void Register(Editor editor)
    {
        editor.Handle(Commands.InsertParagraph, StartLine, CommandPriority.Low);
        editor.Handle(Commands.Paste, PasteInside, CommandPriority.Low);
        editor.Handle(Commands.DeleteBackward, (tx, _) => RemoveIfEmpty(tx), CommandPriority.Low);
        editor.Handle(Commands.DeleteForward, (tx, _) => RemoveIfEmpty(tx), CommandPriority.Low);
        editor.Transform<MarkNode>(KeepPrompt);
        editor.Transform<TextNode>(text => (Anchor.IsPrompt(text.Node) ? text.Parent : null)?.MarkDirty());
    }

    private static NodeRef? SelectedMark(Transaction tx) =>
        Anchors.MarkAt(tx, tx.Range?.Anchor) is { } mark && mark == Anchors.MarkAt(tx, tx.Range?.Focus) ? mark : null;

    /// <summary>The mark that text typed now would go into.</summary>
    private static NodeRef? WrittenMark(Transaction tx) =>
        SelectedMark(tx) is { } mark
        && tx.Ends(tx.Range!) is var (start, end)
        && (mark.As<MarkNode>().AcceptsTextAtEdges || !(mark.StartsAt(start) || mark.EndsAt(end)))
            ? mark
            : null;

    /// <summary>
    /// Enter starts a line of the anchor. As in a list, on an empty last line it leaves for a new paragraph. At the
    /// anchor's very start it moves the anchor down, since there may be no other way to get a paragraph above it.
    /// </summary>
    private static bool StartLine(Transaction tx)
    {
        if (tx.Range is not { } range
            || Anchors.MarkAt(tx, tx.Ends(range).Start) is not { } first
            || (range.IsCollapsed && first.StartsAt(range.Focus)))
        {
            return false;
        }

        var caret = tx.ClearForInsertion()!.Focus;
        if (WrittenMark(tx) is not { } mark)
        {
            return false;
        }

        var last = mark.LastChild;
        if (!mark.EndsAt(caret) || !(last is null or { Node: LineBreakNode } || Anchor.IsPrompt(last.Node)))
        {
            tx.InsertLineBreak();
            return true;
        }

        (last?.Node is LineBreakNode ? last : null)?.Remove();
        tx.MoveCaret(mark.After);
        return false;
    }

    // Pasted paragraphs would divide the anchor and leave the new text outside it.
    private static bool PasteInside(Transaction tx, Document content)
    {
        if (WrittenMark(tx) is null || !content.Root.Children.All(block => block is ParagraphNode))
        {
            return false;
        }

        foreach (var (index, line) in content.Root.Children.Cast<ElementNode>().Index())
        {
            var nodes = line.Children.SelectMany(AsText);
            tx.InsertNodes([.. index > 0 ? nodes.Prepend(new LineBreakNode()) : nodes]);
            StoredSuggestion.Carry(line, tx, tx.Range!.Focus);
        }

        return true;
    }

    /// <summary>Words copied from an anchor come in its mark, but are meant for the one they are pasted in.</summary>
    private static IEnumerable<Node> AsText(Node node) =>
        node is MarkNode { Label: not null } mark && !mark.Children.Any(Anchor.IsPrompt) ? mark.Children : [node];

    private static bool RemoveIfEmpty(Transaction tx)
    {
        if (SelectedMark(tx) is not { Node: MarkNode { Children: [var only] } } mark || !Anchor.IsPrompt(only))
        {
            return false;
        }

        Anchors.Dissolve(mark);
        return true;
    }

    /// <summary>
    /// An anchor shows its label for as long as it has nothing else, so that it can be seen and clicked.
    /// </summary>
    private static void KeepPrompt(NodeRef mark)
    {
        if (mark.Node is not MarkNode { Label: { } label })
        {
            return;
        }

        if (mark.Length == 0)
        {
            mark.Append(Anchor.Prompt(label));
        }
        else if (mark.Length > 1)
        {
            mark.Children.FirstOrDefault(child => Anchor.IsPrompt(child.Node))?.Remove();
        }
    }
}
