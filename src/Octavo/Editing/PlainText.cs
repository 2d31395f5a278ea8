using Octavo.Editing;
using Octavo.Input;

namespace Octavo.Behaviors;

/// <summary>Editing without formats: Enter breaks the line, and only the text of what is pasted arrives.</summary>
public sealed class PlainText : Extension
{
    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new TextEntry()];

    /// <inheritdoc/>
    protected internal override void Register(Editor editor)
    {
        if (editor.Find<RichText>() is not null)
        {
            throw new InvalidOperationException(
                "An editor has either PlainText or RichText, which Lists, Links and Tables need.");
        }

        editor.Provide(Commands.InsertParagraph, Typing.InsertLineBreak);
        editor.Provide(Commands.Paste, (tx, content) => tx.InsertText(TextLines.Of(content.Root)));
    }
}
