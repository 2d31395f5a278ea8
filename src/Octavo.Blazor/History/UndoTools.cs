using Octavo.Behaviors;
using Octavo.Blazor.Features;

namespace Octavo.Blazor;

/// <summary>Undo, redo and the timeline of the history.</summary>
public sealed class UndoTools : EditorExtension
{
    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new History()];

    internal static History HistoryOf(EditorContext context) => context.Editor.Find<History>()!;

    /// <inheritdoc/>
    protected internal override void Contribute(EditorParts parts)
    {
        EditorAction Step(string id, string label, Command command, Func<History, bool> can) => new(id, label, id)
        {
            Run = context => context.RunAsync(editor => editor.Dispatch(command)),
            IsEnabled = context => can(HistoryOf(context)),
            IsBoundElsewhere = true,
        };

        parts.AddToToolbar(
            "undo",
            Step("undo", "Undo", History.Undo, history => history.CanUndo) with { Keys = "Ctrl+Z", Priority = 5 },
            Step("redo", "Redo", History.Redo, history => history.CanRedo) with { Keys = "Ctrl+Y", Priority = 4 });
        var timeline = parts.AddPanel("history", "History", "history", EditorPart.Of<HistoryPanel>());
        parts.AddToToolbar(EditorParts.PanelGroup, timeline with { RunsWhenReadOnly = false, Priority = 1 });
    }
}
