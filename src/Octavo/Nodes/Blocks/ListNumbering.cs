namespace Octavo.Nodes;

/// <summary>How a numbered list writes its numbers.</summary>
public enum ListNumbering
{
    /// <summary>1, 2, 3.</summary>
    Digits,

    /// <summary>a, b, c.</summary>
    LowerLetters,

    /// <summary>A, B, C.</summary>
    UpperLetters,

    /// <summary>i, ii, iii.</summary>
    LowerRoman,

    /// <summary>I, II, III.</summary>
    UpperRoman,
}
