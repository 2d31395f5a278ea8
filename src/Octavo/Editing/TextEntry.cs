using Octavo.Editing;

namespace Octavo.Behaviors;

/// <summary>Typing, deleting and selecting all, which plain and rich text share.</summary>
internal sealed class TextEntry : Extension
{
    protected internal override void Register(Editor editor)
    {
        editor.Provide(Commands.InsertText, Typing.InsertText);
        editor.Provide(Commands.InsertLineBreak, Typing.InsertLineBreak);
        editor.Provide(Commands.RemoveSelection, Deletion.RemoveSelection);
        editor.Provide(Commands.DeleteBackward, (tx, unit) => tx.Delete(backward: true, unit));
        editor.Provide(Commands.DeleteForward, (tx, unit) => tx.Delete(backward: false, unit));
        editor.Provide(Commands.Backspace, tx => tx.Dispatch(Commands.DeleteBackward, TextUnit.Grapheme));
        editor.Provide(Commands.SelectAll, tx => tx.Select(tx.SelectedRoot.Start, tx.SelectedRoot.End));

        editor.Bind("Enter", Commands.InsertParagraph);
        editor.Bind("Shift+Enter", Commands.InsertLineBreak);
        editor.Bind("Backspace", Commands.Backspace);
        editor.Bind("Shift+Backspace", Commands.Backspace);
        editor.Bind("Delete", Commands.DeleteForward, TextUnit.Grapheme);
        editor.Bind("Ctrl+Backspace", Commands.DeleteBackward, TextUnit.Word);
        editor.Bind("Ctrl+Delete", Commands.DeleteForward, TextUnit.Word);
        editor.Bind("Ctrl+A", Commands.SelectAll);
    }
}
