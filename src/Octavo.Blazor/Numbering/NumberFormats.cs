using Octavo.Formatting;

namespace Octavo.Blazor.Features;

/// <summary>The formats of numbers that dialogs offer, each shown by its first three.</summary>
internal static class NumberFormats
{
    private const string Names = "decimal lowerLetter upperLetter lowerRoman upperRoman decimalZero ordinal "
        + "cardinalText ordinalText russianLower russianUpper chicago decimalEnclosedCircle chineseCountingThousand "
        + "ideographTraditional aiueo iroha ganada hebrew2 arabicAlpha hindiNumbers thaiNumbers";

    /// <summary>With the one that a file has brought, if that is another.</summary>
    public static IEnumerable<(NumberFormat, string)> Including(NumberFormat own) => Names.Split(' ')
        .Select(name => new NumberFormat(name))
        .Union(own == NumberFormat.Bullet ? [] : [own])
        .Select(format => (format, string.Join(", ", Enumerable.Range(1, 3).Select(format.Write))));
}
