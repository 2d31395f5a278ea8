using System.Globalization;

namespace Octavo.Formatting;

/// <summary>
/// A distance in English Metric Units. Points, pixels, inches and millimetres are all whole numbers of them, so sums
/// are exact and the same on every platform.
/// </summary>
public readonly record struct Length(long Emu) : IComparable<Length>
{
    internal const long EmuPerInch = 914_400;
    internal const long EmuPerMillimeter = 36_000;
    internal const long EmuPerPoint = 12_700;
    internal const long EmuPerPixel = 9_525;

    // About 30 km: far beyond any page, and far enough from overflow that lengths can be summed freely.
    private const double LargestParsed = 1e12;

    private static readonly (string Name, long Emu)[] Units =
    [
        ("pt", EmuPerPoint),
        ("mm", EmuPerMillimeter),
        ("cm", 10 * EmuPerMillimeter),
        ("in", EmuPerInch),
        ("px", EmuPerPixel),
    ];

    /// <summary>The same as <c>default</c>.</summary>
    public static Length Zero => default;

    /// <summary>At 72 to the inch.</summary>
    public double Points => (double)Emu / EmuPerPoint;

    /// <summary>In CSS pixels, 96 to the inch.</summary>
    public double Pixels => (double)Emu / EmuPerPixel;

    /// <summary>At 72 to the inch, rounded to a whole unit.</summary>
    public static Length FromPoints(double points) => Round(points * EmuPerPoint);

    /// <summary>CSS pixels, at 96 to the inch, rounded to a whole unit.</summary>
    public static Length FromPixels(double pixels) => Round(pixels * EmuPerPixel);

    /// <summary>At 36,000 units each, rounded to a whole unit.</summary>
    public static Length FromMillimeters(double millimeters) => Round(millimeters * EmuPerMillimeter);

    /// <summary>At 914,400 units each, rounded to a whole unit.</summary>
    public static Length FromInches(double inches) => Round(inches * EmuPerInch);

    /// <summary>Reads a number and a unit (mm, cm, in, pt or px), such as <c>25.4mm</c>. Zero needs no unit.</summary>
    /// <exception cref="FormatException">The text is not such a length.</exception>
    public static Length Parse(string text) => TryParse(text, out var length)
        ? length
        : throw new FormatException($"'{text}' is not a length: give a number and mm, cm, in, pt or px, as in 25.4mm.");

    /// <summary>As <see cref="Parse"/>, but gives false for text that is no length.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out Length length)
    {
        length = Zero;
        text = text.Trim();
        foreach (var (name, emu) in Units)
        {
            if (text.EndsWith(name, StringComparison.OrdinalIgnoreCase)
                && TryParseNumber(text[..^name.Length], out var number)
                && Math.Abs(number * emu) <= LargestParsed)
            {
                length = Round(number * emu);
                return true;
            }
        }

        return TryParseNumber(text, out var bare) && bare == 0;
    }

    /// <summary>The smaller by sign, so any negative length is below zero.</summary>
    public static Length Min(Length a, Length b) => a.Emu <= b.Emu ? a : b;

    /// <summary>The larger by sign, so zero is above any negative length.</summary>
    public static Length Max(Length a, Length b) => a.Emu >= b.Emu ? a : b;

    /// <summary>The exact sum.</summary>
    public static Length operator +(Length a, Length b) => new(a.Emu + b.Emu);

    /// <summary>The exact difference, which may be negative.</summary>
    public static Length operator -(Length a, Length b) => new(a.Emu - b.Emu);

    /// <summary>As far the other way.</summary>
    public static Length operator -(Length a) => new(-a.Emu);

    /// <summary>The exact multiple.</summary>
    public static Length operator *(Length a, long factor) => new(a.Emu * factor);

    /// <summary>The product, rounded to a whole unit.</summary>
    public static Length operator *(Length a, double factor) => Round(a.Emu * factor);

    /// <summary>The quotient, rounded towards zero.</summary>
    public static Length operator /(Length a, long divisor) => new(a.Emu / divisor);

    /// <summary>Compares exactly, with no tolerance.</summary>
    public static bool operator <(Length a, Length b) => a.Emu < b.Emu;

    /// <summary>Compares exactly, with no tolerance.</summary>
    public static bool operator >(Length a, Length b) => a.Emu > b.Emu;

    /// <summary>Compares exactly, with no tolerance.</summary>
    public static bool operator <=(Length a, Length b) => a.Emu <= b.Emu;

    /// <summary>Compares exactly, with no tolerance.</summary>
    public static bool operator >=(Length a, Length b) => a.Emu >= b.Emu;

    /// <inheritdoc/>
    public int CompareTo(Length other) => Emu.CompareTo(other.Emu);

    /// <inheritdoc/>
    // As for NodeKey, this is quicker in a browser than what the compiler would write.
    public bool Equals(Length other) => Emu == other.Emu;

    /// <inheritdoc/>
    public override int GetHashCode() => Emu.GetHashCode();

    /// <summary>The shortest text that <see cref="Parse"/> reads back as this length.</summary>
    public override string ToString()
    {
        foreach (var (name, emu) in Units)
        {
            if (Emu * 100 % emu == 0)
            {
                return ((double)Emu / emu).ToString("0.##", CultureInfo.InvariantCulture) + name;
            }
        }

        return Points.ToString("0.#####", CultureInfo.InvariantCulture) + "pt";
    }

    private static Length Round(double emu) => new((long)Math.Round(emu, MidpointRounding.AwayFromZero));

    private static bool TryParseNumber(ReadOnlySpan<char> text, out double number) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number);
}
