using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>Where the root, or a section's first block, keeps its headers or its footers.</summary>
internal readonly record struct RunningSlot(NodeRef Owner, RunningPart Part)
{
    public static readonly RunningPart[] Parts = [RunningPart.Header, RunningPart.Footer];

    public static readonly StateKey<RunningContent?> HiddenHeaderKey = KeptKey("hiddenHeader");
    public static readonly StateKey<RunningContent?> HiddenFooterKey = KeptKey("hiddenFooter");
    public static readonly StateKey<RunningContent?> UnusedHeaderKey = KeptKey("unusedHeader");
    public static readonly StateKey<RunningContent?> UnusedFooterKey = KeptKey("unusedFooter");

    /// <summary>What pages show.</summary>
    public RunningContent? Shown
    {
        get => Owner.Break is not { } section ? Owner.Node.State.Get(ShownKey)
            : IsHeader ? section.Header
            : section.Footer;
        set
        {
            if (Owner.Break is not { } section)
            {
                Owner.SetState(ShownKey, value);
            }
            else if (value != Shown)
            {
                Owner.SetState(
                    SectionBreak.Key, IsHeader ? section with { Header = value } : section with { Footer = value });
            }
        }
    }

    /// <summary>What was shown until all headers and footers were switched off.</summary>
    public RunningContent? Hidden
    {
        get => Owner.Node.State.Get(IsHeader ? HiddenHeaderKey : HiddenFooterKey);
        set => Owner.SetState(IsHeader ? HiddenHeaderKey : HiddenFooterKey, value);
    }

    /// <summary>The variants that are switched off: those of the first page, even pages and single pages.</summary>
    public RunningContent Unused
    {
        get => Owner.Node.State.Get(IsHeader ? UnusedHeaderKey : UnusedFooterKey) ?? new();
        set => Owner.SetState(IsHeader ? UnusedHeaderKey : UnusedFooterKey, value.Stories.Any() ? value : null);
    }

    private bool IsHeader => Part == RunningPart.Header;

    private StateKey<RunningContent?> ShownKey => IsHeader ? RunningContent.HeaderKey : RunningContent.FooterKey;

    /// <summary>Those of the root and of every section's break, filled or not.</summary>
    public static List<RunningSlot> AllIn(NodeRef root) =>
    [
        .. root.Children.Where(block => block.Break is not null).Prepend(root)
            .SelectMany(owner => Parts.Select(part => new RunningSlot(owner, part))),
    ];

    /// <summary>The slot whose content a section shows.</summary>
    public static RunningSlot ShownIn(NodeRef section, RunningPart part)
    {
        var slot = new RunningSlot(section, part);
        while (slot is { Owner.Break.IsLinked: true, Shown: null, Owner.PreviousSection: { } previous })
        {
            slot = new(previous, part);
        }

        return slot.Shown is null ? new(section.MainRoot, part) : slot;
    }

    /// <summary>Whether a story has nothing but a line for the caret.</summary>
    public static bool IsBlank(Document story) => story.Root.Children is [] or [ParagraphNode { Children: [] }];

    /// <summary>Drops what is kept for later.</summary>
    public void Forget()
    {
        Hidden = null;
        Unused = new();
    }

    private static StateKey<RunningContent?> KeptKey(string name) => StateKey.OctavoStories(
        name, null, RunningContent.Read, RunningContent.Write, new() { HidesStories = true, MarksPlace = true });
}
