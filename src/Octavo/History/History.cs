using Octavo.Editing;

namespace Octavo.Behaviors;

/// <summary>
/// Undo and redo, by inverting operations. It holds the history of one editor, so each needs its own.
/// </summary>
public sealed class History : Extension
{
    private readonly List<HistoryEntry> _entries = [];
    private HistoryEntry? _provisional;
    private Editor? _editor;
    private bool _isTyping;

    // Where undoing has led within the open update. It counts only once that update commits.
    private (Transaction Update, int Position)? _pending;

    /// <summary>Takes back the entry before <see cref="Position"/>.</summary>
    public static Command Undo { get; } = new("Undo");

    /// <summary>Does the entry at <see cref="Position"/> again.</summary>
    public static Command Redo { get; } = new("Redo");

    /// <summary>Undoes or redoes until <see cref="Position"/> is the number given.</summary>
    public static Command<int> JumpTo { get; } = new("Jump");

    /// <summary>A longer pause in typing or deleting starts a new entry, except within a composition.</summary>
    public TimeSpan Pause { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>The oldest entries are forgotten beyond this many.</summary>
    public int Capacity { get; init; } = 1000;

    /// <summary>Oldest first. Those from <see cref="Position"/> on are undone.</summary>
    public IReadOnlyList<HistoryEntry> Entries => _entries;

    /// <summary>How many entries are in effect.</summary>
    public int Position { get; private set; }

    /// <summary>Whether any entry is in effect.</summary>
    public bool CanUndo => Position > 0;

    /// <summary>Whether any entry is undone. A new edit forgets those.</summary>
    public bool CanRedo => Position < _entries.Count;

    /// <inheritdoc/>
    protected internal override bool HoldsState => true;

    /// <summary>Forgets all entries, and leaves the document as it is.</summary>
    public void Clear()
    {
        _entries.Clear();
        _provisional = null;
        Position = 0;
    }

    /// <inheritdoc/>
    protected internal override void Register(Editor editor)
    {
        _editor = editor;
        editor.OnCommit(Record);
        editor.Handle(Undo, tx => Jump(tx, PositionIn(tx) - 1), CommandPriority.Editor);
        editor.Handle(Redo, tx => Jump(tx, PositionIn(tx) + 1), CommandPriority.Editor);
        editor.Handle(JumpTo, Jump, CommandPriority.Editor);
        editor.Bind("Ctrl+Z", Undo);
        editor.Bind("Ctrl+Y", Redo);
        editor.Bind("Ctrl+Shift+Z", Redo);
    }

    private static void TakeBack(Transaction tx, HistoryEntry? entry)
    {
        foreach (var operation in Enumerable.Reverse(entry?.Operations ?? []))
        {
            tx.Apply(operation.Invert());
        }
    }

    private int PositionIn(Transaction tx) => _pending is var (update, position) && update == tx ? position : Position;

    private bool Jump(Transaction tx, int target)
    {
        var position = PositionIn(tx);
        if (target < 0 || target > _entries.Count || target == position)
        {
            return false;
        }

        if (tx.Operations.Count > tx.RestoredCount)
        {
            throw new InvalidOperationException("Undo and redo cannot follow another change in the same update.");
        }

        tx.Selection = null;
        TakeBack(tx, _pending?.Update == tx ? null : _provisional);
        var selection = target < position ? _entries[target].SelectionBefore : _entries[target - 1].SelectionAfter;
        for (; position > target; position--)
        {
            TakeBack(tx, _entries[position - 1]);
        }

        for (; position < target; position++)
        {
            _entries[position].Operations.ForEach(tx.Apply);
        }

        tx.Selection = selection;
        tx.Tags.Add(UpdateTags.Historic);
        tx.MarkRestored();
        _pending = (tx, target);
        return true;
    }

    private void Record(EditorUpdate update)
    {
        var continuesTyping = _isTyping;
        _isTyping = false;
        if (update.RestoredCount > 0 && _pending is var (_, position))
        {
            Position = position;
            _provisional = null;
        }

        _pending = null;
        if (update.Tags.Contains(UpdateTags.Open))
        {
            Clear();
        }
        else if (update.ChangedDocument && !update.IsEdit)
        {
            // The second takes the first back.
            _provisional = _provisional is null ? new HistoryEntry("", update.SelectionBefore) : null;
            _provisional?.Operations.AddRange(update.Operations);
        }
        else if (update.Operations.Count > update.RestoredCount)
        {
            Add(update, continuesTyping);
        }
    }

    private void Add(EditorUpdate update, bool continuesTyping)
    {
        var (name, now) = (update.Name ?? "Edit", _editor!.Time.GetUtcNow());
        _entries.RemoveRange(Position, _entries.Count - Position);
        var last = _entries.LastOrDefault();
        _isTyping = (name == Commands.InsertText.Name || name == Commands.Backspace.Name)
            && !update.Tags.Contains(UpdateTags.HistoryPush);
        var isPrompt = now - last?.Time <= Pause || update.Tags.Contains(UpdateTags.Recomposing);
        var continuesLast = continuesTyping && _isTyping && last?.Name == name && isPrompt
            && update.SelectionBefore is RangeSelection { IsCollapsed: true };
        if (update.Tags.Contains(UpdateTags.HistoryMerge))
        {
            _isTyping = continuesTyping;
        }
        else if (!continuesLast)
        {
            var before = _provisional is null ? update.SelectionBefore : _provisional.SelectionBefore;
            last = new HistoryEntry(name, update.RestoredCount > 0 ? null : before);
            _entries.Add(last);
        }

        // With no entry to join, a merged change becomes part of the state that the history starts from.
        if (last is not null)
        {
            last.Operations.AddRange(_provisional?.Operations ?? []);
            last.Operations.AddRange(update.Operations.Skip(update.RestoredCount));
            (last.SelectionAfter, last.Time) = (update.SelectionAfter, now);
        }

        _provisional = null;
        _entries.RemoveRange(0, Math.Max(0, _entries.Count - Capacity));
        Position = _entries.Count;
    }
}
