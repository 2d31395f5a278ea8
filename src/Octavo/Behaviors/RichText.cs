using Octavo.Editing;
using Octavo.Nodes;

namespace Octavo.Behaviors;

/// <summary>Editing with paragraphs, formats and styles, and the usual keys for it.</summary>
public sealed class RichText : Extension
{
    protected internal override IEnumerable<Extension> Dependencies => [new TextEntry()];

    protected internal override void Register(Editor editor)
    {
        editor.Provide(Commands.InsertParagraph, tx => tx.InsertParagraph());
        editor.Provide(Commands.Paste, (tx, content) => tx.InsertNodes([.. content.Root.Children]));
        editor.Provide(Commands.ToggleFormat, TextFormatting.ToggleFormat);

        editor.Bind("Ctrl+B", Commands.ToggleFormat, TextFormat.Bold);
        editor.Bind("Ctrl+I", Commands.ToggleFormat, TextFormat.Italic);
        editor.Bind("Ctrl+U", Commands.ToggleFormat, TextFormat.Underline);
    }
}
