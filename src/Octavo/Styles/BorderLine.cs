using System.Text.Json;
using System.Text.Json.Nodes;

namespace Octavo.Formatting;

/// <summary>How a line is drawn.</summary>
public enum LineStyle
{
    /// <summary>One line.</summary>
    Solid,

    /// <summary>Two lines, with a gap as wide as each.</summary>
    Doubled,

    /// <summary>Square dots.</summary>
    Dotted,

    /// <summary>Dashes.</summary>
    Dashed,
}

/// <summary>One edge of a paragraph, a cell, a table or a page.</summary>
/// <param name="Width">That of one line. Zero says that there is none, whatever a style gives.</param>
public sealed record BorderLine(Length Width)
{
    /// <summary>No line.</summary>
    public static BorderLine None { get; } = new(Length.Zero);

    /// <summary>Solid by default.</summary>
    public LineStyle Style { get; init; }

    /// <summary>Black by default.</summary>
    public Color Color { get; init; } = Color.Black;

    /// <summary>The distance from the text, for a paragraph or a page.</summary>
    public Length Space { get; init; }

    /// <summary>The room that the line takes.</summary>
    internal Length Thickness => Length.Max(Style == LineStyle.Doubled ? Width * 3L : Width, Length.Zero);

    /// <summary>As the CSS property <c>border</c> has it.</summary>
    internal string ToCss() => Thickness == Length.Zero
        ? "none"
        : $"{Thickness} {(Style == LineStyle.Doubled ? "double" : StoredParts.Name(Style))} {Color}";

    internal static BorderLine Read(JsonElement json) => new(StoredFields.Length(json, "width") ?? Length.Zero)
    {
        Style = StoredParts.Choice<LineStyle>(json, "style") ?? LineStyle.Solid,
        Color = StoredParts.Color(json, "color") ?? Color.Black,
        Space = StoredFields.Length(json, "space") ?? Length.Zero,
    };

    internal JsonObject Write() => StoredFields.Write(
        ("width", Width.ToString()),
        ("style", Style == LineStyle.Solid ? null : StoredParts.Name(Style)),
        ("color", Color == Color.Black ? null : Color.ToString()),
        ("space", Space == Length.Zero ? null : Space.ToString()));
}

/// <summary>The edges of something. One that is null is left to its style.</summary>
public sealed record BorderSet
{
    /// <summary>The upper edge.</summary>
    public BorderLine? Top { get; init; }

    /// <summary>The lower edge.</summary>
    public BorderLine? Bottom { get; init; }

    /// <summary>The edge where lines start: the left, in left-to-right text.</summary>
    public BorderLine? Start { get; init; }

    /// <summary>The edge where lines end.</summary>
    public BorderLine? End { get; init; }

    /// <summary>The line between like paragraphs, or between the rows of a table.</summary>
    public BorderLine? Between { get; init; }

    /// <summary>The line between the columns of a table.</summary>
    public BorderLine? BetweenColumns { get; init; }

    /// <summary>One line on all four sides.</summary>
    public static BorderSet Box(BorderLine line) => new() { Top = line, Bottom = line, Start = line, End = line };

    /// <summary>These edges, with those that are left open taken from others.</summary>
    internal BorderSet Over(BorderSet? under) => under is null ? this : new()
    {
        Top = Top ?? under.Top,
        Bottom = Bottom ?? under.Bottom,
        Start = Start ?? under.Start,
        End = End ?? under.End,
        Between = Between ?? under.Between,
        BetweenColumns = BetweenColumns ?? under.BetweenColumns,
    };

    /// <summary>These edges, with those left open in which others say the same.</summary>
    internal BorderSet Without(BorderSet other) => new()
    {
        Top = Top == other.Top ? null : Top,
        Bottom = Bottom == other.Bottom ? null : Bottom,
        Start = Start == other.Start ? null : Start,
        End = End == other.End ? null : End,
        Between = Between == other.Between ? null : Between,
        BetweenColumns = BetweenColumns == other.BetweenColumns ? null : BetweenColumns,
    };

    internal static BorderSet Read(JsonElement json) => new()
    {
        Top = StoredParts.Record(json, "top", BorderLine.Read),
        Bottom = StoredParts.Record(json, "bottom", BorderLine.Read),
        Start = StoredParts.Record(json, "start", BorderLine.Read),
        End = StoredParts.Record(json, "end", BorderLine.Read),
        Between = StoredParts.Record(json, "between", BorderLine.Read),
        BetweenColumns = StoredParts.Record(json, "betweenColumns", BorderLine.Read),
    };

    internal JsonObject Write() => StoredFields.Write(
        ("top", Top?.Write()),
        ("bottom", Bottom?.Write()),
        ("start", Start?.Write()),
        ("end", End?.Write()),
        ("between", Between?.Write()),
        ("betweenColumns", BetweenColumns?.Write()));
}
