using Octavo.Editing;
using Octavo.Suggesting;

namespace Octavo.Blazor.Proofing;

/// <summary>The writer's way through the suggestions of one editor: which is shown, and what becomes of it.</summary>
internal sealed class SuggestionReview : Extension
{
    public const string PanelId = "suggestions";
    public const string AcceptKeys = "Alt+Enter";
    public const string RejectKeys = "Alt+Shift+Enter";

    private EditorContext _context = null!;

    // A card opens only when it is asked for, and closes when the selection changes.
    private (int Id, Selection? At, IDisposable Escape)? _card;

    public Suggestions Suggestions { get; private set; } = null!;

    /// <summary>Goes up when the same text should have other marks.</summary>
    public int Revision { get; private set; }

    /// <summary>The one whose card is open.</summary>
    public PendingSuggestion? Shown =>
        _card is var (id, _, _) ? InCaretBlock.FirstOrDefault(each => each.Id == id) : null;

    /// <summary>The one that is shown, or else the one that the caret touches, the later of two.</summary>
    public PendingSuggestion? AtCaret => Shown ?? Touched().LastOrDefault();

    protected internal override bool HoldsState => true;

    protected internal override IEnumerable<Extension> Dependencies => [new Suggestions()];

    private IReadOnlyList<PendingSuggestion> InCaretBlock =>
        !_context.IsReadOnly && _context.Look.Block is { } block ? Suggestions.In(block.Key) : [];

    public static SuggestionReview Of(EditorContext context) => context.Editor.Find<SuggestionReview>()!;

    public void Attach(EditorContext context)
    {
        _context = context;
        Suggestions = context.Editor.Find<Suggestions>()!;
        context.View.Surface.Marks.Markers.Add(new SuggestionMarker(context.View.Surface, this));
        context.View.NodeClicked += OnClick;
        context.View.Changed += () =>
        {
            if (_card is var (_, at, _) && (at != context.Active.Selection || Shown is null))
            {
                Close();
            }
        };
        Watch(Suggestions);
    }

    /// <summary>What it would do, in words.</summary>
    public string Describe(PendingSuggestion pending) => _context.Strings.Format(
        pending.Suggestion.Kind switch
        {
            _ when !pending.HasChange => "No correction is known for “{0}”",
            SuggestionKind.Insert => "Insert “{1}”",
            SuggestionKind.Delete => "Delete “{0}”",
            _ => "Replace “{0}” with “{1}”",
        },
        pending.Quote,
        pending.Suggestion.Text);

    /// <summary>Why it is proposed. That of a spelling is always the same, so it can be translated.</summary>
    public string? ReasonOf(PendingSuggestion pending) => pending is { Suggestion.IsSpelling: true, IsStored: false }
        ? _context.Strings.Format("“{0}” is not in the dictionary.", pending.Quote)
        : pending.Suggestion.Reason;

    public Task AcceptAsync(int id, string? text = null) =>
        SettleAsync(() => _context.Editor.Dispatch(Suggestions.Accept, (id, text)));

    /// <summary>To reject a spelling is to have the document ignore its word.</summary>
    public Task RejectAsync(int id) => SettleAsync(() =>
    {
        if (Suggestions.All.FirstOrDefault(each => each.Id == id) is { Suggestion.IsSpelling: true } pending
            && KnownWords.IsWord(pending.Quote))
        {
            Suggestions.Ignore(KnownWords.StemOf(pending.Quote));
        }
        else
        {
            Suggestions.Reject(id);
        }
    });

    public Task AcceptAllAsync() => SettleAsync(() =>
    {
        _context.Editor.Dispatch(Suggestions.AcceptAll);
        if (DescribeDoubtful() is { } left)
        {
            _context.View.Announce(left);
        }
    });

    /// <summary>How many Accept all leaves, in words; null if none.</summary>
    public string? DescribeDoubtful() => Suggestions.All.Count(each => each.IsDoubtful) switch
    {
        0 => null,
        1 => _context.Strings["Accept all leaves 1 uncertain spelling for you to decide."],
        var count => _context.Strings.Format("Accept all leaves {0:N0} uncertain spellings for you to decide.", count),
    };

    public Task RejectAllAsync() => SettleAsync(Suggestions.RejectAll);

    /// <summary>Goes to the next or the previous one, and round at the end.</summary>
    public Task StepAsync(bool backward)
    {
        var all = (backward ? Suggestions.All.Reverse() : Suggestions.All).ToList();
        var root = _context.Editor.Document.RootRef;
        var caret = (_context.Editor.Selection as RangeSelection)?.Focus ?? root.Start;
        var index = Shown is { } shown
            ? all.FindIndex(each => each.Id == shown.Id) + 1
            : all.FindIndex(each => SelectionRules.Compare(root, each.Range.Anchor, caret) < 0 == backward);
        return all.Count > 0 ? GoToAsync(all[Math.Max(index, 0) % all.Count].Id) : Task.CompletedTask;
    }

    public Task GoToAsync(int id) => _context.RunAsync(_ =>
    {
        if (Suggestions.All.FirstOrDefault(each => each.Id == id) is { } pending)
        {
            _context.Editor.Update(tx => tx.Select(pending.Range.Anchor));
            Open(pending);
        }
    });

    // What an edit does to them is drawn with that edit.
    private void Watch(Suggestions suggestions)
    {
        var drawn = suggestions.Revision;
        suggestions.Changed += () =>
        {
            if (drawn != suggestions.Revision)
            {
                drawn = suggestions.Revision;
                Redraw();
            }
        };
    }

    private void Redraw()
    {
        Revision++;
        _context.View.Surface.Post(_context.View.Refresh);
        _context.Refresh();
    }

    private IEnumerable<PendingSuggestion> Touched()
    {
        if (InCaretBlock is not [_, ..] near || _context.Editor.Selection is not RangeSelection range
            || _context.Editor.Document.Find(range.Focus.Key)?.TextBlock != _context.Look.Block)
        {
            return [];
        }

        var offset = new BlockText(_context.Look.Block!).OffsetOf(range.Focus);
        return near.Where(each =>
            offset >= each.Suggestion.Start && offset <= each.Suggestion.Start + each.Quote.Length);
    }

    private void OnClick(NodeClick click)
    {
        if (click.Count == 1 && _context.Active.Selection is RangeSelection { IsCollapsed: true }
            && Touched().LastOrDefault() is { } pending)
        {
            Open(pending);
        }
    }

    private void Open(PendingSuggestion pending)
    {
        Close();
        _card = (pending.Id, _context.Editor.Selection, _context.Editor.Bind("Escape", Close));
        _context.View.Announce($"{Describe(pending)}. {ReasonOf(pending)}");
        _context.Refresh();
    }

    private void Close()
    {
        _card?.Escape.Dispose();
        _card = null;
    }

    // The caret may be far away, so nothing scrolls.
    private Task SettleAsync(Action settle)
    {
        Close();
        settle();
        return _context.FocusAsync();
    }
}
