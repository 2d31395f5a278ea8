namespace Octavo.Docx.Vocabulary;

/// <summary>Word's names for the places of floating objects. Each list is in the order of its enum.</summary>
internal static class WordFloats
{
    /// <summary>The side of the square in which Word gives an outline.</summary>
    public const double OutlineUnits = 21_600;

    /// <summary>What the names of Word's own watermarks start with.</summary>
    public const string TextWatermark = "PowerPlusWaterMarkObject";
    public const string PictureWatermark = "WordPictureWatermark";

    public static readonly string[] BasesAcross =
        ["column", "character", "margin", "page", "leftMargin", "rightMargin", "insideMargin", "outsideMargin"];

    public static readonly string[] BasesDown =
        ["paragraph", "line", "margin", "page", "topMargin", "bottomMargin", "insideMargin", "outsideMargin"];

    /// <summary>Those of tables and frames, which have only three.</summary>
    public static readonly string[] BasesOfBlocks = ["text", "text", "margin", "page", "page", "page", "page", "page"];

    public static readonly string[] AlignmentsAcross = ["", "left", "center", "right", "inside", "outside"];

    public static readonly string[] AlignmentsDown = ["", "top", "center", "bottom", "inside", "outside"];

    public static readonly string[] Sides = ["bothSides", "left", "right", "largest"];
}
