namespace Octavo.Conversion;

/// <summary>Word's bullets are codes in the fonts Symbol and Wingdings, which mean other characters.</summary>
internal static class SymbolBullets
{
    public static bool IsSymbolFont(string? family) =>
        family is not null && (family.Contains("dings", StringComparison.OrdinalIgnoreCase)
            || family.Trim('"', '\'').Equals("Symbol", StringComparison.OrdinalIgnoreCase));

    /// <summary>The character that a bullet looks like. One that is not known is a dot.</summary>
    public static string Of(string bullet, string? family)
    {
        if (bullet is not [var code] || !(IsSymbolFont(family) || code is >= '\uF000' and <= '\uF0FF'))
        {
            return bullet;
        }

        var isWingdings = family?.Contains("dings", StringComparison.OrdinalIgnoreCase) == true;
        return (isWingdings, code & ~0xF000) switch
        {
            (false, 0x2D or 0xBE) => "–",
            (false, 0x2A) => "∗",
            (false, 0xA8) => "♦",
            (false, 0xAE) or (true, 0xE0 or 0xE8) => "→",
            (false, 0xDE) or (true, 0xF0) => "⇒",
            (false, 0xE0) => "◊",
            (_, 0xA7) => "▪",
            (true, 0x6C) => "●",
            (true, 0x6E) => "■",
            (true, 0x6F or 0x70 or 0xA8) => "☐",
            (true, 0x71 or 0x72) => "❑",
            (true, 0x75 or 0x77) => "◆",
            (true, 0x76) => "❖",
            (true, 0xD8) => "➢",
            (true, 0xFC) => "✓",
            (true, 0xFD or 0xFE) => "☑",
            (_, > 0xFF) => bullet,
            _ => "•",
        };
    }
}
