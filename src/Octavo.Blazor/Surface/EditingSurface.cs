using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Fonts;
using Octavo.Layout.Geometry;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Blazor.Surface;

/// <summary>
/// An editor's document on pages, seen through a window: what is visible, and where the selection is.
/// </summary>
internal sealed class EditingSurface(Editor editor, FontLibrary fonts)
{
    private static readonly LayoutOptions SafeOptions = new()
    {
        Page = new PageSetup { Size = PageSize.A4, Margins = new Margins(Length.FromInches(1)) },
    };

    private DocumentLayout? _layout;
    private Caret _placed;

    public Editor Editor => editor;

    public FontLibrary Fonts => fonts;

    /// <summary>Why the document's own page setup is not in use; null when it is.</summary>
    public string? SetupProblem { get; private set; }

    /// <summary>The layout of the editor's latest document.</summary>
    public DocumentLayout Layout
    {
        get
        {
            var document = editor.Document;
            try
            {
                if (_layout is null || (SetupProblem is not null && !ReferenceEquals(_layout.Document, document)))
                {
                    (_layout, SetupProblem) = (new DocumentLayout(document, fonts), null);
                }

                _layout.Update(document);
            }
            catch (LayoutException error)
            {
                (_layout, SetupProblem) = (new DocumentLayout(document, fonts, SafeOptions), error.Message);
            }

            return _layout;
        }
    }

    public PageStack Stack => new(Layout);

    /// <summary>The part of the stack that the window shows.</summary>
    public (double Top, double Height) Window { get; set; }

    /// <summary>How many characters before the caret an input method is still composing.</summary>
    public int ComposingLength { get; set; }

    /// <summary>Goes up each time the window should scroll to the caret.</summary>
    public int RevealCount { get; private set; }

    /// <summary>The ends of the selection. Selected nodes count as the range around them.</summary>
    public (Point Anchor, Point Focus) Ends => editor.Selection switch
    {
        RangeSelection range => (range.Anchor, range.Focus),
        NodeSelection nodes => (Find(nodes.Keys[0]).Before, Find(nodes.Keys[^1]).After),
        TableSelection cells => (Find(cells.AnchorCell).Start, Find(cells.FocusCell).End),
        _ => (editor.Document.RootRef.Start, editor.Document.RootRef.Start),
    };

    /// <summary>The end of the selection that moves.</summary>
    public Caret Caret => Ends.Focus is var focus && focus == _placed.Point ? _placed : new Caret(focus);

    public CaretBox? CaretBox => Layout.GetCaretBox(Caret);

    /// <summary>The pages in the window, and one on either side.</summary>
    public List<Page> VisiblePages()
    {
        var (layout, stack) = (Layout, Stack);
        var pages = new List<Page>();
        var last = stack.PageAt(Window.Top + Window.Height) + 1;
        var first = Math.Max(0, stack.PageAt(Window.Top) - 1);
        for (var index = first; index <= last && layout.GetPage(index) is { } page; index++)
        {
            pages.Add(page);
        }

        return pages;
    }

    /// <summary>What to shade on some pages for the text between two points.</summary>
    public List<Box> BoxesBetween(Point from, Point to, List<Page> pages) => from == to ? [] :
    [
        .. pages.SelectMany(page => Layout.GetSelectionRects(page.Number - 1, from, to)
            .Select(rect => Stack.ToStack(page.Number - 1, rect.X, rect.Y, rect.Width, rect.Height))),
    ];

    public void Select(Point anchor, Caret focus)
    {
        _placed = focus;
        if (editor.Selection is not RangeSelection range || (range.Anchor, range.Focus) != (anchor, focus.Point))
        {
            editor.Update(tx => tx.Select(anchor, focus.Point));
        }
    }

    public void RevealCaret() => RevealCount++;

    public NodeRef Find(NodeKey key) => editor.Document.Find(key)!;

    public bool IsBefore(Point first, Point second) =>
        SelectionRules.Compare(editor.Document.RootRef, first, second) < 0;
}
