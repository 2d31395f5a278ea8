namespace Octavo.Formatting;

/// <summary>The space between a page's edges and its body.</summary>
public readonly record struct Margins(Length Top, Length Right, Length Bottom, Length Left)
{
    /// <summary>The same on all four sides.</summary>
    public Margins(Length all)
        : this(all, all, all, all)
    {
    }

    /// <summary>Reads one to four lengths in the order of CSS: top, right, bottom, left.</summary>
    /// <exception cref="FormatException">The text is not such a list.</exception>
    public static Margins Parse(string text) => TryParse(text, out var margins)
        ? margins
        : throw new FormatException(
            $"'{text}' is not a margin: give one to four lengths in mm, cm, in, pt or px, as in 25.4mm.");

    /// <summary>As <see cref="Parse"/>, but gives false for text that is not one to four lengths.</summary>
    public static bool TryParse(string text, out Margins margins)
    {
        // A length may have a space before its unit.
        if (Length.TryParse(text, out var only))
        {
            margins = new Margins(only);
            return true;
        }

        var parts = text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
        var lengths = Array.ConvertAll(parts, part => Length.TryParse(part, out var length) ? length : (Length?)null);
        Margins? parsed = lengths switch
        {
            [{ } ends, { } sides] => new Margins(ends, sides, ends, sides),
            [{ } top, { } sides, { } bottom] => new Margins(top, sides, bottom, sides),
            [{ } top, { } right, { } bottom, { } left] => new Margins(top, right, bottom, left),
            _ => null,
        };
        margins = parsed.GetValueOrDefault();
        return parsed.HasValue;
    }

    /// <inheritdoc/>
    public override string ToString() => this == new Margins(Top) ? $"{Top}" : $"{Top} {Right} {Bottom} {Left}";
}
