using System.Text.Json;
using System.Text.Json.Nodes;

namespace Octavo.Formatting;

/// <summary>Where the text stands on a page that it does not fill.</summary>
public enum PageAlignment
{
    /// <summary>Under the top margin.</summary>
    Top,

    /// <summary>Halfway between the margins.</summary>
    Center,

    /// <summary>Over the bottom margin.</summary>
    Bottom,
}

/// <summary>The kind of page that a section must start on. A blank page comes before it if need be.</summary>
public enum PageParity
{
    /// <summary>The next page.</summary>
    Any,

    /// <summary>A right-hand page.</summary>
    Odd,

    /// <summary>A left-hand page.</summary>
    Even,
}

/// <summary>Some of a section's pages.</summary>
public enum SectionPages
{
    /// <summary>Every page.</summary>
    All,

    /// <summary>The first alone.</summary>
    First,

    /// <summary>All but the first.</summary>
    Later,
}

/// <summary>Where the count of lines starts again.</summary>
public enum LineRestart
{
    /// <summary>On each page.</summary>
    Page,

    /// <summary>At the section's start.</summary>
    Section,

    /// <summary>Nowhere: it goes on from the section before.</summary>
    Never,
}

/// <summary>One of a page's unequal columns.</summary>
/// <param name="Width">Its width.</param>
/// <param name="Gap">The space between it and the next.</param>
public sealed record PageColumn(Length Width, Length Gap)
{
    internal static PageColumn? Read(JsonElement json) => StoredFields.Length(json, "width") is { } width
        ? new(width, StoredFields.Length(json, "gap") ?? Length.Zero)
        : null;

    internal JsonObject Write() => StoredFields.Write(("width", Width.ToString()), ("gap", Gap.ToString()));
}

/// <summary>The lines around a page. Each stands its <see cref="BorderLine.Space"/> from the paper's edge.</summary>
/// <param name="Lines">The four edges. The start is on the left.</param>
public sealed record PageBorders(BorderSet Lines)
{
    /// <summary>Whether the spaces are measured from the text instead.</summary>
    public bool FromText { get; init; }

    /// <summary>The pages that have them.</summary>
    public SectionPages On { get; init; }

    internal static PageBorders Read(JsonElement json) => new(BorderSet.Read(json))
    {
        FromText = StoredFields.Boolean(json, "fromText") ?? false,
        On = StoredParts.Choice<SectionPages>(json, "on") ?? SectionPages.All,
    };

    internal JsonObject Write() => StoredFields.Write(
    [
        .. Lines.Write().Select(field => (field.Key, field.Value?.DeepClone())),
        ("fromText", FromText ? true : null),
        ("on", On == SectionPages.All ? null : StoredParts.Name(On)),
    ]);
}

/// <summary>Numbers beside the lines of the body. Tables, notes, headers and footers are not counted.</summary>
/// <param name="Every">Only multiples of this are shown. Zero shows and counts none.</param>
public sealed record LineNumbers(int Every = 1)
{
    /// <summary>The number of the first line.</summary>
    public int Start { get; init; } = 1;

    /// <summary>From the numbers to the text: 18 pt by default, and 9 pt beside columns.</summary>
    public Length? Distance { get; init; }

    /// <summary>On each page by default.</summary>
    public LineRestart Restart { get; init; }

    internal static LineNumbers Read(JsonElement json) => new(StoredParts.Count(json, "every") ?? 1)
    {
        Start = StoredParts.Count(json, "start") ?? 1,
        Distance = StoredFields.Length(json, "distance"),
        Restart = StoredParts.Choice<LineRestart>(json, "restart") ?? LineRestart.Page,
    };

    internal JsonObject Write() => StoredFields.Write(
        ("every", Every),
        ("start", Start == 1 ? null : Start),
        ("distance", Distance?.ToString()),
        ("restart", Restart == LineRestart.Page ? null : StoredParts.Name(Restart)));
}
