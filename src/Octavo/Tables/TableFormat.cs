using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>Which of a table's rules are drawn.</summary>
public enum TableBorders
{
    /// <summary>A grid around every cell.</summary>
    All,

    /// <summary>Those above and below each row.</summary>
    Rows,

    /// <summary>Those around the table.</summary>
    Outer,

    /// <summary>Only shading and padding show the cells.</summary>
    None,
}

/// <summary>The regions of its style that a table shows.</summary>
[Flags]
public enum TableStyleOptions
{
    /// <summary>Only what the style says of the whole table.</summary>
    None = 0,

    /// <summary>The header rows, or else the first row.</summary>
    FirstRow = 1,

    /// <summary>The row at the foot, as for totals.</summary>
    LastRow = 2,

    /// <summary>The column at the start.</summary>
    FirstColumn = 4,

    /// <summary>The column at the end.</summary>
    LastColumn = 8,

    /// <summary>Odd and even rows.</summary>
    BandedRows = 16,

    /// <summary>Odd and even columns.</summary>
    BandedColumns = 32,
}

/// <summary>How a table's columns get their widths, in one of Word's ways.</summary>
public enum ColumnFit
{
    /// <summary>They keep the widths that they are given, even past the margin.</summary>
    Fixed,

    /// <summary>The table keeps its width, but a column takes from the others what its longest word needs.</summary>
    Flexible,

    /// <summary>A column without a width is as wide as its text, and all shrink to stay within the margins.</summary>
    Contents,
}

/// <summary>
/// A table's style, rules, padding and place. What is null is left to its style, and without one to the default: a grey
/// grid of 0.5 pt.
/// </summary>
public sealed record TableFormat
{
    /// <summary>Where a table keeps its format.</summary>
    public static StateKey<TableFormat> Key { get; } = StateKey.Octavo(
        "table",
        new TableFormat(),
        json => new TableFormat
        {
            Borders = Array.IndexOf(BorderNames, StoredFields.String(json, "borders")) is >= 0 and var borders
                ? (TableBorders)borders
                : null,
            BorderWidth = StoredFields.Length(json, "borderWidth"),
            BorderColor = Color.TryParse(StoredFields.String(json, "borderColor"), out var color) ? color : null,
            CellPadding = Margins.TryParse(StoredFields.String(json, "cellPadding") ?? "", out var all) ? all : null,
            RepeatHeader = StoredFields.Boolean(json, "repeatHeader"),
            Style = StoredFields.String(json, "style"),
            StyleOptions = (TableStyleOptions?)StoredParts.Count(json, "styleOptions"),
            Edges = StoredParts.Record(json, "edges", BorderSet.Read),
            CellSpacing = StoredFields.Length(json, "cellSpacing"),
            Indent = StoredFields.Length(json, "indent"),
            Width = StoredFields.Length(json, "width"),
            WidthPercent = StoredFields.Number(json, "widthPercent"),
            Fit = StoredParts.Choice<ColumnFit>(json, "fit"),
            Title = StoredFields.String(json, "title"),
            Description = StoredFields.String(json, "description"),
        },
        table => StoredFields.Write(
            ("borders", table.Borders is { } borders ? BorderNames[(int)borders] : null),
            ("borderWidth", table.BorderWidth?.ToString()),
            ("borderColor", table.BorderColor?.ToString()),
            ("cellPadding", table.CellPadding?.ToString()),
            ("repeatHeader", table.RepeatHeader),
            ("style", table.Style),
            ("styleOptions", (int?)table.StyleOptions),
            ("edges", table.Edges?.Write()),
            ("cellSpacing", table.CellSpacing?.ToString()),
            ("indent", table.Indent?.ToString()),
            ("width", table.Width?.ToString()),
            ("widthPercent", table.WidthPercent),
            ("fit", StoredParts.Name(table.Fit)),
            ("title", table.Title),
            ("description", table.Description)),
        new() { Continues = true, Feature = Features.TableLooks });

    /// <summary>By default, all.</summary>
    public TableBorders? Borders { get; init; }

    /// <summary>By default, 0.5 pt.</summary>
    public Length? BorderWidth { get; init; }

    /// <summary>By default, grey.</summary>
    public Color? BorderColor { get; init; }

    /// <summary>By default 0.3 of the font size above and below, and half of it at the sides.</summary>
    public Margins? CellPadding { get; init; }

    /// <summary>Whether the header rows come again on every page, as they do by default.</summary>
    public bool? RepeatHeader { get; init; }

    /// <summary>
    /// The name of a <see cref="TableStyle"/>. A table that has one is set as Word sets tables, in which lines take
    /// room.
    /// </summary>
    public string? Style { get; init; }

    /// <summary>By default the first row and banded rows.</summary>
    public TableStyleOptions? StyleOptions { get; init; }

    /// <summary>The lines side by side. Each wins over <see cref="Borders"/>.</summary>
    public BorderSet? Edges { get; init; }

    /// <summary>The gap between cells, and around them. With one, each cell has lines of its own all round.</summary>
    public Length? CellSpacing { get; init; }

    /// <summary>How far in a table stands that is aligned to the start. It may be negative.</summary>
    public Length? Indent { get; init; }

    /// <summary>That of a flexible table whose columns ask for more. By default it is their sum.</summary>
    public Length? Width { get; init; }

    /// <summary>The table's share of the text's width. Its columns' widths are then proportions.</summary>
    public double? WidthPercent { get; init; }

    /// <summary>By default columns without a width fill the page, and a table that is too wide is scaled.</summary>
    public ColumnFit? Fit { get; init; }

    /// <summary>A name for those who cannot see the table. It is not drawn.</summary>
    public string? Title { get; init; }

    /// <summary>A summary for those who cannot see the table. It is not drawn.</summary>
    public string? Description { get; init; }

    internal TableStyleOptions ShownOptions =>
        StyleOptions ?? (TableStyleOptions.FirstRow | TableStyleOptions.BandedRows);

    /// <summary>The share of the text's width, if it is one that a table can have.</summary>
    internal double? WidthShare => WidthPercent is >= 1 and <= 600 ? WidthPercent / 100 : null;

    internal static Length StandardBorderWidth => Length.FromPoints(0.5);

    internal static Color StandardBorderColor => Color.FromRgb(0xB4BAC4);

    internal static Color HeaderShade => Color.FromRgb(0xEBEDF0);

    internal static Color StripeShade => Color.FromRgb(0xF6F7F9);

    private static string[] BorderNames => ["all", "rows", "outer", "none"];

    internal static Margins StandardPadding(Length em) => new(em * 0.3, em / 2, em * 0.3, em / 2);

    /// <summary>The lines that the table says itself; null if it leaves them all to its style.</summary>
    internal BorderSet? OwnEdges()
    {
        if (Style is not null && Borders is null)
        {
            return Edges;
        }

        var line = new BorderLine(BorderWidth ?? StandardBorderWidth) { Color = BorderColor ?? StandardBorderColor };
        var kind = Borders ?? TableBorders.All;
        BorderLine When(bool isDrawn) => isDrawn ? line : BorderLine.None;
        var preset = new BorderSet
        {
            Top = When(kind != TableBorders.None),
            Bottom = When(kind != TableBorders.None),
            Start = When(kind is TableBorders.All or TableBorders.Outer),
            End = When(kind is TableBorders.All or TableBorders.Outer),
            Between = When(kind is TableBorders.All or TableBorders.Rows),
            BetweenColumns = When(kind == TableBorders.All),
        };
        return Edges?.Over(preset) ?? preset;
    }
}
