namespace Octavo.Blazor;

/// <summary>Cut, copy and paste in the context menu.</summary>
public sealed class ClipboardTools : EditorExtension
{
    /// <inheritdoc/>
    protected internal override void Contribute(EditorParts parts) => parts.ContextMenu.InsertRange(
        0,
        [
            new("cut", "Cut", "cut")
            {
                Run = context => context.View.CutAsync(),
                IsEnabled = HasSelection,
                Keys = "Ctrl+X",
            },
            new("copy", "Copy", "copy")
            {
                Run = context => context.View.CopyAsync(),
                IsEnabled = HasSelection,
                RunsWhenReadOnly = true,
                Keys = "Ctrl+C",
            },
            new("paste", "Paste", "paste") { Run = context => context.View.PasteAsync(), Keys = "Ctrl+V" },
            new("paste-text", "Paste as plain text")
            {
                Run = context => context.View.PasteAsync(asPlainText: true),
                Keys = "Ctrl+Shift+V",
            },
            new("select-all", "Select all")
            {
                Run = context => Task.FromResult(context.Active.Dispatch(Editing.Commands.SelectAll)),
                RunsWhenReadOnly = true,
                Keys = "Ctrl+A",
            },
        ]);

    private static bool HasSelection(EditorContext context) =>
        context.Active.Selection is not (null or RangeSelection { IsCollapsed: true });
}
