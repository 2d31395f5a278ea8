namespace Octavo.Editing;

/// <summary>How far a deletion reaches from a caret.</summary>
public enum TextUnit
{
    /// <summary>What a reader takes for one character: a letter with its accents, or a whole emoji.</summary>
    Grapheme,

    /// <summary>Up to the word's edge, as Ctrl+Backspace and Ctrl+Delete reach.</summary>
    Word,

    /// <summary>
    /// Up to a line break or the edge of the block. A view, which knows where lines wrap, can do better.
    /// </summary>
    Line,
}
