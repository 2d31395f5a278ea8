using Octavo.Formatting;
using Octavo.Nodes;

namespace Octavo.Blazor.Features;

/// <summary>The page setup of the section that has the caret, while a dialog changes it.</summary>
internal sealed class PageSetupDraft
{
    public static readonly (string Name, PageSize Size)[] Papers =
    [
        ("A3", PageSize.A3), ("A4", PageSize.A4), ("A5", PageSize.A5),
        ("US Letter", PageSize.Letter), ("US Legal", PageSize.Legal),
    ];

    // Word measures in twentieths of a point, so its A4 is not quite A4.
    private static readonly Length Tolerance = Length.FromMillimeters(0.5);
    private static readonly Length LargestSide = Length.FromInches(200);
    private static readonly Length SmallestBody = Length.FromMillimeters(10);

    private readonly NodeRef? _section;
    private readonly PageSetup _stored;

    public PageSetupDraft(Editor editor)
    {
        var root = editor.Document.RootRef;
        var block = new SelectionLook(editor).Node.Holders
            .FirstOrDefault(node => node.Parent == root);
        _section = block?.PreviousSiblings.Prepend(block).FirstOrDefault(each => BreakOf(each) is not null);
        var own = root.Node.State.Get(PageSetup.Key);
        _stored = _section is null ? own : BreakOf(_section)!.Page;

        var size = _stored.Size ?? own.Size ?? PageSize.A4;
        (Width, Height) = (size.Width, size.Height);
        IsLandscape = _stored.Landscape ?? (_stored.Size is null ? own.Landscape : null) ?? IsLandscape;
        (Top, Right, Bottom, Left) = _stored.Margins ?? own.Margins ?? new Margins(Length.FromInches(1));
        Columns = _stored.Columns ?? own.Columns ?? 1;
        Numbering = _stored.Numbering ?? own.Numbering ?? ListNumbering.Digits;
        FirstNumber = _stored.FirstNumber;
        UsesInches = Paper.StartsWith("US", StringComparison.Ordinal);
    }

    public bool IsForSection => _section is not null;

    public bool UsesInches { get; set; }

    public Length Width { get; set; }

    public Length Height { get; set; }

    public Length Top { get; set; }

    public Length Right { get; set; }

    public Length Bottom { get; set; }

    public Length Left { get; set; }

    public int Columns { get; set; }

    public int? FirstNumber { get; set; }

    public ListNumbering Numbering { get; set; }

    public bool IsLandscape
    {
        get => Width > Height;
        set => (Width, Height) = value == IsLandscape ? (Width, Height) : (Height, Width);
    }

    /// <summary>The name of the size; empty if it has none.</summary>
    public string Paper
    {
        get => Array.Find(
            Papers,
            paper => IsNear(paper.Size.Width, Length.Min(Width, Height))
                && IsNear(paper.Size.Height, Length.Max(Width, Height))).Name ?? "";
        set
        {
            if (Array.Find(Papers, paper => paper.Name == value) is { Name: not null, Size: var size })
            {
                (Width, Height) = IsLandscape ? (size.Height, size.Width) : (size.Width, size.Height);
            }
        }
    }

    /// <summary>Why it cannot be applied, in English; null if it can.</summary>
    public string? Problem =>
        Length.Max(Width, Height) > LargestSide ? "The page is too large."
        : Length.Min(Length.Min(Top, Bottom), Length.Min(Left, Right)) < Length.Zero ? "A margin cannot be negative."
        : Length.Min(Width - Left - Right, Height - Top - Bottom) < SmallestBody ? "The margins leave no room for text."
        : FirstNumber < 0 ? "A page number cannot be negative."
        : null;

    public double ToUnit(Length length) => Math.Round((double)length.Emu / Unit, 2);

    public Length FromUnit(double value) => new((long)Math.Round(Math.Clamp(value, -1e6, 1e6) * Unit));

    public void Apply(Transaction tx)
    {
        var page = _stored with
        {
            Size = new PageSize(Width, Height),
            Landscape = null,
            Margins = new Margins(Top, Right, Bottom, Left),
            Columns = Columns,
            FirstNumber = FirstNumber,
            Numbering = Numbering,
        };
        if (_section is null)
        {
            tx.Root.SetState(PageSetup.Key, page);
        }
        else
        {
            tx.Find(_section.Key)?.SetState(SectionBreak.Key, BreakOf(_section)! with { Page = page });
        }
    }

    private long Unit => UsesInches ? Length.EmuPerInch : Length.EmuPerMillimeter;

    private static SectionBreak? BreakOf(NodeRef block) => block.Node.State.Get(SectionBreak.Key);

    private static bool IsNear(Length a, Length b) => Length.Max(a - b, b - a) <= Tolerance;
}
