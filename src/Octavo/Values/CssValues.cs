using System.Globalization;

namespace Octavo.Formatting;

/// <summary>Reads CSS values, which are in lower case already. One that is not understood gives null.</summary>
internal static class CssValues
{
    public static bool? IsBold(string weight) => weight switch
    {
        "bold" or "bolder" => true,
        "normal" or "lighter" => false,
        _ => Number(weight) is { } number ? number >= 600 : null,
    };

    public static Length? FontSize(string value, Length parent) => value switch
    {
        "xx-small" => Length.FromPixels(9),
        "x-small" => Length.FromPixels(10),
        "small" => Length.FromPixels(13),
        "medium" => Length.FromPixels(16),
        "large" => Length.FromPixels(18),
        "x-large" => Length.FromPixels(24),
        "xx-large" => Length.FromPixels(32),
        "xxx-large" => Length.FromPixels(48),
        "smaller" => parent * (1 / 1.2),
        "larger" => parent * 1.2,
        [.. var number, '%'] => parent * (Number(number) / 100),
        _ => Distance(value, parent),
    };

    public static Length? Distance(string value, Length fontSize) => value switch
    {
        [.. var number, 'r', 'e', 'm'] => Length.FromPixels(16) * Number(number),
        [.. var number, 'e', 'm'] => fontSize * Number(number),
        _ => Length.TryParse(value, out var length) ? length : null,
    };

    public static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && Math.Abs(number) < 1e6
            ? number
            : null;
}
