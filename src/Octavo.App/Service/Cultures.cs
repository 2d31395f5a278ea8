using System.Globalization;
using System.Text.Json;

namespace Octavo.App.Service;

internal sealed record CultureName(string Name, string Label);

internal sealed record CultureFormats(NumberFormatInfo Numbers, DateFormats Dates);

internal sealed record DateFormats(
    string[] Months,
    string[] ShortMonths,
    string[] GenitiveMonths,
    string[] ShortGenitiveMonths,
    string[] Days,
    string[] ShortDays,
    DatePatterns Patterns,
    string DateSeparator,
    string TimeSeparator,
    string Am,
    string Pm);

internal sealed record DatePatterns(
    string ShortDate, string LongDate, string ShortTime, string LongTime, string MonthDay, string YearMonth);

/// <summary>
/// The server's cultures. The application has none of its own, to keep its download small, and with
/// these a form writes numbers and dates just as a merge does.
/// </summary>
internal sealed class Cultures(Connection connection)
{
    private readonly Dictionary<string, CultureInfo> _known = [];
    private IReadOnlyList<CultureName>? _names;

    public async Task<IReadOnlyList<CultureName>> ListAsync()
    {
        if (_names is null)
        {
            var answer = await connection.SendAsync(new("GET", "cultures"));
            _names = JsonSerializer.Deserialize(answer.Body, Answers.Default.Cultures)!.Items;
        }

        return _names;
    }

    public async Task<CultureInfo> GetAsync(string name)
    {
        if (!_known.TryGetValue(name, out var culture))
        {
            var answer = await connection.SendAsync(new("GET", $"cultures/{Uri.EscapeDataString(name)}"));
            culture = Create(JsonSerializer.Deserialize(answer.Body, Answers.Default.CultureFormats)!);
            _known[name] = culture;
        }

        return culture;
    }

    private static CultureInfo Create(CultureFormats formats)
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.NumberFormat = formats.Numbers;

        var given = formats.Dates;
        var dates = culture.DateTimeFormat;
        dates.MonthNames = given.Months;
        dates.AbbreviatedMonthNames = given.ShortMonths;
        dates.MonthGenitiveNames = given.GenitiveMonths;
        dates.AbbreviatedMonthGenitiveNames = given.ShortGenitiveMonths;
        dates.DayNames = given.Days;
        dates.AbbreviatedDayNames = given.ShortDays;
        dates.ShortDatePattern = given.Patterns.ShortDate;
        dates.LongDatePattern = given.Patterns.LongDate;
        dates.ShortTimePattern = given.Patterns.ShortTime;
        dates.LongTimePattern = given.Patterns.LongTime;
        dates.MonthDayPattern = given.Patterns.MonthDay;
        dates.YearMonthPattern = given.Patterns.YearMonth;
        dates.DateSeparator = given.DateSeparator;
        dates.TimeSeparator = given.TimeSeparator;
        dates.AMDesignator = given.Am;
        dates.PMDesignator = given.Pm;
        return culture;
    }
}
