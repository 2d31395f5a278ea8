using Octavo.Editing;
using Octavo.Nodes;

namespace Octavo.Behaviors;

/// <summary>Empties the document, in a step that can be undone. Its page setup and other root state stay.</summary>
public sealed class Clearing : Extension
{
    /// <summary>Leaves one empty paragraph, with the caret in it.</summary>
    public static Command Clear { get; } = new("Clear");

    /// <inheritdoc/>
    protected internal override void Register(Editor editor) =>
        editor.Provide(Clear, tx => tx.Select(tx.Root.Splice(0, tx.Root.Length, new ParagraphNode())[0].Start));
}
