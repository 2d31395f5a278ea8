using System.Text.Json;
using System.Text.Json.Nodes;
using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>The cells that a part of a table style is for. Where regions overlap, the later one here wins.</summary>
public enum TableRegion
{
    /// <summary>Every cell.</summary>
    WholeTable,

    /// <summary>The first, third and further odd bands of rows below the header.</summary>
    OddRows,

    /// <summary>The bands of rows between the odd ones.</summary>
    EvenRows,

    /// <summary>The first, third and further odd bands of columns.</summary>
    OddColumns,

    /// <summary>The bands of columns between the odd ones.</summary>
    EvenColumns,

    /// <summary>The column at the start.</summary>
    FirstColumn,

    /// <summary>The column at the end.</summary>
    LastColumn,

    /// <summary>The header rows, or else the first row.</summary>
    FirstRow,

    /// <summary>The row at the foot.</summary>
    LastRow,

    /// <summary>Where the first row meets the first column.</summary>
    TopStartCell,

    /// <summary>Where the first row meets the last column.</summary>
    TopEndCell,

    /// <summary>Where the last row meets the first column.</summary>
    BottomStartCell,

    /// <summary>Where the last row meets the last column.</summary>
    BottomEndCell,
}

/// <summary>What a table style says of one region. What is null is left to the regions under it.</summary>
/// <param name="Region">The cells that it is for.</param>
public sealed record TableStylePart(TableRegion Region)
{
    /// <summary>The colour behind the cells.</summary>
    public Color? Shading { get; init; }

    /// <summary>The lines around the region, and those between its cells.</summary>
    public BorderSet? Borders { get; init; }

    /// <summary>
    /// The font, alignment, line height and space after of the text. A paragraph's own style wins. The name is unused.
    /// </summary>
    public ParagraphStyle? Text { get; init; }

    internal static TableStylePart? Read(JsonElement json) =>
        StoredParts.Choice<TableRegion>(json, "region") is { } region
        ? new(region)
        {
            Shading = StoredParts.Color(json, "shading"),
            Borders = StoredParts.Record(json, "borders", BorderSet.Read),
            Text = StoredParts.Record(json, "text", ParagraphStyle.Read),
        }
        : null;

    internal JsonObject Write() => StoredFields.Write(
        ("region", JsonNamingPolicy.CamelCase.ConvertName(Region.ToString())),
        ("shading", Shading?.ToString()),
        ("borders", Borders?.Write()),
        ("text", Text is null ? null : ParagraphStyle.Write(Text)));
}

/// <summary>A named look for tables. A table that names one has no grid, shading or bold but the style's.</summary>
/// <param name="Name">The name, compared without regard to case.</param>
/// <param name="Parts">At most one for each region.</param>
public sealed record TableStyle(string Name, ValueList<TableStylePart> Parts)
{
    /// <summary>The name of the style that has no lines and no shading.</summary>
    public const string Plain = "Normal Table";

    /// <summary>Where the root node keeps the document's table styles.</summary>
    public static StateKey<ValueList<TableStyle>> Key { get; } = StateKey.Octavo<ValueList<TableStyle>>(
        "tableStyles",
        [],
        json => StoredParts.List(json, Read) ?? [],
        styles => StoredParts.Write(styles, Write),
        new() { InvalidatesAllPages = true, TravelsWithCopies = true });

    /// <summary>The styles that every document has. One of its own with the same name takes the place of one.</summary>
    public static IReadOnlyList<TableStyle> BuiltIn => BuiltInTableStyles.All;

    /// <summary>By default 5.4 pt at the sides, and none above or below.</summary>
    public Margins? CellPadding { get; init; }

    /// <summary>How many rows make a band: 1 by default.</summary>
    public int RowsInBand { get; init; } = 1;

    /// <summary>How many columns make a band: 1 by default.</summary>
    public int ColumnsInBand { get; init; } = 1;

    internal static Margins StandardPadding { get; } =
        new(Length.Zero, Length.FromPoints(5.4), Length.Zero, Length.FromPoints(5.4));

    internal TableStylePart? PartFor(TableRegion region) => Parts.FirstOrDefault(part => part.Region == region);

    private static TableStyle? Read(JsonElement json) => StoredFields.String(json, "name") is { } name
        ? new(name, StoredParts.List(StoredParts.Field(json, "parts"), TableStylePart.Read) ?? [])
        {
            CellPadding = Margins.TryParse(StoredFields.String(json, "cellPadding") ?? "", out var all) ? all : null,
            RowsInBand = StoredParts.Count(json, "rowsInBand") ?? 1,
            ColumnsInBand = StoredParts.Count(json, "columnsInBand") ?? 1,
        }
        : null;

    private static JsonObject Write(TableStyle style) => StoredFields.Write(
        ("name", style.Name),
        ("parts", StoredParts.Write(style.Parts, part => part.Write())),
        ("cellPadding", style.CellPadding?.ToString()),
        ("rowsInBand", style.RowsInBand == 1 ? null : style.RowsInBand),
        ("columnsInBand", style.ColumnsInBand == 1 ? null : style.ColumnsInBand));
}
