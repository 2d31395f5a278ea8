using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>Which way the lines of a cell run.</summary>
public enum TextRotation
{
    /// <summary>Across the page.</summary>
    None,

    /// <summary>From the foot of the cell to its top.</summary>
    Up,

    /// <summary>From the top of the cell to its foot.</summary>
    Down,
}

/// <summary>A cell's own lines, padding and direction. What is null is left to its table.</summary>
public sealed record CellFormat
{
    /// <summary>Where a cell keeps its format.</summary>
    public static StateKey<CellFormat> Key { get; } = StateKey.Octavo(
        "cell",
        new CellFormat(),
        json => new CellFormat
        {
            Borders = StoredParts.Record(json, "borders", BorderSet.Read),
            Padding = Margins.TryParse(StoredFields.String(json, "padding") ?? "", out var all) ? all : null,
            Rotation = StoredParts.Choice<TextRotation>(json, "rotation") ?? TextRotation.None,
            AvoidsWrapping = StoredFields.Boolean(json, "avoidsWrapping") ?? false,
            CollapsesWhenEmpty = StoredFields.Boolean(json, "collapses") ?? false,
            IsGap = StoredFields.Boolean(json, "gap") ?? false,
        },
        cell => StoredFields.Write(
            ("borders", cell.Borders?.Write()),
            ("padding", cell.Padding?.ToString()),
            ("rotation", cell.Rotation == TextRotation.None ? null : StoredParts.Name(cell.Rotation)),
            ("avoidsWrapping", cell.AvoidsWrapping ? true : null),
            ("collapses", cell.CollapsesWhenEmpty ? true : null),
            ("gap", cell.IsGap ? true : null)),
        new() { Continues = true, Feature = Features.TableLooks });

    /// <summary>The four sides. Where two cells give their shared edge a line, the heavier is drawn.</summary>
    public BorderSet? Borders { get; init; }

    /// <summary>The room between the cell's edges and its text.</summary>
    public Margins? Padding { get; init; }

    /// <summary>Rotated lines are as long as the row is high.</summary>
    public TextRotation Rotation { get; init; }

    /// <summary>Whether a column without a width grows so that the cell's lines need not wrap.</summary>
    public bool AvoidsWrapping { get; init; }

    /// <summary>Whether the cell's line adds nothing to its row's height while it is empty.</summary>
    public bool CollapsesWhenEmpty { get; init; }

    /// <summary>
    /// Whether the cell only stands for the room that a short row leaves at its start or end. While it is empty it has
    /// no lines and no shading.
    /// </summary>
    public bool IsGap { get; init; }

    internal static bool IsEmpty(TableCellNode cell) => cell.Children is [ParagraphNode { Children.Count: 0 }];

    internal static bool LeavesGap(TableCellNode cell) => cell.State.Get(Key).IsGap && IsEmpty(cell);
}

/// <summary>How a row takes its height and its place on a page.</summary>
public sealed record RowFormat
{
    /// <summary>Where a row keeps its format.</summary>
    public static StateKey<RowFormat> Key { get; } = StateKey.Octavo(
        "row",
        new RowFormat(),
        json => new RowFormat
        {
            HasExactHeight = StoredFields.Boolean(json, "exactHeight") ?? false,
            KeepWithNext = StoredFields.Boolean(json, "keepWithNext") ?? false,
        },
        row => StoredFields.Write(
            ("exactHeight", row.HasExactHeight ? true : null), ("keepWithNext", row.KeepWithNext ? true : null)),
        new() { Continues = true, Feature = Features.TableLooks });

    /// <summary>Whether <see cref="TableRowNode.Height"/> is also the most. Lines below it are not drawn.</summary>
    public bool HasExactHeight { get; init; }

    /// <summary>Whether the row shares a page with the next, or the last row with what follows the table.</summary>
    public bool KeepWithNext { get; init; }
}
