using Octavo.Formatting;
using Octavo.Nodes;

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
/// </summary>
public static class SectionHeaders
{
    private static readonly RunningPart[] Parts = [RunningPart.Header, RunningPart.Footer];

    /// <summary>Whether a section shares its header or footer with the section before.</summary>
    public static bool IsLinked(this NodeRef section, RunningPart part) =>
        section.PreviousSection is { } previous && OwnerOf(section, part) == OwnerOf(previous, part);

    /// <summary>Linking drops the section's own text, and unlinking gives it a copy of what it shows.</summary>
    public static void SetLinked(this NodeRef section, RunningPart part, bool isLinked)
    {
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
        Store(section, part, null);
    }

    /// <summary>
    /// Gives a section's first page an empty header and footer of its own, or takes those away. A later section that
    /// shared its headers gets its own.
    /// </summary>
    public static void SetDifferentFirstPage(this NodeRef section, bool isDifferent)
    {
        foreach (var part in Parts)
        {
            if (isDifferent && section.PreviousSection is not null)
            {
                Own(section, part);
            }

            if (section.PreviousSection is null || OwnerOf(section, part) == section)
            {
                var owner = OwnerOf(section, part);
                Change(owner, part, old => old with { First = isDifferent ? old.First ?? new() : null });
            }
        }
    }

    /// <summary>Gives all even pages headers and footers of their own, as copies, or takes those away.</summary>
    public static void SetDifferentEvenPages(this Transaction tx, bool areDifferent)
    {
        foreach (var part in Parts)
        {
            var owners = SectionEditing.SectionsOf(tx.Root.MainRoot).Select(section => OwnerOf(section, part));
            foreach (var owner in owners.Distinct().ToList())
            {
                Change(owner, part, old => old with { Even = areDifferent ? old.Even ?? CopyOf(old.Default) : null });
            }
        }
    }

    /// <summary>Gives one page a header or footer of its own, as a copy of the usual one, or takes that away.</summary>
    /// <param name="section">The section in which the page starts.</param>
    /// <param name="page">The page's place in the document, from 1.</param>
    /// <param name="part">The header or the footer.</param>
    /// <param name="isDifferent">Whether the page is to have its own.</param>
    public static void SetDifferentPage(this NodeRef section, int page, RunningPart part, bool isDifferent)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(page);
        Change(OwnerOf(section, part), part, old =>
        {
            var own = old.Pages.FirstOrDefault(each => each.Page == page) ?? new(page, CopyOf(old.Default));
            var others = old.Pages.Where(each => each.Page != page);
            return old with { Pages = isDifferent ? [.. others, own] : [.. others] };
        });
    }

    /// <summary>The headers or footers that a section shows, wherever they are stored.</summary>
    public static RunningContent? GetRunningContent(this NodeRef section, RunningPart part)
    {
        var owner = OwnerOf(section, part);
        var content = StoredOn(owner, part);
        return content is null || owner == section || section.PreviousSection is null
            ? content
            : content with { First = null };
    }

    private static NodeRef OwnerOf(NodeRef section, RunningPart part)
    {
        while (section.Break is { IsLinked: true } && StoredOn(section, part) is null
            && section.PreviousSection is { } previous)
        {
            section = previous;
        }

        return StoredOn(section, part) is null ? section.MainRoot : section;
    }

    private static RunningContent? StoredOn(NodeRef owner, RunningPart part) => owner.Break is { } section
        ? part == RunningPart.Header ? section.Header : section.Footer
        : owner.Node.State.Get(KeyOf(part));

    private static void Own(NodeRef section, RunningPart part) =>
        Store(section, part, section.GetRunningContent(part) ?? new());

    private static void Change(NodeRef owner, RunningPart part, Func<RunningContent, RunningContent> change)
    {
        // What is switched off would be lost beside something new.
        if (owner.Break is null && HeadersAndFooters.AreSwitchedOff(owner.Node.State))
        {
            owner.Transaction.ShowHeadersAndFooters(true);
        }

        var old = StoredOn(owner, part) ?? new();
        if (change(old) is var changed && changed != old)
        {
            Store(owner, part, changed);
        }
    }

    private static void Store(NodeRef owner, RunningPart part, RunningContent? content)
    {
        if (owner.Break is not { } section)
        {
            owner.SetState(KeyOf(part), content);
            return;
        }

        owner.SetState(
            SectionBreak.Key,
            part == RunningPart.Header ? section with { Header = content } : section with { Footer = content });
    }

    private static Document CopyOf(Document? story) => new([.. story?.Root.Children ?? []]);

    private static StateKey<RunningContent?> KeyOf(RunningPart part) =>
        part == RunningPart.Header ? RunningContent.HeaderKey : RunningContent.FooterKey;
}
