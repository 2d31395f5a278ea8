using System.Text.RegularExpressions;
using Octavo.Behaviors;
using Octavo.Editing;

namespace Octavo.Blazor.Features;

/// <summary>The search of an open find panel: its marks on the pages, and what the panel says of it.</summary>
internal sealed class FindSession : IDisposable
{
    private const int LongestSelection = 200;
    private const string Mark = "octavo-match";
    private const string TooSlow = "That search takes too long.";

    private readonly EditorContext _context;
    private readonly FindAndReplace _search;
    private readonly IDisposable _marks;
    private Document? _replacedIn;

    // The selection as the last search or step left it. Any other is the writer's own.
    private Selection? _lastSelection;

    public FindSession(EditorContext context)
    {
        (_context, _search) = (context, context.Editor.Find<FindAndReplace>()!);
        _marks = context.View.Decorate(Marks);
    }

    public string Status { get; private set; } = "";

    /// <summary>The text that the writer has newly selected, if it is short and on one line; else null.</summary>
    public string? SelectedText()
    {
        var document = _context.Editor.Document;
        if (_context.Editor.Selection is not RangeSelection { IsCollapsed: false } range || range == _lastSelection
            || document.Find(range.Anchor.Key)?.TextBlock is not { } block
            || block != document.Find(range.Focus.Key)?.TextBlock)
        {
            return null;
        }

        var text = new BlockText(block);
        var (anchor, focus) = (text.OffsetOf(range.Anchor), text.OffsetOf(range.Focus));
        var selected = text.Text[Math.Min(anchor, focus)..Math.Max(anchor, focus)];
        var isUsable = selected.Length is > 0 and <= LongestSelection
            && !selected.AsSpan().ContainsAny('\n', BlockText.Placeholder);
        return isUsable ? selected : null;
    }

    /// <summary>Selects the first match from the start of the selection on. False if the query is as before.</summary>
    public bool Search(SearchQuery query)
    {
        var wanted = query.Text.Length > 0 ? query : null;
        if (wanted == _search.Query && wanted is not null)
        {
            return false;
        }

        try
        {
            _search.Query = wanted;
        }
        catch (ArgumentException)
        {
            _lastSelection = _context.Editor.Selection;
            Fail("That is not a valid regular expression.");
            return true;
        }

        Run(tx =>
        {
            if (tx.Range is { } range && _search.Matches.Count > 0)
            {
                tx.Select(tx.Ends(range).Start);
                tx.Dispatch(FindAndReplace.Next);
            }
        });
        return true;
    }

    public void Run(Action<Transaction> step)
    {
        // Counting comes first, since a search that is too slow must not fail inside an update.
        Count();
        _context.View.Surface.Batch(() =>
        {
            if (_search.Query is not null)
            {
                _context.Editor.Update(step);
                _context.View.RevealCaret();
                Count();
            }
        });
        _lastSelection = _context.Editor.Selection;
    }

    public void ReplaceAll(string replacement)
    {
        var count = 0;
        Run(tx =>
        {
            tx.Name = FindAndReplace.ReplaceAll.Name;
            count = _context.IsReadOnly ? 0 : tx.ReplaceAll(_search.Query!, replacement);
        });
        Status = count > 0 ? _context.Strings.Format("Replaced: {0:N0}", count) : Status;
        _replacedIn = count > 0 ? _context.Editor.Document : null;
    }

    /// <summary>Counts again after an edit.</summary>
    public void Follow()
    {
        if (_search.Query is not null && !ReferenceEquals(_replacedIn, _context.Editor.Document))
        {
            Count();
        }
    }

    public void Dispose()
    {
        _search.Query = null;
        _marks.Dispose();
    }

    private void Count()
    {
        try
        {
            var (count, index, strings) = (_search.Matches.Count, _search.SelectedIndex, _context.Strings);
            Status = _search.Query is null ? ""
                : count == 0 ? strings["No matches"]
                : index < 0 ? strings.Format("Matches: {0:N0}", count)
                : strings.Format("{0:N0} of {1:N0}", index + 1, count);
        }
        catch (RegexMatchTimeoutException)
        {
            Fail(TooSlow);
        }
    }

    private void Fail(string reason)
    {
        (_search.Query, Status) = (null, _context.Strings[reason]);
        _context.View.Refresh();
    }

    private List<Decoration> Marks(NodeRef block)
    {
        try
        {
            return [.. _search.MatchesWithin(block).Select(match => new Decoration(match.Anchor, match.Focus, Mark))];
        }
        catch (RegexMatchTimeoutException)
        {
            Fail(TooSlow);
            return [];
        }
    }
}
