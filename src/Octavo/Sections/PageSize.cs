namespace Octavo.Formatting;

/// <summary>The size of a sheet of paper.</summary>
public readonly record struct PageSize(Length Width, Length Height)
{
    /// <summary>297 by 420 mm.</summary>
    public static PageSize A3 => new(Length.FromMillimeters(297), Length.FromMillimeters(420));

    /// <summary>210 by 297 mm, the default.</summary>
    public static PageSize A4 => new(Length.FromMillimeters(210), Length.FromMillimeters(297));

    /// <summary>148 by 210 mm.</summary>
    public static PageSize A5 => new(Length.FromMillimeters(148), Length.FromMillimeters(210));

    /// <summary>8.5 by 11 inches.</summary>
    public static PageSize Letter => new(Length.FromInches(8.5), Length.FromInches(11));

    /// <summary>8.5 by 14 inches.</summary>
    public static PageSize Legal => new(Length.FromInches(8.5), Length.FromInches(14));

    /// <summary>Reads a3, a4, a5, letter, legal, or a width and height such as <c>210x297mm</c>.</summary>
    /// <exception cref="FormatException">The text is not such a size.</exception>
    public static PageSize Parse(string text) => TryParse(text, out var size)
        ? size
        : throw new FormatException(
            $"'{text}' is not a page size: give a3, a4, a5, letter, legal, or a width and height, as in 210x297mm.");

    /// <summary>As <see cref="Parse"/>, but gives false for text that is no size.</summary>
    public static bool TryParse(string text, out PageSize size)
    {
        text = text.Trim().ToLowerInvariant();
        size = text switch
        {
            "a3" => A3,
            "a4" => A4,
            "a5" => A5,
            "letter" => Letter,
            "legal" => Legal,
            _ => ParseDimensions(text),
        };
        return size.Width > Length.Zero && size.Height > Length.Zero;
    }

    /// <inheritdoc/>
    public override string ToString() => $"{Width}x{Height}";

    private static PageSize ParseDimensions(string text)
    {
        // The unit px ends in the separator, so every x is tried.
        for (var at = text.IndexOf('x'); at >= 0; at = text.IndexOf('x', at + 1))
        {
            if (text.Length - at > 2
                && Length.TryParse(text.AsSpan(at + 1), out var height)
                && (Length.TryParse(text.AsSpan(0, at), out var width)
                    || Length.TryParse(text[..at] + text[^2..], out width)))
            {
                return new PageSize(width, height);
            }
        }

        return default;
    }
}
