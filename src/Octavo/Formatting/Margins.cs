namespace Octavo.Formatting;

/// <summary>The space between a page's edges and its body.</summary>
public readonly record struct Margins(Length Top, Length Right, Length Bottom, Length Left)
{
    public Margins(Length all)
        : this(all, all, all, all)
    {
    }

    /// <summary>Reads one to four lengths in the order of CSS: top, right, bottom, left.</summary>
    /// <exception cref="FormatException">The text is not such a list.</exception>
    public static Margins Parse(string text) =>
        Array.ConvertAll(text.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries), Length.Parse) switch
        {
            [var all] => new Margins(all),
            [var ends, var sides] => new Margins(ends, sides, ends, sides),
            [var top, var sides, var bottom] => new Margins(top, sides, bottom, sides),
            [var top, var right, var bottom, var left] => new Margins(top, right, bottom, left),
            _ => throw new FormatException($"'{text}' is not a margin: give one to four lengths, as in 25.4mm."),
        };

    public override string ToString() => this == new Margins(Top) ? $"{Top}" : $"{Top} {Right} {Bottom} {Left}";
}
