using Octavo.Behaviors;
using Octavo.Layout;
using Octavo.Layout.Geometry;
using Octavo.Nodes;

namespace Octavo.Blazor.Surface;

/// <summary>An editor's document on pages, seen through a window, and all that is drawn over them.</summary>
internal sealed class EditingSurface
{
    private readonly PagelessLayout _pageless;
    private int _openBatches;
    private bool _hasChanged;
    private bool _isStale;
    private FoundCaret? _lastCaret;

    // The width that the text is wrapped to; null while pages are shown.
    private double? _columnWidth;

    public EditingSurface(Editor editor)
    {
        Editor = editor;
        _pageless = new PagelessLayout(Pages);
        Stories = new StoryFocus(editor, () => Pages.Fonts is null ? null : Layout, ShowPages);
        Selected = new SelectionEnds(editor);
        editor.OnCommit(Stories.Follow);
        editor.OnUpdate(Stories.Settle);
        editor.OnUpdate(update => HeaderPictures.Fit(this, update));
        editor.OnUpdate(update => Post(() => Show(update)));
        editor.OnEditableChanged(_ => Post(() => Edit(null)));
        Pages.Images.Time = editor.Time;
        Pages.Images.RetryDue += () => Post(Touch);
    }

    /// <summary>Raised when the selection, the pages or the window may have changed.</summary>
    public event Action? Changed;

    /// <summary>Raised when something must be drawn again.</summary>
    public event Action? Invalidated;

    /// <summary>Raised when a click or a drag has made a selection.</summary>
    public Action? PointerReleased { get; set; }

    /// <summary>Runs work on the thread that draws, for timers and providers that answer on another.</summary>
    public Action<Action> Post { get; set; } = work => work();

    public Editor Editor { get; }

    public ViewOptions Options { get; set; } = new();

    public LiveLayout Pages { get; } = new();

    public PageWindow Window { get; } = new();

    public StoryFocus Stories { get; }

    public SelectionEnds Selected { get; }

    public Registry<Func<NodeRef, IEnumerable<Decoration>>> Decorators { get; } = new();

    public MarkGeometry Marks { get; } = new();

    public OpenMenu? Menu { get; set; }

    /// <summary>The shortcuts that may open a popup or a panel.</summary>
    public IReadOnlyList<string> FocusKeys { get; set; } = [];

    public string? GhostText { get; set; }

    public bool ShowsFormattingMarks { get; set; }

    /// <summary>How many characters before the caret an input method is still composing.</summary>
    public int ComposingLength { get; set; }

    /// <summary>Whether a finger placed the selection, which then has handles.</summary>
    public bool IsTouched { get; set; }

    /// <summary>The picture whose grips crop it instead of resizing it, while it stays selected.</summary>
    public NodeKey? CroppedPicture { get; set; }

    /// <summary>The outline of what a drag will give when it is let go.</summary>
    public PixelRect? Guide { get; set; }

    public (string Text, int Count) Announcement { get; private set; } = ("", 0);

    public Action<PixelRect>? OnContextMenu { get; set; }

    public Action<NodeClick>? OnClick { get; set; }

    /// <summary>Opens the dialog of a selected node that has one, on Enter, and tells whether it did.</summary>
    public Func<bool>? TryOpenSelected { get; set; }

    /// <summary>For a host that fetches the reader of HTML only when it is needed.</summary>
    public Func<Task<bool>>? TryLoadHtmlReader { get; set; }

    /// <summary>Whether there are fonts, and so pages.</summary>
    public bool IsReady { get; set; }

    /// <summary>Whether the text at the caret can be given formats, pictures and notes.</summary>
    public bool IsRich => Editor.IsEditable && Editor.Find<RichText>() is not null;

    public bool IsPageless => _columnWidth is not null;

    /// <summary>What is shown: the pages, or the slices of the pageless view.</summary>
    public DocumentLayout Layout => Stack.Layout;

    /// <summary>The pages as they will print, in either view.</summary>
    public DocumentLayout Printed => Pages.Of(Editor.Document);

    /// <summary>The geometry of the text that has the caret.</summary>
    public PagedText Text => (PagedText?)Stories.Text ?? Layout;

    public PageStack Stack => _columnWidth is { } width ? _pageless.Of(Editor.Document, width) : new(Printed);

    public double Zoom => IsReady ? Window.ZoomFor(Stack.Width) : Window.ChosenZoom ?? 1;

    public CaretBox? CaretBox => CaretBoxOf(Selected.Caret);

    /// <summary>What the text that has the caret is called.</summary>
    public string Label => Stories.Place?.Region switch
    {
        PageRegion.Header => Options.Strings.Header,
        PageRegion.Footer => Options.Strings.Footer,
        PageRegion.Footnote => Options.Strings.Footnote,
        PageRegion.Caption => Options.Strings.Caption,
        PageRegion.TextBox => Options.Strings.TextBox,
        _ => Options.Strings.Document,
    };

    /// <summary>Remembers the last answer, since the pages and every part around them ask on each keystroke.</summary>
    public CaretBox? CaretBoxOf(Caret caret)
    {
        var text = Text;
        var place = text is StoryLayout story ? StoryPlace.Of(story) : null;
        if (_lastCaret is not { } last || last.Caret != caret || last.Place != place
            || !ReferenceEquals(last.Document, text.Document) || last.Page != PageOf(last.Box))
        {
            var box = text.GetCaretBox(caret);
            _lastCaret = last = new FoundCaret(caret, place, text.Document, PageOf(box), box);
        }

        return last.Box;

        // Layout makes a page anew whenever anything on it may have moved.
        Page? PageOf(CaretBox? box) => Layout.GetPage(box?.PageIndex ?? 0);
    }

    /// <summary>The pages in the window, and one on either side.</summary>
    public List<Page> VisiblePages()
    {
        var (layout, pages, (first, last)) = (Layout, new List<Page>(), VisibleRange());
        for (var index = first; index <= last && layout.GetPage(index) is { } page; index++)
        {
            pages.Add(page);
        }

        return pages;
    }

    /// <summary>Moves the caret into a story, or with null back to the body.</summary>
    public void Edit(StoryPlace? place)
    {
        if (place != Stories.Place && IsReady && (place is null || IsRich))
        {
            Stories.Open(place);
            Announce(Label);
        }

        Touch();
    }

    /// <summary>Changes what decides how the text is wrapped, and keeps the same text in the window.</summary>
    public void ChangeView(Action change)
    {
        change();

        // Only pages have headers and footers.
        if (Window.ColumnWidth is not null && Stories.IsInHeaderOrFooter)
        {
            Window.ChosenPageless = false;
        }

        if (_columnWidth == Window.ColumnWidth)
        {
            return;
        }

        var place = IsReady ? ReadingPlace.In(this) : null;
        _columnWidth = Window.ColumnWidth;
        _isStale = true;
        if (!IsPageless)
        {
            _pageless.Forget();
        }

        place?.Restore(this);
    }

    public void RevealCaret()
    {
        Window.ScrollTo(null);
        Touch();
    }

    public void Announce(string text)
    {
        Announcement = (text, Announcement.Count + 1);
        Invalidate();
    }

    public void Report(string text, params object[] values) =>
        Options.OnProblem?.Invoke(ViewStrings.Fill(text, values));

    /// <summary>Runs several changes, and draws once.</summary>
    public void Batch(Action changes)
    {
        _openBatches++;
        try
        {
            changes();
        }
        finally
        {
            _openBatches--;
            Touch();
        }
    }

    /// <summary>Scrolls or resizes the window, and draws only if that shows other pages or has other effects.</summary>
    public void MoveWindow(Action move)
    {
        var before = (Zoom, IsReady ? VisibleRange() : default);
        move();
        _hasChanged = true;
        TellListeners();
        if (_isStale || before != (Zoom, IsReady ? VisibleRange() : default))
        {
            Invalidate();
        }
    }

    public void Touch()
    {
        _hasChanged = _isStale = true;
        if (_openBatches == 0)
        {
            TellListeners();
            Invalidate();
        }
    }

    /// <summary>Raises <see cref="Changed"/> now, even in a batch, if it is due.</summary>
    public void TellListeners()
    {
        if (_hasChanged)
        {
            _hasChanged = false;
            _openBatches++;
            try
            {
                Changed?.Invoke();
            }
            finally
            {
                _openBatches--;
            }
        }
    }

    public void Invalidate()
    {
        _isStale = _openBatches > 0;
        if (!_isStale)
        {
            Invalidated?.Invoke();
        }
    }

    private (int First, int Last) VisibleRange()
    {
        var (stack, (top, height)) = (Stack, Window.Shown);

        // The page below is not worth delaying the first sight of a document for.
        var last = stack.PageAt(top + height);
        return (Math.Max(0, stack.PageAt(top) - 1), Layout.Pages.Count > 1 || last > 0 ? last + 1 : last);
    }

    private void ShowPages()
    {
        if (IsPageless)
        {
            ChangeView(() => Window.ChosenPageless = false);
            Window.ScrollTo(null);
        }
    }

    private void Show(EditorUpdate update)
    {
        if (Stories.IsInHeaderOrFooter)
        {
            ShowPages();
        }

        if (update.Tags.Contains(UpdateTags.Open))
        {
            Window.ScrollTo(0);
        }

        Touch();
    }

    private sealed record FoundCaret(Caret Caret, StoryPlace? Place, Document Document, Page? Page, CaretBox? Box);
}
