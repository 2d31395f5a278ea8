using Octavo.Blazor.Extending;
using Octavo.Editing;

namespace Octavo.Blazor;

// Builds the editor, and connects it to the parts.
public sealed partial class EditorContext : IAsyncDisposable
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(250);

    private readonly Func<Func<Task>, Task> _guard;
    private readonly IDisposable _pauses;
    private Action? _afterKey;

    /// <param name="extensions">Those of the editor and of its parts.</param>
    /// <param name="configure">Has the last word on the parts.</param>
    /// <param name="guard">Runs work, and reports what it throws.</param>
    internal EditorContext(Extension[] extensions, Action<EditorParts>? configure, Func<Func<Task>, Task> guard)
    {
        _guard = guard;
        var all = Extension.InOrder(extensions);
        foreach (var extension in all.OfType<EditorExtension>())
        {
            extension.Contribute(Parts);
        }

        configure?.Invoke(Parts);
        Browser = new ChromeBridge(() => Show(null));
        View = new EditorView(CreateEditor(all));
        View.Surface.FocusKeys =
        [
            .. Parts.Shortcuts.Where(action => action.Popup is not null || action.Run is not null)
                .Select(action => KeyChord.Normalize(action.Keys!)),
        ];
        View.Changed += OnViewChanged;
        View.ContextMenuRequested += place => Show(new OpenPopup(ContextMenu, "", (place.X, place.Bottom)));
        Editor.OnError = Report;
        _pauses = Editor.OnChange(Pause, _ => View.Surface.Post(() => Paused?.Invoke()));
        foreach (var extension in all.OfType<EditorExtension>())
        {
            extension.Attach(this);
        }
    }

    private static EditorAction ContextMenu { get; } = new("context-menu", "Context menu")
    {
        Popup = Blazor.Popup.Menu(context => context.Parts.ContextMenu.Where(context.CanRun)),
        IsEnabled = context => context.Parts.ContextMenu.Exists(context.CanRun),
        RunsWhenReadOnly = true,
    };

    ValueTask IAsyncDisposable.DisposeAsync()
    {
        _pauses.Dispose();
        return Browser.DisposeAsync();
    }

    private Editor CreateEditor(IEnumerable<Extension> extensions)
    {
        var editor = new Editor([.. extensions])
        {
            Time = OperatingSystem.IsBrowser() ? new BrowserTime() : TimeProvider.System,
        };
        editor.OnUpdate(update =>
        {
            (WasEdited, Refusal) = (update.IsEdit, null);
            WasTyped = WasEdited && (update.Name == Commands.InsertText.Name || update.Name == Commands.Backspace.Name);
        });
        foreach (var action in Parts.Shortcuts)
        {
            editor.Bind(
                action.Keys ?? throw new InvalidOperationException($"The shortcut '{action.Id}' has no keys."),
                tx => Press(action, tx));
        }

        return editor;
    }

    private void Report(Exception error)
    {
        if (error is LockedTextException { Label: { } label })
        {
            Refusal = Strings.Format("“{0}” is locked.", label);
            Refresh();
        }
        else
        {
            Notify(Strings.Format("That change could not be made, and the document is as it was: {0}", error.Message));
        }
    }

    /// <summary>A key is handled inside an update, so all but the action's edit waits until that has ended.</summary>
    private bool Press(EditorAction action, Transaction tx)
    {
        if (!CanRun(action))
        {
            return false;
        }

        if (action.Edit is { } edit)
        {
            tx.Name = action.Label;
            tx.Within(tx.SelectedRoot.Key, edit);
        }

        if (action.Popup is not null)
        {
            _afterKey += () => Show(new OpenPopup(action, "", null));
        }
        else if (action.Run is { } run)
        {
            _afterKey += () => Start(() => run(this));
        }

        if (action is { Edit: not null, IsActive: { } isActive })
        {
            _afterKey += () =>
                View.Announce(Strings.Format(isActive(this) ? "{0}: on" : "{0}: off", Strings[action.Label]));
        }

        // The view tells of every key that came through it. One that code pressed may change nothing.
        Start(async () =>
        {
            await Task.Yield();
            FinishKeys();
        });
        return true;
    }

    private void FinishKeys() => Interlocked.Exchange(ref _afterKey, null)?.Invoke();

    private void OnViewChanged()
    {
        FinishKeys();

        // What a popup was opened for may have gone, as when the editor has become read-only.
        Popup = Popup is { } open && CanRun(open.Action) ? Popup : null;
        Changed?.Invoke();
    }
}
