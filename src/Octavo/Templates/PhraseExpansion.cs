using Octavo.Editing;
using Octavo.Nodes;
using Octavo.Operations;

namespace Octavo.Templates;

/// <summary>Expands the phrases of one editor, in it and in the editors of its headers, footers and notes.</summary>
internal sealed class PhraseExpansion(SmartPhrases phrases) : Extension
{
    protected internal override void Register(Editor editor)
    {
        editor.Provide(SmartPhrases.Insert, InsertPhrase);
        editor.Handle(Commands.InsertParagraph, tx => Expand(tx, ending: ""));
        editor.Bind("Tab", tx => Expand(tx, ending: ""));

        // After the space has been typed, so that undoing leaves it and the writer can go on from there.
        editor.OnUpdate(update =>
        {
            if (update.Name == Commands.InsertText.Name
                && ReferenceEquals(update.After, editor.Document)
                && phrases.Available.Any())
            {
                editor.Update(tx => Expand(tx, ending: " "), UpdateTags.HistoryPush);
            }
        });
    }

    private static void InsertPhrase(Transaction tx, SmartPhrase phrase)
    {
        var blocks = Placeholders.Recognize(phrase.Content).Root.Children;
        var look = new TextNode("", tx.Range?.Format ?? default) { Style = tx.Range?.Style ?? "" };
        var isPlain = blocks is [ParagraphNode only]
            && only.Children.All(child => child is not TextNode run || (run.Format, run.Style) == (default, ""));
        var count = tx.Operations.Count;
        tx.Dispatch(Commands.Paste, isPlain ? new Document(Placeholders.InLookOf(blocks[0], look)) : new([.. blocks]));

        var inserted = tx.Operations.Skip(count).OfType<InsertNodes>().SelectMany(insertion => insertion.Nodes);
        if (inserted
                .SelectMany(node => node.EveryNode())
                .FirstOrDefault(node => node is MarkNode { Label: not null })
                is { } anchor
            && tx.Find(anchor.Key) is { } mark)
        {
            Anchors.Select(tx, mark, mark);
        }
    }

    private bool Expand(Transaction tx, string ending)
    {
        if (!phrases.Available.Any()
            || !tx.Editor.IsEditable
            || tx.Range is not { IsCollapsed: true, Focus: var caret }
            || tx.BlockAt(caret) is not { Node: not CodeNode } block)
        {
            return false;
        }

        var text = new BlockText(block);
        var typed = text.Masked(leaf => Placeholders.TakesPart(leaf.Node))[..text.OffsetOf(caret)];
        bool EndsIn(SmartPhrase phrase) => phrase.Trigger.Length > 0
            && typed.EndsWith(phrase.Trigger + ending, StringComparison.OrdinalIgnoreCase)
            && typed[..^(phrase.Trigger.Length + ending.Length)] is [] or [.., ' ' or '\t' or '\n' or '(' or '\u00A0'];
        if (phrases.Available.FirstOrDefault(EndsIn) is not { } found)
        {
            return false;
        }

        // The space stays after a phrase that is part of a sentence.
        var keepsEnding = found.Content.Root.Children.Count == 1;
        var start = typed.Length - ending.Length - found.Trigger.Length;
        var end = keepsEnding ? typed.Length - ending.Length : typed.Length;
        var after = tx.Track(caret);
        tx.Select(text.PointAt(start, leansBack: false), text.PointAt(end, leansBack: true));
        tx.Name = SmartPhrases.Insert.Name;
        tx.Dispatch(SmartPhrases.Insert, found);
        if (end < typed.Length && tx.Range is { IsCollapsed: true })
        {
            tx.MoveCaret(after());
        }

        return true;
    }
}
