namespace Octavo.Equations;

/// <summary>The accents that stand alone, as MathML has them, and the combining ones that they are for.</summary>
internal static class SpacingAccents
{
    private const string Spacing = "^~¯→˙¨ˇ˘´`˚←↔ˆ˜ˉ";
    private const string Combining =
        "\u0302\u0303\u0305\u20D7\u0307\u0308\u030C\u0306\u0301\u0300\u030A\u20D6\u20E1\u0302\u0303\u0305";

    public static string Of(string combining) => Mapped(combining, Combining, Spacing) ?? combining;

    /// <summary>Null for a sign that is no accent.</summary>
    public static string? CombiningOf(string sign) =>
        Mapped(sign, Spacing, Combining) ?? (LatexNames.Accents.CommandOf(sign) is null ? null : sign);

    private static string? Mapped(string sign, string from, string to) =>
        sign is [var only] && from.IndexOf(only) is >= 0 and var index ? $"{to[index]}" : null;
}
