using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using Octavo.Editing;
using Octavo.Nodes;

namespace Octavo.Behaviors;

/// <summary>A search that follows the edits. It belongs to one editor, so each needs its own.</summary>
public sealed class FindAndReplace : Extension
{
    // Points name nodes by key, so a block's matches hold for as long as the block is the same object.
    private readonly ConditionalWeakTable<Node, List<(RangeSelection Range, Match Match)>> _byBlock = [];
    private (Document In, List<RangeSelection> Matches)? _found;
    private Regex? _pattern;
    private Editor _editor = null!;

    /// <summary>Selects the match after the selection, going round at the end.</summary>
    public static Command Next { get; } = new("Find") { RunsWhenReadOnly = true };

    /// <summary>Selects the match before the selection, going round at the start.</summary>
    public static Command Previous { get; } = new("Find") { RunsWhenReadOnly = true };

    /// <summary>Replaces the selection if it is a match, and selects the next one.</summary>
    public static Command<string> Replace { get; } = new("Replace");

    /// <summary>Replaces every match in one step of the history. Locked text is passed over.</summary>
    public static Command<string> ReplaceAll { get; } = new("Replace all");

    /// <summary>Null ends the search.</summary>
    /// <exception cref="ArgumentException">The regular expression is not valid.</exception>
    public SearchQuery? Query
    {
        get;
        set
        {
            _pattern = value?.ToRegex();
            (field, _found) = (value, null);
            _byBlock.Clear();
        }
    }

    /// <summary>The matches in the editor's document, in order.</summary>
    public IReadOnlyList<RangeSelection> Matches => MatchesIn(_editor.Document);

    /// <summary>The index of the match that is selected, or -1.</summary>
    public int SelectedIndex => MatchesIn(_editor.Document).FindIndex(match => Covers(_editor.Selection, match));

    /// <inheritdoc/>
    protected internal override bool HoldsState => true;

    /// <summary>The matches in one block of text, without a look at the others.</summary>
    internal IEnumerable<RangeSelection> MatchesWithin(NodeRef block) =>
        _pattern is null || block.TextBlock != block ? [] : MatchesIn(block).Select(each => each.Range);

    /// <inheritdoc/>
    protected internal override void Register(Editor editor)
    {
        _editor = editor;
        editor.Handle(Next, tx => Select(tx, backward: false), CommandPriority.Editor);
        editor.Handle(Previous, tx => Select(tx, backward: true), CommandPriority.Editor);
        editor.Handle(Replace, ReplaceSelected, CommandPriority.Editor);
        editor.Handle(
            ReplaceAll, (tx, text) => Query is { } query && tx.ReplaceAll(query, text) > 0, CommandPriority.Editor);
    }

    private static bool Covers(Selection? selection, RangeSelection match) =>
        selection is RangeSelection range && (range.Anchor, range.Focus) == (match.Anchor, match.Focus);

    private List<RangeSelection> MatchesIn(Document document)
    {
        if (_found is not { } found || !ReferenceEquals(found.In.Root, document.Root))
        {
            var blocks = _pattern is null ? [] : Searching.BlocksOf(document.RootRef);
            _found = found = (document, [.. blocks.SelectMany(MatchesIn).Select(each => each.Range)]);
        }

        return found.Matches;
    }

    private List<(RangeSelection Range, Match Match)> MatchesIn(NodeRef block) =>
        _byBlock.GetValue(block.Node, _ => Searching.MatchesIn(block, _pattern!));

    private bool Select(Transaction tx, bool backward)
    {
        var (matches, root) = (MatchesIn(tx.Document), tx.Root);
        var (start, end) = tx.Range is { } range ? tx.Ends(range) : (root.Start, root.Start);
        var match = backward
            ? matches.FindLast(each => SelectionRules.Compare(root, each.Focus, start) <= 0) ?? matches.LastOrDefault()
            : matches.Find(each => SelectionRules.Compare(root, each.Anchor, end) >= 0) ?? matches.FirstOrDefault();
        if (match is not null)
        {
            tx.Select(match.Anchor, match.Focus);
        }

        return match is not null;
    }

    private bool ReplaceSelected(Transaction tx, string text)
    {
        var isMatch = false;
        if (Query is { } query && tx.Range is { } range && tx.BlockAt(range.Anchor) is { } block
            && MatchesIn(block).Find(each => Covers(range, each.Range)) is { Match: { } match })
        {
            isMatch = Searching.Replace(tx, range, query.ReplacementFor(match, text));
        }

        return Select(tx, backward: false) || isMatch;
    }
}
