namespace Octavo.Docx.Vocabulary;

/// <summary>The names that DrawingML and VML have for the parts of a shape.</summary>
internal static class WordShapes
{
    /// <summary>What VML takes from the order of an object that is behind the text.</summary>
    public const long VmlBehind = 2L * 251_658_240;

    /// <summary>In the order of <see cref="FloatBase"/>.</summary>
    public static readonly string[] VmlBasesAcross =
    [
        "text", "char", "margin", "page", "left-margin-area", "right-margin-area", "inner-margin-area",
        "outer-margin-area",
    ];

    /// <summary>In the order of <see cref="FloatBase"/>.</summary>
    public static readonly string[] VmlBasesDown =
    [
        "text", "line", "margin", "page", "top-margin-area", "bottom-margin-area", "inner-margin-area",
        "outer-margin-area",
    ];

    /// <summary>DrawingML's, in the order of <see cref="ShapeDash"/>.</summary>
    public static readonly string[] Dashes = ["solid", "sysDot", "dash", "lgDash", "dashDot"];

    /// <summary>DrawingML's, in the order of <see cref="VerticalAlignment"/>.</summary>
    public static readonly string[] Anchors = ["t", "ctr", "b"];

    /// <summary>DrawingML's, in the order of <see cref="TextRotation"/>.</summary>
    public static readonly string[] Directions = ["horz", "vert270", "vert"];

    /// <summary>DrawingML's, in the order of <see cref="ArrowHead"/>.</summary>
    public static readonly string[] Heads = ["none", "triangle", "arrow", "stealth", "diamond", "oval"];

    public static readonly XNamespace Drawing = "http://schemas.openxmlformats.org/drawingml/2006/main";

    public static ShapeDash DashOf(string? name) => name?.ToLowerInvariant() switch
    {
        null or "" or "solid" => ShapeDash.Solid,
        var both when both.Contains("dashdot") => ShapeDash.DashDot,
        "lgdash" or "longdash" => ShapeDash.LongDash,
        "dot" or "sysdot" or "shortdot" or "1 1" => ShapeDash.Dot,
        _ => ShapeDash.Dash,
    };

    public static ArrowHead HeadOf(string? name) => name switch
    {
        "triangle" or "block" => ArrowHead.Triangle,
        "arrow" or "open" => ArrowHead.Arrow,
        "stealth" or "classic" => ArrowHead.Stealth,
        "diamond" => ArrowHead.Diamond,
        "oval" => ArrowHead.Oval,
        _ => ArrowHead.None,
    };
}
