using System.Globalization;
using System.Text.RegularExpressions;

namespace Octavo.Templates;

/// <summary>
/// Reads numbers and dates from text. The culture only settles what could be read in two ways, since .NET would take
/// 12.5 for 125 in a culture that groups with points.
/// </summary>
internal static partial class ValueReading
{
    private static readonly DateTimeFormatInfo DayFirst = new() { ShortDatePattern = "dd/MM/yyyy" };

    /// <param name="text">The number as it is written.</param>
    /// <param name="culture">Settles whether a lone point or comma is decimal.</param>
    /// <param name="isForPercent">Whether it will be written as a percentage, so that 12% must be read as 0.12.</param>
    public static decimal Number(string text, CultureInfo? culture, bool isForPercent)
    {
        var bare = string.Concat(text.Select(Ascii).Where(each => !IsOrnament(each)));
        if (Digits().Match(bare) is not { Success: true, Groups: var groups } || BadlySpaced().IsMatch(text))
        {
            throw NotA("number", text);
        }

        var digits = groups["digits"].Value;
        var last = digits.LastIndexOfAny(['.', ',']);
        var isPoint = last >= 0 && digits.Count(digits[last]) == 1;
        if (Thousand().IsMatch(bare.Trim('+', '-', '(', ')', '%')))
        {
            isPoint = (culture ?? throw Ambiguous(text)).NumberFormat.NumberDecimalSeparator[0] == digits[last];
        }

        var (whole, fraction) = isPoint ? (digits[..last], digits[(last + 1)..]) : (digits, "");
        var plain = $"{whole.Replace(".", "").Replace(",", "")}.{fraction}{groups["exponent"].Value}";
        if (!Grouped().IsMatch(whole)
            || !decimal.TryParse(plain, NumberStyles.Float, CultureInfo.InvariantCulture, out var number))
        {
            throw NotA("number", text);
        }

        return (groups["minus"].Success ? -number : number) / (groups["percent"].Success && isForPercent ? 100 : 1);
    }

    /// <summary>The time is kept as it is written, whatever the machine's zone.</summary>
    public static DateTimeOffset Date(string text, CultureInfo? culture)
    {
        // A spreadsheet's date that has lost its format is its count of days, which has five digits from 1927 to 2173.
        if (int.TryParse(text, NumberStyles.None, null, out var days) && days is >= 10_000 and < 100_000)
        {
            return new DateTimeOffset(DateTime.FromOADate(days), TimeSpan.Zero);
        }

        DateTimeOffset? Read(IFormatProvider? provider) =>
            provider is not null && Dated().IsMatch(text) && DateTimeOffset.TryParse(
                text, provider, DateTimeStyles.AllowWhiteSpaces | DateTimeStyles.AssumeUniversal, out var date)
                ? date
                : null;
        return Read(culture) ?? (Read(CultureInfo.InvariantCulture), Read(DayFirst)) switch
        {
            (null, null) => throw NotA("date", text),
            ({ } monthFirst, { } dayFirst) => monthFirst == dayFirst ? dayFirst : throw Ambiguous(text),

            // Such a date shows that the others in its column, which could be either, are being misread.
            _ when culture is not null => throw new TemplateException(
                $"\"{text}\" has its day and month in another order than the culture {culture.Name}".TrimEnd()),
            var (monthFirst, dayFirst) => monthFirst ?? dayFirst!.Value,
        };
    }

    /// <summary>Null unless the text is a time of day with no date.</summary>
    public static TimeOnly? Time(string text, CultureInfo? culture) =>
        !Dated().IsMatch(text) && (TimeOnly.TryParse(text, culture ?? CultureInfo.InvariantCulture, out var time)
            || TimeOnly.TryParse(text, CultureInfo.InvariantCulture, out time))
            ? time
            : null;

    private static char Ascii(char each) => each switch
    {
        '−' => '-',
        >= '！' and <= '～' => (char)(each - '！' + '!'),
        _ => char.IsDigit(each) ? (char)('0' + char.GetNumericValue(each)) : each,
    };

    private static bool IsOrnament(char each) => char.IsWhiteSpace(each)
        || each is '\'' or '’'
        || char.GetUnicodeCategory(each) == UnicodeCategory.CurrencySymbol;

    private static TemplateException NotA(string kind, string text) => new($"\"{text}\" is not a {kind}");

    private static TemplateException Ambiguous(string text) =>
        new($"\"{text}\" can be read in two ways, so a culture is needed") { NeedsCulture = true };

    [GeneratedRegex(
        @"^(?:\+|(?<minus>[-(]))?(?<digits>[0-9.,]*[0-9])(?<exponent>[eE][-+]?[0-9]+)?(?<percent>%)?(?<minus>[-)])?$")]
    private static partial Regex Digits();

    [GeneratedRegex("^[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Thousand();

    [GeneratedRegex(@"^(?:[0-9]*|[0-9]{1,3}(?:,[0-9]{2,3})*,[0-9]{3}|[0-9]{1,3}(?:\.[0-9]{3})+)$")]
    private static partial Regex Grouped();

    // Spaces part only groups of three digits.
    [GeneratedRegex(@"\d[\s'’]+(?:\d{1,2}(?!\d)|\d{4})")]
    private static partial Regex BadlySpaced();

    // Left to itself .NET would add this year to 1.5, and today to a time.
    [GeneratedRegex(@"\d{4}|\d+[-./ ]+\w+[-./ ]+\d+")]
    private static partial Regex Dated();
}
