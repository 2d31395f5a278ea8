namespace Octavo.Nodes;

/// <summary>Lexical's format bits.</summary>
[Flags]
public enum TextFormat
{
    /// <summary>As the block's style has it.</summary>
    None = 0,

    /// <summary>The family's bold face. It is never faked.</summary>
    Bold = 1,

    /// <summary>The family's italic face. It is never faked.</summary>
    Italic = 2,

    /// <summary>A line through the text.</summary>
    Strikethrough = 4,

    /// <summary>A line below the baseline.</summary>
    Underline = 8,

    /// <summary>In a monospaced font. Placeholders are not recognised in it.</summary>
    Code = 16,

    /// <summary>Smaller and lowered. Setting it takes off <see cref="Superscript"/>.</summary>
    Subscript = 32,

    /// <summary>Smaller and raised. Setting it takes off <see cref="Subscript"/>.</summary>
    Superscript = 64,

    /// <summary>On a coloured ground, as from a marker pen.</summary>
    Highlight = 128,

    /// <summary>Shown in small letters; the stored text keeps its case.</summary>
    Lowercase = 256,

    /// <summary>Shown in capitals; the stored text keeps its case.</summary>
    Uppercase = 512,

    /// <summary>Shown with a capital at the start of each word; the stored text keeps its case.</summary>
    Capitalize = 1024,
}
