using Octavo.Editing;
using Octavo.Formatting;
using Octavo.Layout;

namespace Octavo.Blazor.Features;

/// <summary>The actions for section breaks, and for which pages have headers of their own.</summary>
internal static class SectionTools
{
    public static EditorAction[] Breaks { get; } =
    [
        Break("section-break", "Section break (next page)", isContinuous: false),
        Break("continuous-break", "Section break (continuous)", isContinuous: true),
    ];

    public static EditorAction Remove { get; } = new("remove-section", "Remove section break")
    {
        Run = context => EditAsync(context, "Remove section break", section => section.RemoveSectionBreak()),
        IsEnabled = context => SectionAt(context).PreviousSection is not null,
        Group = "section",
    };

    public static EditorAction[] Variants { get; } =
    [
        Toggle(
            "different-first",
            "Different first page",
            context => Shown(context).Any(content => content.First is not null),
            (_, section, isOn) => section.SetDifferentFirstPage(isOn)),
        Toggle(
            "different-even",
            "Different odd and even pages",
            context => Shown(context).Any(content => content.Even is not null),
            (_, section, isOn) => section.Transaction.SetDifferentEvenPages(isOn)),
        ForOnePage("page-header", "Own header on this page", RunningPart.Header),
        ForOnePage("page-footer", "Own footer on this page", RunningPart.Footer),
        Link("link-header", "Header as in the section before", RunningPart.Header),
        Link("link-footer", "Footer as in the section before", RunningPart.Footer),
    ];

    /// <summary>The section that has the caret; in a header or footer, that of its page.</summary>
    public static NodeRef SectionAt(EditorContext context)
    {
        var (surface, document) = (context.View.Surface, context.Editor.Document);
        return surface.Stories.Place is { Region: PageRegion.Header or PageRegion.Footer } band
            ? SectionOfPage(context, band.PageIndex)
            : (document.Find(context.Look.Node.Key) ?? document.RootRef).GetSection();
    }

    private static NodeRef SectionOfPage(EditorContext context, int pageIndex)
    {
        var layout = context.View.Surface.Printed;
        var section = layout.Reach(pageIndex) ? layout.Pages[pageIndex].Folio.Section : 0;
        return layout.Document.Find(layout.Maker.Sections[section].Key)!.GetSection();
    }

    /// <summary>A page has the headers of the section in which it starts.</summary>
    private static NodeRef HeadedSection(EditorContext context) => context.View.Surface.IsReady
        ? SectionOfPage(context, context.View.PageNumber - 1)
        : SectionAt(context);

    private static PagePlace PlaceOfPage(EditorContext context)
    {
        var (surface, page) = (context.View.Surface, context.View.PageNumber);
        var isLaidOut = surface.IsReady && surface.Printed.Reach(page - 1);
        return new(page, isLaidOut ? surface.Printed.Pages[page - 1].Folio.PlaceInSection : page);
    }

    private static IEnumerable<RunningContent> Shown(EditorContext context) => Enum.GetValues<RunningPart>()
        .Select(HeadedSection(context).GetRunningContent)
        .OfType<RunningContent>();

    private static EditorAction Break(string id, string label, bool isContinuous) => new(id, label, "section-break")
    {
        Edit = tx => tx.InsertSectionBreak(isContinuous),
        IsEnabled = context => context.View.IsInBody,
    };

    private static EditorAction ForOnePage(string id, string label, RunningPart part) => Toggle(
        id,
        label,
        context => HeadedSection(context).GetRunningContent(part)?.Pages
            .Any(page => page.IsFor(PlaceOfPage(context))) == true,
        (page, section, isOn) => section.SetDifferentPage(page, part, isOn));

    private static EditorAction Link(string id, string label, RunningPart part) =>
        Toggle(id, label, each => HeadedSection(each).IsLinked(part), (_, it, isOn) => it.SetLinked(part, isOn)) with
        {
            IsEnabled = context => HeadedSection(context).PreviousSection is not null,
            Keywords = "link to previous unlink same",
            Group = "links",
        };

    /// <summary>The writer stays in the header or footer of the page, which may then be another story.</summary>
    private static EditorAction Toggle(
        string id, string label, Func<EditorContext, bool> isOn, Action<PagePlace, NodeRef, bool> set) => new(id, label)
        {
            Run = context =>
            {
                var (surface, page) = (context.View.Surface, PlaceOfPage(context));
                var (place, section, wasOn) = (surface.Stories.Place, HeadedSection(context).Key, isOn(context));
                return context.RunAsync(_ =>
                {
                    surface.Edit(null);
                    context.Editor.Update(tx =>
                    {
                        tx.Name = label;
                        set(page, tx.Get(section), !wasOn);
                    });
                    surface.Edit(place);
                });
            },
            IsActive = isOn,
            Group = "variants",
        };

    private static Task EditAsync(EditorContext context, string name, Action<NodeRef> edit)
    {
        var section = SectionAt(context).Key;
        return PageTools.EditBodyAsync(context, name, tx => edit(tx.Get(section)));
    }
}
