using Octavo.Layout.Flow;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Layout.Incremental;

/// <summary>A page's body, which depends on nothing but the document from its start to its reach.</summary>
/// <param name="start">Where the page starts.</param>
/// <param name="next">Where the page after it starts; null for the last.</param>
/// <param name="reach">The last node that was looked at to fill it.</param>
/// <param name="body">What it holds.</param>
internal sealed class PageRecord(Anchor start, Anchor? next, NodeKey reach, Piece body)
{
    public Anchor Start => start;

    public Anchor? Next => next;

    public NodeKey Reach => reach;

    public Piece Body => body;

    public Canvas? Drawing { get; set; }

    public Page? Page { get; set; }
}

/// <summary>
/// The pages known so far, in order. An edit takes out the pages that saw it and leaves a gap. The pages after a gap
/// are right in themselves, and come back into use as soon as a new page ends where one of them starts.
/// </summary>
internal sealed class PageChain(Anchor first)
{
    private readonly List<PageRecord> _pages = [];

    // The ascending indexes of the pages that are not known to follow from the one before.
    private readonly List<int> _gaps = [];

    /// <summary>How many pages, from the first, are certain.</summary>
    public int Settled => _gaps.Count > 0 ? _gaps[0] : _pages.Count;

    /// <summary>How many pages there are, with those after gaps.</summary>
    public int Count => _pages.Count;

    /// <summary>Where the first page that is not settled starts; null when all are.</summary>
    public Anchor? Frontier => Settled == 0 ? first : _pages[Settled - 1].Next;

    public PageRecord this[int index] => _pages[index];

    /// <summary>Takes out the pages that a change to <paramref name="old"/> concerns.</summary>
    public void Invalidate(Document old, Change change)
    {
        var (from, to) = (change.From, change.To);
        var end = CountWhile(_pages.Count, page => page.Start.PositionIn(old) < to);
        var start = end;
        while (start > 0 && Position.Of(old, _pages[start - 1].Reach) >= from)
        {
            start--;
        }

        Splice(start, end, []);
    }

    /// <summary>Adds the page that starts at the frontier, in place of those that it overtakes.</summary>
    public void Add(Document document, PageRecord page)
    {
        var end = page.Next is null ? _pages.Count : Settled;
        if (end < _pages.Count)
        {
            var next = page.Next!.PositionIn(document);
            while (end < _pages.Count && _pages[end].Start.PositionIn(document) < next)
            {
                end++;
            }
        }

        Splice(Settled, end, [page]);
    }

    /// <summary>The index of the last settled page that starts at or before a position.</summary>
    public int IndexAt(Document document, Position position) =>
        CountWhile(Settled, page => page.Start.PositionIn(document) <= position) - 1;

    private int CountWhile(int count, Func<PageRecord, bool> isBefore)
    {
        var (low, high) = (0, count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = isBefore(_pages[middle]) ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private void Splice(int start, int end, ReadOnlySpan<PageRecord> pages)
    {
        _pages.RemoveRange(start, end - start);
        _pages.InsertRange(start, pages);

        _gaps.RemoveAll(gap => gap >= start && gap <= end);
        var place = _gaps.Count;
        for (; place > 0 && _gaps[place - 1] > end; place--)
        {
            _gaps[place - 1] += pages.Length - (end - start);
        }

        _gaps.Insert(place, start + pages.Length);
        while (_gaps.Count > 0 && (_gaps[0] == _pages.Count || _pages[_gaps[0]].Start == Frontier))
        {
            _gaps.RemoveAt(0);
        }
    }
}
