using Octavo.Editing;

namespace Octavo.Behaviors;

/// <summary>
/// Tab indents at the start of a block or over several, and elsewhere types a tab. Shift+Tab outdents.
/// </summary>
public sealed class TabIndentation : Extension
{
    /// <summary>Tab indents no further than this.</summary>
    public int MaxIndent { get; init; } = 8;

    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new RichText(), new TabKey()];

    /// <inheritdoc/>
    protected internal override void Register(Editor editor) =>
        editor.Handle(Commands.Tab, Tab, CommandPriority.Editor);

    private bool Tab(Transaction tx, bool backward)
    {
        if (tx.Range is not { } range)
        {
            return false;
        }

        var blocks = tx.SelectedBlocks();
        var indents =
            blocks.Count > 1
            || (
                blocks is [{ Node: Nodes.ElementNode { CanIndent: true } } block]
                && block.StartsAt(tx.Ends(range).Start)
                && !IsStoryLineWithStops(block));
        return backward ? tx.Dispatch(Commands.Outdent)
            : !indents ? tx.Dispatch(Commands.InsertText, "\t")
            : blocks.Exists(each => BlockFormatting.IndentOf(each) >= MaxIndent) || tx.Dispatch(Commands.Indent);
    }

    // In a header, Tab leads to the middle and the end of the line also when nothing stands at its start.
    private static bool IsStoryLineWithStops(NodeRef block) =>
        block is { Node: Nodes.ParagraphNode, Root.Owner: not null }
        && block.Node.State.Get(Formatting.BlockFormat.Key).TabStops is [_, ..];
}
