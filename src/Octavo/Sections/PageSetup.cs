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

    private static string[] Numberings => ["decimal", "lower-alpha", "upper-alpha", "lower-roman", "upper-roman"];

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
    };

    internal static JsonObject Write(PageSetup page) => StoredFields.Write(
        ("size", page.Size?.ToString()),
        ("landscape", page.Landscape),
        ("margins", page.Margins?.ToString()),
        ("columns", page.Columns),
        ("columnGap", page.ColumnGap?.ToString()),
        ("firstNumber", page.FirstNumber),
        ("numbering", page.Numbering is { } numbering ? Numberings[(int)numbering] : null));
}
