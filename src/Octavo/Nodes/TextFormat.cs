namespace Octavo.Nodes;

/// <summary>Lexical's format bits.</summary>
[Flags]
public enum TextFormat
{
    None = 0,
    Bold = 1,
    Italic = 2,
    Strikethrough = 4,
    Underline = 8,
    Code = 16,
    Subscript = 32,
    Superscript = 64,
    Highlight = 128,
    Lowercase = 256,
    Uppercase = 512,
    Capitalize = 1024,
}
