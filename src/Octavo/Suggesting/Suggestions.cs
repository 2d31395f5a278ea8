using Octavo.Editing;
using Octavo.Nodes;
using Octavo.Operations;

namespace Octavo.Suggesting;

/// <summary>
/// Proposed changes that follow later edits, and drop out when their text changes. Those that are added are part of the
/// document; what a provider finds is not, until it is kept. The extension belongs to one editor, so each needs its
/// own.
/// </summary>
public sealed class Suggestions : Extension
{
    private const int MostRemembered = 1000;

    private readonly SuggestionSet _set = new();

    // The found ones that the open update has accepted, and the ids that it has given out.
    private readonly HashSet<int> _accepted = [];
    private readonly Dictionary<StoredSuggestion, int> _added = new(ReferenceEqualityComparer.Instance);

    // What providers had found and edits have ended, with the block's text just before, for when undo brings that back.
    private readonly List<(string BlockText, PendingSuggestion Suggestion)> _ended = [];
    private readonly HashSet<(string Context, string Text)> _rejected = [];
    private Editor _editor = null!;
    private SuggestionUpdate? _finished;

    /// <summary>Raised when suggestions come, move or go.</summary>
    public event Action? Changed;

    /// <summary>Accepts one by its id, with one of its alternatives if a text is given.</summary>
    public static Command<(int Id, string? Text)> Accept { get; } = new("Accept suggestion");

    /// <summary>
    /// Accepts all but doubtful spellings, as one step. Of two that overlap, the later is taken.
    /// </summary>
    public static Command AcceptAll { get; } = new("Accept suggestions");

    /// <summary>In document order.</summary>
    public IReadOnlyList<PendingSuggestion> All =>
        _editor.Read<List<PendingSuggestion>>(
            (root, _) =>
                [
                    .. _set
                        .Blocks.Select(root.Find)
                        .OfType<NodeRef>()
                        .OrderBy(
                            block => block.GetFullPath(),
                            Comparer<int[]>.Create((one, other) => one.AsSpan().SequenceCompareTo(other)))
                        .SelectMany(block => _set.In(block.Key)),
                ]);

    /// <summary>The words whose spelling is not checked in this document.</summary>
    public IReadOnlyList<string> IgnoredWords => _editor.Document.Root.State.Get(KnownWords.Ignored);

    internal int Count => _set.Count;

    /// <summary>Goes up when suggestions come or go other than through an edit.</summary>
    internal int Revision { get; private set; }

    /// <inheritdoc/>
    protected internal override bool HoldsState => true;

    /// <summary>Those of one block, as they now stand.</summary>
    public IReadOnlyList<PendingSuggestion> In(NodeKey block) => _editor.Read((_, _) => _set.In(block).ToList());

    /// <summary>
    /// Puts one in the document, as an edit. Returns null for one that lies outside the block's text, or touches a
    /// token or locked text.
    /// </summary>
    public PendingSuggestion? Add(NodeKey block, Suggestion suggestion)
    {
        PendingSuggestion? added = null;
        Edit("Add suggestion", tx =>
        {
            if (tx.Find(block)?.TextBlock is { } found
                && new BlockText(found) is var text
                && text.Place(_set.NextId(), suggestion) is { } pending)
            {
                added = Store(tx, text, pending);
            }
        });
        return added is null ? null : In(added.Block).FirstOrDefault(each => each.Change == added.Change) ?? added;
    }

    /// <summary>Puts all that providers have found in the document, as one edit.</summary>
    public void KeepAll() => Edit("Keep suggestions", tx =>
    {
        foreach (var pending in All.Where(each => !each.IsStored))
        {
            Store(tx, new BlockText(tx.Get(pending.Block)), pending);
        }
    });

    /// <summary>
    /// Removes one, which is an edit if it was stored. A provider that proposes the same again is not heeded.
    /// </summary>
    public void Reject(int id) => Reject(All.Where(each => each.Id == id));

    /// <summary>Removes every one, as <see cref="Reject(int)"/> does.</summary>
    public void RejectAll() => Reject(All);

    /// <summary>Has spelling pass over a word everywhere in this document. It is an edit, and is saved.</summary>
    /// <exception cref="ArgumentException">It is not one word.</exception>
    public void Ignore(string word)
    {
        if (!KnownWords.IsWord(word))
        {
            throw new ArgumentException(KnownWords.NotAWord, nameof(word));
        }

        Edit("Ignore word", tx =>
        {
            tx.Root.SetState(KnownWords.Ignored, [.. tx.Root.Node.State.Get(KnownWords.Ignored).Union([word])]);
            Unmark(word);
        });
    }

    /// <summary>Takes back <see cref="Ignore"/>. The word is marked again when its blocks are next checked.</summary>
    public void StopIgnoring(string word) => Edit(
        "Stop ignoring word",
        tx => tx.Root.SetState(KnownWords.Ignored, [.. tx.Root.Node.State.Get(KnownWords.Ignored).Except([word])]));

    /// <summary>
    /// Asks a provider about a block, and replaces what it said before. The document stays as it is. An answer
    /// about text that has changed meanwhile is dropped.
    /// </summary>
    public async Task CheckAsync(ISuggestionProvider provider, NodeKey block, CancellationToken cancellation = default)
    {
        if (_editor.Document.Find(block) is not { Node: ElementNode { IsTextBlock: true } and not CodeNode } asked)
        {
            return;
        }

        var language = LanguageOf(asked, _editor.Document);
        var passages = Passage.In(new BlockText(asked), language, provider);
        var answer = new List<Suggestion>();
        foreach (var passage in passages)
        {
            answer.AddRange(await provider.SuggestAsync(passage.Prose, passage.Language, cancellation));
        }

        if (answer.Count > 0 || In(block).Any(old => old.Source == provider))
        {
            var ignored = new KnownWords(_editor.Document.Root.State.Get(KnownWords.Ignored));
            _editor.Read((root, _) => root.Find(block)?.TextBlock is { } now
                && new BlockText(now) is var text
                && Passage.In(text, language, provider).SequenceEqual(passages)
                && LanguageOf(now, _editor.Document) == language
                && Replace(text, provider, language, answer, ignored));
            Announce();
        }
    }

    /// <summary>Takes away what marks a word as misspelt.</summary>
    internal void Unmark(string word) => Edit("Ignore word", tx =>
    {
        var known = new KnownWords([word]);
        foreach (var pending in All.Where(each => each.Suggestion.IsSpelling && known.Has(each.Quote)))
        {
            Remove(tx, pending);
        }
    });

    /// <inheritdoc/>
    protected internal override void Register(Editor editor)
    {
        _editor = editor;
        var (hasChanged, idOf) = (false, (Func<StoredSuggestion, int>)IdOf);
        editor.OnFinishing(tx => _finished = tx.Tags.Contains(UpdateTags.Open)
            ? null
            : SuggestionUpdate.Follow(_set, tx, _accepted, idOf));
        editor.OnCommit(update => hasChanged |= Commit(update));
        editor.OnUpdate(_ => (Interlocked.Exchange(ref hasChanged, false) ? Changed : null)?.Invoke());
        editor.Handle(
            Accept,
            (tx, chosen) => Apply(tx, All.Where(each => each.Id == chosen.Id), chosen.Text),
            CommandPriority.Editor);
        editor.Handle(
            AcceptAll,
            tx => Apply(tx, All.Where(each => !each.IsDoubtful).Reverse(), text: null),
            CommandPriority.Editor);
    }

    private static string? LanguageOf(NodeRef block, Document main) =>
        TextLanguage.Of(block, main, TextLanguage.StylesOf(main));

    private static (string, string) IdentityOf(PendingSuggestion pending) =>
        (pending.Lead + pending.Quote, pending.Suggestion.Text);

    private static void Unstore(Transaction tx, PendingSuggestion pending)
    {
        if (pending.Stored is { } entry && tx.Find(pending.Block) is { } block)
        {
            var others = block.Node.State.Get(StoredSuggestion.Key).Where(each => each != entry);
            block.SetState(StoredSuggestion.Key, [.. others]);
        }
    }

    private int IdOf(StoredSuggestion entry) => _added.TryGetValue(entry, out var id) ? id : _set.NextId();

    /// <summary>Tells whether any suggestion was concerned.</summary>
    private bool Commit(EditorUpdate update)
    {
        var isOpening = update.Tags.Contains(UpdateTags.Open);
        var hasChanged = isOpening || _finished is not null;
        if (isOpening)
        {
            Load(update.After);
        }
        else if (_finished is { } finished)
        {
            foreach (var (block, pending) in finished.Blocks)
            {
                _set.Set(block, pending);
            }

            _ended.AddRange(finished.Ended);
            _ended.RemoveRange(0, Math.Max(0, _ended.Count - MostRemembered));
        }

        _finished = null;
        _accepted.Clear();
        _added.Clear();
        hasChanged |= update.RestoredCount > 0 && Revive(update.After);
        if (_set.Count > 0 && (TextLanguage.MayHaveChanged(update) || KnownWords.HaveIgnoredChanged(update)))
        {
            hasChanged |= DropOutdated(update.After);
        }

        return hasChanged;
    }

    /// <summary>Drops what was found when its text had another language, or before its word was ignored.</summary>
    private bool DropOutdated(Document document)
    {
        var count = _set.Count;
        var styles = TextLanguage.StylesOf(document);
        var ignored = new KnownWords(document.Root.State.Get(KnownWords.Ignored));
        foreach (var block in _set.Blocks.Select(key => document.Find(key)).OfType<NodeRef>().ToList())
        {
            var language = TextLanguage.Of(block, document, styles);
            var text = new BlockText(block);
            bool IsOutdated(PendingSuggestion each) =>
                each.Language != (TextLanguage.At(text, each.Suggestion.Start) ?? language)
                || (each.Suggestion.IsSpelling && ignored.Has(each.Quote));
            _set.RemoveAll(block.Key, each => each is { IsStored: false, Source: not null } && IsOutdated(each));
        }

        Revision += _set.Count < count ? 1 : 0;
        return _set.Count < count;
    }

    private void Load(Document document)
    {
        _set.Clear();
        _ended.Clear();
        Revision++;
        foreach (var block in SuggestionUpdate.HoldersIn(document.Root))
        {
            var text = new BlockText(document.Find(block)!);
            var stored = text.Block.Node.State.Get(StoredSuggestion.Key).Select(each => text.Place(IdOf(each), each));
            _set.Set(block, [.. stored.OfType<PendingSuggestion>().DistinctBy(each => each.Change)]);
        }
    }

    private bool Revive(Document document)
    {
        var count = _ended.Count;
        foreach (var ended in _ended.GroupBy(each => each.Suggestion.Block).ToList())
        {
            var text = document.Find(ended.Key) is { } block ? new BlockText(block) : null;
            foreach (var (was, pending) in ended.Where(each => each.BlockText == text?.Text))
            {
                if (text!.PlaceEndingAt(pending.Suggestion.Start + pending.Quote.Length, pending) is { } placed)
                {
                    _set.Add(placed);
                    _ended.Remove((was, pending));
                }
            }
        }

        return _ended.Count < count;
    }

    private PendingSuggestion Store(Transaction tx, BlockText text, PendingSuggestion pending)
    {
        var stored = pending.AsStoredIn(text);
        _added[stored.Stored!] = stored.Id;
        StoredSuggestion.AddTo(tx.Get(stored.Block), stored.Stored!);
        return stored;
    }

    /// <summary>What a provider says again keeps its id, since the writer may be looking at it.</summary>
    private bool Replace(
        BlockText text,
        ISuggestionProvider provider,
        string? language,
        IReadOnlyList<Suggestion> answer,
        KnownWords ignored)
    {
        static bool IsSame(Suggestion one, Suggestion other) =>
            one with { Alternatives = other.Alternatives } == other
            && one.Alternatives.SequenceEqual(other.Alternatives);

        var block = text.Block.Key;
        _set.RemoveAll(block, old => old.Source == provider && !answer.Any(each => IsSame(each, old.Suggestion)));
        foreach (var suggestion in answer)
        {
            if (!_set.In(block).Any(old => old.Source == provider && IsSame(suggestion, old.Suggestion))
                && text.Place(_set.NextId(), suggestion) is { } pending)
            {
                var own = TextLanguage.At(text, pending.Suggestion.Start);
                _set.Add(pending with { Source = provider, Language = own ?? language });
            }
        }

        bool IsUnwanted(PendingSuggestion each) =>
            _rejected.Contains(IdentityOf(each)) || (each.Suggestion.IsSpelling && ignored.Has(each.Quote));
        _set.RemoveAll(block, each => each.Source == provider && IsUnwanted(each));
        return true;
    }

    private void Reject(IEnumerable<PendingSuggestion> rejected) => Edit("Reject suggestion", tx =>
    {
        foreach (var pending in rejected)
        {
            _rejected.Add(IdentityOf(pending));
            Remove(tx, pending);
        }
    });

    private void Remove(Transaction tx, PendingSuggestion pending)
    {
        if (!pending.IsStored)
        {
            _set.RemoveAll(pending.Block, each => each.Id == pending.Id);
        }

        Unstore(tx, pending);
    }

    private void Edit(string name, Action<Transaction> edit)
    {
        _editor.Update(tx =>
        {
            tx.Name ??= name;
            edit(tx);
        });
        Announce();
    }

    private void Announce()
    {
        Revision++;
        Changed?.Invoke();
    }

    /// <summary>
    /// Only what differs is replaced, so the formats inside the range stay as well as those around it.
    /// </summary>
    private bool Apply(Transaction tx, IEnumerable<PendingSuggestion> fromTheEnd, string? text)
    {
        var (count, last) = (tx.Operations.Count, (PendingSuggestion?)null);
        foreach (var pending in fromTheEnd)
        {
            var (start, end) = (pending.Suggestion.Start, pending.Suggestion.Start + pending.Quote.Length);
            var block = new BlockText(tx.Get(pending.Block));
            if ((last?.Block == pending.Block && end > last.Suggestion.Start)
                || end > block.Text.Length
                || block.Text[start..end] != pending.Quote)
            {
                continue;
            }

            var replacement = text ?? pending.Suggestion.Text;
            var (kept, removed, inserted) = TextDifference.Between(pending.Quote, replacement);
            var leansBack = removed == 0 && (kept > 0 || start == end);
            var from = block.PointAt(start + kept, leansBack);
            var range = new RangeSelection(
                from,
                removed == 0 ? from : block.PointAt(start + kept + removed, leansBack: true));
            if (removed + inserted > 0 && Searching.Replace(tx, range, replacement.Substring(kept, inserted)))
            {
                last = pending;
                Unstore(tx, pending);
                _accepted.UnionWith(pending.IsStored ? [] : [pending.Id]);
            }
        }

        return tx.Operations.Count > count;
    }
}
