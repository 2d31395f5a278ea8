using Octavo.Formatting;
using Octavo.Layout.Blocks;
using Octavo.Layout.Flow;
using Octavo.Layout.Fonts;
using Octavo.Layout.Incremental;
using Octavo.Layout.Pages;
using Octavo.Layout.Shaping;
using Octavo.Nodes;

namespace Octavo.Layout;

/// <summary>Running totals of a layout's work, by which tests guard its speed without a clock.</summary>
public readonly record struct LayoutWork(int PagesLaidOut, int ParagraphsLaidOut, long CharactersShaped)
{
    public static LayoutWork operator -(LayoutWork a, LayoutWork b) => new(
        a.PagesLaidOut - b.PagesLaidOut,
        a.ParagraphsLaidOut - b.ParagraphsLaidOut,
        a.CharactersShaped - b.CharactersShaped);
}

/// <summary>
/// The pages of a document that is being edited. They are those that <see cref="Paginator.Paginate"/> gives, but are
/// made on demand and outlive the edits that do not touch them. Use a layout from one thread at a time.
/// </summary>
public sealed class DocumentLayout
{
    private readonly FontLibrary _fonts;
    private readonly LayoutOptions _options;
    private readonly TextShaper _shaper = new();
    private PageMaker _maker;
    private BlockLowering _blocks;
    private PageChain _pages;
    private int _fontsVersion;
    private int _pagesLaidOut;
    private int _paragraphsLaidOut;

    /// <summary>Starts a layout. No page is made until one is asked for.</summary>
    /// <exception cref="LayoutException">The settings leave no room for text.</exception>
    public DocumentLayout(Document document, FontLibrary fonts, LayoutOptions? options = null)
    {
        Document = document;
        _fonts = fonts;
        _fontsVersion = fonts.Version;
        _options = options ?? new LayoutOptions();
        _maker = _options.PageMakerFor(document);
        _blocks = new BlockLowering(fonts, _shaper);
        _pages = new PageChain(new Anchor(document.Root.Key));
    }

    public Document Document { get; private set; }

    public PageSize PageSize => _maker.Page.Size;

    public Margins Margins => _maker.Page.Margins;

    /// <summary>Whether every page is known, so that <see cref="PageCount"/> is exact.</summary>
    public bool IsComplete => _pages.Frontier is null;

    /// <summary>
    /// The number of pages: an estimate, never below those already given out, until layout is complete.
    /// </summary>
    public int PageCount
    {
        get
        {
            if (_pages.Count == 0)
            {
                return 1;
            }

            if (_pages[_pages.Count - 1].Next is not { } next)
            {
                return Math.Max(_pages.Count, IsComplete ? 0 : _pages.Settled + 1);
            }

            var blocksSeen = next.PositionIn(Document).Path[0] + 1;
            return Math.Max(_pages.Count + 1, (int)((long)_pages.Count * Document.Root.Children.Count / blocksSeen));
        }
    }

    public LayoutWork Work => new(_pagesLaidOut, _paragraphsLaidOut, _shaper.CharactersShaped);

    /// <summary>
    /// Moves to another version of the document, or to any other document, and takes in fonts that have arrived. It
    /// only finds what is stale; the work is done when pages are asked for.
    /// </summary>
    /// <exception cref="LayoutException">The settings leave no room for text. The layout is as it was.</exception>
    public void Update(Document document)
    {
        if (_fontsVersion != _fonts.Version || !Change.HaveSameShell(Document.Root, document.Root))
        {
            _maker = _options.PageMakerFor(document);
            _fontsVersion = _fonts.Version;
            _blocks = new BlockLowering(_fonts, _shaper);
            _pages = new PageChain(new Anchor(document.Root.Key));
        }
        else if (Change.Between(Document.Root, document.Root, Position.Root) is { } change)
        {
            _pages.Invalidate(Document, change);
            ForgetRemoved(change.Siblings, change.Start, change.End, document);
        }

        Document = document;
    }

    /// <summary>Lays out one more page, if any is left, and says whether more remain. Call it when idle.</summary>
    public bool Step()
    {
        if (_pages.Frontier is { } start)
        {
            var lowered = _blocks.ParagraphsLowered;
            var body = _maker.Fill(_blocks, Document.Root, start.CutIn(Document));
            var next = body.Rest is null ? null : Anchor.At(Document.Root, body.Rest);
            _pages.Add(Document, new PageRecord(start, next, _blocks.Reach, body));
            _pagesLaidOut++;
            _paragraphsLaidOut += _blocks.ParagraphsLowered - lowered;
        }

        return !IsComplete;
    }

    /// <summary>
    /// The page at an index from 0, after laying out any before it that need it; null past the last page. A page that
    /// no edit has touched or renumbered is the same object as before.
    /// </summary>
    public Page? GetPage(int index)
    {
        if (DrawingOf(index) is not { } drawing)
        {
            return null;
        }

        var record = _pages[index];
        return record.Page?.Number == index + 1 ? record.Page : record.Page = _maker.Finish(drawing, index + 1);
    }

    internal Canvas? DrawingOf(int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        while (_pages.Settled <= index && !IsComplete)
        {
            Step();
        }

        return index < _pages.Settled ? _pages[index].Drawing ??= _maker.Draw(_pages[index].Body) : null;
    }

    internal int PageIndexAt(Position position)
    {
        while (_pages.Frontier is { } frontier && frontier.PositionIn(Document) <= position)
        {
            Step();
        }

        return _pages.IndexAt(Document, position);
    }

    private void ForgetRemoved(NodeList nodes, int start, int end, Document now)
    {
        for (var index = start; index < end; index++)
        {
            var node = nodes[index];
            var kept = now.Find(node.Key)?.Node;
            if (kept is null)
            {
                _blocks.Forget(node.Key);
            }

            if (!ReferenceEquals(kept, node) && node is ElementNode element && BlockTree.IsContainer(element))
            {
                ForgetRemoved(element.Children, 0, element.Children.Count, now);
            }
        }
    }
}
