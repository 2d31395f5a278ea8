namespace Octavo.Nodes;

/// <summary>How a numbered list writes its numbers.</summary>
public enum ListNumbering
{
    /// <summary>1, 2, 3.</summary>
    Digits,
    LowerLetters,
    UpperLetters,
    LowerRoman,
    UpperRoman,
}
