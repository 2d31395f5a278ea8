using Octavo.Blazor.Input;
using Octavo.Blazor.Surface;
using Octavo.Blazor.View;
using Octavo.Layout;
using Octavo.Layout.Geometry;
using Octavo.Nodes;

namespace Octavo.Blazor;

/// <summary>
/// The pages of an editor, as toolbars, menus and panels see them. Use it from the renderer's thread, as you would a
/// component.
/// </summary>
public sealed class EditorView
{
    internal const double MinZoom = 0.5;
    internal const double MaxZoom = 2;

    internal EditorView(Editor editor)
    {
        Surface = new EditingSurface(editor);
        Bridge = new BrowserBridge(Surface);
    }

    /// <summary>Raised once for each batch of changes to the selection, the pages, the scrolling or the zoom.</summary>
    public event Action Changed
    {
        add => Surface.Changed += value;
        remove => Surface.Changed -= value;
    }

    /// <summary>
    /// Raised by a right click, a long press on the selection, the menu key and Shift+F10, with the place as
    /// <see cref="CaretRect"/> gives one. The selection has moved there if it was elsewhere.
    /// </summary>
    internal event Action<PixelRect> ContextMenuRequested
    {
        add => Surface.OnContextMenu += value;
        remove => Surface.OnContextMenu -= value;
    }

    /// <summary>Raised by a click or tap on text, an image or another leaf.</summary>
    public event Action<NodeClick> NodeClicked
    {
        add => Surface.OnClick += value;
        remove => Surface.OnClick -= value;
    }

    /// <summary>The editor of the document, with all its headers, footers and notes.</summary>
    public Editor Editor => Surface.Editor;

    /// <summary>
    /// The editor as seen from the caret. In a header, footer or note, its document and the root of its updates are
    /// that story's, and all else is <see cref="Editor"/>'s.
    /// </summary>
    public Editor Active => Surface.Stories.Active;

    /// <summary>Which part of the page has the caret.</summary>
    public PageRegion Region => Surface.Stories.Place?.Region ?? PageRegion.Body;

    internal bool IsInBody => Surface.Stories.Root.Owner is null;

    internal ViewOptions Options
    {
        get => Surface.Options;
        set
        {
            var old = Surface.Options;
            Surface.Options = value;
            Editor.IsEditable = old.ReadOnly == value.ReadOnly ? Editor.IsEditable : !value.ReadOnly;
            RefreshIf(old != value);
        }
    }

    /// <summary>Null until the first font has arrived.</summary>
    public FontLibrary? Fonts => Surface.Pages.Fonts;

    /// <summary>What a PDF needs to have the screen's pages: the pictures that were uploaded or loaded.</summary>
    public LayoutOptions LayoutOptions => Surface.Pages.Options;

    /// <summary>Why the pages are shown on A4 and not as the document asks; null when they are as it asks.</summary>
    internal string? SetupProblem => Surface.Pages.SetupProblem;

    /// <summary>From 1: the caret's page, or the one in the window once the caret has been scrolled away.</summary>
    public int PageNumber => Surface.IsReady ? Surface.CurrentPageIndex + 1 : 1;

    /// <summary>An estimate until <see cref="IsComplete"/>.</summary>
    public int PageCount => Surface.IsReady ? Surface.Printed.PageCount : 1;

    /// <summary>Whether every page is laid out. Those out of sight are finished between keystrokes.</summary>
    public bool IsComplete => Surface.IsReady && Surface.Printed.IsComplete;

    /// <summary>
    /// Whether the text wraps to the window, with no pages. Until it is set, it is true on a narrow screen. The
    /// document, its PDF and <see cref="PageCount"/> are the same in both views.
    /// </summary>
    public bool IsPageless
    {
        get => Surface.IsPageless;
        set => ChoosePageless(value);
    }

    /// <summary>1 is 100%. Until it is set, pages shrink to fit a narrow window.</summary>
    public double Zoom
    {
        get => Surface.Zoom;
        set
        {
            var zoom = double.IsNaN(value) ? 1 : Math.Clamp(value, MinZoom, MaxZoom);
            Surface.ChangeView(() => Surface.Window.ChosenZoom = zoom);
            Surface.Touch();
        }
    }

    /// <summary>Whether spaces, tabs and the ends of lines and paragraphs are marked. No mark is printed.</summary>
    public bool ShowsFormattingMarks
    {
        get => Surface.ShowsFormattingMarks;
        set => RefreshIf(Surface.ShowsFormattingMarks != (Surface.ShowsFormattingMarks = value));
    }

    /// <summary>The caret on the screen, from the corner of the editor's outermost element.</summary>
    public PixelRect? CaretRect => RectOf(Surface.Selected.Caret.Point);

    /// <summary>The menu that takes its keys before the editor does; null when none is open.</summary>
    internal OpenMenu? Menu
    {
        get => Surface.Menu;
        set => RefreshIf(Surface.Menu != (Surface.Menu = value));
    }

    /// <summary>Faint text after the caret, which is not in the document.</summary>
    internal string? GhostText
    {
        get => Surface.GhostText;
        set => RefreshIf(Surface.GhostText != (Surface.GhostText = value));
    }

    internal EditingSurface Surface { get; }

    internal BrowserBridge Bridge { get; }

    /// <summary>Runs a command on <see cref="Active"/>, shows the caret and gives it the focus.</summary>
    public Task RunAsync(Action<Editor> command)
    {
        Surface.Batch(() =>
        {
            command(Active);
            RevealCaret();
        });
        return FocusAsync();
    }

    /// <summary>Before the pages are there, it takes effect when they appear.</summary>
    public Task FocusAsync() => Bridge.FocusAsync();

    /// <summary>Scrolls to the caret, and leaves the focus where it is.</summary>
    public void RevealCaret() => Surface.RevealCaret();

    /// <summary>Scrolls to a page, counted from 1, and puts the caret at its top.</summary>
    public void GoToPage(int number) => Surface.Batch(() =>
    {
        EditBody();
        if (Surface.IsReady && Surface.Printed.HitTest(Math.Max(number, 1) - 1, default, default) is { } caret)
        {
            Surface.Selected.Select(caret);
            var top = IsPageless ? Surface.BoxOf(caret).Y : Surface.Stack.TopOf(Math.Clamp(number, 1, PageCount) - 1);
            Surface.Window.ScrollTo(top - (PageStack.Gap / 2));
        }
    });

    /// <summary>Makes the pages as wide as the window, now and when it is resized.</summary>
    public void FitWidth()
    {
        Surface.Window.LargestFit = MaxZoom;
        Surface.ChangeView(() => Surface.Window.ChosenZoom = null);
        Surface.Touch();
    }

    /// <summary>A point of the text that has the caret, as <see cref="CaretRect"/> gives the caret.</summary>
    public PixelRect? RectOf(Point point) =>
        Surface.IsReady && Editor.Document.Find(point.Key)?.Root == Surface.Stories.Root
        && Surface.Selected.Caret is var caret
            ? Surface.OnScreen(Surface.BoxOf(caret.Point == point ? caret : new(point)))
            : null;

    /// <summary>The first line or part of a node of that text; null unless it is near the window.</summary>
    public PixelRect? RectOf(NodeKey key) => Surface.IsReady
        && Editor.Document.Find(key) is { } node && node.Root == Surface.Stories.Root
        && Surface.BoxesOf(Surface.Text, node, Surface.VisiblePages()) is [var first, ..]
            ? Surface.OnScreen(first)
            : null;

    /// <summary>Moves the caret into the header of page <see cref="PageNumber"/>.</summary>
    public void EditHeader() => Edit(new(PageRegion.Header, PageNumber - 1));

    /// <summary>Moves the caret into the footer of page <see cref="PageNumber"/>.</summary>
    public void EditFooter() => Edit(new(PageRegion.Footer, PageNumber - 1));

    /// <summary>Moves the caret into the note of a mark in the main document.</summary>
    public void EditFootnote(NodeKey mark) => Edit(new(PageRegion.Footnote, 0, mark));

    /// <summary>Moves the caret into a picture's caption, which it shows or makes.</summary>
    public void EditCaption(NodeKey image) => Edit(new(PageRegion.Caption, PageNumber - 1, image));

    /// <summary>Brings the caret back from a header, footer or note.</summary>
    public void EditBody() => Edit(null);

    /// <summary>
    /// Inserts a picture's file at the caret, through <see cref="ViewOptions.UploadImage"/> if there is one. False
    /// means that it was refused, and <see cref="ViewOptions.OnProblem"/> has heard why. The bytes decide the type.
    /// </summary>
    public Task<bool> InsertImageAsync(Stream content, string fileName) =>
        ImageInsertion.InsertAsync(Surface, content, fileName);

    /// <summary>Puts the selection on the clipboard, as Ctrl+C does.</summary>
    public Task CopyAsync() => Bridge.CallAsync("copy", false);

    /// <summary>Moves the selection to the clipboard, as Ctrl+X does.</summary>
    public Task CutAsync() => Bridge.CallAsync("copy", true);

    /// <summary>Pastes as Ctrl+V does, though the browser may first ask for permission.</summary>
    public Task PasteAsync(bool asPlainText = false) => Bridge.CallAsync("paste", asPlainText);

    /// <summary>Has screen readers say something.</summary>
    public void Announce(string text) => Surface.Announce(text);

    /// <summary>
    /// Asks for decorations whenever the pages are drawn, once for each innermost block that is visible.
    /// </summary>
    public IDisposable Decorate(Func<NodeRef, IEnumerable<Decoration>> provider)
    {
        var registration = Surface.Decorators.Add(provider);
        Refresh();
        return new Ending(registration, Refresh);
    }

    /// <summary>Draws again, as when a provider has other decorations to give.</summary>
    public void Refresh() => Surface.Invalidate();

    /// <summary>Scrolls so that what follows the caret is in sight, as a heading's text should be.</summary>
    internal void ScrollCaretToTop()
    {
        if (Surface.IsReady)
        {
            Surface.Window.ScrollTo(Math.Max(Surface.BoxOf(Surface.Selected.Caret).Y - PageStack.Gap, 0));
            Surface.Touch();
        }
    }

    /// <summary>Null leaves the view to the screen's width.</summary>
    internal void ChoosePageless(bool? isPageless) => Surface.Batch(() =>
    {
        if (isPageless == true && Surface.Stories.IsInHeaderOrFooter)
        {
            EditBody();
        }

        Surface.ChangeView(() => Surface.Window.ChosenPageless = isPageless);
    });

    private void RefreshIf(bool hasChanged)
    {
        if (hasChanged)
        {
            Refresh();
        }
    }

    private void Edit(StoryPlace? place) => Surface.Batch(() =>
    {
        Surface.Edit(place);
        RevealCaret();
    });

    private sealed class Ending(IDisposable registration, Action then) : IDisposable
    {
        public void Dispose()
        {
            registration.Dispose();
            then();
        }
    }
}
