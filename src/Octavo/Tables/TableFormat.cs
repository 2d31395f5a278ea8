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

/// <summary>A table's rules and padding. What is null is left to the default: a grey grid of 0.5 pt.</summary>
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
        },
        table => StoredFields.Write(
            ("borders", table.Borders is { } borders ? BorderNames[(int)borders] : null),
            ("borderWidth", table.BorderWidth?.ToString()),
            ("borderColor", table.BorderColor?.ToString()),
            ("cellPadding", table.CellPadding?.ToString()),
            ("repeatHeader", table.RepeatHeader)),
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

    internal static Length StandardBorderWidth => Length.FromPoints(0.5);

    internal static Color StandardBorderColor => Color.FromRgb(0xB4BAC4);

    private static string[] BorderNames => ["all", "rows", "outer", "none"];

    internal static Margins StandardPadding(Length em) => new(em * 0.3, em / 2, em * 0.3, em / 2);
}
