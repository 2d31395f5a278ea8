using System.Collections;
using System.Globalization;
using System.Text.RegularExpressions;

namespace Octavo.Templates;

/// <summary>Writes a value as a variable shows it. Text is left as it is unless the variable has a format.</summary>
internal static partial class ValueText
{
    /// <exception cref="TemplateException">The value does not suit the format or the type.</exception>
    /// <exception cref="FormatException">The format is not valid.</exception>
    public static string Of(object? value, string? format, VariableType? type, CultureInfo? culture)
    {
        if (value is string text && !string.IsNullOrWhiteSpace(text))
        {
            value = Typed(text, format, type, culture);
        }

        var written = value switch
        {
            null => "",
            string plain => plain,
            bool flag => Word(flag, format),
            DateTime or DateTimeOffset or DateOnly or TimeOnly => Date((IFormattable)value, format, culture),
            IFormattable number when IsNumber(number) => Number(number, format, culture),
            IFormattable other => other.ToString(format, culture ?? CultureInfo.InvariantCulture),
            IEnumerable items and not IDictionary
                when items.Cast<object?>().Select(DataValues.Plain).ToList() is var all
                && all.TrueForAll(DataValues.IsScalar) =>
                string.Join(", ", all.Select(item => Of(item, format, type, culture))),
            _ => throw new TemplateException("the value has parts of its own; name one of them"),
        };
        return string.Concat(
            written.ReplaceLineEndings("\n").Where(each => each is '\n' or '\t' || !char.IsControl(each)));
    }

    /// <summary>The type of value that a format is for.</summary>
    public static VariableType TypeFor(string? format) => format is null ? VariableType.Text
        : NumberFormat().IsMatch(format) ? VariableType.Number
        : format.Contains(';') ? VariableType.Boolean
        : VariableType.Date;

    public static bool IsForPercent(string format) => format is ['P' or 'p', ..] || Unquoted(format).Contains('%');

    /// <summary>Whether a format of a date shows only the time of day.</summary>
    public static bool IsForTime(string format) => TimeFormat().IsMatch(Unquoted(format));

    /// <summary>Whether a format of a date shows the time of day, with the date or without.</summary>
    public static bool ShowsTime(string format) =>
        format is [var standard] ? "fFgGtT".Contains(standard) : Unquoted(format).AsSpan().ContainsAny('H', 'h');

    private static object Typed(string text, string? format, VariableType? type, CultureInfo? culture) =>
        (type ?? TypeFor(format), format) switch
        {
            (VariableType.Date, not null) when IsForTime(format) && ValueReading.Time(text, culture) is { } time =>
                time,
            (VariableType.Date, _) => ValueReading.Date(text, culture),

            // Without a format a number stays as it was written, with its leading zeros.
            (VariableType.Number, not null) => ValueReading.Number(text, culture, IsForPercent(format)),
            (VariableType.Boolean, not null) => DataValues.IsTrue(text),
            _ => text,
        };

    private static string Word(bool flag, string? format) =>
        (format?.Split(';') is [_, _] words ? words : ["true", "false"])[flag ? 0 : 1];

    private static bool IsNumber(object value) =>
        value is not Enum && Convert.GetTypeCode(value) is >= TypeCode.SByte and <= TypeCode.Decimal;

    // .NET prints a format that it does not know in place of the number, and ¤ for money without a culture.
    private static string Number(IFormattable number, string? format, CultureInfo? culture) => format switch
    {
        not null when TypeFor(format) == VariableType.Boolean => Word(DataValues.IsTrue(number), format),
        { Length: > 1 } when TypeFor(format) != VariableType.Number =>
            throw new TemplateException($"\"{format}\" is not a format for a number, such as N2 or 0.00"),
        ['C' or 'c', ..] when culture is null && format[1..].All(char.IsAsciiDigit) =>
            throw new TemplateException($"the format {format} takes its currency from a culture")
            {
                NeedsCulture = true,
            },
        ['D' or 'd' or 'X' or 'x', ..] when number is decimal whole && decimal.IsInteger(whole) =>
            ((Int128)whole).ToString(format, culture ?? CultureInfo.InvariantCulture),
        _ => number.ToString(format, culture ?? CultureInfo.InvariantCulture),
    };

    private static string Date(IFormattable date, string? format, CultureInfo? culture)
    {
        if (format is not null && ForeignDateFormat().IsMatch(Unquoted(format)))
        {
            throw new TemplateException($"in the format \"{format}\", write the year as yyyy and the day as dd");
        }

        format ??= date switch
        {
            TimeOnly => "t",
            DateTime { TimeOfDay.Ticks: > 0 } or DateTimeOffset { TimeOfDay.Ticks: > 0 } => "g",
            _ => "d",
        };

        // The invariant culture's own short dates are American, and would be misread elsewhere.
        var shown = (format, culture) switch
        {
            ("d", null) => "yyyy-MM-dd",
            ("g", null) => "yyyy-MM-dd HH:mm",
            ("G", null) => "yyyy-MM-dd HH:mm:ss",
            _ => format,
        };
        return date.ToString(shown, culture ?? CultureInfo.InvariantCulture);
    }

    private static string Unquoted(string format) => Quoted().Replace(format, "");

    [GeneratedRegex(@"^[CEFNPcefnp]\d*$|^[BDGRXbdgrx]\d+$|[0#]")]
    private static partial Regex NumberFormat();

    [GeneratedRegex("^[tT]$|^[^dMy]{2,}$")]
    private static partial Regex TimeFormat();

    [GeneratedRegex("YY|DD")]
    private static partial Regex ForeignDateFormat();

    [GeneratedRegex("""'[^']*'|"[^"]*"|\\.""")]
    private static partial Regex Quoted();
}
