using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Geometry;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Blazor.Surface;

/// <summary>Names a page's header or footer, which it may not have yet, a mark's footnote or a picture's caption.</summary>
internal sealed record StoryPlace(PageRegion Region, int PageIndex, NodeKey Mark = default)
{
    public static StoryPlace Of(StoryLayout story) => story.Story.Region switch
    {
        PageRegion.Footnote => new(PageRegion.Footnote, 0, story.Story.Owner),
        PageRegion.Caption => new(PageRegion.Caption, story.PageIndex, story.Story.Owner),
        var region => new(region, story.PageIndex),
    };

    /// <summary>Returns a story's root, after making it or giving it a line if there is none for a caret.</summary>
    public static NodeRef Prepare(Transaction tx, Story story) =>
        WithLine(story.Content is { } content ? tx.Get(content.Root.Key) : Create(tx.Get(story.Owner), story.Region));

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
        _ => layout.GetFootnote(Mark),
    };

    /// <summary>Whether the document has a header or footer here that is switched off.</summary>
    public bool IsHiddenIn(Document document) => Region switch
    {
        PageRegion.Header => document.Root.State.Get(HeadersAndFooters.HiddenHeaderKey) is not null,
        PageRegion.Footer => document.Root.State.Get(HeadersAndFooters.HiddenFooterKey) is not null,
        _ => false,
    };

    private static NodeRef Create(NodeRef owner, PageRegion region)
    {
        static RunningContent WithDefault(RunningContent? running) => (running ?? new()) with { Default = new() };

        var others = owner.Stories;
        if (owner.Node is RootNode)
        {
            var key = region == PageRegion.Header ? RunningContent.HeaderKey : RunningContent.FooterKey;
            owner.SetState(key, WithDefault(owner.Node.State.Get(key)));
        }
        else
        {
            var section = owner.Node.State.Get(SectionBreak.Key)!;
            owner.SetState(SectionBreak.Key, region == PageRegion.Header
                ? section with { Header = WithDefault(section.Header) }
                : section with { Footer = WithDefault(section.Footer) });
        }

        return owner.Stories.Except(others).Single();
    }
}
