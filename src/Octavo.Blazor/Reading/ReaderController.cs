using Octavo.Layout;
using Octavo.Layout.Geometry;
using Octavo.Nodes;

namespace Octavo.Blazor;

/// <summary>Turns the pages of a reader. Use it from the renderer's thread, as you would a component.</summary>
public sealed class ReaderController
{
    private DocumentLayout? _layout;
    private int _fontVersion;

    // A layout that takes over once it has reached the position, and how many of its pages have been looked at.
    private (DocumentLayout Layout, int PagesPerView, int Seen)? _coming;

    // Only the reader's own moves change it, so that any number of resizes leads back to the same words.
    private Caret? _position;

    internal ReaderController()
    {
    }

    /// <summary>Raised when other pages are shown, and when their count is known.</summary>
    public event Action? Changed;

    /// <summary>The first page that is shown, from 1.</summary>
    public int PageNumber => Pages is [var first, ..] ? first.Number : 1;

    /// <summary>The last page that is shown: with one in view, the same as <see cref="PageNumber"/>.</summary>
    public int LastPageNumber => Pages is [.., var last] ? last.Number : 1;

    /// <summary>An estimate until <see cref="IsComplete"/>.</summary>
    public int PageCount => _layout?.PageCount ?? 1;

    /// <summary>Whether all pages are laid out for the present size and font.</summary>
    public bool IsComplete => _coming is null && _layout is { IsComplete: true };

    /// <summary>1 or 2, as the parameter or the container's size decides.</summary>
    public int PagesPerView { get; private set; } = 1;

    /// <summary>False while the first page is shown.</summary>
    public bool HasPrevious => PageNumber > 1;

    /// <summary>False while the last page is shown.</summary>
    public bool HasNext => LastPageNumber < PageCount;

    /// <summary>1 after a move forward and -1 after one back; 0 if the pages were only laid out anew.</summary>
    public int Direction { get; private set; }

    /// <summary>Where the reader is. Unlike a page number, it holds for any size and font.</summary>
    public Point? Position => _position?.Point;

    internal List<Page> Pages { get; private set; } = [];

    internal bool HasWork => _coming is not null || _layout is { IsComplete: false };

    /// <summary>Goes forward by as many pages as are in view; at the end, it stays.</summary>
    public void Next() => GoTo(PageNumber + PagesPerView);

    /// <summary>Goes back by as many pages as are in view; at the start, it stays.</summary>
    public void Previous() => GoTo(PageNumber - PagesPerView);

    /// <summary>A number before the first page or after the last leads to that page.</summary>
    public void GoTo(int pageNumber)
    {
        if (_layout is not null)
        {
            var index = Math.Max(pageNumber, 1) - 1;
            index = _layout.GetPage(index) is null ? _layout.PageCount - 1 : index;
            if (!Pages.Exists(page => page.Number == index + 1))
            {
                MoveTo(StartOf(_layout, index), index);
            }
        }
    }

    /// <summary>Shows a place in the document. Before there are pages, they will open there.</summary>
    public void GoTo(Point position)
    {
        var caret = new Caret(position);
        if (_layout is null)
        {
            MoveTo(caret, null);
        }
        else if (Holds(_layout, caret))
        {
            MoveTo(caret, _layout.GetCaretBox(caret)?.PageIndex ?? 0);
        }
    }

    /// <summary>Shows the start of a node, such as a heading.</summary>
    public void GoTo(NodeKey node) => GoTo(_layout?.Document.Find(node)?.Start ?? new Point(node, 0));

    /// <summary>Forgets the pages and the position, for another document.</summary>
    internal void Clear() => (_layout, _coming, _position, Pages) = (null, null, null, []);

    /// <summary>The old pages stay until <see cref="Step"/> has found the position in the new ones.</summary>
    internal void Start(DocumentLayout layout, int pagesPerView) => _coming = (layout, pagesPerView, 0);

    /// <summary>Lays out again if fonts have arrived.</summary>
    internal void UseFonts(int version)
    {
        if (_fontVersion != version && (_coming?.Layout ?? _layout) is { } layout)
        {
            _fontVersion = version;
            layout.Update(layout.Document);
            Start(layout, _coming?.PagesPerView ?? PagesPerView);
        }
    }

    /// <summary>Lays out about one page, and tells whether more is left.</summary>
    internal bool Step()
    {
        if (_coming is var (layout, pagesPerView, seen))
        {
            _position = _position is { } wanted && Holds(layout, wanted) ? wanted : null;
            var isReached = layout.GetPage(seen) is null
                || (seen >= pagesPerView && (_position is not { } position || StartOf(layout, seen) is not { } start
                    || SelectionRules.Compare(layout.Document.RootRef, start.Point, position.Point) > 0));
            _coming = isReached ? null : (layout, pagesPerView, seen + 1);
            if (isReached)
            {
                (_layout, PagesPerView, Direction) = (layout, pagesPerView, 0);
                Show(_position is { } place ? layout.GetCaretBox(place)?.PageIndex ?? 0 : 0);
            }
        }
        else if (_layout is { IsComplete: false } && !_layout.Step())
        {
            Show(PageNumber - 1);
        }

        return HasWork;
    }

    private static bool Holds(DocumentLayout layout, Caret caret) =>
        caret.Point.Offset >= 0 && caret.Point.Offset <= layout.Document.Find(caret.Point.Key)?.Length;

    private static Caret? StartOf(DocumentLayout layout, int index) =>
        layout.GetPage(index)?.Lines.FirstOrDefault(line => line is { Region: PageRegion.Body, IsRepeated: false })
            is { Line: not null } first && layout.HitTest(index, first.X, first.Baseline) is { } caret
            ? layout.LineStart(caret)
            : layout.HitTest(index, default, default);

    private void MoveTo(Caret? position, int? index)
    {
        _position = position;
        _coming = _coming is var (layout, pagesPerView, _) ? (layout, pagesPerView, 0) : null;
        if (index is { } shown)
        {
            Direction = Math.Sign(shown + 1 - PageNumber);
            Show(shown);
        }
    }

    private void Show(int index)
    {
        var first = index - (index % PagesPerView);

        // The page after them settles whether there is a next one.
        Pages = [.. Enumerable.Range(first, PagesPerView).Select(_layout!.GetPage).OfType<Page>()];
        _layout.GetPage(first + PagesPerView);
        Changed?.Invoke();
    }
}
