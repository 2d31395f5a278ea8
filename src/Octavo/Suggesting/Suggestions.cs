using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Nodes;
using Octavo.Operations;

namespace Octavo.Suggesting;

/// <summary>
/// Proposed changes that follow later edits, and drop out when their text changes. They are not part of the document.
/// The extension belongs to one editor, so each needs its own.
/// </summary>
public sealed class Suggestions : Extension
{
    private readonly SuggestionSet _set = new();
    private readonly HashSet<int> _accepted = [];
    private readonly HashSet<(string Context, string Text)> _rejected = [];
    private Editor _editor = null!;

    /// <summary>Raised when suggestions come, move or go.</summary>
    public event Action? Changed;

    /// <summary>Accepts one by its id, with one of its alternatives if a text is given.</summary>
    public static Command<(int Id, string? Text)> Accept { get; } = new("Accept suggestion");

    /// <summary>Accepts all, as one step. Of two that overlap, the later is taken.</summary>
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
                            block => block.GetPath(),
                            Comparer<int[]>.Create((one, other) => one.AsSpan().SequenceCompareTo(other)))
                        .SelectMany(block => _set.In(block.Key)),
                ]);

    internal int Count => _set.Count;

    /// <summary>Goes up when suggestions come or go other than through an edit.</summary>
    internal int Revision { get; private set; }

    /// <inheritdoc/>
    protected internal override bool HoldsState => true;

    /// <summary>Those of one block, as they now stand.</summary>
    public IReadOnlyList<PendingSuggestion> In(NodeKey block) => _editor.Read((_, _) => _set.In(block).ToList());

    /// <summary>Returns null for one that lies outside the block's text, or touches a token or locked text.</summary>
    public PendingSuggestion? Add(NodeKey block, Suggestion suggestion) => Change(root =>
        root.Find(block)?.TextBlock is { } found ? _set.Add(new BlockText(found), suggestion, source: null) : null);

    /// <summary>Removes one. A provider that proposes the same again is not heeded.</summary>
    public void Reject(int id) => Reject(All.Where(each => each.Id == id));

    /// <summary>Removes every one, as <see cref="Reject(int)"/> does.</summary>
    public void RejectAll() => Reject(All);

    /// <summary>
    /// Asks a provider about a block, and replaces what it said before. An answer about text that has changed
    /// meanwhile is dropped.
    /// </summary>
    public async Task CheckAsync(ISuggestionProvider provider, NodeKey block, CancellationToken cancellation = default)
    {
        var document = _editor.Document;
        if (document.Find(block) is not { Node: ElementNode { IsTextBlock: true } and not CodeNode } asked)
        {
            return;
        }

        var prose = Prose(new BlockText(asked));
        var language = asked.Node.State.Get(BlockFormat.Key).Language
            ?? document.Root.State.Get(TextDefaults.Key).Language;
        var answer = string.IsNullOrWhiteSpace(prose) ? [] : await provider.SuggestAsync(prose, language, cancellation);
        if (answer.Count > 0 || In(block).Any(old => old.Source == provider))
        {
            Change(root => root.Find(block)?.TextBlock is { } now
                && new BlockText(now) is var text
                && Prose(text) == prose
                && Replace(text, provider, answer));
        }
    }

    /// <inheritdoc/>
    protected internal override void Register(Editor editor)
    {
        _editor = editor;
        var hasChanged = false;
        editor.Committed += update =>
        {
            if (update.Tags.Contains(UpdateTags.Open))
            {
                _set.Clear();
            }

            hasChanged |= _set.Follow(update, _accepted) || update.Tags.Contains(UpdateTags.Open);
            _accepted.Clear();
        };
        editor.OnUpdate(_ => (Interlocked.Exchange(ref hasChanged, false) ? Changed : null)?.Invoke());
        editor.Handle(
            Accept,
            (tx, chosen) => Apply(tx, All.Where(each => each.Id == chosen.Id), chosen.Text),
            CommandPriority.Editor);
        editor.Handle(AcceptAll, tx => Apply(tx, All.Reverse(), text: null), CommandPriority.Editor);
    }

    private static string Prose(BlockText text) =>
        text.Masked(leaf =>
            leaf is { Node: TextNode { IsSimple: true } run, Parent.Node: not AutoLinkNode }
            && !run.Format.HasFlag(TextFormat.Code));

    private static (string, string) IdentityOf(PendingSuggestion pending) =>
        (pending.Lead + pending.Quote, pending.Suggestion.Text);

    /// <summary>What a provider says again keeps its id, since the writer may be looking at it.</summary>
    private bool Replace(BlockText text, ISuggestionProvider provider, IReadOnlyList<Suggestion> answer)
    {
        static bool IsSame(Suggestion one, Suggestion other) =>
            one with { Alternatives = other.Alternatives } == other
            && one.Alternatives.SequenceEqual(other.Alternatives);

        var block = text.Block.Key;
        _set.RemoveAll(block, old => old.Source == provider && !answer.Any(each => IsSame(each, old.Suggestion)));
        foreach (var suggestion in answer)
        {
            if (!_set.In(block).Any(old => old.Source == provider && IsSame(suggestion, old.Suggestion)))
            {
                _set.Add(text, suggestion, provider);
            }
        }

        _set.RemoveAll(block, each => each.Source == provider && _rejected.Contains(IdentityOf(each)));
        return true;
    }

    private void Reject(IEnumerable<PendingSuggestion> rejected) => Change(_ =>
    {
        foreach (var pending in rejected)
        {
            _rejected.Add(IdentityOf(pending));
            _set.RemoveAll(pending.Block, each => each.Id == pending.Id);
        }

        return true;
    });

    private T Change<T>(Func<NodeRef, T> change)
    {
        var result = _editor.Read((root, _) => change(root));
        Revision++;
        Changed?.Invoke();
        return result;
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
            if (Searching.Replace(tx, range, replacement.Substring(kept, inserted)))
            {
                _accepted.Add((last = pending).Id);
            }
        }

        return tx.Operations.Count > count;
    }
}
