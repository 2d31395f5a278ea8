using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Layout.Incremental;
using Octavo.Layout.Pages;
using Octavo.Layout.Sections;
using Octavo.Layout.Shaping;
using Octavo.Nodes;

namespace Octavo.Layout;

/// <summary>
/// The pages of a document that is being edited. They are those that <see cref="Paginator.Paginate"/> gives, but are
/// made on demand and outlive the edits that do not touch them. Use a layout from one thread at a time.
/// </summary>
public sealed class DocumentLayout : PagedText
{
    private readonly FontLibrary _fonts;
    private readonly LayoutOptions _options;
    private readonly TextShaper _shaper = new();
    private PageKeeper _keeper;
    private int _fontsVersion;
    private int _pagesLaidOut;
    private int _paragraphsOfEarlierKeepers;

    /// <summary>Starts a layout. No page is made until one is asked for.</summary>
    /// <exception cref="LayoutException">The settings leave no room for text.</exception>
    public DocumentLayout(Document document, FontLibrary fonts, LayoutOptions? options = null)
    {
        _fonts = fonts;
        _fontsVersion = fonts.Version;
        _options = options ?? new LayoutOptions();
        _keeper = new PageKeeper(_options.PageMakerFor(document, fonts, _shaper));
    }

    /// <inheritdoc/>
    public override Document Document => Maker.Document;

    /// <summary>
    /// Whether every page is known. Until then <see cref="PageCount"/> is an estimate, and so are the page counts and
    /// the numbers in the contents that pages show.
    /// </summary>
    public bool IsComplete => _keeper.IsComplete;

    /// <summary>
    /// The number of pages: an estimate, never below those already given out, until layout is complete.
    /// </summary>
    public int PageCount => _keeper.PageCount;

    internal LayoutWork Work => new(
        _pagesLaidOut,
        _paragraphsOfEarlierKeepers + Maker.Blocks.ParagraphsLowered,
        _shaper.LinesBroken,
        _shaper.CharactersShaped);

    internal bool IsPageless => _options.Medium == Styling.Medium.Pageless;

    internal PageMaker Maker => _keeper.Maker;

    internal int PagesNumbered => _keeper.PagesNumbered;

    internal PageChain Pages => _keeper.Pages;

    internal override (int First, int Last) PageRange => (0, PageCount - 1);

    internal override Length Em => Maker.Em;

    /// <summary>
    /// Moves to another version of the document, or to any other document, and takes in fonts that have arrived. It
    /// only finds what is stale; the work is done when pages are asked for.
    /// </summary>
    /// <exception cref="LayoutException">The settings leave no room for text. The layout is as it was.</exception>
    public void Update(Document document)
    {
        var (old, now) = (Document.Root, document.Root);
        if (_fontsVersion == _fonts.Version && ReferenceEquals(document, Document))
        {
            return;
        }

        if (_fontsVersion != _fonts.Version || !Change.HaveSameShell(SettingsOf(old), SettingsOf(now)))
        {
            var maker = _options.PageMakerFor(document, _fonts, _shaper);
            _paragraphsOfEarlierKeepers += Maker.Blocks.ParagraphsLowered;
            (_keeper, _fontsVersion) = (new PageKeeper(maker), _fonts.Version);
            return;
        }

        var change = Change.Between(old, now, Position.Root);
        var landmarks = change?.Apply(Maker.Landmarks, Document, document) ?? Maker.Landmarks;
        var breaks = landmarks[SectionBreak.Key];
        var keepsSections = breaks == Maker.Landmarks[SectionBreak.Key] && ReferenceEquals(old.State, now.State)
            && (breaks.Count == 0 || old.Children[0].Key == now.Children[0].Key);
        var sections = keepsSections ? Maker.Sections : _options.SectionsOf(document, landmarks);
        _keeper.Update(document, change?.Divided(Document, document) ?? [], landmarks, sections);
    }

    /// <summary>Lays out one more page, if any is left, and says whether more remain. Call it when idle.</summary>
    public bool Step()
    {
        if (!IsComplete)
        {
            _keeper.Step();
            _pagesLaidOut++;
        }

        return !IsComplete;
    }

    /// <summary>
    /// The page at an index from 0, after laying out any before it that need it; null past the last page. A page that
    /// no edit has touched or renumbered is the same object as before.
    /// </summary>
    public Page? GetPage(int index) => Reach(index) ? _keeper.PageAt(index) : null;

    /// <inheritdoc/>
    public override PageSize GetPageSize(int index)
    {
        var nearest = Pages.Count == 0 ? null : Pages[Math.Clamp(index, 0, Pages.Count - 1)];
        var size = Maker.Sections[nearest?.Folio.Section ?? 0].Page.Size;
        return index < Pages.Count && nearest?.Filled.SliceHeight is { } height ? new(size.Width, height) : size;
    }

    /// <summary>Has the contents of a pageless layout name the pages that the same version has on paper.</summary>
    internal void TakePageNumbersFrom(DocumentLayout printed) => _keeper.TakePageNumbersFrom(printed._keeper);

    internal override Canvas? DrawingOf(int index) => Reach(index) ? _keeper.DrawingOf(index) : null;

    internal override int PageIndexAt(Position position)
    {
        while (Pages.Frontier is { } frontier && frontier.PositionIn(Document) <= position)
        {
            Step();
        }

        return Pages.IndexAt(Document, position);
    }

    internal override bool GoesOnBefore(int index, Position position) =>
        Pages[index].Next is { } next && next.PositionIn(Document) < position;

    internal override bool Owns(PlacedBlock? block) => block is { Story: null, IsRepeated: false, IsGenerated: false };

    // A new header or footer matters to the body only if it changes the room that is left.
    private static RootNode SettingsOf(RootNode root) =>
        root with { State = root.State.Where(rules => rules is { InvalidatesAllPages: true }) };

    /// <summary>Lays out as far as a page, and tells whether there is one.</summary>
    internal bool Reach(int index)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(index);
        while (Pages.Settled <= index && !IsComplete)
        {
            Step();
        }

        return index < Pages.Settled;
    }
}
