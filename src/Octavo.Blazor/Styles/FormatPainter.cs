using Octavo.Behaviors;
using Octavo.Editing;

namespace Octavo.Blazor;

/// <summary>Copies a look to other text: by its button and the next selection, or by two shortcuts.</summary>
public sealed class FormatPainter : EditorExtension
{
    private const string PasteName = "Paste formatting";

    private CopiedFormat? _copied;

    // Where the button was pressed, until the look has been painted.
    private Selection? _source;

    /// <inheritdoc/>
    protected internal override IEnumerable<Extension> Dependencies => [new RichText()];

    /// <inheritdoc/>
    protected internal override void Contribute(EditorParts parts)
    {
        parts.AddToToolbar("undo", new EditorAction("painter", "Format painter", "painter")
        {
            Run = ToggleAsync,
            IsActive = _ => _source is not null,
            Keywords = "copy paint brush",
            Priority = 2,
        });
        parts.Shortcuts.AddRange(
            new("copy-format", "Copy formatting", "painter") { Edit = Copy, Keys = "Ctrl+Alt+C" },
            new("paste-format", PasteName) { Edit = Paste, IsEnabled = _ => _copied is not null, Keys = "Ctrl+Alt+V" });
    }

    internal override void Attach(EditorContext context) => context.View.Surface.PointerReleased += () =>
    {
        if (Interlocked.Exchange(ref _source, null) is not null && !context.IsReadOnly)
        {
            context.Active.Update(Paste);
        }
    };

    private void Copy(Transaction tx) => _copied = tx.CopyFormat();

    private void Paste(Transaction tx)
    {
        tx.Name = PasteName;
        tx.PasteFormat(_copied!);
    }

    /// <summary>A second press paints what has been selected by keyboard, or else only ends the painting.</summary>
    private Task ToggleAsync(EditorContext context) => context.RunAsync(editor =>
    {
        var source = _source;
        _source = source is null ? editor.Selection : null;
        if (source is null)
        {
            editor.Update(Copy);
        }
        else if (source != editor.Selection)
        {
            editor.Update(Paste);
        }
    });
}
