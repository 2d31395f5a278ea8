using Octavo.Blazor.Drawing;
using Octavo.Blazor.Input;
using Octavo.Blazor.Surface;
using Octavo.Editing;
using Octavo.Layout;
using Octavo.Nodes;

namespace Octavo.Blazor.Features;

/// <summary>
/// Types in an editor that nobody sees. WebAssembly prepares code when it first runs, which would make the writer's
/// first key and first Enter several times as slow as the rest.
/// </summary>
internal static class Rehearsal
{
    private const string Sentence = "The quick brown fox, it is said, jumps over the lazy dog. ";

    private static readonly string[] Events = ["s", """[{"kind":"key","text":"ENTER"}]"""];

    // Prepared code stays for the life of the page, so later editors have nothing to gain.
    private static bool _isDone;

    public static async Task RunAsync(EditingSurface shown)
    {
        if (_isDone)
        {
            return;
        }

        // The page has nothing else to do while it waits for its font.
        await TimeSlices.NextAsync();
        var editor = new Editor([.. StandardExtensions.For(isPlainText: false)])
            .Open(Document.FromText(string.Concat(Enumerable.Repeat(Sentence, 5))));
        editor.Update(tx => tx.Select(new Point(tx.Root.FirstLeaf.Key, "The".Length)));
        editor.Dispatch(Commands.InsertText, "s");
        editor.Dispatch(Commands.InsertText, " ");
        editor.Dispatch(Commands.Backspace);
        editor.Press("Enter");

        await ReadinessOf(shown);
        await TimeSlices.NextAsync();
        LayOutKeys(editor, shown.Pages.Fonts!);
        _isDone = true;
    }

    private static async Task ReadinessOf(EditingSurface surface)
    {
        var ready = new TaskCompletionSource();
        void Check() => _ = surface.IsReady && ready.TrySetResult();
        surface.Changed += Check;
        Check();
        await ready.Task;
        surface.Changed -= Check;
    }

    // The text is in the default face, which is the first to arrive.
    private static void LayOutKeys(Editor editor, FontLibrary fonts)
    {
        var surface = new EditingSurface(editor) { IsReady = true, Pages = { Fonts = fonts } };
        var input = new InputRouter(surface);
        foreach (var events in Events)
        {
            var line = surface.VisiblePages()[0].Lines[0].Line;
            _ = (surface.CaretBox, Css.Of(line.Runs[0], line));
            input.Receive(events);
        }

        _ = surface.CaretBox;
    }
}
