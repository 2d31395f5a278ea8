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
            bool flag => format?.Split(';') is [var yes, var no] ? (flag ? yes : no)
            : flag ? "true"
            : "false",
            DateTime { TimeOfDay.Ticks: 0 }
            or DateTimeOffset { TimeOfDay.Ticks: 0 }
            or DateOnly when format is null => ((IFormattable)value).ToString(
                culture is null ? "yyyy-MM-dd" : "d",
                culture ?? CultureInfo.InvariantCulture),
            DateTime or DateTimeOffset when format is null => ((IFormattable)value).ToString(
                culture is null ? "yyyy-MM-dd HH:mm" : "g",
                culture ?? CultureInfo.InvariantCulture),
            decimal whole when format is ['D' or 'd' or 'X' or 'x', ..] && decimal.IsInteger(whole) => (
                (Int128)whole).ToString(format, culture ?? CultureInfo.InvariantCulture),
            IFormattable formattable => formattable.ToString(format, culture ?? CultureInfo.InvariantCulture),
            IEnumerable items
            and not IDictionary
                when items.Cast<object?>().Select(DataValues.Plain).ToList() is var all
                    && all.TrueForAll(DataValues.IsScalar) => string.Join(
                ", ",
                all.Select(item => Of(item, format, type, culture))),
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

    private static object Typed(string text, string? format, VariableType? type, CultureInfo? culture)
    {
        return (type ?? TypeFor(format)) switch
        {
            // Without a format a number stays as it was written, with its leading zeros.
            VariableType.Number when format is not null => ValueReading.Number(text, culture),
            VariableType.Date => ValueReading.Date(text, culture),
            VariableType.Boolean when format is not null => DataValues.IsTrue(text),
            _ => text,
        };
    }

    [GeneratedRegex(@"^[CEFNPcefnp]\d*$|^[DGXdgx]\d+$|[0#]")]
    private static partial Regex NumberFormat();
}
