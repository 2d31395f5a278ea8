using Octavo.Editing;
using Octavo.Nodes;

namespace Octavo.Behaviors;

/// <summary>Editing with paragraphs, headings, formats, alignment and indents, and the usual keys for it.</summary>
public sealed class RichText : Extension
{
    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new TextEntry()];

    /// <inheritdoc/>
    protected internal override void Register(Editor editor)
    {
        editor.Provide(Commands.InsertParagraph, tx => tx.InsertParagraph());
        editor.Provide(Commands.Paste, (tx, content) => tx.InsertNodes([.. content.Root.Children]));
        editor.Provide(Commands.ToggleFormat, TextFormatting.ToggleFormat);
        editor.Provide(Commands.SetBlockType, BlockFormatting.SetBlockType);
        editor.Provide(Commands.Align, BlockFormatting.Align);
        editor.Provide(Commands.Indent, BlockFormatting.Indent);
        editor.Provide(Commands.Outdent, BlockFormatting.Outdent);
        editor.Handle(Commands.Backspace, OutdentAtStart, CommandPriority.Low);

        editor.Bind("Ctrl+B", Commands.ToggleFormat, TextFormat.Bold);
        editor.Bind("Ctrl+I", Commands.ToggleFormat, TextFormat.Italic);
        editor.Bind("Ctrl+U", Commands.ToggleFormat, TextFormat.Underline);
    }

    private static bool OutdentAtStart(Transaction tx) =>
        tx.BlockStartingAtCaret is { Node: ElementNode { CanIndent: true } } block
        && BlockFormatting.IndentOf(block) > 0
        && tx.Dispatch(Commands.Outdent);
}
