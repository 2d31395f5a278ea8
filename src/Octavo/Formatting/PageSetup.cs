using Octavo.Nodes;

namespace Octavo.Formatting;

/// <summary>The paper and margins. What is null is left to the default: upright A4 with margins of 25.4 mm.</summary>
public sealed record PageSetup
{
    /// <summary>Where the root node keeps the document's page setup.</summary>
    public static StateKey<PageSetup> Key { get; } = StateKey.Octavo(
        "page",
        new PageSetup(),
        json => new PageSetup
        {
            Size = PageSize.TryParse(StoredFields.String(json, "size") ?? "", out var size) ? size : null,
            Landscape = StoredFields.Boolean(json, "landscape"),
            Margins = Formatting.Margins.TryParse(StoredFields.String(json, "margins") ?? "", out var margins)
                ? margins
                : null,
        },
        page => StoredFields.Write(
            ("size", page.Size?.ToString()), ("landscape", page.Landscape), ("margins", page.Margins?.ToString())));

    public PageSize? Size { get; init; }

    /// <summary>True puts the paper's longer side across and false down. Null takes the size as it is given.</summary>
    public bool? Landscape { get; init; }

    public Margins? Margins { get; init; }
}
