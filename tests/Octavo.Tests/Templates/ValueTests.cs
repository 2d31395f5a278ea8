using System.Globalization;
using Octavo.Templates;

namespace Octavo.Tests.Templates;

public class ValueTests
{
    [Theory]
    [InlineData("007", null, null, "007")]
    [InlineData("1.234,5", "N2", null, "1,234.50")]
    [InlineData("12,5 €", "N2", null, "12.50")]
    [InlineData("(1,234,567)", "N0", null, "-1,234,567")]
    [InlineData("12.5", "N2", "de-DE", "12,50")]
    [InlineData("1.234", "N0", "de-DE", "1.234")]
    [InlineData("1.234", "N2", "en-GB", "1.23")]
    [InlineData("2.025E+01", "N2", null, "20.25")]
    [InlineData("１２．５", "N2", null, "12.50")]
    [InlineData("46113", "yyyy-MM-dd", null, "2026-04-01")]
    [InlineData("42", "D5", null, "00042")]
    [InlineData("1 234 567,5", "N1", null, "1,234,567.5")]
    [InlineData("12%", "0.0", null, "12.0")]
    [InlineData("12%", "0.0%", null, "12.0%")]
    [InlineData("12%", "P0", "en-GB", "12%")]
    [InlineData("10:30", "h.mm tt", null, "10.30 AM")]
    [InlineData("2:05 PM", "HH:mm", "de-DE", "14:05")]
    [InlineData("2026-03-14", "d", null, "2026-03-14")]
    [InlineData("2026-03-04", "d", "de-DE", "04.03.2026")]
    [InlineData("March 14, 2026", "d", "de-DE", "14.03.2026")]
    [InlineData("2026-03-14", "'DD' yyyy", null, "DD 2026")]
    [InlineData("1200.5", "C", "en-GB", "£1,200.50")]
    [InlineData("1.234", "N2", null, null)]
    [InlineData("1,234", "N2", null, null)]
    [InlineData("2026-02-01T23:30:00+09:00", "d MMM HH:mm", null, "1 Feb 23:30")]
    [InlineData("13/02/2026", "d MMMM", null, "13 February")]
    [InlineData("01/02/2026", "d MMMM", "en-US", "2 January")]
    [InlineData("01.02.2026", "d. MMMM", "de-DE", "1. Februar")]
    [InlineData("01/02/2026", "d MMMM", null, null)]
    public void Text_is_read_for_a_format_and_never_by_guessing(
        string value,
        string? format,
        string? culture,
        string? expected)
    {
        if (expected is null)
        {
            Assert.Contains("two ways", Assert.Throws<TemplateException>(() => Filled(value, format, culture)).Message);
        }
        else
        {
            Assert.Equal(expected, Filled(value, format, culture));
        }
    }

    [Theory]
    [InlineData("03/14/2026", "d MMMM", "en-GB", "in another order than the culture en-GB")]
    [InlineData("14/03/2026", "d MMMM", "en-US", "in another order than the culture en-US")]
    [InlineData("10:30", "d MMMM HH:mm", null, "is not a date")]
    [InlineData("2026-03-02", "YYYY-MM-DD", null, "the year as yyyy")]
    [InlineData("1 2", "N2", null, "is not a number")]
    [InlineData("1200.5", "C", null, "currency from a culture")]
    [InlineData(1200.5, "C0", null, "currency from a culture")]
    [InlineData(12, "currency", "en-GB", "not a format for a number")]
    [InlineData(20260302, "d MMMM yyyy", null, "not a format for a number")]
    public void What_would_be_printed_wrongly_is_refused(object value, string format, string? culture, string cause) =>
        Assert.Contains(cause, Assert.Throws<TemplateException>(() => Filled(value, format, culture)).Message);

    [Theory]
    [InlineData(0, "Yes;No", "No")]
    [InlineData(1, "Yes;No", "Yes")]
    [InlineData(-5, "0;(0)", "(5)")]
    [InlineData(DayOfWeek.Monday, null, "Monday")]
    public void A_typed_value_takes_its_format(object value, string? format, string expected) =>
        Assert.Equal(expected, Filled(value, format, culture: null));

    [Theory]
    [InlineData(null, "A Smith")]
    [InlineData(VariableType.Text, "A N. Smith")]
    public void A_word_for_no_is_false_unless_its_key_is_defined_as_text(VariableType? type, string expected)
    {
        var template = Document.FromText("A {{#if initial}}{{initial}}. {{/if}}Smith");
        var options = new FillOptions { Definitions = [new("initial", "Initial") { Type = type }] };

        Assert.Equal(expected, template.Fill(new { initial = "N" }, options).TextContent);
    }

    private static string Filled(object value, string? format, string? culture) =>
        Doc(P(new Variable("v", format).ToNode()))
            .Fill(new { v = value }, new() { Culture = culture is null ? null : new CultureInfo(culture) })
            .TextContent;
}
