using Octavo.Nodes;

namespace Octavo;

// Disposing what a registration returns ends it.
public sealed partial class Editor
{
    private readonly TransformSet _transforms = new();
    private readonly Registry<Action<EditorUpdate>> _updateListeners = new();
    private readonly Registry<Action<Transaction>> _finishers = new();
    private readonly Registry<Action<EditorUpdate>> _commitListeners = new();
    private readonly Registry<Action<bool>> _editableListeners = new();
    private readonly Registry<KeyBinding> _keyBindings = new();
    private (object? Of, string Chords) _boundKeys;

    /// <summary>When false, commands that edit are refused. <see cref="Update"/> still works.</summary>
    public bool IsEditable
    {
        get => _whole?.IsEditable ?? field;
        set
        {
            if (_whole is not null)
            {
                _whole.IsEditable = value;
                return;
            }

            if (field == value)
            {
                return;
            }

            field = value;
            foreach (var listener in _editableListeners.Items)
            {
                listener(value);
            }
        }
    } = true;

    internal CommandSet Commands { get; } = new();

    /// <summary>The keys that have a binding, which a view must keep from the browser.</summary>
    internal string BoundKeys
    {
        get
        {
            var bindings = _keyBindings.Items;
            if (!bindings.Equals(_boundKeys.Of))
            {
                _boundKeys = (bindings, string.Join(' ', bindings.Select(binding => binding.Chord)));
            }

            return _boundKeys.Chords;
        }
    }

    /// <summary>Listens to every update that changed the document or the selection.</summary>
    public IDisposable OnUpdate(Action<EditorUpdate> listener) => _updateListeners.Add(listener);

    /// <summary>
    /// Runs once in every update, after the transforms, for changes that follow from all of its operations. They are
    /// part of the update, and no transform sees them.
    /// </summary>
    public IDisposable OnFinishing(Action<Transaction> finish) => _finishers.Add(finish);

    /// <summary>
    /// Hears of every update at once and before any listener of <see cref="OnUpdate"/>, for state that those must find
    /// up to date, as they do the history. It must not start an update.
    /// </summary>
    public IDisposable OnCommit(Action<EditorUpdate> listener) => _commitListeners.Add(listener);

    /// <summary>Hears the new value whenever <see cref="IsEditable"/> changes. Dispose the result to stop.</summary>
    public IDisposable OnEditableChanged(Action<bool> listener) => _editableListeners.Add(listener);

    /// <summary>Handles a command. Returning true keeps it from the handlers that come later.</summary>
    public IDisposable Handle<TPayload>(
        Command<TPayload> command,
        Func<Transaction, TPayload, bool> handler,
        CommandPriority priority = CommandPriority.Normal) => Commands.Add(command, handler, priority);

    /// <inheritdoc cref="Handle{TPayload}"/>
    public IDisposable Handle(
        Command command, Func<Transaction, bool> handler, CommandPriority priority = CommandPriority.Normal) =>
        Commands.Add(command, (tx, _) => handler(tx), priority);

    /// <summary>
    /// Runs at the end of each update on every <typeparamref name="T"/> that changed or has a new neighbour, again and
    /// again until nothing changes. It also runs once, now, on those that the document has.
    /// </summary>
    public IDisposable Transform<T>(Action<NodeRef> transform)
        where T : Node
    {
        var registration = _transforms.Add<T>(transform);
        Update(tx => tx.Dirty.AddAll([tx.Tree.Root], node => node is T), UpdateTags.HistoryMerge);
        return registration;
    }

    /// <summary>
    /// Binds a key, written like <c>Ctrl+Shift+Z</c> with the key names of the web. Ctrl is the Command key on macOS.
    /// The latest binding is asked first, and returns false to pass the key on.
    /// </summary>
    public IDisposable Bind(string keys, Func<Transaction, bool> handler) =>
        _keyBindings.Add(new KeyBinding(KeyChord.Normalize(keys), handler));

    /// <inheritdoc cref="Bind(string, Func{Transaction, bool})"/>
    public IDisposable Bind(string keys, Action action) => Bind(keys, _ =>
    {
        action();
        return true;
    });

    /// <inheritdoc cref="Bind(string, Func{Transaction, bool})"/>
    public IDisposable Bind(string keys, Command command) => Bind(keys, tx => tx.Dispatch(command));

    /// <inheritdoc cref="Bind(string, Func{Transaction, bool})"/>
    public IDisposable Bind<TPayload>(string keys, Command<TPayload> command, TPayload payload) =>
        Bind(keys, tx => tx.Dispatch(command, payload));

    /// <summary>Runs the bindings of a key, and tells whether one took it.</summary>
    public bool Press(string keys)
    {
        var chord = KeyChord.Normalize(keys);
        var isHandled = false;
        Update(
            tx => isHandled = _keyBindings.Items.Reverse()
                .Any(binding => binding.Chord == chord && binding.Handle(tx)));
        return isHandled;
    }

    private sealed record KeyBinding(string Chord, Func<Transaction, bool> Handle);
}
