using Octavo.Formatting;

namespace Octavo.Editing;

/// <summary>One of the two kinds of <see cref="RunningContent"/>.</summary>
public enum RunningPart
{
    /// <summary>Above the body.</summary>
    Header,

    /// <summary>Below it.</summary>
    Footer,
}

/// <summary>
/// Says which pages of a <see cref="SectionEditing.GetSection">section</see> have headers and footers of their own.
/// One that is switched off stays in the document, and comes back when it is switched on.
/// </summary>
public static class SectionHeaders
{
    /// <summary>Whether a section shares its header or footer with the section before.</summary>
    public static bool IsLinked(this NodeRef section, RunningPart part) => section.PreviousSection is { } previous
        && RunningSlot.ShownIn(section, part) == RunningSlot.ShownIn(previous, part);

    /// <summary>Linking drops the section's own text, and unlinking gives it a copy of what it shows.</summary>
    public static void SetLinked(this NodeRef section, RunningPart part, bool isLinked)
    {
        SwitchOn(section.Transaction);
        if (section.PreviousSection is null || section.IsLinked(part) == isLinked)
        {
            return;
        }

        if (!isLinked)
        {
            Own(section, part);
            return;
        }

        // The other part may be the document's, which the link would replace.
        var other = part == RunningPart.Header ? RunningPart.Footer : RunningPart.Header;
        if (!section.IsLinked(other))
        {
            Own(section, other);
        }

        section.SetState(SectionBreak.Key, section.Break! with { IsLinked = true });
        new RunningSlot(section, part) { Shown = null }.Forget();
    }

    /// <summary>
    /// Switches a header and footer for a section's first page on or off. At first they are empty. A later section
    /// that shared its headers gets its own.
    /// </summary>
    public static void SetDifferentFirstPage(this NodeRef section, bool isDifferent)
    {
        SwitchOn(section.Transaction);
        var first = new Variant(content => content.First, (content, story) => content with { First = story });
        foreach (var part in RunningSlot.Parts)
        {
            if (isDifferent && section.PreviousSection is not null)
            {
                Own(section, part);
            }

            var slot = RunningSlot.ShownIn(section, part);
            if (section.PreviousSection is null || slot.Owner == section)
            {
                first.Switch(slot, isDifferent, model: null);
            }
        }
    }

    /// <summary>Switches headers and footers for all even pages on or off. At first they are copies.</summary>
    public static void SetDifferentEvenPages(this Transaction tx, bool areDifferent)
    {
        SwitchOn(tx);
        var even = new Variant(content => content.Even, (content, story) => content with { Even = story });
        var slots = SectionEditing.SectionsOf(tx.Root.MainRoot)
            .SelectMany(section => RunningSlot.Parts.Select(part => RunningSlot.ShownIn(section, part)));
        foreach (var slot in slots.Distinct().ToList())
        {
            even.Switch(slot, areDifferent, slot.Shown?.Default);
        }
    }

    /// <summary>
    /// Switches a header or footer for one page on or off. At first it is a copy of the usual one. A later section that
    /// shared that part gets its own.
    /// </summary>
    /// <param name="section">The section in which the page starts.</param>
    /// <param name="page">The page's place in the section, from 1.</param>
    /// <param name="part">The header or the footer.</param>
    /// <param name="isDifferent">Whether the page is to have its own.</param>
    public static void SetDifferentPage(this NodeRef section, int page, RunningPart part, bool isDifferent)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(page);
        section.SetDifferentPage(new PagePlace(section.PreviousSection is null ? page : 0, page), part, isDifferent);
    }

    /// <summary>The headers or footers that a section shows, wherever they are stored.</summary>
    public static RunningContent? GetRunningContent(this NodeRef section, RunningPart part)
    {
        var slot = RunningSlot.ShownIn(section, part);
        return slot.Owner == section || section.PreviousSection is null ? slot.Shown : slot.Shown?.PassedOn();
    }

    /// <summary>With its place in the document too, a page is found in whichever way it is stored.</summary>
    internal static void SetDifferentPage(this NodeRef section, PagePlace place, RunningPart part, bool isDifferent)
    {
        SwitchOn(section.Transaction);
        if (isDifferent && section.PreviousSection is not null)
        {
            Own(section, part);
        }

        var slot = RunningSlot.ShownIn(section, part);
        var isShared = slot.Owner != section && section.PreviousSection is not null;
        var sought = isShared ? place with { InSection = 0 } : place;
        var hasSections = SectionEditing.SectionsOf(section.MainRoot).Skip(1).Any();
        RunningContent With(RunningContent content, Document? story)
        {
            PageContent[] own = story is null ? [] : [new(place.InSection, story) { IsInSection = hasSections }];
            return content with { Pages = [.. content.Pages.Where(page => !page.IsFor(sought)), .. own] };
        }

        new Variant(content => content.Pages.FirstOrDefault(page => page.IsFor(sought))?.Content, With)
            .Switch(slot, isDifferent, slot.Shown?.Default);
    }

    // What is switched off would be lost beside something new.
    private static void SwitchOn(Transaction tx)
    {
        if (HeadersAndFooters.AreSwitchedOff(tx.Root.MainRoot))
        {
            tx.ShowHeadersAndFooters(true);
        }
    }

    private static void Own(NodeRef section, RunningPart part)
    {
        var slot = new RunningSlot(section, part);
        slot.Shown = section.GetRunningContent(part) ?? new();
    }

    /// <summary>Reads and replaces one of the stories that particular pages have.</summary>
    private sealed record Variant(
        Func<RunningContent, Document?> In, Func<RunningContent, Document?, RunningContent> With)
    {
        /// <param name="slot">Where it is.</param>
        /// <param name="isOn">Whether pages are to show it.</param>
        /// <param name="model">What a new one is a copy of. One that is still the same is not kept.</param>
        public void Switch(RunningSlot slot, bool isOn, Document? model)
        {
            var (shown, unused) = (slot.Shown ?? new(), slot.Unused);
            var fresh = new Document([.. model?.Root.Children ?? []]);
            if (isOn && In(shown) is null)
            {
                slot.Unused = With(unused, null);
                slot.Shown = With(shown, In(unused) ?? fresh);
            }
            else if (!isOn && In(shown) is { } story)
            {
                var isFresh = story.Equals(fresh) || (RunningSlot.IsBlank(story) && RunningSlot.IsBlank(fresh));
                slot.Shown = With(shown, null);
                slot.Unused = With(unused, isFresh ? null : story);
            }
        }
    }
}
