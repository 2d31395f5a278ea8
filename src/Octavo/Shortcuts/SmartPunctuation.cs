using Octavo.Editing;
using Octavo.Nodes;
using Octavo.Suggesting;

namespace Octavo.Behaviors;

/// <summary>
/// Turns typed quotes and hyphens into the quotation marks and dashes of the paragraph's language, but not in code,
/// links or placeholders. Undo takes back just the conversion. It belongs to one editor, so each needs its own.
/// </summary>
public sealed class SmartPunctuation : Extension
{
    private const string UpdateName = "Autoformat";

    private Editor _editor = null!;
    private bool _wasOneCharacter;

    /// <summary>True by default. Switching it changes no text that is there already.</summary>
    public bool IsEnabled { get; set; } = true;

    /// <inheritdoc/>
    protected internal override bool HoldsState => true;

    /// <summary>Converts the text before the caret that an input method has just finished.</summary>
    internal void ConvertComposed(int length) => Convert(length);

    /// <inheritdoc/>
    protected internal override void Register(Editor editor)
    {
        _editor = editor;

        // Longer text comes from a program, which means what it says.
        editor.Handle(
            Commands.InsertText,
            (_, text) =>
            {
                _wasOneCharacter = text.Length == 1;
                return false;
            },
            CommandPriority.Critical);
        editor.OnUpdate(update =>
        {
            if (_wasOneCharacter && update.Name == Commands.InsertText.Name
                && ReferenceEquals(update.After, editor.Document) && !update.Tags.Contains(UpdateTags.Composing)
                && MayConvert(update))
            {
                Convert(1);
            }
        });
    }

    private static bool MayConvert(EditorUpdate update) =>
        update.SelectionAfter is RangeSelection { Anchor: { Offset: > 0 } caret }
        && update.After.Find(caret.Key)?.Node is TextNode run
        && PunctuationRules.MayApply(caret.Offset > 1 ? run.Text[caret.Offset - 2] : ' ', run.Text[caret.Offset - 1]);

    private void Convert(int typedLength)
    {
        if (!IsEnabled || !_editor.IsEditable)
        {
            return;
        }

        _editor.Update(
            tx =>
            {
                tx.Name = UpdateName;
                for (var behind = typedLength - 1; behind >= 0; behind--)
                {
                    ConvertAt(tx, behind);
                }
            },
            UpdateTags.HistoryPush);
    }

    /// <summary>Applies the rules to the character that has so many others between it and the caret.</summary>
    private static void ConvertAt(Transaction tx, int behind)
    {
        if (tx.Range is not { IsCollapsed: true, Focus: var caret }
            || tx.BlockAt(caret) is not { Node: not CodeNode } block)
        {
            return;
        }

        var text = new BlockText(block);
        var end = text.OffsetOf(caret) - behind;
        var style = PunctuationStyle.Of(TextLanguage.Of(block, tx.Document, TextLanguage.StylesOf(tx.Document)));
        if (end <= 0 || PunctuationRules.For(text.Text[..end], style) is not { } correction
            || text.LeafAt(correction.Start) is not { } run || !IsProse(run))
        {
            return;
        }

        var (runStart, runEnd) = text.ExtentOf(run);
        var offset = correction.Start - runStart;
        if (correction.Start + correction.Length > runEnd
            || text.Text.AsSpan(correction.Start, correction.Length).SequenceEqual(correction.Text))
        {
            return;
        }

        run.SpliceText(offset, correction.Length, correction.Text);
        if (caret.Key == run.Key)
        {
            tx.MoveCaret(caret with { Offset = caret.Offset + correction.Text.Length - correction.Length });
        }
    }

    private static bool IsProse(NodeRef leaf) =>
        leaf.Node is TextNode { IsSimple: true } run && !run.Format.HasFlag(TextFormat.Code)
        && leaf.Closest<LinkNode>() is null && !LockRules.IsLocked(leaf);
}
