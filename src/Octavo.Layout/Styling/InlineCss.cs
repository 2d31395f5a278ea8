using System.Globalization;
using Octavo.Formatting;

namespace Octavo.Layout.Styling;

/// <summary>Applies a text node's CSS. As in a browser, a declaration that is not understood changes nothing.</summary>
internal static class InlineCss
{
    public static Appearance Apply(string css, Appearance text)
    {
        var parentSize = text.Size;
        foreach (var declaration in css.Split(';'))
        {
            if (declaration.Split(':', 2, StringSplitOptions.TrimEntries) is [var name, var written])
            {
                var value = written.Replace("!important", "", StringComparison.OrdinalIgnoreCase).Trim();
                text = Apply(name.ToLowerInvariant(), value, text, parentSize);
            }
        }

        return text;
    }

    private static Appearance Apply(string name, string written, Appearance text, Length parentSize)
    {
        var value = written.ToLowerInvariant();
        return name switch
        {
            _ when value is "" or "inherit" or "initial" or "unset" or "revert" => text,
            "color" when Color.TryParse(value, out var color) => text with { Color = color },
            "background-color" or "background" when Color.TryParse(value, out var color) =>
                text with { Background = color.A == 0 ? null : color },
            "font-family" => text with { Family = written },
            "font-size" when FontSize(value, parentSize) is { Emu: > 0 } size =>
                text with { Size = Length.Min(Length.Max(size, Appearance.SmallestSize), Appearance.LargestSize) },
            "font-weight" when IsBold(value) is { } bold => text with { Bold = bold },
            "font-style" when value is "normal" or "italic" or "oblique" => text with { Italic = value != "normal" },
            "text-decoration" or "text-decoration-line" => text with
            {
                Underline = value.Contains("underline", StringComparison.Ordinal),
                Strike = value.Contains("line-through", StringComparison.Ordinal),
            },
            _ => text,
        };
    }

    private static bool? IsBold(string value) => value switch
    {
        "bold" or "bolder" => true,
        "normal" or "lighter" => false,
        _ => Number(value) is { } weight ? weight >= 600 : null,
    };

    private static Length? FontSize(string value, Length parent) => value switch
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
        [.. var number, 'r', 'e', 'm'] => Length.FromPixels(16) * Number(number),
        [.. var number, 'e', 'm'] => parent * Number(number),
        _ => Length.TryParse(value, out var length) ? length : null,
    };

    private static double? Number(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;
}
