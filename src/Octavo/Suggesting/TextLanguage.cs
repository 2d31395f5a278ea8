using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Nodes;
using Octavo.Operations;
using Octavo.Traversal;

namespace Octavo.Suggesting;

/// <summary>Reads and sets the language that a block's text is checked in.</summary>
internal static class TextLanguage
{
    /// <summary>As layout inherits it: from the block, its style, what is around it, and then the document.</summary>
    /// <param name="block">It may be in a header, footer or note.</param>
    /// <param name="main">The document whose settings count.</param>
    /// <param name="styles">That document's.</param>
    public static string? Of(NodeRef block, Document main, StyleSheet styles) =>
        block.Ancestors.Prepend(block)
            .Select(each => each.Node.State.Get(BlockFormat.Key).Language ?? styles.Of(each.Node)?.Block.Language)
            .FirstOrDefault(language => language is not null)
        ?? main.Root.State.Get(TextDefaults.Key).Language;

    /// <summary>The language that the character at an index has of its own, if any.</summary>
    public static string? At(BlockText text, int index) => text.LeafAt(index)?.Node.State.Get(RunLanguage.Key);

    public static StyleSheet StylesOf(Document main) =>
        new(main.Root.State.Get(ParagraphStyle.Key), main.Root.State.Get(TextDefaults.Key));

    /// <summary>Whether an update can have changed the language of any text.</summary>
    public static bool MayHaveChanged(EditorUpdate update) =>
        update.Operations.OfType<SetProperties>().Any(change => MayDiffer(change.Before.State, change.After.State));

    /// <summary>Whether it can have done so without changing that text's block.</summary>
    public static bool HaveSettingsChanged(EditorUpdate update) =>
        !ReferenceEquals(update.Before.Root.State, update.After.Root.State)
        && MayDiffer(update.Before.Root.State, update.After.Root.State);

    /// <summary>Gives the document a language, and takes away those of its styles and of the body's text.</summary>
    public static void SetForAll(Transaction tx, string language)
    {
        var settings = tx.Root.Node.State;
        var styles = settings.Get(ParagraphStyle.Key)
            .Select(style => style with { Block = style.Block with { Language = null } });
        tx.Root.SetState(TextDefaults.Key, settings.Get(TextDefaults.Key) with { Language = language });
        tx.Root.SetState(ParagraphStyle.Key, [.. styles]);
        var marked = tx.Root.Descendants<ElementNode>()
            .Where(each => each.Node.State.Get(BlockFormat.Key).Language is not null);
        foreach (var block in marked.ToList())
        {
            block.SetState(BlockFormat.Key, block.Node.State.Get(BlockFormat.Key) with { Language = null });
        }

        var runs = tx.Root.Descendants<TextNode>().Where(each => each.Node.State.Get(RunLanguage.Key) is not null);
        runs.ToList().ForEach(run => run.SetState(RunLanguage.Key, null));
    }

    private static bool MayDiffer(NodeState before, NodeState after) =>
        before.Get(BlockFormat.Key).Language != after.Get(BlockFormat.Key).Language
        || before.Get(RunLanguage.Key) != after.Get(RunLanguage.Key)
        || before.Get(TextDefaults.Key).Language != after.Get(TextDefaults.Key).Language
        || before.Get(ParagraphStyle.NameKey) != after.Get(ParagraphStyle.NameKey)
        || !before.Get(ParagraphStyle.Key).Equals(after.Get(ParagraphStyle.Key));
}
