namespace Octavo.Formatting;

/// <summary>Text in the fonts Symbol and Wingdings is codes, which mean other characters.</summary>
internal static class SymbolFonts
{
    private const string SymbolFrom20 = " !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_"
        + "‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼";

    private const string SymbolFromA0 = "€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐–↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉"
        + "∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ ⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭";

    // Each code is followed by the character that fonts widely have and that looks most like it.
    private const string Wingdings = "  \"✂(☎)✆*✉6⌛7⌨>✍?✍A✌E☜F☞G☝H☟J☺L☹N☠Q✈R☼T❄V✞Y✡Z☪[☯l●m❍n■o☐p☐q❑r❒s⬧t⧫u◆v❖w⬥x☒z⌘"
        + "{❀|✿\u0081①\u0082②\u0083③\u0084④\u0085⑤\u0086⑥\u0087⑦\u0088⑧\u0089⑨\u008A⑩\u008C❶\u008D❷\u008E❸\u008F❹"
        + "\u0090❺\u0091❻\u0092❼\u0093❽\u0094❾\u0095❿\u009E·\u009F•\u00A0▪¡○¢○£○¤◉¥◎§▪¨☐ª✦«★¬✶¯✵Õ⌫Ö⌦Ø➢ß←à→á↑â↓"
        + "ç←è→é↑ê↓ï⇦ð⇨ñ⇧ò⇩ó⬄û✗ü✓ý☒þ☑";

    public static bool IsOne(string? family) =>
        family is not null && (family.Contains("dings", StringComparison.OrdinalIgnoreCase) || IsSymbol(family));

    /// <summary>What a code in such a font means; null if that is not known.</summary>
    public static char? CharacterOf(char code, string family)
    {
        code = code is >= '\uF020' and <= '\uF0FF' ? (char)(code - 0xF000) : code;
        if (code is > '\u00FF' or <= ' ')
        {
            return code;
        }

        if (IsSymbol(family))
        {
            return code < 0x7F ? SymbolFrom20[code - 0x20]
                : code is >= '\u00A0' and < '\u00FF' ? SymbolFromA0[code - 0xA0]
                : null;
        }

        var pairs = Plain(family).Equals("Wingdings", StringComparison.OrdinalIgnoreCase) ? Wingdings : "";
        return pairs.Chunk(2).FirstOrDefault(pair => pair[0] == code)?[1];
    }

    /// <summary>The character that a bullet looks like. One that is not known is a dot.</summary>
    public static string BulletOf(string bullet, string? family) =>
        bullet is [var code] && (IsOne(family) || code is >= '\uF000' and <= '\uF0FF')
            ? $"{CharacterOf(code, IsOne(family) ? family! : "Symbol") ?? '•'}"
            : bullet;

    /// <summary>The code that gives a bullet in such a font; null if none does.</summary>
    public static string? CodeOf(string bullet, string family) => Enumerable.Range(0xF021, 0xDF)
        .Select(code => $"{(char)code}")
        .FirstOrDefault(code => $"{CharacterOf(code[0], family)}" == bullet);

    private static bool IsSymbol(string family) => Plain(family).Equals("Symbol", StringComparison.OrdinalIgnoreCase);

    private static string Plain(string family) => family.Trim(' ', '"', '\'');
}
