using Octavo.Blazor.Extending;

namespace Octavo.Blazor;

/// <summary>
/// One editor, as its actions and parts see it. Components inside an editor get it as a cascading parameter.
/// </summary>
public sealed partial class EditorContext
{
    private SelectionLook? _look;

    /// <summary>Raised after any change in the document, the selection, the pages or this object.</summary>
    public event Action? Changed;

    /// <summary>Raised when the writer pauses after an edit.</summary>
    public event Action? Paused;

    /// <summary>Raised when the panel that is shown already is asked for again.</summary>
    internal event Action? PanelRecalled;

    /// <summary>The pages: scrolling, zoom, places on the screen and the clipboard.</summary>
    public EditorView View { get; }

    /// <inheritdoc cref="EditorView.Editor"/>
    public Editor Editor => View.Editor;

    /// <inheritdoc cref="EditorView.Active"/>
    public Editor Active => View.Active;

    /// <summary>The selection of <see cref="Active"/>, worked out once for each change.</summary>
    public SelectionLook Look =>
        _look is not null && ReferenceEquals(_look.Document, Active.Document)
            && ReferenceEquals(_look.Selection, Active.Selection)
            && ReferenceEquals(_look.Settings, Editor.Document.Root.State)
            ? _look
            : _look = new SelectionLook(Active, View.IsInBody ? null : View.Region.ToString());

    /// <summary>What the extensions and the host have put around the pages.</summary>
    public EditorParts Parts { get; } = new();

    /// <summary>The words in force, after the host's overrides and localizer.</summary>
    public UiStrings Strings { get; private set; } = UiStrings.English;

    /// <summary>What the writer can open and download.</summary>
    public IReadOnlyList<FileFormat> Formats { get; private set; } = FileFormat.Standard;

    /// <summary>What downloads are named after.</summary>
    public string? FileName { get; set; }

    /// <summary>True while <see cref="Editor"/> refuses commands that edit.</summary>
    public bool IsReadOnly => !Editor.IsEditable;

    /// <summary>Whether the last thing that happened to the text or the caret was typing or deleting.</summary>
    internal bool WasTyped { get; private set; }

    /// <summary>The panel that is shown.</summary>
    public string? PanelId { get; private set; }

    /// <summary>What <see cref="Notify"/> last showed; null once it is dismissed.</summary>
    public string? Notice { get; private set; }

    /// <summary>Whether the last thing that happened changed the text, and not only the selection.</summary>
    internal bool WasEdited { get; private set; }

    /// <summary>Why a lock refused the last edit, until the caret moves.</summary>
    internal string? Refusal { get; private set; }

    internal OpenPopup? Popup { get; private set; }

    internal bool IsExporting
    {
        get;
        set
        {
            field = value;
            Refresh();
        }
    }

    internal bool IsRulerShown { get; set; }

    internal bool HasMenuBar { get; set; }

    /// <summary>Goes up when every part must be drawn again.</summary>
    internal int Revision { get; private set; }

    internal ChromeBridge Browser { get; }

    /// <summary>Whether the action is enabled and, in a read-only editor, allowed.</summary>
    public bool CanRun(EditorAction action) =>
        (action.RunsWhenReadOnly || !IsReadOnly) && action.IsEnabled?.Invoke(this) != false;

    /// <summary>Does what choosing the action does, if it is enabled.</summary>
    public Task RunAsync(EditorAction action) => RunAsync(action, first: null);

    /// <summary>Closes any popup, runs a command on <see cref="Active"/>, and returns the focus to the caret.</summary>
    public Task RunAsync(Action<Editor> command)
    {
        Popup = null;
        return View.RunAsync(command);
    }

    /// <summary>The same for an update, which the history lists under an English name.</summary>
    public Task EditAsync(string name, Action<Transaction> edit) => RunAsync(editor => editor.Update(tx =>
    {
        tx.Name = name;
        edit(tx);
    }));

    /// <summary>Closes any popup, and returns the focus to the caret without scrolling.</summary>
    public Task FocusAsync()
    {
        Show(null);
        return View.FocusAsync();
    }

    /// <summary>Shows a panel and gives it the focus. Null closes the one that is shown.</summary>
    public Task ShowPanelAsync(string? id)
    {
        var isShown = PanelId == id;
        PanelId = id;
        Show(null);
        if (isShown)
        {
            PanelRecalled?.Invoke();
        }

        return id is null ? View.FocusAsync() : isShown ? FocusPanelAsync() : Task.CompletedTask;
    }

    /// <summary>Tells the writer of a problem, until they dismiss it. Null takes the notice away.</summary>
    public void Notify(string? notice)
    {
        Notice = notice;
        Refresh();
    }

    /// <summary>Has the parts look at what they watch, after a change in state of your own.</summary>
    public void Refresh() => View.Surface.Post(() => Changed?.Invoke());

    /// <summary>Runs work that nothing waits for. What it throws is treated as a component's error.</summary>
    public void Start(Func<Task> work) => _ = _guard(work);

    /// <param name="action">The action.</param>
    /// <param name="first">A change that shares the action's step of the history.</param>
    internal async Task RunAsync(EditorAction action, Action<Transaction>? first)
    {
        if (!CanRun(action))
        {
            return;
        }

        var origin = Popup;
        var edit = first + action.Edit;
        var editing = edit is not null ? EditAsync(action.Label, edit)
            : origin is not null && action.Popup is null ? FocusAsync()
            : Task.CompletedTask;
        if (action.Popup is not null)
        {
            // From a menu it opens in that menu's place, and its own button closes it again.
            var menu = origin?.Action.Popup?.Items?.Invoke(this).Any(item => item.Id == action.Id) == true
                && !Parts.Toolbar.Contains(action)
                    ? origin
                    : null;
            var anchor = first is not null ? "" : menu?.Anchor ?? action.Id;
            Show(origin?.Action == action ? null : new(action, anchor, menu?.Point) { Parent = menu });
        }

        await Task.WhenAll(editing, action.Run?.Invoke(this) ?? Task.CompletedTask);
    }

    internal Task FocusPanelAsync() => Browser.FocusAsync(".octavo-panel-body");

    internal void Show(OpenPopup? popup)
    {
        Popup = popup is not null && CanRun(popup.Action) ? popup : null;
        Refresh();
    }

    internal void Use(UiStrings strings, IReadOnlyList<FileFormat> formats)
    {
        if (strings != Strings || !formats.SequenceEqual(Formats))
        {
            (Strings, Formats) = (strings, formats);
            RedrawAll();
        }
    }

    internal void RedrawAll()
    {
        Revision++;
        Refresh();
    }
}
