using Octavo.Blazor.Surface;
using Octavo.Editing;
using Octavo.Nodes;

namespace Octavo.Blazor.Features;

/// <summary>
/// Types in an editor that nobody sees. WebAssembly prepares code when it first runs, which would double the time of
/// the writer's first key and first Enter, and the page has nothing else to do while it waits for its font.
/// </summary>
internal static class Rehearsal
{
    public static async Task RunAsync()
    {
        await TimeSlices.NextAsync();
        var editor = new Editor([.. StandardExtensions.For(isPlainText: false)]).Open(Document.FromText("One two."));
        editor.Update(tx => tx.Select(new Point(tx.Root.FirstLeaf.Key, "One".Length)));
        editor.Dispatch(Commands.InsertText, "s");
        editor.Dispatch(Commands.InsertText, " ");
        editor.Dispatch(Commands.Backspace);
        editor.Press("Enter");
    }
}
