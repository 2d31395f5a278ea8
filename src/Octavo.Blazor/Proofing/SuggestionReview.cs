using Octavo.Editing;
using Octavo.Layout.Pages;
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
    private Suggestions _ofBody = null!;
    private Suggestions? _ofStory;

    /// <summary>Those of the header, footer or note that is being edited, if it has any, or else the body's.</summary>
    public Suggestions Suggestions => _ofStory is { Count: > 0 } ? _ofStory : _ofBody;

    /// <summary>Goes up when the same text should have other marks.</summary>
    public int Revision { get; private set; }

    /// <summary>The one whose card is open.</summary>
    public PendingSuggestion? Shown =>
        _card is var (id, _, _) ? InCaretBlock.FirstOrDefault(each => each.Id == id) : null;

    /// <summary>The one that is shown, or else the one that the caret touches, the later of two.</summary>
    public PendingSuggestion? AtCaret => Shown ?? Touched().LastOrDefault();

    protected internal override bool HoldsState => true;

    protected internal override IEnumerable<Extension> Dependencies => [new Suggestions()];

    private Editor Reviewed => Suggestions == _ofBody ? _context.Editor : _context.Active;

    private IReadOnlyList<PendingSuggestion> InCaretBlock =>
        _context.Active == Reviewed && !_context.IsReadOnly && _context.Look.Block is { } block
            ? Suggestions.In(block.Key)
            : [];

    public static SuggestionReview Of(EditorContext context) => context.Editor.Find<SuggestionReview>()!;

    public void Attach(EditorContext context)
    {
        (_context, _ofBody) = (context, context.Editor.Find<Suggestions>()!);
        context.View.Surface.Marks.Markers.Add(new SuggestionMarker(context.View.Surface, this));
        context.View.NodeClicked += OnClick;
        context.View.Changed += () =>
        {
            FollowStory();
            if (_card is var (_, at, _) && (at != context.Active.Selection || Shown is null))
            {
                Close();
            }
        };
        context.Editor.OnUpdate(update =>
        {
            if (TextLanguage.HaveSettingsChanged(update) || KnownWords.HaveIgnoredChanged(update))
            {
                _ofStory?.FollowSettings();
            }
        });
        Watch(_ofBody);
    }

    /// <summary>Those of the body, or of a story while it is being edited.</summary>
    public Suggestions? In(Story? story) =>
        story is null ? _ofBody
        : _ofStory is not null && ReferenceEquals(story.Content?.Root, _context.Active.Document.Root) ? _ofStory
        : null;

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

    /// <summary>Takes away the marks of a word, in the body and in the story that is being edited.</summary>
    public void Unmark(string word)
    {
        _ofStory?.Unmark(word);
        _ofBody.Unmark(word);
    }

    public Task AcceptAsync(int id, string? text = null) =>
        SettleAsync(() => Reviewed.Dispatch(Suggestions.Accept, (id, text)));

    /// <summary>To reject a spelling is to have the document ignore its word.</summary>
    public Task RejectAsync(int id) => SettleAsync(() =>
    {
        if (Suggestions.All.FirstOrDefault(each => each.Id == id) is { Suggestion.IsSpelling: true } pending
            && KnownWords.IsWord(pending.Quote))
        {
            var word = KnownWords.StemOf(pending.Quote);
            _ofBody.Ignore(word);
            _ofStory?.Unmark(word);
        }
        else
        {
            Suggestions.Reject(id);
        }
    });

    public Task AcceptAllAsync() => SettleAsync(() =>
    {
        Reviewed.Dispatch(Suggestions.AcceptAll);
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
        var root = Reviewed.Document.RootRef;
        var caret = (Reviewed.Selection as RangeSelection)?.Focus ?? root.Start;
        var index = Shown is { } shown
            ? all.FindIndex(each => each.Id == shown.Id) + 1
            : all.FindIndex(each => SelectionRules.Compare(root, each.Range.Anchor, caret) < 0 == backward);
        return all.Count > 0 ? GoToAsync(all[Math.Max(index, 0) % all.Count].Id) : Task.CompletedTask;
    }

    public Task GoToAsync(int id) => _context.RunAsync(_ =>
    {
        if (Suggestions.All.FirstOrDefault(each => each.Id == id) is { } pending)
        {
            if (Reviewed != _context.Active)
            {
                _context.View.EditBody();
            }

            Reviewed.Update(tx => tx.Select(pending.Range.Anchor));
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

    private void FollowStory()
    {
        var now = _context.Active == _context.Editor ? null : _context.Active.Find<Suggestions>();
        if (now == _ofStory)
        {
            return;
        }

        var isMarked = _ofStory?.Count > 0 || now?.Count > 0;
        if ((_ofStory = now) is not null)
        {
            Watch(_ofStory);
        }

        if (isMarked)
        {
            Redraw();
        }
    }

    private void Redraw()
    {
        Revision++;
        _context.View.Surface.Post(_context.View.Refresh);
        _context.Refresh();
    }

    private IEnumerable<PendingSuggestion> Touched()
    {
        if (InCaretBlock is not [_, ..] near || Reviewed.Selection is not RangeSelection range
            || Reviewed.Document.Find(range.Focus.Key)?.TextBlock != _context.Look.Block)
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
        _card = (pending.Id, Reviewed.Selection, Reviewed.Bind("Escape", Close));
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
