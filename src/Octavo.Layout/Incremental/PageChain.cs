namespace Octavo.Layout.Incremental;

/// <summary>
/// The pages known so far, in order. An edit takes out the pages that saw it and leaves a gap. The pages after a gap
/// are right in themselves, and come back into use as soon as a new page ends where one of them starts.
/// </summary>
internal sealed class PageChain(Anchor first)
{
    private readonly List<PageRecord> _pages = [];

    // The ascending indexes of the pages that are not known to follow from the one before.
    private readonly List<int> _gaps = [];
    private int _lastFound;

    /// <summary>How many pages, from the first, are certain.</summary>
    public int Settled => _gaps.Count > 0 ? _gaps[0] : _pages.Count;

    /// <summary>How many pages there are, with those after gaps.</summary>
    public int Count => _pages.Count;

    /// <summary>Where the first page that is not settled starts; null when all are.</summary>
    public Anchor? Frontier => Settled == 0 ? first : _pages[Settled - 1].Next;

    public PageRecord this[int index] => _pages[index];

    /// <summary>Goes up whenever a page comes or goes.</summary>
    public int Version { get; private set; }

    /// <summary>How many pages, from the first, have the folio that follows from those before them.</summary>
    public int Numbered { get; set; }

    /// <summary>How many pages, from the last, have folios that follow from one another.</summary>
    public int NumberedAtEnd { get; set; }

    /// <summary>Takes out the pages that looked at anything from one position to another.</summary>
    public void Invalidate(Document document, Position from, Position to)
    {
        var end = CountWhile(_pages.Count, page => page.Start.PositionIn(document) < to);
        var start = end;
        while (start > 0 && IsStale(_pages[start - 1]))
        {
            start--;
        }

        Splice(start, end, null);

        // A page that looked no further than its own end is the last that need be asked, of those like it.
        var isNear = true;
        for (var index = start - 1; index >= 0; index--)
        {
            var page = _pages[index];
            if ((isNear || page.LooksFar) && IsStale(page))
            {
                Remove(index);
            }
            else
            {
                isNear &= page.LooksFar;
            }
        }

        bool IsStale(PageRecord page) => Position.Of(document, page.Reach) >= from;
    }

    public void Remove(int index) => Splice(index, index + 1, null);

    /// <summary>Adds a new page that starts at the frontier, in place of those that it overtakes.</summary>
    public void Add(Document document, PageRecord page)
    {
        var end = page.Next is null ? _pages.Count : Settled;
        if (end < _pages.Count)
        {
            var next = Position.Root.Inside(page.Filled.Next!.Body);
            while (end < _pages.Count && _pages[end].Start.PositionIn(document) < next)
            {
                end++;
            }
        }

        Splice(Settled, end, page);
    }

    /// <summary>The index of the last settled page that starts at or before a position.</summary>
    public int IndexAt(Document document, Position position) =>
        CountWhile(Settled, page => page.Start.PositionIn(document) <= position) - 1;

    private int CountWhile(int count, Func<PageRecord, bool> isBefore)
    {
        // One key is seldom far from the last, so the first tries are there.
        const int TriesNearby = 4;
        var (low, high) = (0, count);
        for (var tries = 0; low < high; tries++)
        {
            var middle = tries < TriesNearby ? Math.Clamp(_lastFound, low, high - 1) : (low + high) / 2;
            (low, high) = isBefore(_pages[middle]) ? (middle + 1, high) : (low, middle);
        }

        return _lastFound = low;
    }

    private void Splice(int start, int end, PageRecord? page)
    {
        Version++;
        Numbered = Math.Min(Numbered, start);
        NumberedAtEnd = Math.Min(NumberedAtEnd, _pages.Count - end);
        var added = page is null ? 0 : 1;
        if (page is null || start == end)
        {
            _pages.RemoveRange(start, end - start);
            _pages.InsertRange(start, page is null ? [] : [page]);
        }
        else
        {
            _pages[start] = page;
            _pages.RemoveRange(start + 1, end - start - 1);
        }

        var place = _gaps.Count;
        for (; place > 0 && _gaps[place - 1] >= start; place--)
        {
            if (_gaps[place - 1] > end)
            {
                _gaps[place - 1] += added - (end - start);
            }
            else
            {
                _gaps.RemoveAt(place - 1);
            }
        }

        _gaps.Insert(place, start + added);
        while (_gaps.Count > 0 && (_gaps[0] == _pages.Count || _pages[_gaps[0]].Start == Frontier))
        {
            _gaps.RemoveAt(0);
        }
    }
}
