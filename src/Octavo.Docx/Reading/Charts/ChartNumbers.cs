using System.Globalization;
using System.Text.RegularExpressions;

namespace Octavo.Docx.Reading;

/// <summary>Writes numbers by Excel's format codes, which are nearly those of .NET.</summary>
internal static partial class ChartNumbers
{
    private const double LastDay = 2_958_465;

    public static string Format(double number, string? code)
    {
        var culture = CultureInfo.InvariantCulture;
        var plain = code is { Length: <= 200 } ? Extras().Replace(code, "${currency}") : "";
        var bare = Literals().Replace(plain, "");
        if (bare.AsSpan().ContainsAny("0#?"))
        {
            // Each comma after the last digit divides by a thousand, which .NET heeds only before the point.
            number /= Math.Pow(1000, Scaling().Match(bare).Length);
            return number.ToString(Scaling().Replace(plain, "").Replace('?', '#'), culture).Trim();
        }

        if (!bare.AsSpan().ContainsAny("dmy") || number is < 0 or > LastDay)
        {
            return Math.Round(number, 9).ToString("0.#########", culture);
        }

        // An m is a month, unless it stands beside a colon.
        var pattern = Months().Replace(plain.Split(';')[0], "M").Replace('h', 'H').Replace("AM/PM", "");
        pattern = string.Concat(pattern.Where(letter => "dMyHms/-.,: ".Contains(letter)));
        return DateTime.FromOADate(number).ToString($"{pattern} ", culture).Trim();
    }

    // Colours, conditions, languages and padding. A currency in brackets keeps its sign.
    [GeneratedRegex(@"\[\$(?<currency>[^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].|General")]
    private static partial Regex Extras();

    [GeneratedRegex(@"""[^""]*""|\\.")]
    private static partial Regex Literals();

    [GeneratedRegex("(?<=[0#]),+(?![,0#?])")]
    private static partial Regex Scaling();

    [GeneratedRegex("(?<!:m?)m(?!m?:)")]
    private static partial Regex Months();
}
