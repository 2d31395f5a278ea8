using Octavo.Editing;
using Octavo.Formatting;

namespace Octavo.Blazor.Features;

/// <summary>What a change of page setup is made to.</summary>
internal enum PageScope
{
    Document,
    Section,
    Selection,
}

/// <summary>The page setup of a section, while a dialog changes it. Other sections get only what was changed.</summary>
internal sealed class PageSetupDraft
{
    public static readonly (string Name, PageSize Size)[] Papers =
    [
        ("A3", PageSize.A3), ("A4", PageSize.A4), ("A5", PageSize.A5),
        ("US Letter", PageSize.Letter), ("US Legal", PageSize.Legal),
    ];

    // Word measures in twentieths of a point, so its A4 is not quite A4.
    private static readonly Length Tolerance = Length.FromMillimeters(0.5);
    private static readonly Length SmallestBody = Length.FromMillimeters(10);

    private readonly NodeRef _section;
    private readonly PageSetup _start;

    public PageSetupDraft(NodeRef section)
    {
        _section = section;
        _start = Page = section.GetPageSetup();
        HasSections = SectionEditing.SectionsOf(section.MainRoot).Skip(1).Any();
        Scope = HasSections ? PageScope.Section : PageScope.Document;
        IsContinuous = section.Break?.IsContinuous == true;
        StartsOn = section.Break?.StartsOn ?? PageParity.Any;
    }

    public PageSetup Page { get; set; }

    public PageScope Scope { get; set; }

    public bool HasSections { get; }

    public bool IsLaterSection => _section.PreviousSection is not null;

    public bool IsContinuous { get; set; }

    public PageParity StartsOn { get; set; }

    public PageSize Size
    {
        get => Page.Size!.Value;
        set => Page = Page with { Size = value, Landscape = value.Width > value.Height };
    }

    public Margins Margins
    {
        get => Page.Margins!.Value;
        set => Page = Page with { Margins = value };
    }

    public bool IsLandscape
    {
        get => Size.Width > Size.Height;
        set => Size = value == IsLandscape ? Size : new(Size.Height, Size.Width);
    }

    /// <summary>The name of the size; empty if it has none.</summary>
    public string Paper
    {
        get => Array.Find(Papers, paper => IsNear(paper.Size, Upright(Size))).Name ?? "";
        set
        {
            if (Array.Find(Papers, paper => paper.Name == value) is { Name: not null, Size: var size })
            {
                Size = IsLandscape ? new(size.Height, size.Width) : size;
            }
        }
    }

    public bool LeavesRoom => Scope == PageScope.Document
        ? SectionEditing.SectionsOf(_section.MainRoot).All(section => HasRoom(Changed(section.GetPageSetup())))
        : HasRoom(Page);

    public void Apply(Transaction tx)
    {
        if (Page.Color != _start.Color)
        {
            // It is the whole document's, whatever the scope.
            var root = tx.Root.MainRoot;
            root.SetState(PageSetup.Key, root.Node.State.Get(PageSetup.Key) with { Color = Page.Color });
        }

        if (Scope == PageScope.Document)
        {
            tx.SetPageSetup(Changed);
        }
        else if (Scope == PageScope.Selection)
        {
            // Columns alone can change in the middle of a page.
            var isContinuous = Page.Columns != _start.Columns
                && WithoutColumns(Page) == WithoutColumns(_start);
            tx.MakeSection(isContinuous).SetPageSetup(Changed);
        }
        else if (tx.Find(_section.Key) is { } section)
        {
            section.SetPageSetup(Changed);
            if (section.Break is { } own)
            {
                section.SetState(SectionBreak.Key, own with { IsContinuous = IsContinuous, StartsOn = StartsOn });
            }
        }
    }

    private static PageSetup WithoutColumns(PageSetup page) =>
        page with { Columns = null, ColumnGap = null, ColumnWidths = null, HasColumnRules = null };

    private static bool HasRoom(PageSetup page)
    {
        var size = Upright(page.Size!.Value);
        var (width, height) = page.Landscape == true ? (size.Height, size.Width) : (size.Width, size.Height);
        var (top, right, bottom, left) = page.Margins!.Value;
        return Length.Min(width - left - right - (page.Gutter ?? Length.Zero), height - top - bottom) >= SmallestBody;
    }

    private static PageSize Upright(PageSize size) => size.Width > size.Height ? new(size.Height, size.Width) : size;

    private static bool IsNear(PageSize a, PageSize b) => IsNear(a.Width, b.Width) && IsNear(a.Height, b.Height);

    private static bool IsNear(Length a, Length b) => Length.Max(a - b, b - a) <= Tolerance;

    private PageSetup Changed(PageSetup other)
    {
        T Pick<T>(Func<PageSetup, T> field) => Equals(field(Page), field(_start)) ? field(other) : field(Page);

        return new PageSetup
        {
            Size = Pick(page => Upright(page.Size!.Value)),
            Landscape = Pick(page => page.Landscape),
            Margins = new Margins(
                Pick(page => page.Margins!.Value.Top),
                Pick(page => page.Margins!.Value.Right),
                Pick(page => page.Margins!.Value.Bottom),
                Pick(page => page.Margins!.Value.Left)),
            Columns = Pick(page => page.Columns),
            ColumnGap = Pick(page => page.ColumnGap),
            FirstNumber = Pick(page => page.FirstNumber),
            Numbering = Pick(page => page.Numbering),
            HeaderDistance = Pick(page => page.HeaderDistance),
            FooterDistance = Pick(page => page.FooterDistance),
            HeaderOverlaps = Pick(page => page.HeaderOverlaps),
            FooterOverlaps = Pick(page => page.FooterOverlaps),
            Gutter = Pick(page => page.Gutter),
            MirrorsMargins = Pick(page => page.MirrorsMargins),
            ColumnWidths = Pick(page => page.ColumnWidths),
            HasColumnRules = Pick(page => page.HasColumnRules),
            VerticalAlignment = Pick(page => page.VerticalAlignment),
            Borders = Pick(page => page.Borders),
            Color = Pick(page => page.Color),
            LineNumbers = Pick(page => page.LineNumbers),
        };
    }
}
