using Octavo.Formatting;
using Octavo.Nodes;
using Octavo.Traversal;

namespace Octavo.Editing;

/// <summary>Applies, defines and removes a document's styles. Names are compared without case.</summary>
public static class StyleEditing
{
    /// <summary>Gives the selected blocks a style. Null, or a name that no style has, is body text.</summary>
    public static void ApplyStyle(this Transaction tx, string? name)
    {
        var blank = SheetOf(tx).BlockIn(name);
        tx.Dispatch(Commands.SetBlockType, blank with { State = NodeState.Empty });
        tx.SetBlockState(ParagraphStyle.NameKey, _ => blank.State.Get(ParagraphStyle.NameKey));

        // A style that numbers its blocks does so for these too.
        if (SheetOf(tx).Find(name)?.Number is not null)
        {
            tx.SetBlockState(BlockNumber.Key, _ => null);
        }
    }

    /// <summary>Changes what the document says of a style, built in or its own. A new name makes a new style.</summary>
    /// <exception cref="ArgumentException">The style would be based on itself.</exception>
    public static void ChangeStyle(this Transaction tx, string name, Func<ParagraphStyle, ParagraphStyle> change)
    {
        var (sheet, styles) = (SheetOf(tx), OwnStyles(tx));
        var index = styles.FindIndex(style => ParagraphStyle.AreOneName(style.Name, name));
        var old = index < 0 ? new ParagraphStyle(sheet.Find(name)?.Name ?? name) : styles[index];
        var changed = change(old) with { Name = old.Name };
        if (changed.BasedOn != old.BasedOn
            && sheet.Lineage(sheet.Find(changed.BasedOn)).Any(basis => ParagraphStyle.AreOneName(basis.Name, name)))
        {
            throw new ArgumentException($"The style '{name}' cannot be based on itself.", nameof(change));
        }

        Store(tx, index < 0 ? [.. styles, changed] : [.. styles[..index], changed, .. styles[(index + 1)..]]);
    }

    /// <summary>Makes a style that looks like the selection's start, and gives it to the selected blocks.</summary>
    /// <exception cref="ArgumentException">The name is empty or taken.</exception>
    public static void CreateStyle(this Transaction tx, string name)
    {
        RequireFree(tx, name);
        var basis = tx.SelectedBlocks() is [var first, ..] ? SheetOf(tx).Of(first.Node) : null;
        tx.ChangeStyle(name, style => style with { BasedOn = basis?.Name });
        tx.ApplyStyle(name);
        tx.UpdateStyleFromSelection();
    }

    /// <summary>
    /// Moves the formatting at the start of the selection into its block's style, so that all blocks in that style get
    /// it. For body text it goes into the text defaults, as far as those can hold it.
    /// </summary>
    public static void UpdateStyleFromSelection(this Transaction tx)
    {
        if (tx.SelectedBlocks() is not [var block, ..] blocks)
        {
            return;
        }

        var sheet = SheetOf(tx);
        var look = DirectFormatting.Of(block.As<ElementNode>(), FormatCopying.LookAtStart(tx));
        var style = sheet.Of(block.Node);
        if (style is not null)
        {
            tx.ChangeStyle(style.Name, own => look.Over(own) with { BasedOn = own.BasedOn, Next = own.Next });
        }
        else
        {
            var root = tx.Root.MainRoot;
            var defaults = DirectFormatting.AsDefaults(look);
            root.SetState(TextDefaults.Key, defaults.Over(root.Node.State.Get(TextDefaults.Key)));
            look = DirectFormatting.AsStyle(defaults);
        }

        // What stayed on the blocks would hide later changes of the style from them.
        foreach (var each in blocks.Where(each => sheet.Of(each.Node) == style))
        {
            DirectFormatting.Remove(each, look);
        }
    }

    /// <summary>Renames one of the document's own styles, in every block and style that names it.</summary>
    /// <exception cref="ArgumentException">The style is built in or unknown, or the name is empty or taken.</exception>
    public static void RenameStyle(this Transaction tx, string name, string newName)
    {
        if (StyleSheet.IsBuiltIn(name) || SheetOf(tx).Find(name) is null)
        {
            throw new ArgumentException($"The document has no style '{name}' of its own to rename.", nameof(name));
        }

        if (!ParagraphStyle.AreOneName(name, newName))
        {
            RequireFree(tx, newName);
        }

        string? Renamed(string? other) => ParagraphStyle.AreOneName(other, name) ? newName : other;
        BlocksNaming(tx, name).ForEach(block => block.SetState(ParagraphStyle.NameKey, newName));
        Store(tx, OwnStyles(tx).Select(style => style with
        {
            Name = Renamed(style.Name)!,
            BasedOn = Renamed(style.BasedOn),
            Next = Renamed(style.Next),
        }));
    }

    /// <summary>
    /// Removes a style. Its blocks get the style that it was based on, and styles based on it keep their look. A
    /// built-in style only goes back to how it was built in.
    /// </summary>
    public static void DeleteStyle(this Transaction tx, string name)
    {
        var styles = OwnStyles(tx);
        if (styles.Find(style => ParagraphStyle.AreOneName(style.Name, name)) is not { } removed)
        {
            return;
        }

        styles.RemoveAll(style => ParagraphStyle.AreOneName(style.Name, name));
        if (StyleSheet.IsBuiltIn(name))
        {
            Store(tx, styles);
            return;
        }

        Store(tx, styles.Select(style => Without(style, removed)));
        var basis = SheetOf(tx).BlockIn(removed.BasedOn).State.Get(ParagraphStyle.NameKey);
        BlocksNaming(tx, name).ForEach(block => block.SetState(ParagraphStyle.NameKey, basis));
    }

    /// <summary>Gives the selected text, or the word at a caret, a character style. Null takes its style off.</summary>
    public static void ApplyCharacterStyle(this Transaction tx, string? name) => FormatCopying.OnWord(tx, () =>
    {
        foreach (var text in tx.IsolateSelectedText())
        {
            text.SetState(CharacterStyle.NameKey, name);
        }
    });

    /// <summary>Adds a character style, or replaces the one with its name.</summary>
    public static void DefineCharacterStyle(this Transaction tx, CharacterStyle style)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(style.Name);
        var root = tx.Root.MainRoot;
        List<CharacterStyle> styles = [.. root.Node.State.Get(CharacterStyle.Key)];
        var index = styles.FindIndex(other => ParagraphStyle.AreOneName(other.Name, style.Name));
        root.SetState(
            CharacterStyle.Key, index < 0 ? [.. styles, style] : [.. styles[..index], style, .. styles[(index + 1)..]]);
    }

    /// <summary>Removes a character style. Its text gets another, or with null none.</summary>
    public static void DeleteCharacterStyle(this Transaction tx, string name, string? replacement = null)
    {
        var root = tx.Root.MainRoot;
        var named = root.Node.EveryNode(evenHidden: true)
            .Where(node => ParagraphStyle.AreOneName(node.State.Get(CharacterStyle.NameKey), name));
        named.ToList().ForEach(text => tx.Get(text.Key).SetState(CharacterStyle.NameKey, replacement));
        var others = root.Node.State.Get(CharacterStyle.Key).Where(each => !ParagraphStyle.AreOneName(each.Name, name));
        root.SetState(CharacterStyle.Key, [.. others]);
    }

    internal static bool IsFree(StyleSheet sheet, string name) =>
        sheet.Find(name) is null && !ParagraphStyle.AreOneName(name, ParagraphStyle.Normal);

    private static ParagraphStyle Without(ParagraphStyle style, ParagraphStyle removed)
    {
        if (ParagraphStyle.AreOneName(style.BasedOn, removed.Name))
        {
            style = style.Over(removed) with { BasedOn = removed.BasedOn };
        }

        return ParagraphStyle.AreOneName(style.Next, removed.Name) ? style with { Next = null } : style;
    }

    private static void RequireFree(Transaction tx, string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        if (!IsFree(SheetOf(tx), name))
        {
            throw new ArgumentException($"There is a style '{name}' already.", nameof(name));
        }
    }

    private static StyleSheet SheetOf(Transaction tx) => StyleSheet.In(tx.Root.MainRoot.Node.State);

    private static List<ParagraphStyle> OwnStyles(Transaction tx) =>
        [.. tx.Root.MainRoot.Node.State.Get(ParagraphStyle.Key)];

    private static void Store(Transaction tx, IEnumerable<ParagraphStyle> styles) =>
        tx.Root.MainRoot.SetState(ParagraphStyle.Key, [.. styles]);

    private static List<NodeRef> BlocksNaming(Transaction tx, string name) =>
    [
        .. tx.Root.MainRoot.AndStories(evenHidden: true)
            .SelectMany(story => story.Descendants<ElementNode>())
            .Where(block => ParagraphStyle.AreOneName(block.Node.State.Get(ParagraphStyle.NameKey), name)),
    ];
}
