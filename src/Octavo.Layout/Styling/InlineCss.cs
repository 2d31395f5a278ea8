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
            "font-size" when CssValues.FontSize(value, parentSize) is { Emu: > 0 } size =>
                text with { Size = Length.Min(Length.Max(size, Appearance.SmallestSize), Appearance.LargestSize) },
            "font-weight" when CssValues.IsBold(value) is { } bold => text with { Bold = bold },
            "font-style" when value is "normal" or "italic" or "oblique" => text with { Italic = value != "normal" },
            "text-decoration" or "text-decoration-line" => text with
            {
                Underline = value.Contains("underline", StringComparison.Ordinal),
                Strike = value.Contains("line-through", StringComparison.Ordinal),
            },
            _ => text,
        };
    }
}
