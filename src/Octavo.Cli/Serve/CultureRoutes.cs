using System.Globalization;

namespace Octavo.Cli.Serve;

/// <summary>How cultures write numbers and dates, for the application, which fills templates and has none.</summary>
internal static class CultureRoutes
{
    // The application has only the Gregorian calendar. A system without ICU has no cultures at all.
    private static readonly Lazy<List<CultureInfo>> Offered = new(() =>
    [
        .. CultureInfo.GetCultures(CultureTypes.SpecificCultures)
            .Where(culture => culture.Name.Length > 0 && culture.Calendar is GregorianCalendar)
            .OrderBy(culture => culture.NativeName, StringComparer.InvariantCultureIgnoreCase),
    ]);

    public static void Map(RouteGroupBuilder api)
    {
        api.MapGet("cultures", List).ExcludeFromDescription();
        api.MapGet("cultures/{name}", Describe).ExcludeFromDescription();
    }

    private static IResult List() =>
        Results.Ok(new { Items = Offered.Value.Select(culture => new { culture.Name, Label = culture.NativeName }) });

    private static IResult Describe(string name)
    {
        if (Offered.Value.Find(culture => culture.Name == name) is not { DateTimeFormat: var dates } found)
        {
            return Results.Problem(
                $"This server does not know the culture '{name}'.", statusCode: StatusCodes.Status404NotFound);
        }

        return Results.Ok(new
        {
            Numbers = found.NumberFormat,
            Dates = new
            {
                Months = dates.MonthNames,
                ShortMonths = dates.AbbreviatedMonthNames,
                GenitiveMonths = dates.MonthGenitiveNames,
                ShortGenitiveMonths = dates.AbbreviatedMonthGenitiveNames,
                Days = dates.DayNames,
                ShortDays = dates.AbbreviatedDayNames,
                Patterns = new
                {
                    ShortDate = dates.ShortDatePattern,
                    LongDate = dates.LongDatePattern,
                    ShortTime = dates.ShortTimePattern,
                    LongTime = dates.LongTimePattern,
                    MonthDay = dates.MonthDayPattern,
                    YearMonth = dates.YearMonthPattern,
                },
                dates.DateSeparator,
                dates.TimeSeparator,
                Am = dates.AMDesignator,
                Pm = dates.PMDesignator,
            },
        });
    }
}
