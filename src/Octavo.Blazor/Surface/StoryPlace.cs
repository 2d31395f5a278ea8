using Octavo.Formatting;
using Octavo.Layout;
using Octavo.Layout.Geometry;
using Octavo.Layout.Pages;
using Octavo.Nodes;

namespace Octavo.Blazor.Surface;

/// <summary>Names a page's header or footer, or a mark's footnote, through all versions of a document.</summary>
internal sealed record StoryPlace(PageRegion Region, int PageIndex, NodeKey Mark = default)
{
    public static StoryPlace Of(StoryLayout story) => story.Story.Region == PageRegion.Footnote
        ? new(PageRegion.Footnote, 0, story.Story.Owner)
        : new(story.Story.Region, story.PageIndex);

    /// <summary>Puts a new version of a story where the main document keeps it.</summary>
    public static void Store(Transaction tx, Story story, Document content)
    {
        var owner = tx.Get(story.Owner);
        var isHeader = story.Region == PageRegion.Header;
        RunningContent Edited(RunningContent? running) => (running ?? new()).Replace(story.Content, content);
        if (story.Region == PageRegion.Footnote)
        {
            owner.SetState(Footnote.Key, owner.Node.State.Get(Footnote.Key)! with { Content = content });
        }
        else if (owner.Node is RootNode)
        {
            var key = isHeader ? RunningContent.HeaderKey : RunningContent.FooterKey;
            owner.SetState(key, Edited(owner.Node.State.Get(key)));
        }
        else
        {
            var section = owner.Node.State.Get(SectionBreak.Key)!;
            owner.SetState(
                SectionBreak.Key,
                isHeader
                    ? section with { Header = Edited(section.Header) }
                    : section with { Footer = Edited(section.Footer) });
        }
    }

    /// <summary>Null when the page or the mark is gone.</summary>
    public StoryLayout? In(DocumentLayout layout) => Region switch
    {
        PageRegion.Header => layout.GetHeader(PageIndex),
        PageRegion.Footer => layout.GetFooter(PageIndex),
        _ => layout.GetFootnote(Mark),
    };
}
