using Octavo.Formatting;
using Octavo.Layout.Flow;
using Octavo.Layout.Incremental;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Layout.Geometry;

/// <summary>
/// One page's header or footer, a note, a caption or a text box, for editing in place. It has all the geometry that the
/// body has, and lasts until its layout is next updated.
/// </summary>
internal sealed class StoryLayout : PagedText
{
    private readonly DocumentLayout _layout;

    internal StoryLayout(DocumentLayout layout, Story story, int firstPage, int lastPage)
    {
        (_layout, Story, PageRange) = (layout, story, (firstPage, lastPage));
        Document = story.Content ?? new Document();
    }

    public Story Story { get; }

    /// <summary>The story's content; an empty document on a page that has no header or footer yet.</summary>
    public override Document Document { get; }

    /// <summary>The index of the page on which it starts.</summary>
    public int PageIndex => PageRange.First;

    internal override (int First, int Last) PageRange { get; }

    /// <summary>For a story whose lines are not among the page's own.</summary>
    internal Canvas? OwnDrawing { get; init; }

    /// <summary>For a text box.</summary>
    internal PageRect? OwnBounds { get; init; }

    internal override Length Em => _layout.Em;

    public override PageSize GetPageSize(int index) => _layout.GetPageSize(index);

    /// <summary>Its area on a page, if it is there. That of a header or footer is all that the body leaves.</summary>
    public PageRect? GetBounds(int pageIndex)
    {
        if (DrawingOf(pageIndex) is not { } page)
        {
            return null;
        }

        var (size, (top, bottom)) = (GetPageSize(pageIndex), _layout.Pages[pageIndex].Filled.Insets);
        return Story.Region switch
        {
            PageRegion.Header => new PageRect(Length.Zero, Length.Zero, size.Width, top),
            PageRegion.Footer => new PageRect(Length.Zero, size.Height - bottom, size.Width, bottom),
            PageRegion.TextBox => OwnBounds,
            PageRegion.Caption => page.Blocks is [var head, ..] and [.., var foot]
                ? new PageRect(head.X, head.Y, head.Width, foot.Y + foot.Height - head.Y)
                : null,
            _ => page.Blocks.FindAll(block => block.Parent is null && Owns(block)) is [var first, ..] blocks
                ? new PageRect(Length.Zero, first.Y, size.Width, blocks[^1].Y + blocks[^1].Height - first.Y)
                : null,
        };
    }

    internal override Canvas? DrawingOf(int index) =>
        index >= PageRange.First && index <= PageRange.Last ? OwnDrawing ?? _layout.DrawingOf(index) : null;

    internal override int PageIndexAt(Position position) => PageRange.First;

    internal override bool GoesOnBefore(int index, Position position) => index < PageRange.Last;

    internal override bool Owns(PlacedBlock? block) => block is { IsRepeated: false } && block.Story == Story;
}

/// <summary>Finds the headers, footers and footnotes of a layout.</summary>
internal static class StoryGeometry
{
    /// <summary>The story at a spot; null in the body and past the last page.</summary>
    public static StoryLayout? StoryAt(this DocumentLayout layout, int pageIndex, Length x, Length y)
    {
        var marks = layout.DrawingOf(pageIndex)?.Blocks
            .Where(block => block.Story?.Region == PageRegion.Footnote)
            .Select(block => block.Story!.Owner)
            .Distinct() ?? [];

        // An empty caption lies over the text that follows.
        return layout.CaptionsOn(pageIndex).Where(caption => caption.Document.TextContent.Length > 0)
            .Concat(marks.Select(layout.GetFootnote))
            .Concat([layout.GetHeader(pageIndex), layout.GetFooter(pageIndex)])
            .FirstOrDefault(story => story?.GetBounds(pageIndex)?.Contains(x, y) == true);
    }

    /// <summary>A page's header, even if it has no content. Null past the last page.</summary>
    public static StoryLayout? GetHeader(this DocumentLayout layout, int pageIndex) =>
        Band(layout, pageIndex, PageRegion.Header);

    /// <summary>A page's footer, even if it has no content. Null past the last page.</summary>
    public static StoryLayout? GetFooter(this DocumentLayout layout, int pageIndex) =>
        Band(layout, pageIndex, PageRegion.Footer);

    /// <summary>The footnote of a mark in the body. Null if the key is not that of such a mark.</summary>
    public static StoryLayout? GetFootnote(this DocumentLayout layout, NodeKey mark)
    {
        if (layout.Document.Find(mark)?.Node is not TextNode node || node.State.Get(Footnote.Key) is not { } note
            || layout.GetCaretBox(new Caret(new Point(mark, 0))) is not { PageIndex: var first })
        {
            return null;
        }

        if (note.IsEndnote && !layout.IsPageless)
        {
            return Endnote(layout, new Story(PageRegion.Footnote, note.Content, mark));
        }

        var last = first;
        while (layout.DrawingOf(last) is not null
            && layout.Pages[last].Next?.Notes?.Notes.Any(each => each.Mark == mark) == true)
        {
            last++;
        }

        return new StoryLayout(layout, new Story(PageRegion.Footnote, note.Content, mark), first, last);
    }

    /// <summary>
    /// A story where it is drawn: a header or footer on a given page if that has it, or else on the first that has. One
    /// that no page sets as a story, such as an even header that none needs, has no lines.
    /// </summary>
    public static StoryLayout GetStory(this DocumentLayout layout, NodeRef root, int pageIndex)
    {
        var owner = root.Owner!;
        var places = root.IsInCaption ? [layout.GetCaption(owner.Key, pageIndex)]
            : owner.Node is ImageNode ? [layout.GetTextBox(root.Key, pageIndex)]
            : owner.Node.IsInline ? [layout.GetFootnote(owner.Key)]
            : Bands(layout, pageIndex);
        if (places.FirstOrDefault(place => place?.Story.Content?.Root.Key == root.Key) is { } found)
        {
            return found;
        }

        var content = new Document(new NodeTree(root.As<RootNode>()), layout.Document.Schema);
        return new StoryLayout(layout, new Story(PageRegion.Body, content, owner.Key), 0, 0);
    }

    /// <summary>The part of a story that one page has.</summary>
    public static PagedText OnPage(this DocumentLayout layout, Story story, Page page) =>
        new StoryLayout(layout, story, page.Number - 1, page.Number - 1);

    private static StoryLayout? Endnote(DocumentLayout layout, Story story)
    {
        layout.Reach(int.MaxValue - 1);
        var pages = Enumerable.Range(0, layout.PageCount)
            .Where(index => layout.Pages[index].Filled.Share.Endnotes is not null)
            .Where(index => layout.DrawingOf(index)!.Blocks.Exists(block => block.Story == story));
        return pages.ToList() is [var first, ..] found ? new StoryLayout(layout, story, first, found[^1]) : null;
    }

    private static IEnumerable<StoryLayout?> Bands(DocumentLayout layout, int firstToTry)
    {
        yield return layout.GetHeader(firstToTry);
        yield return layout.GetFooter(firstToTry);
        for (var index = 0; layout.Reach(index); index++)
        {
            yield return layout.GetHeader(index);
            yield return layout.GetFooter(index);
        }
    }

    private static StoryLayout? Band(DocumentLayout layout, int pageIndex, PageRegion region) =>
        !layout.Reach(pageIndex)
            ? null
            : new StoryLayout(
                layout, layout.Maker.Sections.StoryOn(layout.Pages[pageIndex].Folio, region), pageIndex, pageIndex);
}
