using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Editing;

/// <summary>
/// Divides a document into sections, and sets up their pages. A section is known by the block that has its
/// <see cref="SectionBreak"/>, and a first section with none by the root.
/// </summary>
public static class SectionEditing
{
    /// <summary>The section that a node is in. A story is in that of its owner.</summary>
    public static NodeRef GetSection(this NodeRef node)
    {
        var root = node.MainRoot;
        var index = node.Holders.FirstOrDefault(holder => holder.Parent == root)?.Index ?? 0;
        var blocks = root.As<RootNode>().Children;
        for (index = Math.Min(index, blocks.Count - 1); index >= 0; index--)
        {
            if (blocks[index].State.Get(SectionBreak.Key) is not null)
            {
                return root.Child(index)!;
            }
        }

        return root;
    }

    /// <summary>
    /// A section's page setup, in which only options that it does without are null. The size is as the paper is turned.
    /// </summary>
    public static PageSetup GetPageSetup(this NodeRef section)
    {
        var document = section.MainRoot.Node.State.Get(PageSetup.Key);
        var own = section.Break?.Page ?? document;
        var isLandscape = own.Landscape ?? (own.Size is { } size ? size.Width > size.Height : document.Landscape);
        return Turned(own.Over(document) with
        {
            Color = document.Color,
            Landscape = isLandscape,
            Margins = own.Margins ?? document.Margins ?? new Margins(Length.FromInches(1)),
            Columns = own.Columns ?? document.Columns ?? 1,
            ColumnGap = own.ColumnGap ?? document.ColumnGap ?? Length.FromPoints(18),
            FirstNumber = own.FirstNumber ?? (section.PreviousSection is null ? document.FirstNumber : null),
            Numbering = own.Numbering ?? document.Numbering ?? ListNumbering.Digits,
        });
    }

    /// <summary>Changes one section's pages, and no other's.</summary>
    public static void SetPageSetup(this NodeRef section, Func<PageSetup, PageSetup> change)
    {
        var changed = change(section.GetPageSetup());

        // The root's setup is also that of every section that leaves a field open.
        var others = (section.Break is null ? SectionsOf(section).Skip(1) : [])
            .ToDictionary(each => each, GetPageSetup);
        Store(section, changed);
        foreach (var (other, page) in others)
        {
            Store(other, page);
        }
    }

    /// <summary>Makes the same change to every section. Only the first takes a change of the first number.</summary>
    public static void SetPageSetup(this Transaction tx, Func<PageSetup, PageSetup> change)
    {
        var root = tx.Root.MainRoot;
        var sections = SectionsOf(root).Prepend(root).Distinct().ToDictionary(each => each, GetPageSetup);
        foreach (var (section, old) in sections)
        {
            var changed = change(old);
            Store(section, section.PreviousSection is null ? changed : changed with { FirstNumber = old.FirstNumber });
        }
    }

    /// <summary>
    /// Starts a section at the caret, or after the table that it is in, with the page setup and the headers of the
    /// section before. Returns it; null when the selection is not in the body.
    /// </summary>
    public static NodeRef? InsertSectionBreak(this Transaction tx, bool isContinuous = false)
    {
        if (tx.SelectedRoot.Owner is not null)
        {
            return null;
        }

        var root = tx.Root.MainRoot;
        var at = PlaceAmongBlocks(tx, root);
        var block = root.Child(at.Index);
        if (block is null || (block.Break is not null && !at.IsAtStart))
        {
            block = root.Splice(at.Index, 0, new ParagraphNode())[0];
        }
        else if (at.Index == 0 || block.Break is not null)
        {
            block.PassPlaceTo(block.InsertBefore(new ParagraphNode()));
        }

        StartSection(block, isContinuous);
        tx.Select(block.Start);
        return block;
    }

    /// <summary>
    /// Makes the selected blocks of the body a section of their own, and returns it. A page break at either end gives
    /// way to the section's break, unless that is continuous.
    /// </summary>
    public static NodeRef MakeSection(this Transaction tx, bool isContinuous = false)
    {
        var root = tx.Root.MainRoot;
        var nodes = tx.SelectedBlocks() is [_, ..] blocks ? blocks : tx.SelectedNodes();
        var tops = nodes.Select(node => node.Holders.FirstOrDefault(holder => holder.Parent == root)).OfType<NodeRef>();
        if (tops.ToList() is not [var first, ..] selected)
        {
            return root.GetSection();
        }

        foreach (var start in (NodeRef?[])[selected[^1].NextSibling, first])
        {
            var block = start is { Node: PageBreakNode, NextSibling: { } next } && start != first ? next : start;
            if (block is { Break: null, Index: > 0 })
            {
                StartSection(block, isContinuous);
                if (!isContinuous && block.PreviousSibling is { Node: PageBreakNode, Break: null, Index: > 0 } page)
                {
                    page.Remove();
                }
            }
        }

        return first.GetSection();
    }

    /// <summary>Joins a section to the one before, whose page setup and headers it then has.</summary>
    public static void RemoveSectionBreak(this NodeRef section)
    {
        if (section.Break is not null)
        {
            Array.ForEach(RunningSlot.Parts, part => new RunningSlot(section, part).Forget());
            section.SetState(SectionBreak.Key, null);
        }
    }

    /// <summary>All sections, in order.</summary>
    internal static IEnumerable<NodeRef> SectionsOf(NodeRef root) => root.Children
        .Where(block => block.Break is not null)
        .Prepend(root.GetSection())
        .Distinct();

    private static (int Index, bool IsAtStart) PlaceAmongBlocks(Transaction tx, NodeRef root)
    {
        if (tx.ClearForInsertion() is not { Anchor: var at })
        {
            return (root.Length, false);
        }

        if (tx.Get(at.Key).Ancestors.LastOrDefault(node => node.Node is TableNode) is { } table)
        {
            return (table.Closest(node => node.Parent == root)!.Index + 1, false);
        }

        var isAtStart = tx.Get(at.Key).Closest(node => node.Parent == root)?.StartsAt(at) ?? true;
        for (at = tx.CutInlines(at); at.Key != root.Key;)
        {
            at = tx.Get(at.Key).Cut(at.Offset);
        }

        return (at.Offset, isAtStart);
    }

    private static void StartSection(NodeRef block, bool isContinuous)
    {
        var page = (block.GetSection().Break?.Page ?? new()) with { FirstNumber = null };
        block.SetState(SectionBreak.Key, new() { Page = page, IsContinuous = isContinuous, IsLinked = true });
    }

    private static void Store(NodeRef section, PageSetup page)
    {
        if (section.Break is { } own)
        {
            var document = section.MainRoot.Node.State.Get(PageSetup.Key);
            var stored = Turned(page).ApartFrom(document) with { Color = null };
            section.SetState(SectionBreak.Key, own with { Page = stored });
        }
        else
        {
            section.SetState(PageSetup.Key, Turned(page));
        }
    }

    private static PageSetup Turned(PageSetup page)
    {
        var size = page.Size ?? PageSize.A4;
        var isWide = size.Width > size.Height;
        var isLandscape = page.Landscape ?? isWide;
        var turned = isLandscape == isWide ? size : new PageSize(size.Height, size.Width);
        return page with { Size = turned, Landscape = isLandscape };
    }
}

/// <summary>What a section's first block, or the root, knows of the section.</summary>
internal static class SectionStarts
{
    extension(NodeRef section)
    {
        public SectionBreak? Break => section.Node.State.Get(SectionBreak.Key);

        public NodeRef? PreviousSection => section.PreviousSibling?.GetSection();
    }
}
