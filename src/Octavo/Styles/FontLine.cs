namespace Octavo.Formatting;

/// <summary>The line of a font as Word takes it, in ems, whichever font stands in for it.</summary>
/// <param name="Above">The ascent, with any gap between lines.</param>
/// <param name="Below">The descent.</param>
internal readonly record struct FontLine(double Above, double Below)
{
    public double Height => Above + Below;

    /// <summary>Null for a font that is not known.</summary>
    public static FontLine? Of(string? families) =>
        families?.Split(',')[0].Trim(' ', '"', '\'').ToLowerInvariant() switch
        {
            null or "arial" or "arimo" or "helvetica" or "liberation sans" or "sans-serif" => new(0.9380, 0.2119),
            "times new roman" or "times" or "tinos" or "liberation serif" or "serif" => new(0.9336, 0.2163),
            "courier new" or "courier" or "cousine" or "liberation mono" or "monospace" => new(0.8325, 0.3003),
            "calibri" or "calibri light" or "carlito" or "candara" or "corbel" or "constantia" => new(0.9521, 0.2686),
            "aptos" or "aptos display" or "aptos narrow" or "aptos light" => new(0.9390, 0.2817),
            "cambria" or "caladea" => new(0.9502, 0.2222),
            "georgia" or "gelasio" => new(0.9170, 0.2192),
            "verdana" => new(1.0054, 0.2100),
            "tahoma" => new(1.0005, 0.2065),
            "trebuchet ms" => new(0.9390, 0.2222),
            "consolas" => new(0.9199, 0.2510),
            "lucida console" => new(0.7891, 0.2109),
            "century gothic" => new(1.0059, 0.2202),
            "garamond" => new(0.8618, 0.2632),
            "palatino linotype" => new(1.0498, 0.2993),
            "arial narrow" => new(0.9365, 0.2100),
            "arial black" => new(1.1006, 0.3096),
            "comic sans ms" => new(1.1021, 0.2915),
            "inter" => new(0.9688, 0.2412),
            "josefin sans" => new(0.7500, 0.2500),
            "lato" => new(0.9870, 0.2130),
            "montserrat" => new(0.9680, 0.2510),
            "mulish" or "muli" => new(1.0050, 0.2500),
            "open sans" => new(1.0688, 0.2930),
            "poppins" => new(1.1500, 0.3500),
            "roboto" => new(0.9277, 0.2441),
            "source sans pro" => new(0.9840, 0.2730),
            "symbol" => new(1.0054, 0.2197),
            "wingdings" => new(0.8989, 0.2109),
            ['s', 'e', 'g', 'o', 'e', ' ', 'u', 'i', ..] => new(1.0791, 0.2510),
            "malgun gothic" or "맑은 고딕" => EastAsian(1.0884, 0.2417),
            "microsoft yahei" or "微软雅黑" => EastAsian(1.0581, 0.2617),
            "ms mincho" or "ms gothic" or "ms pmincho" or "ms pgothic" or "ｍｓ 明朝" or "ｍｓ ゴシック" or "simsun"
                or "simhei" or "宋体" or "黑体" or "batang" or "gulim" or "dotum" or "바탕" or "굴림" or "돋움" =>
                EastAsian(0.8594, 0.1406),
            _ => null,
        };

    /// <summary>What Word calls single spacing, as a multiple of the font size.</summary>
    public static double HeightOf(string? families) => Math.Round(Of(families)?.Height ?? 1.2, 2);

    // Word adds three tenths to these, half above and half below.
    private static FontLine EastAsian(double ascent, double descent) =>
        new(ascent + (0.15 * (ascent + descent)), descent + (0.15 * (ascent + descent)));
}
