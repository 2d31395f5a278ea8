using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>
/// The paper, margins, columns and page numbers. What is null is left to the default: upright A4 with margins of
/// 25.4 mm and one column, numbered in digits from 1.
/// </summary>
public sealed record PageSetup
{
    internal const int MaxColumns = 12;

    /// <summary>Where the root node keeps the document's page setup.</summary>
    public static StateKey<PageSetup> Key { get; } = StateKey.Octavo(
        "page", new PageSetup(), Read, Write, new() { InvalidatesAllPages = true, Feature = Features.PageSetup });

    /// <summary>The paper, before <see cref="Landscape"/> turns it.</summary>
    public PageSize? Size { get; init; }

    /// <summary>True puts the paper's longer side across and false down. Null takes the size as it is given.</summary>
    public bool? Landscape { get; init; }

    /// <summary>Headers and footers stand inside them.</summary>
    public Margins? Margins { get; init; }

    /// <summary>From 1 to <see cref="MaxColumns"/>.</summary>
    public int? Columns { get; init; }

    /// <summary>The space between columns: 18 pt by default.</summary>
    public Length? ColumnGap { get; init; }

    /// <summary>The number that the first page shows. A section without one counts on from the page before.</summary>
    public int? FirstNumber { get; init; }

    /// <summary>How page numbers are written: in digits by default.</summary>
    public ListNumbering? Numbering { get; init; }

    /// <summary>
    /// From the paper's top to the header's. The body then starts at its margin or at the header's foot, whichever is
    /// lower. By default a header starts halfway into the margin, and keeps a gap to the body.
    /// </summary>
    public Length? HeaderDistance { get; init; }

    /// <summary>From the paper's foot to the footer's, as <see cref="HeaderDistance"/>.</summary>
    public Length? FooterDistance { get; init; }

    /// <summary>Whether the body starts at its margin however high the header is.</summary>
    public bool? HeaderOverlaps { get; init; }

    /// <summary>Whether the body ends at its margin however high the footer is.</summary>
    public bool? FooterOverlaps { get; init; }

    /// <summary>Room for the binding, added to the left margin.</summary>
    public Length? Gutter { get; init; }

    /// <summary>Whether even pages swap the side margins, and have the gutter on the right.</summary>
    public bool? MirrorsMargins { get; init; }

    /// <summary>Unequal columns, scaled to fill the body. They count only if they are as many as the columns.</summary>
    public ValueList<PageColumn>? ColumnWidths { get; init; }

    /// <summary>Whether a line is drawn between columns.</summary>
    public bool? HasColumnRules { get; init; }

    /// <summary>At the top by default.</summary>
    public PageAlignment? VerticalAlignment { get; init; }

    /// <summary>None by default.</summary>
    public PageBorders? Borders { get; init; }

    /// <summary>The colour of the paper, for the whole document: a section's own is ignored.</summary>
    public Color? Color { get; init; }

    /// <summary>None by default.</summary>
    public LineNumbers? LineNumbers { get; init; }

    private static string[] Numberings => ["decimal", "lower-alpha", "upper-alpha", "lower-roman", "upper-roman"];

    /// <summary>This setup, with what it leaves open taken from another.</summary>
    internal PageSetup Over(PageSetup under) => new()
    {
        Size = Size ?? under.Size,
        Landscape = Landscape ?? under.Landscape,
        Margins = Margins ?? under.Margins,
        Columns = Columns ?? under.Columns,
        ColumnGap = ColumnGap ?? under.ColumnGap,
        FirstNumber = FirstNumber ?? under.FirstNumber,
        Numbering = Numbering ?? under.Numbering,
        HeaderDistance = HeaderDistance ?? under.HeaderDistance,
        FooterDistance = FooterDistance ?? under.FooterDistance,
        HeaderOverlaps = HeaderOverlaps ?? under.HeaderOverlaps,
        FooterOverlaps = FooterOverlaps ?? under.FooterOverlaps,
        Gutter = Gutter ?? under.Gutter,
        MirrorsMargins = MirrorsMargins ?? under.MirrorsMargins,
        ColumnWidths = ColumnWidths ?? under.ColumnWidths,
        HasColumnRules = HasColumnRules ?? under.HasColumnRules,
        VerticalAlignment = VerticalAlignment ?? under.VerticalAlignment,
        Borders = Borders ?? under.Borders,
        Color = Color ?? under.Color,
        LineNumbers = LineNumbers ?? under.LineNumbers,
    };

    /// <summary>For a section: says "none" of each option that it lacks and would have from the document.</summary>
    internal PageSetup ApartFrom(PageSetup document) => Over(new()
    {
        HeaderDistance = document.HeaderDistance is null ? null : Margins?.Top / 2,
        FooterDistance = document.FooterDistance is null ? null : Margins?.Bottom / 2,
        HeaderOverlaps = document.HeaderOverlaps is null ? null : false,
        FooterOverlaps = document.FooterOverlaps is null ? null : false,
        Gutter = document.Gutter is null ? null : Length.Zero,
        MirrorsMargins = document.MirrorsMargins is null ? null : false,
        ColumnWidths = document.ColumnWidths is null ? null : [],
        HasColumnRules = document.HasColumnRules is null ? null : false,
        VerticalAlignment = document.VerticalAlignment is null ? null : PageAlignment.Top,
        Borders = document.Borders is null ? null : new(new BorderSet()),
        LineNumbers = document.LineNumbers is null ? null : new(Every: 0),
    });

    internal static PageSetup Read(JsonElement json) => new()
    {
        Size = PageSize.TryParse(StoredFields.String(json, "size") ?? "", out var size) ? size : null,
        Landscape = StoredFields.Boolean(json, "landscape"),
        Margins = Formatting.Margins.TryParse(StoredFields.String(json, "margins") ?? "", out var margins)
            ? margins
            : null,
        Columns = StoredFields.Number(json, "columns") is >= 1 and <= MaxColumns and var columns ? (int)columns : null,
        ColumnGap = StoredFields.Length(json, "columnGap"),
        FirstNumber = StoredFields.Number(json, "firstNumber") is >= 0 and <= 1e9 and var first ? (int)first : null,
        Numbering = Array.IndexOf(Numberings, StoredFields.String(json, "numbering")) is >= 0 and var numbering
            ? (ListNumbering)numbering
            : null,
        HeaderDistance = StoredFields.Length(json, "headerDistance"),
        FooterDistance = StoredFields.Length(json, "footerDistance"),
        HeaderOverlaps = StoredFields.Boolean(json, "headerOverlaps"),
        FooterOverlaps = StoredFields.Boolean(json, "footerOverlaps"),
        Gutter = StoredFields.Length(json, "gutter"),
        MirrorsMargins = StoredFields.Boolean(json, "mirrorsMargins"),
        ColumnWidths = StoredParts.List(StoredParts.Field(json, "columnWidths"), PageColumn.Read),
        HasColumnRules = StoredFields.Boolean(json, "columnRules"),
        VerticalAlignment = StoredParts.Choice<PageAlignment>(json, "verticalAlignment"),
        Borders = StoredParts.Record(json, "borders", PageBorders.Read),
        Color = StoredParts.Color(json, "color"),
        LineNumbers = StoredParts.Record(json, "lineNumbers", LineNumbers.Read),
    };

    internal static JsonObject Write(PageSetup page) => StoredFields.Write(
        ("size", page.Size?.ToString()),
        ("landscape", page.Landscape),
        ("margins", page.Margins?.ToString()),
        ("columns", page.Columns),
        ("columnGap", page.ColumnGap?.ToString()),
        ("firstNumber", page.FirstNumber),
        ("numbering", page.Numbering is { } numbering ? Numberings[(int)numbering] : null),
        ("headerDistance", page.HeaderDistance?.ToString()),
        ("footerDistance", page.FooterDistance?.ToString()),
        ("headerOverlaps", page.HeaderOverlaps),
        ("footerOverlaps", page.FooterOverlaps),
        ("gutter", page.Gutter?.ToString()),
        ("mirrorsMargins", page.MirrorsMargins),
        ("columnWidths", StoredParts.Write(page.ColumnWidths, column => column.Write())),
        ("columnRules", page.HasColumnRules),
        ("verticalAlignment", StoredParts.Name(page.VerticalAlignment)),
        ("borders", page.Borders?.Write()),
        ("color", page.Color?.ToString()),
        ("lineNumbers", page.LineNumbers?.Write()));
}
