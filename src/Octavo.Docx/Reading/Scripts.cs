using System.Text.RegularExpressions;
using Octavo.Docx.Vocabulary;

namespace Octavo.Docx.Reading;

/// <summary>Word has another font for East Asian text, and another font, size and weight for complex scripts.</summary>
internal static partial class Scripts
{
    private const string Complex = @"\u0590-\u0EFF\uFB1D-\uFDFF\uFE70-\uFEFC";
    private const string EastAsian = @"\u1100-\u11FF\u2E80-\u9FFF\uAC00-\uD7AF\uF900-\uFAFF\uFF00-\uFFEF";

    /// <summary>A run's text in parts, each with the properties of its script as the usual ones.</summary>
    public static IEnumerable<(string Text, Properties Look)> Divide(string text, Properties run, Styles styles)
    {
        if (run.IsOn("rtl") == true || run.IsOn("cs") == true)
        {
            return [(text, AsComplex(run, styles))];
        }

        return !text.AsSpan().ContainsAnyExceptInRange('\0', '\u058F') ? [(text, run)] : Parts().Split(text)
            .Index()
            .Where(part => part.Item.Length > 0)
            .Select(part => (
                part.Item,
                part.Index % 2 == 0 ? run
                : IsComplex(part.Item[0]) ? AsComplex(run, styles)
                : WithFamily(run, styles.FamilyOf(run, "eastAsia"))));
    }

    /// <summary>The attribute that gives the language of such a part; null for the usual one.</summary>
    public static string? LanguageAttributeOf(string text) => Parts().Match(text) is { Success: true } part
        ? IsComplex(text[part.Index]) ? WordLanguages.Complex : WordLanguages.EastAsian
        : null;

    private static bool IsComplex(char letter) => letter is < '\u1100' or (>= '\uFB1D' and < '\uFF00');

    private static Properties AsComplex(Properties run, Styles styles) => WithFamily(run, styles.FamilyOf(run, "cs"))
        .With("sz", run["szCs"] ?? run["sz"] ?? "20")
        .With("b", run["bCs"] ?? run["b"] ?? "0")
        .With("i", run["iCs"] ?? run["i"] ?? "0");

    private static Properties WithFamily(Properties run, string? family) =>
        family is null ? run : run.With("rFonts.ascii", family);

    [GeneratedRegex($@"([{Complex}]+(?:[\s\p{{P}}]+[{Complex}]+)*|[{EastAsian}]+(?: +[{EastAsian}]+)*)")]
    private static partial Regex Parts();
}
