using System.Text.Json;
using System.Text.Json.Nodes;

namespace Octavo.Formatting;

/// <summary>What a floating object is placed against, in one direction.</summary>
public enum FloatBase
{
    /// <summary>Across, its column or cell. Down, its paragraph.</summary>
    Text,

    /// <summary>Across, its place in the line. Down, that line.</summary>
    Anchor,

    /// <summary>All that lies within the page's margins.</summary>
    Margins,

    /// <summary>The paper.</summary>
    Page,

    /// <summary>The left margin, or the top one.</summary>
    StartMargin,

    /// <summary>The right margin, or the bottom one.</summary>
    EndMargin,

    /// <summary>The start margin on odd pages, and the end margin on even ones.</summary>
    InsideMargin,

    /// <summary>The end margin on odd pages, and the start margin on even ones.</summary>
    OutsideMargin,
}

/// <summary>Where a floating object stands in what it is placed against.</summary>
public enum FloatAlignment
{
    /// <summary>At its offset.</summary>
    None,

    /// <summary>At the left, or the top.</summary>
    Start,

    /// <summary>In the middle.</summary>
    Center,

    /// <summary>At the right, or the bottom.</summary>
    End,

    /// <summary>At the start on odd pages, and at the end on even ones.</summary>
    Inside,

    /// <summary>At the end on odd pages, and at the start on even ones.</summary>
    Outside,
}

/// <summary>A floating object's place in one direction.</summary>
/// <param name="From">What it is placed against.</param>
/// <param name="Offset">From the left or top of that, if it has no alignment.</param>
/// <param name="Alignment">Where it stands in that.</param>
public sealed record FloatPosition(
    FloatBase From = FloatBase.Text, Length Offset = default, FloatAlignment Alignment = FloatAlignment.None)
{
    /// <summary>Whether odd and even pages have it in different places.</summary>
    internal bool IsMirrored => From >= FloatBase.InsideMargin || Alignment >= FloatAlignment.Inside;

    internal static FloatPosition Read(JsonElement json) => new(
        StoredParts.Choice<FloatBase>(json, "from") ?? FloatBase.Text,
        StoredFields.Length(json, "offset") ?? Length.Zero,
        StoredParts.Choice<FloatAlignment>(json, "align") ?? FloatAlignment.None);

    internal JsonObject? Write() => this == new FloatPosition() ? null : StoredFields.Write(
        ("from", From == FloatBase.Text ? null : StoredParts.Name(From)),
        ("offset", Offset == Length.Zero ? null : Offset.ToString()),
        ("align", Alignment == FloatAlignment.None ? null : StoredParts.Name(Alignment)));
}
