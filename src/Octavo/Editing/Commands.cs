using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>The commands of plain and rich text. They act on the selection.</summary>
public static class Commands
{
    /// <inheritdoc cref="Typing.InsertText"/>
    public static Command<string> InsertText { get; } = new("Typing") { IsTyping = true };

    /// <summary>Enter.</summary>
    public static Command InsertParagraph { get; } = new("New paragraph") { IsTyping = true };

    /// <summary>Shift+Enter.</summary>
    public static Command InsertLineBreak { get; } = new("Line break") { IsTyping = true };

    /// <summary>Inserts a document, or part of one, as pasting does.</summary>
    public static Command<Document> Paste { get; } = new("Paste") { IsTyping = true };

    /// <inheritdoc cref="Deletion.RemoveSelection"/>
    public static Command RemoveSelection { get; } = new("Delete") { IsTyping = true };

    /// <summary>Deletes the selection, or else one unit before the caret.</summary>
    public static Command<TextUnit> DeleteBackward { get; } = new("Delete") { IsTyping = true };

    /// <summary>Deletes the selection, or else one unit after the caret.</summary>
    public static Command<TextUnit> DeleteForward { get; } = new("Delete") { IsTyping = true };

    /// <summary>
    /// The key: at the start of an indented block or a list item it outdents, and elsewhere it deletes.
    /// </summary>
    public static Command Backspace { get; } = new("Delete") { IsTyping = true };

    /// <inheritdoc cref="TextFormatting.ToggleFormat"/>
    public static Command<TextFormat> ToggleFormat { get; } = new("Format");

    /// <inheritdoc cref="BlockFormatting.Align"/>
    public static Command<Alignment> Align { get; } = new("Align");

    /// <inheritdoc cref="BlockFormatting.Indent"/>
    public static Command Indent { get; } = new("Indent");

    /// <inheritdoc cref="BlockFormatting.Outdent"/>
    public static Command Outdent { get; } = new("Outdent");

    /// <summary>Makes the selected blocks like the empty one given, such as <c>new HeadingNode(2)</c>.</summary>
    public static Command<ElementNode> SetBlockType { get; } = new("Block type");

    /// <summary>The Tab key; true with Shift. When no handler takes it, the focus moves on.</summary>
    public static Command<bool> Tab { get; } = new("Tab") { IsTyping = true };

    /// <summary>Selects all of the body, or of the story that has the caret, also when it is read-only.</summary>
    public static Command SelectAll { get; } = new("Select all") { RunsWhenReadOnly = true };

    /// <summary>Registers a built-in handler, which always takes its command.</summary>
    internal static void Provide<TPayload>(
        this Editor editor, Command<TPayload> command, Action<Transaction, TPayload> run) =>
        editor.Handle(
            command,
            (tx, payload) =>
            {
                run(tx, payload);
                return true;
            },
            CommandPriority.Editor);

    internal static void Provide(this Editor editor, Command command, Action<Transaction> run) =>
        editor.Provide(command, (tx, _) => run(tx));
}
