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

    public static Length Zero => default;

    public double Points => (double)Emu / EmuPerPoint;

    /// <summary>In CSS pixels, 96 to the inch.</summary>
    public double Pixels => (double)Emu / EmuPerPixel;

    public static Length FromPoints(double points) => Round(points * EmuPerPoint);

    public static Length FromPixels(double pixels) => Round(pixels * EmuPerPixel);

    public static Length FromMillimeters(double millimeters) => Round(millimeters * EmuPerMillimeter);

    public static Length FromInches(double inches) => Round(inches * EmuPerInch);

    /// <summary>Reads a number and a unit (mm, cm, in, pt or px), such as <c>25.4mm</c>. Zero needs no unit.</summary>
    /// <exception cref="FormatException">The text is not such a length.</exception>
    public static Length Parse(string text) => TryParse(text, out var length)
        ? length
        : throw new FormatException($"'{text}' is not a length: give a number and mm, cm, in, pt or px, as in 25.4mm.");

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

    public static Length Min(Length a, Length b) => a.Emu <= b.Emu ? a : b;

    public static Length Max(Length a, Length b) => a.Emu >= b.Emu ? a : b;

    public static Length operator +(Length a, Length b) => new(a.Emu + b.Emu);

    public static Length operator -(Length a, Length b) => new(a.Emu - b.Emu);

    public static Length operator -(Length a) => new(-a.Emu);

    public static Length operator *(Length a, long factor) => new(a.Emu * factor);

    public static Length operator *(Length a, double factor) => Round(a.Emu * factor);

    public static Length operator /(Length a, long divisor) => new(a.Emu / divisor);

    public static bool operator <(Length a, Length b) => a.Emu < b.Emu;

    public static bool operator >(Length a, Length b) => a.Emu > b.Emu;

    public static bool operator <=(Length a, Length b) => a.Emu <= b.Emu;

    public static bool operator >=(Length a, Length b) => a.Emu >= b.Emu;

    public int CompareTo(Length other) => Emu.CompareTo(other.Emu);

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
