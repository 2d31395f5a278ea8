using Octavo.Formatting;
using Octavo.Layout.Fonts;

namespace Octavo.Layout.Styling;

/// <summary>Applies a text node's CSS. As in a browser, a declaration that is not understood changes nothing.</summary>
internal static class InlineCss
{
    public static Appearance Apply(string css, Appearance text)
    {
        var parentSize = text.Size;
        foreach (var declaration in css.Length == 0 ? [] : css.Split(';'))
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
            "font-size" when CssValues.FontSize(value, parentSize) is { Emu: > 0 } size =>
                text with { Size = Length.Min(Length.Max(size, Appearance.SmallestSize), Appearance.LargestSize) },
            "font-weight" when CssValues.IsBold(value) is { } bold => text with { Bold = bold },
            "font-style" when value is "normal" or "italic" or "oblique" => text with { Italic = value != "normal" },
            "text-decoration" or "text-decoration-line" => text with
            {
                Underline = value.Contains("underline", StringComparison.Ordinal),
                Strike = value.Contains("line-through", StringComparison.Ordinal),
            },
            "text-decoration-style" => text with
            {
                Decoration = text.Decoration with { Style = StyleOf(value), IsWavy = value == "wavy" },
            },
            "text-decoration-color" => text with
            {
                Decoration = text.Decoration with { Color = Color.TryParse(value, out var ink) ? ink : null },
            },
            "text-decoration-thickness" =>
                text with { Decoration = text.Decoration with { IsThick = value is not ("auto" or "from-font") } },
            "text-transform" when value is "uppercase" or "none" => text with { Capitals = value != "none" },
            "font-variant" or "font-variant-caps" => text with { SmallCapitals = value == "small-caps" },
            "display" => text with { IsHidden = value == "none" },
            "letter-spacing" => text with { LetterSpacing = Offset(value, text.Size) },
            "vertical-align" => text with { Position = Offset(value, text.Size) },
            "font-stretch" => text with
            {
                Stretch = value is [.. var percent, '%'] && CssValues.Number(percent) is >= 1 and <= 600 and var share
                    ? share / 100
                    : 1,
            },
            "font-kerning" => Without(text, FontFeatures.NoKerning, value == "none"),
            "font-variant-ligatures" => Without(text, FontFeatures.NoLigatures, value == "none"),
            _ => text,
        };
    }

    private static Appearance Without(Appearance text, FontFeatures feature, bool isOff) =>
        text with { Features = isOff ? text.Features | feature : text.Features & ~feature };

    private static Length Offset(string value, Length em) =>
        CssValues.Distance(value, em) is { Points: > -1000 and < 1000 } length ? length : Length.Zero;

    private static LineStyle StyleOf(string value) => value switch
    {
        "double" => LineStyle.Doubled,
        "dotted" => LineStyle.Dotted,
        "dashed" => LineStyle.Dashed,
        _ => LineStyle.Solid,
    };
}
