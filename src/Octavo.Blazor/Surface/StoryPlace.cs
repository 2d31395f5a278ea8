using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Geometry;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Blazor.Surface;

/// <summary>
/// Names a page's header or footer, which it may not have yet, a mark's footnote, a picture's caption or a text box.
/// The mark of a text box is its story's root.
/// </summary>
internal sealed record StoryPlace(PageRegion Region, int PageIndex, NodeKey Mark = default)
{
    public static StoryPlace Of(StoryLayout story) => story.Story.Region switch
    {
        PageRegion.Footnote => new(PageRegion.Footnote, 0, story.Story.Owner),
        PageRegion.Caption => new(PageRegion.Caption, story.PageIndex, story.Story.Owner),
        PageRegion.TextBox => new(PageRegion.TextBox, story.PageIndex, story.Document.Root.Key),
        var region => new(region, story.PageIndex),
    };

    /// <summary>Returns a story's root, after making it or giving it a line if there is none for a caret.</summary>
    /// <param name="tx">The update.</param>
    /// <param name="story">The story.</param>
    /// <param name="width">That of the page's text. An empty header or footer gets stops at its middle and end.</param>
    public static NodeRef Prepare(Transaction tx, Story story, Length width)
    {
        var root = WithLine(
            story.Content is { } content ? tx.Get(content.Root.Key) : Create(tx.Get(story.Owner), story.Region));
        if (story.Region is PageRegion.Header or PageRegion.Footer
            && root.As<RootNode>().Children is [ParagraphNode { Children: [], State.IsEmpty: true }])
        {
            TabStop[] stops = [new(width / 2, TabAlignment.Center), TabStop.AtEnd()];
            root.FirstChild!.SetState(BlockFormat.Key, new() { TabStops = [.. stops] });
        }

        return root;
    }

    public static NodeRef WithLine(NodeRef root)
    {
        if (root.Length == 0)
        {
            root.Append(new ParagraphNode());
        }

        return root;
    }

    /// <summary>Null when the page or the mark is gone.</summary>
    public StoryLayout? In(DocumentLayout layout) => Region switch
    {
        PageRegion.Header => layout.GetHeader(PageIndex),
        PageRegion.Footer => layout.GetFooter(PageIndex),
        PageRegion.Caption => layout.GetCaption(Mark, PageIndex),
        PageRegion.TextBox => layout.GetTextBox(Mark, PageIndex),
        _ => layout.GetFootnote(Mark),
    };

    /// <summary>Whether the document has a header or footer here that is switched off.</summary>
    public bool IsHiddenIn(Document document) => Region is PageRegion.Header or PageRegion.Footer
        && RunningSlot.AllIn(document.RootRef).Exists(slot => slot.Part == PartOf(Region) && slot.Hidden is not null);

    private static RunningPart PartOf(PageRegion region) =>
        region == PageRegion.Header ? RunningPart.Header : RunningPart.Footer;

    private static NodeRef Create(NodeRef owner, PageRegion region)
    {
        var others = owner.Stories;
        var slot = new RunningSlot(owner, PartOf(region));
        slot.Shown = (slot.Shown ?? new()) with { Default = new() };
        return owner.Stories.Except(others).Single();
    }
}
